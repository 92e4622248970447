// As much of SQL as it takes to tell which column a value is for.

import { endOfQuoted, forEachMatch, skip } from "../../support/text.js";
import type { Place } from "./follower.js";
import type { Span } from "./values.js";

/** A list of columns, and the `VALUES` after it, up to the first row. */
export const COLUMN_LIST = /\((?<=\s\S{0,200})([^()']*)\)\s{0,99}values?\s{0,99}(?=\()/gi;

/** The `VALUES` between the columns and the first row. */
export const BEFORE_ROWS = /\)\s{0,99}values?\s{0,99}\(/i;

/** The names in a list of columns, without their quotes. */
export function columnsIn(list: string): string[] {
  return list.split(",").map((column) => column.replace(/["`[\]\\]/g, "").trim());
}

export const PLACEHOLDER = /\?|[$:@]\w/;
export const STATEMENT = /\b(?:select|insert|replace|update|delete|merge)\s/i;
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

/** As for `TOKEN`, a line may end only beside a comma or a bracket. */
const EXPECTS_MORE = /[,([]/;
const GOES_ON = /^\s*(?:[,()[\]]|$)/;

const BLANK_TO_END = /\s*$/y;

/**
 * Follows rows line by line, as far as `readRows` may read. That cannot do the same: only the next
 * quote, on any later line, tells it whether a string was cut off.
 */
export class OpenRows {
  /** How many rows have begun. */
  count = 0;
  /** Where they have ended, in the last line that was read. */
  end = 0;
  #depth = 0;
  #quote: string | undefined;
  /** The last character outside strings and white space. The first row starts like any other. */
  #last = ",";

  get isInString(): boolean {
    return this.#quote !== undefined;
  }

  read(line: string, from = 0): Place {
    const goesOn = this.isInString || EXPECTS_MORE.test(this.#last) || GOES_ON.test(line);
    if (!goesOn) return "outside";
    let hasPart = false;
    for (this.end = from; this.end < line.length; this.end++) {
      const character = line.charAt(this.end);
      if (character === "\\") this.end++;
      else if (this.isInString ? character !== this.#quote : /\s/.test(character)) continue;
      else if (this.isInString ? this.#readQuote(line) : this.#readBare(character)) hasPart = true;
      else return hasPart ? "last" : "outside";
    }
    return "inside";
  }

  /** Reads a quote in a string, and tells whether the rows go on. */
  #readQuote(line: string): boolean {
    const next = this.end + 1;
    if (line[next] === this.#quote) {
      this.end++;
      return true;
    }
    this.#quote = undefined;
    return skip(AFTER_STRING, line, next) > next || skip(BLANK_TO_END, line, next) === line.length;
  }

  /** Reads a character outside strings, and tells whether the rows go on. */
  #readBare(character: string): boolean {
    const isBetweenRows = this.#depth === 0;
    if (isBetweenRows ? character !== (this.#last === "," ? "(" : ",") : character === ";")
      return false;
    if (isBetweenRows && character === "(") this.count++;
    if (character === "(" || character === "[") this.#depth++;
    else if (character === ")" || character === "]") this.#depth--;
    else if (character === "'" || character === '"') this.#quote = character;
    this.#last = character;
    return true;
  }
}
