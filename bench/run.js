// Runs the benchmarks on the build. `--short` checks results only; `--write` also updates the docs.

import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { sizes } from "../scripts/sizes.js";
import { chart } from "./chart.js";
import { median, race, US } from "./race.js";

const JOBS = ["mask", "allow", "permit", "query", "indifferent", "plain", "ordered", "index"];
const [RACES, TURNS, HEAP_MB] = [5, 15, 1024];
const short = process.argv.includes("--short");
const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const load = async (job) => (await import(`./jobs/${job}.js`)).default;

const digits = (value, count = 3) => Number(value.toPrecision(count));
const verdict = (value, atMost) => `${digits(atMost)}: ${value <= atMost ? "met" : "**missed**"}`;
const sections = {};
function section(name, head, rows) {
  sections[name] = [head, head.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
  console.log(`\n${sections[name]}`);
}

/** Races a job's contenders, after checking that they give our result. */
async function compare(name) {
  const { contenders, differs = {}, target } = await load(name);
  const entrants = Object.keys(contenders).map((contender) => ({ job: name, name: contender }));
  const races = [];
  for (let i = 0; i < (short ? 1 : RACES); i++) races.push(await race(entrants, short ? 0 : TURNS));
  const results = races[0].map(({ name: contender, digest }, i) => {
    assert.equal(
      digest === races[0][0].digest,
      !(contender in differs),
      `${name}: the result of ${contender}`,
    );
    const ratios = races.map((one) => one[i].ratio);
    return {
      name: contender,
      ratios,
      ratio: median(ratios),
      ms: median(races.map((one) => one[i].ms)),
    };
  });
  console.log(`${name}: the results of ${results.length} contenders are as expected`);
  return { name, results, differs, target };
}

/** One contender at a size and at ten times that, under the heap cap. */
async function growth(job, name, scale) {
  const entrants = [scale, scale * 10].map((size) => ({ job, name, scale: size, heapMB: HEAP_MB }));
  const [small, large] = await race(entrants, 7);
  return {
    ms: digits(large.ms),
    time: `${digits(1 / large.ratio, 2)}×`,
    memory: `${digits(large.peakMB / small.peakMB, 2)}×`,
  };
}

const jobs = [];
for (const name of JOBS) jobs.push(await compare(name));
if (short) process.exit();

section(
  "targets",
  ["Job", "Against", "Our time to theirs", `Range of ${RACES} races`, "Target"],
  jobs.map(({ name, results, target }) => {
    const { ratio, ratios } = results.find((result) => result.name === target.of);
    const range = [Math.min(...ratios), Math.max(...ratios)]
      .map((value) => digits(value, 2))
      .join(" to ");
    return [name, target.of, digits(ratio, 2), range, verdict(ratio, target.atMost)];
  }),
);
section(
  "contenders",
  ["Job", "Contender", "ms", "Their time to ours"],
  jobs.flatMap(({ name, results, differs }) =>
    results.map((one, i) => [
      i ? "" : name,
      one.name + (differs[one.name] ? ` (${differs[one.name]})` : ""),
      digits(one.ms),
      digits(1 / one.ratio, 2),
    ]),
  ),
);

const scaled = [];
for (const { name, target } of jobs) {
  const [ours, theirs] = [await growth(name, US, 1), await growth(name, target.of, 1)];
  scaled.push([name, ours.time, theirs.time, ours.memory]);
}
section("growth", ["Job", "Our time", "The target peer's time", "Our peak memory"], scaled);

const shapes = [];
for (const name of Object.keys((await load("shapes")).contenders)) {
  shapes.push([name, ...Object.values(await growth("shapes", name, 0.1))]);
}
section("shapes", ["Shape", "ms", "Time, to a tenth of the size", "Peak memory, likewise"], shapes);

const { rows: heap, filterMB } = JSON.parse(
  execFileSync(process.execPath, ["--expose-gc", at("memory.js"), "100000"]),
);
section(
  "memory",
  ["Collection", "Bytes per entry", "To a `Map`", "Target"],
  heap.map(({ name, bytes, atMost }) => {
    const ratio = bytes / heap[0].bytes;
    return [name, digits(bytes), digits(ratio, 2), atMost ? verdict(ratio, atMost) : ""];
  }),
);
section(
  "cache",
  ["Distinct keys seen", "MB kept"],
  filterMB.map((mb, i) => [`${i + 1} million`, mb.toFixed(1)]),
);
section(
  "sizes",
  ["Import", "kB", "Target"],
  (await sizes()).map(({ name, bytes, target }) => [
    name,
    digits(bytes / 1000),
    verdict(bytes / 1000, target / 1000),
  ]),
);

if (process.argv.includes("--write")) {
  sections.machine = `Measured on Node ${process.versions.node}, with ${cpus().length} cores of ${cpus()[0].model}.`;
  const page = at("../docs/performance.md");
  const filled = readFileSync(page, "utf8").replace(
    /(<!-- bench:(\w+) -->)[^]*?(<!-- \/bench -->)/g,
    (_, open, name, close) => [open, sections[name], close].join("\n\n"),
  );
  writeFileSync(page, filled);
  writeFileSync(at("../docs/performance.svg"), chart(jobs));
}
