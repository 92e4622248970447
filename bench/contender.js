// One contender of one job, alone in this process. It sends a digest of its result, and then for each
// message runs for that many milliseconds and sends the mean time of a run.

import { createHash } from "node:crypto";

const [name, contender, scale] = process.argv.slice(2);
const { default: job } = await import(`./jobs/${name}.js`);
const run = job.contenders[contender](job.input(Number(scale)));

const sorted = (_, value) =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const first = await run();
const result = job.timesItself ? "a time" : JSON.stringify(first, sorted);
process.send(createHash("sha256").update(result).digest("hex"));

process.on("message", async (duration) => {
  const start = performance.now();
  let runs = 0;
  let ownTime = 0;
  do {
    const outcome = await run();
    if (job.timesItself) ownTime += outcome;
    runs++;
  } while (performance.now() - start < duration);
  process.send({
    ms: (job.timesItself ? ownTime : performance.now() - start) / runs,
    peakMB: process.resourceUsage().maxRSS / 1024,
  });
});
