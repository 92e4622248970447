// Finds PEM keys, also where each line has a prefix, or other lines stand between those of the key.

import { forEachMatch, nextIndex } from "../../support/text.js";
import type { Scan } from "../scan/scan.js";
import type { Follower } from "../syntax/follower.js";
import { classify, endOfKeyText, isFullLine, type KeyLine } from "../syntax/key-lines.js";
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

/** No longer prefix is recognised. The bound keeps the work linear. */
const MAX_PREFIX_LENGTH = 300;

function openPrivateKey(line: string): Follower | undefined {
  if (!line.includes(BEGIN)) return undefined;
  const key = line.slice(line.lastIndexOf(BEGIN));
  return key.search(KEY_START) === 0 ? followKey(key) : undefined;
}

/** Follows a key from its first line up to its closing marker, the next key, or where it counts as cut off. */
function followKey(first: string): Follower | undefined {
  if (KEY_END.test(first)) return undefined;
  let others = 0;
  return (next) => {
    if (KEY_END.test(next)) return "last";
    if (next.includes(BEGIN)) return "outside";
    others = isFullLine(next) ? 0 : others + 1;
    return others < MAX_OTHER_LINES ? "inside" : "last";
  };
}

function readKey(scan: Scan, marker: Span): void {
  const { text } = scan;
  const { lines, closing } = bodyAfter(text, marker[1]);
  const key = { prefix: prefixBefore(text, marker[0]), isClosed: closing !== undefined };
  let previous = markerAt([marker[0], endOfKeyText(text, marker[1])]);
  const keyLines = [previous];
  for (const [start, end] of lines) {
    const line = classify(text.slice(start, end), key, previous);
    if (!line) continue;
    keyLines.push({ ...line, span: line.span && [start + line.span[0], start + line.span[1]] });
    previous = line;
  }
  if (closing) keyLines.push(markerAt(closing));
  const runs = runsOf(keyLines);
  const hasText = runs.some(([start, end]) => end > marker[1] && start !== closing?.[0]);
  // With no text of a key, two markers may still enclose a secret, but one is only mentioned.
  if (hasText) for (const run of runs) scan.hide(...run);
  else if (closing) scan.hide(marker[0], closing[1]);
}

/** The lines below the opening marker, which ends at `from`, up to any closing one. */
function bodyAfter(text: string, from: number): { lines: Span[]; closing: Span | undefined } {
  // The next key may start in the middle of a line.
  const rest = text.slice(from, nextIndex(text, BEGIN, from));
  const lines: Span[] = [];
  let [start, line] = [0, lineAt(rest, 0)];
  const follower = followKey(line);
  for (let goesOn = follower !== undefined; goesOn && start + line.length < rest.length;) {
    start = nextLineStart(rest, start);
    line = lineAt(rest, start);
    goesOn = follower?.(line) === "inside";
    lines.push([from + start, from + start + line.length]);
  }
  const marker = KEY_END.exec(line);
  if (!marker) return { lines, closing: undefined };
  const end = from + start + marker.index;
  return {
    lines: lines.map(([lineStart, lineEnd]) => [lineStart, Math.min(lineEnd, end)]),
    closing: [end, end + marker[0].length],
  };
}

function prefixBefore(text: string, end: number): string {
  const before = text.slice(Math.max(0, end - MAX_PREFIX_LENGTH), end);
  return before.slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1);
}

function markerAt(span: Span): KeyLine {
  return { span, isAllKey: true, isFull: false };
}

/** The parts to mask. Neighbours that are all key are one, with the prefixes between them. */
function runsOf(lines: KeyLine[]): Span[] {
  const runs: Span[] = [];
  lines.forEach(({ span, isAllKey }, at) => {
    if (!span) return;
    const [start] = (isAllKey && lines[at - 1]?.isAllKey && runs.pop()) || span;
    runs.push([start, span[1]]);
  });
  return runs;
}
