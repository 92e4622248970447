// As much of SQL as it takes to tell which column a value is for.

import { endOfQuoted, forEachMatch, skip } from "../../support/text.js";
import type { Span } from "./values.js";

/** A list of columns, and the `VALUES` after it, up to the first row. */
export const COLUMN_LIST = /\((?<=\s\S{0,200})([^()']*)\)\s{0,99}values?\s{0,99}(?=\()/gi;

/** The `VALUES` between the columns and the first row. */
export const BEFORE_ROWS = /\)\s{0,99}values?\s{0,99}\(/i;

/** The names in a list of columns, without their quotes. */
export function columnsIn(list: string): string[] {
  return list.split(",").map((column) => column.replace(/["`[\]\\]/g, "").trim());
}

const PLACEHOLDER = /\?|[$:@]\w/;
const STATEMENT = /\b(?:select|insert|replace|update|delete|merge)\s/i;
const COMPARED_COLUMN =
  /(?:=|<>|\b(?:i?like|in))\s?\(?(?:\?|[$:@]\w)(?<=(\w{1,100})["`\]]?\s?(?:!?=|<>|\s(?:i?like|in))\s?\(?(?:\?|[$:@]\w))/gi;

/** The columns to which a statement may bind values: those that it inserts, sets or compares. */
export function boundColumns(statement: string): string[] {
  if (!STATEMENT.test(statement) || !PLACEHOLDER.test(statement)) return [];
  const lists: string[] = [];
  for (const pattern of [COLUMN_LIST, COMPARED_COLUMN]) {
    forEachMatch(pattern, statement, ({ 1: list = "" }) => lists.push(list));
  }
  return lists.flatMap(columnsIn);
}

/** A comma or a bracket, with any line ends around it; a word; or another character of the line. */
const TOKEN = /\s{0,99}([,([])\s*|\s{0,99}([)\]])|[$:@?]?\w[\w.]*|[^\r\n\\;]/y;
const NEXT_ROW = /\s{0,99},\s{0,99}(?=\()/y;

/** Calls `fn` for each string and number in the rows that open at `start`, and gives their end. */
export function readRows(
  text: string,
  start: number,
  fn: (column: number, literal: Span) => void,
): number {
  let column = 0;
  let depth = 0;
  for (let at = start; ;) {
    TOKEN.lastIndex = at;
    const [token, opener, closer] = TOKEN.exec(text) ?? [];
    if (token === undefined) return at;
    let end = at + token.length;
    if (token === "'" || token === '"') {
      const close = endOfString(text, at);
      fn(column, [end, close]);
      if (text[close] !== token) return close;
      end = close + 1;
    } else if (/^\d/.test(token)) {
      fn(column, [at, end]);
    } else if (opener === ",") {
      if (depth === 1) column++;
    } else if (opener) {
      depth++;
    } else if (closer && --depth === 0) {
      const next = skip(NEXT_ROW, text, end);
      if (next === end) return end;
      end = next;
      column = 0;
    }
    at = end;
  }
}

const AFTER_STRING = /\s{0,99}(?:[,)\]:|+]|(?:as|collate)\b)/iy;
const REST_OF_LINE = /.*/y;

/** The quote that closes a string in a row, or the end of the line if the row is cut off. */
function endOfString(text: string, open: number): number {
  let close = endOfQuoted(text, open);
  while (text[close + 1] === text[open]) close = endOfQuoted(text, close + 1);
  if (skip(AFTER_STRING, text, close + 1) > close + 1) return close;
  const lineEnd = skip(REST_OF_LINE, text, open);
  return close === lineEnd - 1 ? close : lineEnd;
}
