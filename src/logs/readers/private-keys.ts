// Finds PEM keys, also where each line has a prefix, or other lines stand between those of the key.

import { forEachMatch, nextIndex, skip, skipAll } from "../../support/text.js";
import type { Scan } from "../scan/scan.js";
import type { Follower } from "../syntax/follower.js";
import { lineAt, nextLineStart } from "../syntax/lines.js";
import type { Span } from "../syntax/values.js";
import type { Reader } from "./reader.js";

export const privateKeys: Reader = {
  signs: " ",
  clue: /-----BEGIN /,
  keywords: [/private key/],
  openings: [{ open: openPrivateKey }],
  read(scan) {
    forEachMatch(KEY_START, scan.text, ({ 0: marker, index }) => {
      readKey(scan, [index, index + marker.length]);
    });
  },
};

const BEGIN = "-----BEGIN ";
const KEY_START = /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_END = /-----END [A-Z\d ]{0,50}-----/;

/** A key counts as cut off after this many lines in a row of which none is a full line of a key. */
const MAX_OTHER_LINES = 100;

/** Base64 as wide as a key's lines, at the end of a line. */
const FULL_LINE = /(?<![A-Za-z\d+/])[A-Za-z\d+/]{60,76}={0,2}(?=(?:\\[nr]|[\s"'`+,;]){0,9}$)/;

function isFullLine(line: string): boolean {
  return hasBothCases(FULL_LINE.exec(line.slice(-100))?.[0] ?? "");
}

/** More of a key on the line of its marker, after spaces or escaped line ends. */
const MORE_ON_LINE = /(?:[ \t]|\\[nr]){1,10}[A-Za-z\d+/=]{8,}/y;

/** No longer prefix is recognised. The bound keeps the work linear. */
const MAX_PREFIX_LENGTH = 300;

function readKey(scan: Scan, marker: Span): void {
  const { text } = scan;
  const { lines, closing } = linesAfter(text, marker[1]);
  const before = text.slice(Math.max(0, marker[0] - MAX_PREFIX_LENGTH), marker[0]);
  const prefix = before.slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1);
  const opening: Span = [marker[0], skipAll(MORE_ON_LINE, text, marker[1])];
  const runs = runsOfKey(text, { opening, lines, closing, prefix });
  const hasText = runs.some(([start, end]) => end > marker[1] && start !== closing?.[0]);
  // With no text of a key, two markers may still enclose a secret, but one is only mentioned.
  if (hasText) for (const run of runs) scan.hide(...run);
  else if (closing) scan.hide(marker[0], closing[1]);
}

interface Key {
  readonly opening: Span;
  /** The lines between the markers. The first is the rest of the opening one's. */
  readonly lines: Span[];
  readonly closing: Span | undefined;
  /** What stands before the opening marker on its line. */
  readonly prefix: string;
}

/** The parts to mask. Lines of the key that follow each other are one, with the prefixes between. */
function runsOfKey(text: string, { opening, lines, closing, prefix }: Key): Span[] {
  const isClosed = closing !== undefined;
  let run: [start: number, end: number] | undefined = [...opening];
  const runs: Span[] = [run];
  let followsFullLine = false;
  for (const [start, end] of lines.slice(1)) {
    const line = text.slice(start, end);
    const shared = sharedLength(line, prefix);
    const own = line.slice(shared);
    const firstWord = own.slice(0, skip(RUN, own, 0));
    if (!/[\w=]/.test(own)) continue;
    if (isKeyText(own, { isClosed, followsKey: run !== undefined })) {
      if (!run) runs.push((run = [end - own.trimStart().length, end]));
      run[1] = start + line.trimEnd().length;
    } else {
      run = undefined;
      // A logger may put something after each line of the key too.
      const startsWithKey = isFullLine(firstWord) || (followsFullLine && isShortLine(firstWord));
      const part: Span | undefined = startsWithKey
        ? [shared, skipAll(MORE_ON_LINE, line, shared + firstWord.length)]
        : keyTextIn(line, { isClosed, followsFullLine });
      if (part) runs.push([start + part[0], start + part[1]]);
    }
    followsFullLine = isFullLine(line) || isFullLine(firstWord);
  }
  if (closing && run) run[1] = closing[1];
  else if (closing) runs.push(closing);
  return runs;
}

/** The lines from `from` up to the key's closing marker, the next key, or where it counts as cut off. */
function linesAfter(text: string, from: number): { lines: Span[]; closing?: Span } {
  const rest = text.slice(from, nextIndex(text, BEGIN, from));
  const lines: Span[] = [];
  for (let start = 0, others = 0; start < rest.length && others <= MAX_OTHER_LINES;) {
    const line = lineAt(rest, start);
    const end = start + line.length;
    const closing = KEY_END.exec(line);
    if (closing) {
      const at = from + start + closing.index;
      lines.push([from + start, at]);
      return { lines, closing: [at, at + closing[0].length] };
    }
    lines.push([from + start, from + end]);
    others = start > 0 && isFullLine(line) ? 1 : others + 1;
    start = nextLineStart(rest, end);
  }
  return { lines };
}

/** A number with the spaces that align it, a word, or any other character. */
const PREFIX_PART = / *\d+|[A-Za-z]+|[^]/y;
const NUMBER = /^ *\d+$/;

/** How much of a line is the same as a prefix but for its numbers, such as a time. It splits no word. */
function sharedLength(line: string, prefix: string): number {
  let shared = 0;
  for (let at = 0, prefixAt = 0; at < line.length && prefixAt < prefix.length;) {
    const part = line.slice(at, (at = skip(PREFIX_PART, line, at)));
    const other = prefix.slice(prefixAt, (prefixAt = skip(PREFIX_PART, prefix, prefixAt)));
    if (part !== other && !(NUMBER.test(part) && NUMBER.test(other))) break;
    if (!/[A-Za-z\d+/]$/.test(part)) shared = at;
  }
  return shared;
}

const HEADER = /^\s*(?:Proc-Type|DEK-Info|Version|Comment|Charset|Hash): /;
const SEVERAL_WORDS = /\w[^\w\s]{0,20}\s\W{0,40}\w|":/;
const BASE64 = /^\s*[A-Za-z\d+/=]+\s*$/;
const PLAIN_WORD = /^\s*(?:[A-Z]?[a-z]+|[A-Z]{1,15}|\d+)\s*$/;

/** Whether all of a line after its prefix belongs to the key. Between two markers, any one word does. */
function isKeyText(own: string, place: { isClosed: boolean; followsKey: boolean }): boolean {
  if (HEADER.test(own)) return place.isClosed || place.followsKey;
  if (place.isClosed) return !SEVERAL_WORDS.test(own);
  return BASE64.test(own) && !PLAIN_WORD.test(own) && (place.followsKey || isFullLine(own));
}

const LONG_RUN = /[A-Za-z\d+/][A-Za-z\d+/=]{39}/;
const RUN = /[A-Za-z\d+/=]*/y;
const LAST_WORD = /(?<![A-Za-z\d+/=])[A-Za-z\d+/=]{4,76}(?=\s*$)/;

/** The part of a key in a line whose prefix is not the marker's, or which goes on with other text. */
function keyTextIn(
  line: string,
  place: { isClosed: boolean; followsFullLine: boolean },
): Span | undefined {
  const { isClosed, followsFullLine } = place;
  const start = line.search(LONG_RUN);
  if (start >= 0 && (isClosed || followsFullLine || isFullLine(line))) {
    const end = skipAll(MORE_ON_LINE, line, skip(RUN, line, start));
    return hasBothCases(line.slice(start, end)) ? [start, end] : undefined;
  }
  const last = followsFullLine ? LAST_WORD.exec(line) : null;
  return last && isShortLine(last[0]) ? [last.index, last.index + last[0].length] : undefined;
}

/** Whether a run of Base64 could be a key's last line, and is no ordinary word. */
function isShortLine(run: string): boolean {
  return run.length % 4 === 0 && /[A-Z]|==$/.test(run) && !PLAIN_WORD.test(run);
}

function hasBothCases(text: string): boolean {
  return /[a-z]/.test(text) && /[A-Z]/.test(text);
}

/** Holds a PEM key up to its closing marker, the next key, or where it counts as cut off. */
function openPrivateKey(line: string): Follower | undefined {
  if (!line.includes(BEGIN)) return undefined;
  const key = line.slice(line.lastIndexOf(BEGIN));
  if (key.search(KEY_START) !== 0 || KEY_END.test(key)) return undefined;
  let others = 0;
  return (next) => {
    if (KEY_END.test(next)) return "last";
    if (next.includes(BEGIN)) return "outside";
    others = isFullLine(next) ? 0 : others + 1;
    return others < MAX_OTHER_LINES ? "inside" : "last";
  };
}
