// The worker inside the sandbox. It runs one module, and sends the page all that it has to show.

import { MAX_LENGTH, MAX_OUTPUTS } from "../limits.js";
import { compile, HOOKS, PACKAGE } from "./compile.js";
import { format, formatLog } from "./format.js";

/** What stack traces call the user's module. */
const FILE = "playground-code.js";
const LINE_IN_STACK = new RegExp(`${FILE}:(\\d+)`);

const lineOf = (error) => Number(LINE_IN_STACK.exec(error?.stack)?.[1]) || undefined;
const urlOf = (code) => URL.createObjectURL(new Blob([code], { type: "text/javascript" }));

let port;
let outputs = 0;

function send(kind, line, text) {
  // One too many tells the page to stop the run. More would flood it meanwhile.
  if (outputs++ > MAX_OUTPUTS) return;
  const rest = text.length - MAX_LENGTH;
  if (rest > 0) text = `${text.slice(0, MAX_LENGTH)}… ${rest} more characters`;
  port.postMessage({ kind, line, text });
}

function watchOutput() {
  // The user's line may lie far below the library's frames.
  Error.stackTraceLimit = 200;
  for (const method of ["log", "info", "debug", "warn", "error", "dir", "table"]) {
    console[method] = (...values) => send("log", lineOf(new Error()), formatLog(values));
  }
  self[HOOKS] = {
    value: (line, value) => send("value", line, format(value)),
    error: (line, error) => send("error", lineOf(error) ?? line, format(error)),
  };
  self.addEventListener("error", (event) => {
    event.preventDefault();
    send("error", lineOf(event.error), format(event.error));
  });
  self.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    send("error", lineOf(event.reason), `A promise was rejected: ${format(event.reason)}`);
  });
}

async function runModule(code, library) {
  const libraryUrl = urlOf(library);
  try {
    await import(urlOf(`${compile(code, libraryUrl)}\n//# sourceURL=${FILE}`));
  } catch (error) {
    // An import of a name that the package lacks is reported with the package's address.
    send("error", lineOf(error) ?? error?.line, format(error).replace(libraryUrl, PACKAGE));
  }
}

self.onmessage = async ({ data, ports }) => {
  [port] = ports;
  port.onmessage = () => port.postMessage("idle");
  watchOutput();
  await runModule(data.code, data.library);
  // Rejections are reported in a later task.
  setTimeout(() => port.postMessage("finished"));
};
