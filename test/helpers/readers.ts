import { Prefilter } from "../../src/logs/engine/prefilter.js";
import { secretTestFor } from "../../src/logs/judge/judge.js";
import { KnownSecrets } from "../../src/logs/judge/known-secrets.js";
import { Clues } from "../../src/logs/engine/clues.js";
import { Reading, Scan } from "../../src/logs/scan/scan.js";
import { Cursor } from "../../src/masking/cursor.js";
import { policyOf } from "../../src/masking/policy.js";

const builtIn = { hides: secretTestFor, holdsName: () => false, needsLook: () => false };
const policy = policyOf([], {}, builtIn);

const known = new KnownSecrets();
export const clues = new Clues(
  known,
  new Prefilter([], known, policy),
  (name) => policy.judgeKey(name).isOrdinary,
);

/** Whether one reader finds something in a text, if it is let at it. */
export function finds(reader, text) {
  const reading = new Reading(text, new Cursor(policy, text), () => []);
  reader.read(new Scan(reading));
  return reading.findings.length > 0;
}
