import { AllowList } from "../../dist/index.js";
import allow from "./allow.js";

/** The same 17 fields in Rails' filters, which check a value's shape but not its type. */
const FILTERS = [
  "action",
  {
    issue: [
      "id",
      "number",
      "title",
      "body",
      "state",
      "locked",
      { user: ["id", "login"], labels: [["name", "color"]] },
    ],
    repository: ["id", "full_name", "private", { owner: ["login"] }],
    sender: ["id", "login"],
  },
];

export default {
  target: allow.target,
  scales: false,
  input: allow.input,
  contenders: {
    "keyed-collections"(all) {
      const list = new AllowList(FILTERS);
      return () => all.map((payload) => list.parse(payload));
    },
    Valibot: allow.contenders.Valibot,
  },
};
