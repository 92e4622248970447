// What one line of a log has to do with the lines before it. No line here includes its line end.

import { skip } from "../../support/text.js";

const LINE = /[^\r\n]*/y;
const LINE_WITH_END = /[^\r\n]*\r?\n?/y;

/** The rest of the line from `start`. */
export function lineAt(text: string, start: number): string {
  return text.slice(start, skip(LINE, text, start));
}

/** Where the line after the one at `from` starts; the text's length if there is none. */
export function nextLineStart(text: string, from: number): number {
  return skip(LINE_WITH_END, text, from);
}

/** Where the line starts that has this place in it. */
export function lineStart(text: string, at: number): number {
  let start = at;
  while (start > 0 && !"\r\n\ufeff".includes(text.charAt(start - 1))) start--;
  return start;
}

/** A quote or bracket has this many lines to close in, counting its own. */
export const MAX_OPEN_LINES = 100;

const FRAME_START = /(?:^\s?|\s\s|\t)at \S/;
const FRAME_END = /(?:\)|:\d+|<anonymous>)(?: \{|,)?$/;
const OTHER_FRAME = /^\s+File "[^"]*", line \d|^[\w$.<>/*]*@\w+:\/\/\S*:\d+$/;

/** Whether a line is a frame of a stack trace, as V8, Java, Python, Firefox or Safari writes it. */
export function isStackFrame(line: string): boolean {
  return (FRAME_START.test(line) && FRAME_END.test(line)) || OTHER_FRAME.test(line);
}

const TIMESTAMP = "\\[?(?:[A-Z][a-z]{2} {1,2})?\\d[\\d:.,/TZ+ -]{3,40}\\]?[ \\t]+";
const LEVEL = "TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|CRITICAL|FATAL";
const LOG_ENTRY = /* @__PURE__ */ new RegExp(`^[ \\t]*(?:${TIMESTAMP})?(?:${LEVEL}) +[A-Za-z]`);

/** Whether a line starts as an entry of a log does, such as `ERROR disk full`. */
export function isLogEntry(line: string): boolean {
  return LOG_ENTRY.test(line);
}

/** A number with the spaces that align it, a word, or any other character. */
const PREFIX_PART = / *\d+|[A-Za-z]+|[^]/y;
const NUMBER = /^ *\d+$/;

/**
 * How much of a line is the same as an earlier one but for its numbers, such as a time, and whether it
 * is indented deeper after that. The prefix splits no word.
 */
export function sharedPrefix(earlier: string, line: string): { length: number; isDeeper: boolean } {
  let length = 0;
  let earlierLength = 0;
  for (let at = 0, earlierAt = 0; at < line.length && earlierAt < earlier.length;) {
    const part = line.slice(at, (at = skip(PREFIX_PART, line, at)));
    const other = earlier.slice(earlierAt, (earlierAt = skip(PREFIX_PART, earlier, earlierAt)));
    if (part !== other && !(NUMBER.test(part) && NUMBER.test(other))) break;
    if (!/[A-Za-z\d+/]$/.test(part)) [length, earlierLength] = [at, earlierAt];
  }
  const indent = skip(INDENT, line, length) - length;
  return { length, isDeeper: indent > skip(INDENT, earlier, earlierLength) - earlierLength };
}

const INDENT = /[ \t]*/y;

const EXPECTS_MORE = /[{[,:+]\s*$/;
const CLOSING = /^\s*[}\]]+(?:[,;)]?\s*$|, [{[]$| => )/;
const QUOTED_START = /^\s*["'`]/;
const MEMBER_START = /^\s+(?:[{[</]|\.\.\. \d|Symbol\(|\S+(?:: | =>|\s*$))/;
const MEMBER_END = /^\s.*[,{[}\]]$/;
const FIELD_WITH_COMMA = /[\w"']: (?:["'`{[].{0,200}|\S{1,200}),$/;

/**
 * Whether a line goes on with the value that is open at the end of the one before, as the lines do
 * that `util.inspect` and `JSON.stringify` print.
 */
export function goesOnAsValue(previous: string, line: string): boolean {
  if (CLOSING.test(line)) return true;
  if (!EXPECTS_MORE.test(previous) || isStackFrame(line)) return false;
  return [QUOTED_START, MEMBER_START, MEMBER_END, FIELD_WITH_COMMA].some((sign) => sign.test(line));
}

/** The `|` or `>` that ends a line and opens a block of YAML, with its options and a comment. */
export const BLOCK_HEADER = "[|>][1-9+-]{0,2}(?:[ \\t]+#.{0,200})?[ \\t]*$";

/** The column of a line's first key or word, which in YAML may follow the dashes of lists. */
export function columnOf(line: string): number {
  return line.search(/[^ \t-]|-(?! )|$/);
}

/** Whether a line belongs to the block of YAML under a key that stands in this column. */
export function goesOnAsBlock(column: number, line: string): boolean {
  const indent = line.search(/\S/);
  return indent < 0 || (indent > column && !isStackFrame(line));
}
