// A value that starts on the line after its name, as YAML and formatters write a long one.

import { skip } from "../../support/text.js";
import { enclosedAt, type Enclosed } from "./enclosures.js";
import { BLOCK_HEADER, columnOf, goesOnAsBlock, lineAt, nextLineStart } from "./lines.js";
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
  if (start === at) return undefined;
  const nameLine = lineAround(text, at);
  const line = lineAround(text, start);
  const column = columnOf(nameLine);
  const isDeeper = goesOnAsBlock(column, line);
  const block = (from: number, isList = false): Span => [
    from,
    endOfBlock(text, from, column, isList),
  ];
  if (blockStart > at) {
    return isDeeper ? { start, isMapping: false, span: () => block(start) } : undefined;
  }

  const isMapping = KEY.test(line.slice(columnOf(line)));
  const isYaml = LONE_KEY.test(nameLine.slice(column));
  if (isYaml && text.startsWith("- ", start) && columnOf(line) > column) {
    return { start: start + 2, isMapping, span: () => block(start + 2, true) };
  }
  if (isYaml && isDeeper) {
    return {
      start,
      isMapping,
      span: () => (isMapping ? undefined : enclosedAt(scan, start)) ?? block(start),
    };
  }
  // Otherwise the next line may well be the log's next entry, so it has to look like a value.
  const isValue = isDeeper
    ? LONE_WORD.test(line) || OPENS_VALUE.test(line)
    : LONE_QUOTE.test(line) || (LONE_WORD.test(line) && LETTER_BESIDE_DIGIT.test(line));
  if (!isValue) return undefined;
  return {
    start,
    isMapping,
    span: () => enclosedAt(scan, start) ?? [start, endOfWord(text, start)],
  };
}

/**
 * The end of a value of YAML that starts at `start`, under a key in this column. A list's dashes may
 * stand in that column too.
 */
export function endOfBlock(text: string, start: number, column: number, isList = false): number {
  let end = start + lineAt(text, start).trimEnd().length;
  for (let at = nextLineStart(text, start); at < text.length; at = nextLineStart(text, at)) {
    const line = lineAt(text, at);
    const isItem = isList && line.startsWith("- ", column) && columnOf(line) > column;
    if (!isItem && !goesOnAsBlock(column, line)) break;
    if (line.trim() !== "") end = at + line.trimEnd().length;
  }
  return end;
}

function lineAround(text: string, at: number): string {
  let start = at;
  while (start > 0 && !"\r\n\ufeff".includes(text.charAt(start - 1))) start--;
  return lineAt(text, start);
}
