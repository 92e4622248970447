// Finds the values in the rows of an `INSERT`, which stand apart from their columns' names.

import type { Context, Follower } from "../syntax/follower.js";
import { isBase64Line } from "../syntax/key-lines.js";
import { BEFORE_ROWS, COLUMN_LIST, columnsIn, OpenRows, readRows } from "../syntax/sql.js";
import { offerLiteral } from "./layout.js";
import type { Reader } from "./reader.js";

/** `(name, password) VALUES ('ada', 'x'), ('bob', 'y')`. */
export const insertedRows: Reader = {
  signs: " ",
  clue: BEFORE_ROWS,
  // Quotes inside a column's name may hide its keyword.
  keywords: [/value(?<=\)\s{0,99}value)/],
  openings: [{ sign: /into\b|insert\s{0,9}\(/, open: openInsert }],
  read(scan) {
    const { text } = scan;
    for (let from = 0; ;) {
      COLUMN_LIST.lastIndex = from;
      const list = COLUMN_LIST.exec(text)?.[1];
      if (list === undefined) return;
      const columns = columnsIn(list);
      from = readRows(text, COLUMN_LIST.lastIndex, (column, span) => {
        const name = columns[column];
        if (name) offerLiteral(scan, name, span);
      });
    }
  },
};

/** The start of an `INSERT`, also in a `MERGE`, or with its first word on the line before. */
const INSERT = /\b(?:insert|replace)\s(?:\w{1,20}\s){0,2}into\b|\binsert\s{0,9}\(|^\s*into\b/i;

/** A text that ends before the columns: with a table and its alias at most. */
const BEFORE_COLUMNS = /\binto(?:\s{1,99}[^\s:()']{1,200}){0,3}\s*$/i;

/** A text that ends in the columns, or between them and the first row. */
const IN_COLUMNS = /\(([^()']*)(?:(\))\s{0,99}(values?\s{0,99})?)?$/i;

/** Holds an `INSERT` until its columns are known, and if one is a secret's, to the end of its rows. */
function openInsert(line: string, context: Context): Follower | undefined {
  let rows = openRows(line, context);
  if (rows || !INSERT.test(line)) return rows;
  let head = headOf(line, context);
  if (head === undefined) return undefined;
  let count = 1;
  return (next) => {
    if (rows) return rows(next);
    const another = next.search(INSERT);
    const text = `${head}\n${another < 0 ? next : next.slice(0, another)}`;
    if (another >= 0) return BEFORE_ROWS.test(text) ? "last" : "outside";
    rows = openRows(text, context);
    if (rows) return "inside";
    if (BEFORE_ROWS.test(text)) return "last";
    head = headOf(text, context);
    if (head === undefined) return "outside";
    return ++count < context.patience ? "inside" : "last";
  };
}

/**
 * What a text has of a statement whose rows are still to come. Of the columns it keeps only a secret's,
 * so that no line is read twice.
 */
function headOf(text: string, { isSecretName }: Context): string | undefined {
  const [, list, closer = "", values = ""] = IN_COLUMNS.exec(text) ?? [];
  if (list === undefined) return BEFORE_COLUMNS.exec(text)?.[0].trimEnd();
  const secret = columnsIn(list).find(isSecretName);
  if (secret === undefined) return closer ? undefined : " (";
  return ` (${secret.slice(-MAX_COLUMN_LENGTH)},${closer}${values.trim()}`;
}

/** No database has a longer name for a column. */
const MAX_COLUMN_LENGTH = 255;

/** Follows the rows that a text leaves open, if one of their columns is a secret's. */
function openRows(text: string, context: Context): Follower | undefined {
  if (!BEFORE_ROWS.test(text)) return undefined;
  for (let from = 0; ;) {
    COLUMN_LIST.lastIndex = from;
    const list = COLUMN_LIST.exec(text)?.[1];
    if (list === undefined) return undefined;
    from = COLUMN_LIST.lastIndex;
    if (!columnsIn(list).some(context.isSecretName)) continue;
    const rows = new OpenRows();
    if (rows.read(text, from) === "inside") return followRows(rows, context);
    from = Math.max(from, rows.end);
  }
}

/** There may be any number of rows, but one that does not end is given up. */
function followRows(rows: OpenRows, context: Context): Follower {
  let linesOfRow = 1;
  return (next) => {
    const { count, isInString } = rows;
    const place = rows.read(next);
    // Rows that are cut off must not take the next statement for more of them.
    const read = next.slice(0, rows.end);
    const isAnother = INSERT.test(read) && (!isInString || headOf(next, context) !== undefined);
    if (isAnother || BEFORE_ROWS.test(read)) return "outside";
    if (place !== "inside") return place;
    if (rows.count > count) linesOfRow = 1;
    else if (!isBase64Line(next)) linesOfRow++;
    return linesOfRow < context.patience ? "inside" : "last";
  };
}
