import fc from "fast-check";

// `SEED=7 RUNS=20000 npm test` searches further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? 200),
});
