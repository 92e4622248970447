// A value that starts on the line after its name, as YAML and formatters write a long one.

import { skip } from "../../support/text.js";
import { enclosedAt, type Enclosed } from "./enclosures.js";
import type { Follower } from "./follower.js";
import {
  BLOCK_HEADER,
  columnOf,
  goesOnAsBlock,
  isLogEntry,
  lineAt,
  lineStart,
  nextLineStart,
} from "./lines.js";
import { endOfWord, type Span } from "./values.js";

export interface ValueBelow {
  readonly start: number;
  /** Whether it has keys of its own. */
  readonly isMapping: boolean;
  /** Finding its end takes time, so that is left until it is known to be a secret. */
  span(): Span;
}

const TO_BLOCK = /* @__PURE__ */ new RegExp(`${BLOCK_HEADER}\\s+`, "my");
const TO_NEXT_LINE = /\r?\n[ \t]*(?=\S)/y;

/** A line that is only a key, as in YAML, and no sentence that ends in a name. */
const LONE_KEY = /^[^\s:]+:[ \t]*$/;
const KEY = /^(?:"[^"]*"|'[^']*'|[^\s"'{[]\S*):(?:\s|$)/;
const LONE_WORD = /^\s*[^\s:=]+={0,2}\s*$/;
const LONE_QUOTE = /^\s*(["'`]).*\1[,;]?$/;
const OPENS_VALUE = /^\s*(?:["'`]|[{[]\s)/;
const LETTER_BESIDE_DIGIT = /[a-z]\d|\d[a-z]/i;

/** The value on the next lines, if its name's line has none from `at` on, or only a `|` or `>`. */
export function valueBelow(scan: Enclosed, at: number): ValueBelow | undefined {
  const { text } = scan;
  const blockStart = skip(TO_BLOCK, text, at);
  const start = blockStart > at ? blockStart : skip(TO_NEXT_LINE, text, at);
  if (start === at || start === text.length) return undefined;
  const nameLine = lineAt(text, lineStart(text, at));
  const line = lineAt(text, lineStart(text, start));
  const column = columnOf(nameLine);
  const block = (from: number, isList = false): Span => [
    from,
    endOfBlock(text, from, column, isList),
  ];
  if (blockStart > at) {
    return goesOnAsBlock(column, line)
      ? { start, isMapping: false, span: () => block(start) }
      : undefined;
  }

  const shape = shapeBelow(nameLine, line);
  if (!shape) return undefined;
  const { kind, isMapping } = shape;
  if (kind === "list") return { start: start + 2, isMapping, span: () => block(start + 2, true) };
  const span = (): Span =>
    kind === "block"
      ? ((isMapping ? undefined : enclosedAt(scan, start)) ?? block(start))
      : (enclosedAt(scan, start) ?? [start, endOfWord(text, start)]);
  return { start, isMapping, span };
}

interface Shape {
  /** A list or a block of YAML, or else one word, quote or bracket. */
  readonly kind: "list" | "block" | "word";
  readonly isMapping: boolean;
}

/** What kind of value a line begins, if any, after one that ends in a name and its separator. */
export function shapeBelow(nameLine: string, line: string): Shape | undefined {
  if (line.trim() === "" || isLogEntry(line)) return undefined;
  const column = columnOf(nameLine);
  const isDeeper = goesOnAsBlock(column, line);
  const isMapping = KEY.test(line.slice(columnOf(line)));
  if (LONE_KEY.test(nameLine.slice(column))) {
    if (line.trimStart().startsWith("- ") && columnOf(line) > column)
      return { kind: "list", isMapping };
    if (isDeeper) return { kind: "block", isMapping };
  }
  // Otherwise the line may well be the log's next entry, so it has to look like a value.
  const isValue = isDeeper
    ? LONE_WORD.test(line) || OPENS_VALUE.test(line)
    : LONE_QUOTE.test(line) || (LONE_WORD.test(line) && LETTER_BESIDE_DIGIT.test(line));
  return isValue ? { kind: "word", isMapping } : undefined;
}

/** Follows a value of YAML under a key in this column. A list's dashes may stand in that column too. */
export function followBlock(column: number, isList: boolean): Follower {
  return (line) => {
    const isItem = isList && line.startsWith("- ", column) && columnOf(line) > column;
    return isItem || goesOnAsBlock(column, line) ? "inside" : "outside";
  };
}

/** The end of such a value that starts at `start`. */
export function endOfBlock(text: string, start: number, column: number, isList = false): number {
  const follow = followBlock(column, isList);
  let end = start + lineAt(text, start).trimEnd().length;
  for (let at = nextLineStart(text, start); at < text.length; at = nextLineStart(text, at)) {
    const line = lineAt(text, at);
    if (follow(line) === "outside") break;
    if (line.trim() !== "") end = at + line.trimEnd().length;
  }
  return end;
}
