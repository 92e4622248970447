// Runs a user's code behind three walls. A frame with an opaque origin keeps it from the page and
// its storage; the frame's policy keeps it from the network; and a worker in the frame, which
// inherits both, keeps it off the page's thread. Removing the frame ends the worker.

import { MAX_OUTPUTS, MAX_SECONDS } from "./limits.js";
import { data as scripts } from "./scripts.data.js";

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' blob:">
<script>
  onmessage = ({ data, ports }) => {
    const url = URL.createObjectURL(new Blob([data.worker], { type: "text/javascript" }));
    new Worker(url).postMessage(data, ports);
  };
</script>`;

/** How long a worker has to say that it is idle, once its time is up. */
const GRACE_MS = 1000;

/**
 * Starts a run, and gives a function that stops it. `onOutput` gets each `{ kind, line, text }`,
 * and `onEnd` is called when the last statement has run or the run was cut short. Timers go on
 * after the last statement, so more of either may follow.
 */
export function run(code, { onOutput, onEnd }) {
  const { port1: port, port2: workerPort } = new MessageChannel();
  const frame = document.createElement("iframe");
  let outputs = 0;
  let finished = false;
  let timer;

  function stop() {
    clearTimeout(timer);
    port.close();
    frame.remove();
  }

  function cutShort(text) {
    stop();
    onOutput({ kind: "error", text });
    onEnd("Stopped");
  }

  function timeUp() {
    const text = `Stopped after ${MAX_SECONDS} seconds. Is there an endless loop, or a promise that never settles?`;
    if (!finished) return cutShort(text);
    // A timer's callback may be in a loop, and then there is no answer.
    port.postMessage("idle?");
    timer = setTimeout(cutShort, GRACE_MS, text);
  }

  port.onmessage = ({ data }) => {
    if (data === "idle") stop();
    else if (data === "finished") {
      finished = true;
      onEnd("Finished");
    } else if (++outputs > MAX_OUTPUTS) cutShort(`Stopped after ${MAX_OUTPUTS} outputs.`);
    else onOutput(data);
  };

  frame.style.display = "none";
  frame.sandbox = "allow-scripts";
  frame.srcdoc = FRAME;
  frame.onload = () => {
    frame.contentWindow.postMessage({ ...scripts, code }, "*", [workerPort]);
    timer = setTimeout(timeUp, MAX_SECONDS * 1000);
  };
  document.body.append(frame);
  return stop;
}
