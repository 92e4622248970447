import { secretTestFor } from "../../src/logs/judge/judge.js";
import { KnownSecrets } from "../../src/logs/known-secrets.js";
import { Clues } from "../../src/logs/text/clues.js";
import { Scan } from "../../src/logs/text/scan.js";
import { Cursor } from "../../src/masking/cursor.js";
import { policyOf } from "../../src/masking/policy.js";

const builtIn = { hides: secretTestFor, holdsName: () => false, needsLook: () => false };
const policy = policyOf([], {}, builtIn);

export const clues = new Clues(new KnownSecrets(), (name) => policy.judgeKey(name).isOrdinary);

/** Whether one reader finds something in a text, if it is let at it. */
export function finds(reader, text) {
  const scan = new Scan(text, new Cursor(policy, text), clues, () => []);
  reader.read(scan);
  return scan.findings.length > 0;
}
