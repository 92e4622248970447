import { AllowList, LogFilter, ParameterFilter } from "keyed-collections";
import { readFilters, readMasks, readParameters } from "./notation.js";

const element = (id) => document.getElementById(id);
const withBigInts = (_, value) => (typeof value === "bigint" ? `${value}n` : value);
const json = (value) => JSON.stringify(value, withBigInts, 2);
const log = new LogFilter();
const describe = (error) =>
  `${error.name}${error.status ? ` (${error.status})` : ""}: ${error.message}`;

/** What a box's text stands for; or nothing, with the error shown below the box. */
function read(id, parse) {
  let result;
  let problem = "";
  try {
    result = parse(element(id).value);
  } catch (error) {
    problem = describe(error);
  }
  element(`${id}-error`).textContent = problem;
  element(id).setAttribute("aria-invalid", Boolean(problem));
  return result;
}

/** Fills a panel with the text that `compute` gives, or with its error. */
function show(id, compute) {
  const panel = element(id);
  try {
    panel.textContent = compute() ?? "—";
    panel.className = "";
  } catch (error) {
    panel.textContent = describe(error);
    panel.className = "error";
  }
}

function update() {
  let dropped;
  const onUnpermitted = (report) => (dropped = report.params.join("\n"));
  const params = read("input", (text) => readParameters(text, { dots: element("dots").checked }));
  const list = read("filters", (text) => new AllowList(readFilters(text), { onUnpermitted }));
  const secrets = read("masks", (text) => new ParameterFilter(readMasks(text)));

  show("parsed", () => params && json(params.toUnsafeObject()));
  show("permitted", () => params && list && json(list.parse(params)));
  show("dropped", () => dropped);
  show("masked", () => params && secrets && json(secrets.filter(params)));
  show("clean-log", () => log.filterText(element("log").value));
}

document.addEventListener("input", update);
update();
