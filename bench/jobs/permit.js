import strongParams from "strong-params";
import { StrongParameters } from "../../dist/index.js";
import allow from "./allow.js";

/** Made anew for each payload, as an inline list is. */
const filters = () => [
  "action",
  {
    issue: [
      "id",
      "number",
      "title",
      "body",
      "state",
      "locked",
      { user: ["id", "login"], labels: ["name", "color"] },
    ],
    repository: ["id", "full_name", "private", { owner: ["login"] }],
    sender: ["id", "login"],
  },
];

export default {
  target: { of: "strong-params", atMost: 1 / 50 },
  input: allow.input,
  contenders: {
    "keyed-collections": (all) => () =>
      all.map((payload) => new StrongParameters(payload).permit(...filters()).toObject()),
    "strong-params": (all) => () =>
      all.map((payload) => strongParams.Parameters(payload).permit(filters()).value()),
  },
};
