// Finds the values of an SQL statement that stand apart from their columns' names.

import { forEachMatch, skip } from "../../support/text.js";
import { enclosedAt } from "../syntax/enclosures.js";
import type { Context, Follower } from "../syntax/follower.js";
import { MAX_OPEN_LINES } from "../syntax/lines.js";
import { BEFORE_ROWS, boundColumns, COLUMN_LIST, columnsIn, readRows } from "../syntax/sql.js";
import { offerLiteral } from "./layout.js";
import type { Reader } from "./reader.js";

/** `(name, password) VALUES ('ada', 'x'), ('bob', 'y')`. */
export const insertedRows: Reader = {
  signs: " ",
  clue: BEFORE_ROWS,
  // Quotes inside a column's name may hide its keyword.
  keywords: [/value(?<=\)\s{0,99}value)/],
  openings: [{ sign: /into\b/, open: openInsert }],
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

/** A line, and the label of a list of values that starts the next, as errors print the two. */
const BEFORE_VALUES = /\n[ \t]{0,99}(?:parameters|params|bindings): (?<=(.*)\r?\n.*)/g;
const REST_OF_LINE = /.*/y;

/** Which value is for which column is not printed, so one secret column hides them all. */
export const boundValues: Reader = {
  signs: ":",
  clue: /: (?<=(?:parameters|params|bindings): )/,
  openings: [{ open: openBoundValues }],
  read(scan) {
    const { text } = scan;
    let hiddenTo = 0;
    forEachMatch(BEFORE_VALUES, text, ({ 0: label, 1: statement = "", index }) => {
      const start = index + label.length;
      const name = boundColumns(statement).find((column) => scan.cursor.wouldHide(column, ""));
      if (name === undefined || start < hiddenTo) return;
      const span = enclosedAt(scan, start) ?? [start, skip(REST_OF_LINE, text, start)];
      hiddenTo = span[1];
      scan.offerText(name, span);
    });
  },
};

const INSERT = /\b(?:insert|replace)\s(?:\w{1,20}\s){0,2}into\b/i;
const EXPECTS_MORE = /(?:[,(]|\bvalues?)[ \t]{0,9}$/i;
const GOES_ON = /^\s*(?:[,()]|values?\b)/i;

function openInsert(line: string): Follower | undefined {
  const start = line.search(INSERT);
  if (start < 0) return undefined;
  let previous = line.slice(start);
  let linesInQuote = hasOddQuotes(previous) ? 1 : 0;
  if (BEFORE_ROWS.test(previous) && !EXPECTS_MORE.test(previous) && linesInQuote === 0)
    return undefined;
  return (next) => {
    const isInQuote = linesInQuote > 0 && linesInQuote < MAX_OPEN_LINES;
    const goesOn = isInQuote || EXPECTS_MORE.test(previous) || GOES_ON.test(next);
    if (!goesOn || INSERT.test(next)) return "outside";
    previous = next;
    linesInQuote = isInQuote === hasOddQuotes(next) ? 0 : linesInQuote + 1;
    return linesInQuote === 0 && next.endsWith(";") ? "last" : "inside";
  };
}

function hasOddQuotes(line: string): boolean {
  return line.replace(/\\.|[^'\\]+|\\$/g, "").length % 2 === 1;
}

const BOUND_VALUES = /^[ \t]*(?:parameters|params|bindings): /;

/** Holds a statement that binds a secret's column, since the next line may list the values. */
function openBoundValues(line: string, { isSecretName }: Context): Follower | undefined {
  if (!boundColumns(line).some(isSecretName)) return undefined;
  return (next) => (BOUND_VALUES.test(next) ? "last" : "outside");
}
