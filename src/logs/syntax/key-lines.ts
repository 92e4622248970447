// Which part of a line is text of a PEM key, where lines have prefixes, or others stand between them.

import { skip, skipAll } from "../../support/text.js";
import { sharedPrefix } from "./lines.js";
import type { Span } from "./values.js";

export interface KeyLine {
  /** Where it has text of the key, if anywhere. */
  readonly span: Span | undefined;
  /** Whether it has nothing else after its prefix. */
  readonly isAllKey: boolean;
  /** Whether it has as much Base64 as a key's line can, so that the next may be the short last one. */
  readonly isFull: boolean;
}

export interface Key {
  /** What stands before the opening marker on its line. */
  readonly prefix: string;
  /** Whether it has a closing marker. */
  readonly isClosed: boolean;
}

/** What a line is to a key, given the last one that had any text. It gives nothing if this has none. */
export function classify(line: string, key: Key, previous: KeyLine): KeyLine | undefined {
  const shared = sharedPrefix(key.prefix, line).length;
  const own = line.slice(shared);
  if (!/[\w=]/.test(own)) return undefined;
  const firstWord = own.slice(0, skip(RUN, own, 0));
  const isFull = isFullLine(line) || isFullLine(firstWord);
  if (isKeyText(own, key, previous)) {
    const span: Span = [line.length - own.trimStart().length, line.trimEnd().length];
    return { span, isAllKey: true, isFull };
  }
  // A logger may put something after each line of the key too.
  const startsWithKey = isFullLine(firstWord) || (previous.isFull && isShortLine(firstWord));
  const span: Span | undefined = startsWithKey
    ? [shared, endOfKeyText(line, shared + firstWord.length)]
    : keyTextIn(line, key, previous);
  return { span, isAllKey: false, isFull };
}

/** Base64 as wide as a key's lines, at the end of a line. */
const FULL_LINE = /(?<![A-Za-z\d+/])[A-Za-z\d+/]{60,76}={0,2}(?=(?:\\[nr]|[\s"'`+,;]){0,9}$)/;

export function isFullLine(line: string): boolean {
  return hasBothCases(FULL_LINE.exec(line.slice(-100))?.[0] ?? "");
}

const BASE64_ALONE = /^\s*[A-Za-z\d+/]{16,}={0,2}(?:&#(?:13|x[Dd]);)?\s*$/;

/** Whether a line is of wrapped Base64, which is no ordinary line of a log, however many follow. */
export function isBase64Line(line: string): boolean {
  return isFullLine(line) || (BASE64_ALONE.test(line) && hasBothCases(line));
}

/** More of a key on the same line, after spaces or escaped line ends. */
const MORE_ON_LINE = /(?:[ \t]|\\[nr]){1,10}[A-Za-z\d+/=]{8,}/y;

export function endOfKeyText(text: string, from: number): number {
  return skipAll(MORE_ON_LINE, text, from);
}

const HEADER = /^\s*(?:Proc-Type|DEK-Info|Version|Comment|Charset|Hash): /;
const SEVERAL_WORDS = /\w[^\w\s]{0,20}\s\W{0,40}\w|":/;
const BASE64 = /^\s*[A-Za-z\d+/=]+\s*$/;
const PLAIN_WORD = /^\s*(?:[A-Z]?[a-z]+|[A-Z]{1,15}|\d+)\s*$/;

/** Whether all of a line after its prefix belongs to the key. Between two markers, any one word does. */
function isKeyText(own: string, { isClosed }: Key, previous: KeyLine): boolean {
  if (HEADER.test(own)) return isClosed || previous.isAllKey;
  if (isClosed) return !SEVERAL_WORDS.test(own);
  return BASE64.test(own) && !PLAIN_WORD.test(own) && (previous.isAllKey || isFullLine(own));
}

const LONG_RUN = /[A-Za-z\d+/][A-Za-z\d+/=]{39}/;
const RUN = /[A-Za-z\d+/=]*/y;
const LAST_WORD = /(?<![A-Za-z\d+/=])[A-Za-z\d+/=]{4,76}(?=\s*$)/;

/** The part of a key in a line whose prefix is not the marker's, or which goes on with other text. */
function keyTextIn(line: string, { isClosed }: Key, previous: KeyLine): Span | undefined {
  const start = line.search(LONG_RUN);
  if (start >= 0 && (isClosed || previous.isFull || isFullLine(line))) {
    const end = endOfKeyText(line, skip(RUN, line, start));
    return hasBothCases(line.slice(start, end)) ? [start, end] : undefined;
  }
  const last = previous.isFull ? LAST_WORD.exec(line) : null;
  return last && isShortLine(last[0]) ? [last.index, last.index + last[0].length] : undefined;
}

/** Whether a run of Base64 could be a key's last line, and is no ordinary word. */
function isShortLine(run: string): boolean {
  return run.length % 4 === 0 && /[A-Z]|==$/.test(run) && !PLAIN_WORD.test(run);
}

function hasBothCases(text: string): boolean {
  return /[a-z]/.test(text) && /[A-Z]/.test(text);
}
