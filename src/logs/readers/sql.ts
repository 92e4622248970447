// Finds the values of an SQL statement that stand apart from their columns' names.

import { forEachMatch, skip } from "../../support/text.js";
import { BEFORE_ROWS, boundColumns, COLUMN_LIST, columnsIn, readRows } from "../text/sql.js";
import { enclosedAt } from "../text/values.js";
import { offerLiteral } from "./echo.js";
import type { Reader } from "./reader.js";

/** `(name, password) VALUES ('ada', 'x'), ('bob', 'y')`. */
export const insertedRows: Reader = {
  signs: " ",
  clue: BEFORE_ROWS,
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
