import * as library from "../../../dist/index.js";
import { outcomes, railsCalls } from "../../helpers/rails-cases.js";

const { AllowList, arrayOf, StrongParameters } = library;
const list = new AllowList([
  { user: { news: Boolean, age: Number, sizes: arrayOf(Number), avatar: File } },
]);
const result = document.getElementById("result");

document.addEventListener("submit", async (event) => {
  event.preventDefault();
  result.textContent = "";
  const body = new FormData(event.target);
  const sent = await StrongParameters.fromRequest(new Request("/", { method: "POST", body }));
  result.textContent = JSON.stringify([list.parse(body), list.parse(sent)], (_, value) =>
    value instanceof File ? `${value.name}, ${value.size} bytes` : value,
  );
});

const all = [];
for (const [name, call] of Object.entries(railsCalls(library))) {
  const text = await (await fetch(`${name}.jsonl`)).text();
  for (const line of text.trim().split("\n")) all.push(outcomes(call, JSON.parse(line)));
}
document.getElementById("rails").textContent = JSON.stringify(all);
