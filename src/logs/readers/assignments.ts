// Finds `name=value`, `name: value` and header lines, and where each value ends.

import { skip } from "../../support/text.js";
import type { FoundValue } from "../judge/judge.js";
import { isNoName } from "../judge/sentences.js";
import type { Scan } from "../scan/scan.js";
import { valueBelow } from "../syntax/below.js";
import { enclosedAt } from "../syntax/enclosures.js";
import {
  closesQuote,
  isHeaderName,
  keyOf,
  NAME_CHARACTER,
  textBefore,
  type Pair,
} from "../syntax/pair.js";
import {
  endOfHeaderWords,
  endOfLine,
  endOfSetting,
  endOfWord,
  isQuote,
  startsWithScheme,
} from "../syntax/values.js";
import { VALUE_OPENINGS } from "./open-values.js";
import { COLON, EQUALS, type Reader } from "./reader.js";

export const assignments: Reader = {
  signs: "=:",
  // Not the padding of Base64, or a repository's address.
  clue: /* @__PURE__ */ new RegExp(`${EQUALS}|${COLON}(?<!^git@[\\w.-]+:)`),
  openings: VALUE_OPENINGS,
  read(scan) {
    const { text } = scan;
    for (let pair = nextPair(text, 0); pair;) {
      pair = nextPair(text, offer(scan, pair));
    }
  },
};

/** The arrow of a change, as in `"old" -> "new"`, before a quote or a last word that is no plain one. */
const TO_NEW_VALUE = /(?:["']|null|nil|None)? (?:->|=>|→) (?=["']|\w{0,200}?[a-z]\d\S{0,200}$)/imy;

function offerOnLine(scan: Scan, pair: Pair): number {
  return scan.offer(keyOf(pair), pair.start, () => {
    const found = valueOf(scan, pair);
    return found && { ...found, pair };
  });
}

/** Offers a pair's value, and gives the place at which to read on. */
function offer(scan: Scan, pair: Pair): number {
  const below = valueBelow(scan, pair.start);
  if (!below) {
    const end = offerOnLine(scan, pair);
    const start = skip(TO_NEW_VALUE, scan.text, end);
    return start > end ? offerOnLine(scan, { ...pair, start }) : end;
  }
  // The values of a mapping are judged by their own keys.
  if (below.isMapping) return pair.start;
  const { start } = below;
  return scan.offer(keyOf(pair), start, () => {
    if (isNoName(pair)) return undefined;
    const span = below.span();
    // A sentence may go on after its colon on the next line, as after a space.
    const mayBeProse = pair.separator.trim() === ":" && span[0] === start;
    return { span, inSentence: mayBeProse ? { ...pair, separator: ": ", start } : undefined };
  });
}

/** What gives a name its value. It is no comparison, namespace, scheme or time. */
const MARK = `=>|:=|=(?!=(?!\\w))|${COLON}(?!:)`;

/** A mark, and the name before it, perhaps in quotes. Marks are rare, so they are sought first. */
const ASSIGNMENT = /* @__PURE__ */ new RegExp(
  `(${MARK})(?<=((${NAME_CHARACTER}+)(?:["'\`]\\]?)?([ \\t]*))\\1)([ \\t]*)`,
  "g",
);

function nextPair(text: string, from: number): Pair | undefined {
  ASSIGNMENT.lastIndex = from;
  const match = ASSIGNMENT.exec(text);
  if (!match) return undefined;
  const [, mark = "", before = "", name = "", spaceBefore = "", spaceAfter = ""] = match;
  const separator = spaceBefore + mark + spaceAfter;
  const nameStart = match.index - before.length;
  return { text, name, nameStart, separator, start: ASSIGNMENT.lastIndex };
}

function valueOf(scan: Scan, pair: Pair): FoundValue | undefined {
  const { text, name, nameStart, separator, start } = pair;
  if (isNoName(pair) || hasNoValue(pair)) return undefined;
  if (isHeaderLine(pair)) return { span: [start, endOfLine(text, start, text[nameStart - 1])] };
  const enclosed = enclosedAt(scan, start);
  if (enclosed) return { span: enclosed };
  if (separator === "=") {
    return isLeftToOthers(pair) ? undefined : { span: [start, endOfSetting(text, start)] };
  }
  const isHeader = isHeaderName(name);
  const end = isHeader ? endOfHeaderWords(text, start) : endOfWord(text, start);
  const isCredentials = isHeader && startsWithScheme(text, start);
  return { span: [start, end], inSentence: isCredentials ? undefined : pair };
}

/** In `PASSWORD= USER=ada` the value is empty. */
function hasNoValue(pair: Pair): boolean {
  return closesQuote(pair) || pair.separator.startsWith("= ");
}

/** A line's start, also after the arrow of a protocol's dump, or a quote, as curl takes a header. */
const BEFORE_HEADER = /(?:\n|\n[<>] |["'])$/;

function isHeaderLine(pair: Pair): boolean {
  const { text, name, nameStart, separator, start } = pair;
  if (separator.trim() !== ":" || !isHeaderName(name)) return false;
  if (isQuote(text[nameStart + name.length]) || isQuote(text[start])) return false;
  return BEFORE_HEADER.test(textBefore(pair));
}

const SQL_PLACEHOLDER = /(?:\$\d|\?)(?![^\s,;)])/y;

/** The reader of URLs knows where a query string's value ends, and a placeholder is no value. */
function isLeftToOthers({ text, nameStart, start }: Pair): boolean {
  return /[?&#]/.test(text.charAt(nameStart - 1)) || skip(SQL_PLACEHOLDER, text, start) > start;
}
