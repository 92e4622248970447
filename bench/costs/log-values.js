// The worst inputs for finding where a value in a log ends.

import { fill, logText, MB, scanning } from "./support.js";

/** What each text is, the unit that fills it, and what stands before and after. */
const TEXTS = [
  ["lines that each open a secret's bracket", "token: [a\n"],
  ["lines that each open a secret's JSON", '{"token":[\n'],
  ["open brackets, each with 99 lines after it", `token: [a\n${"b\n".repeat(99)}`],
  ["the names after one open quote", "a=b ", 'token="\n'],
  ["one secret, printed in pieces", "'a' +\n", "token: "],
  ["one block of YAML", "  a\n", "token: |\n"],
  ["names that end their lines", "token:\n"],
  ["dashes on the line after a name", "-", "token:\n"],
  ["headers of YAML blocks on one line", "token: | # ", "", "\n  a"],
  ["named values inside each other", "{ name: 'token', value: "],
  ["named values in YAML", "- name: token\n  value: a\n"],
  ["one printed path", "'a', ", "{ input: 1, path: [ "],
  ["open braces and quotes before a value", "{ 'a ", "", "value: 1"],
  ["the inputs of one path in JSON", '"input":1,', `{"path":[${'"a",'.repeat(999)}"b"],`, '"a":1}'],
];

export default {
  "1 MB of log text that is all facts about a token": [
    scanning,
    () => fill(MB, "token_at:1767323045,"),
    logText,
  ],
  ...Object.fromEntries(
    TEXTS.map(([name, ...parts]) => [
      `1 MB of log text: ${name}`,
      [scanning, () => fill(MB, ...parts), logText],
    ]),
  ),
  "1 MB of log text that is all `token=[`": [scanning, () => fill(MB, "token=["), logText],
  "1 MB of log text that is all `eyJ-`": [scanning, () => fill(MB, "eyJ-"), logText],
  "1 MB of log text, encoded again and again": [
    scanning,
    () => fill(MB, `a=%${"25".repeat(12)}3D&`),
    logText,
  ],
};
