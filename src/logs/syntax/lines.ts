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

/** A quote or bracket has this many lines to close in, counting its own. */
export const MAX_OPEN_LINES = 100;

const FRAME_START = /(?:^\s?|\s\s|\t)at \S/;
const FRAME_END = /(?:\)|:\d+|<anonymous>)(?: \{|,)?$/;
const OTHER_FRAME = /^\s+File "[^"]*", line \d|^[\w$.<>/*]*@\w+:\/\/\S*:\d+$/;

/** Whether a line is a frame of a stack trace, as V8, Java, Python, Firefox or Safari writes it. */
export function isStackFrame(line: string): boolean {
  return (FRAME_START.test(line) && FRAME_END.test(line)) || OTHER_FRAME.test(line);
}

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
