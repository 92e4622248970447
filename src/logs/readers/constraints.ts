// Finds the values that a database echoes when it refuses a row.

import { forEachMatch } from "../../support/text.js";
import type { Scan } from "../scan/scan.js";
import { columnsIn } from "../syntax/sql.js";
import { layout, offerLiteral } from "./layout.js";
import type { Reader } from "./reader.js";

export const CONSTRAINTS: Record<string, Reader> = {
  "a duplicate entry in MySQL": layout(
    { signs: " ", clue: / entry '/, form: "echo" },
    /Duplicate entry (?<value>'.*?)(?= for key '(?<name>[^'\n]{1,200})'|$)/gm,
  ),
  "an incorrect value in MySQL": layout(
    { signs: " ", clue: / value: '/, form: "echo" },
    /Incorrect \w{1,20} value: (?<value>'.*?)(?= for column ['`](?<name>\S{1,200})['`]|$)/gm,
  ),
  "a key in PostgreSQL": { signs: "=", clue: /\)=\(/, keywords: [/key \(/], read: readKeys },
};

/** `Key (a, b)=(1, 2)`, up to what is said about it. A column may be an expression. */
const KEY =
  /\)=\((?<=\b[Kk]ey \((.{1,200}?)\)=\()(.*?)(?=\) (?:already exists|is (?:not|still|duplicated)|conflicts)|\)\.?["'`]?,?$|$)/gm;

function readKeys(scan: Scan): void {
  forEachMatch(KEY, scan.text, ({ 0: match, 1: list = "", 2: all = "", index }) => {
    const columns = columnsIn(list);
    const values = all.split(", ", columns.length + 1);
    const end = index + match.length;
    let start = end - all.length;
    // Values are not quoted. If one has a comma in it, any part may belong to any column.
    const areParted = values.length === columns.length;
    columns.forEach((column, at) => {
      const span = [start, areParted ? start + (values[at]?.length ?? 0) : end] as const;
      offerLiteral(scan, column, span);
      if (areParted) start = span[1] + ", ".length;
    });
  });
}
