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

process.send(createHash("sha256").update(JSON.stringify(run(), sorted)).digest("hex"));

process.on("message", (duration) => {
  const start = performance.now();
  let runs = 0;
  do run();
  while (++runs && performance.now() - start < duration);
  process.send({
    ms: (performance.now() - start) / runs,
    peakMB: process.resourceUsage().maxRSS / 1024,
  });
});
