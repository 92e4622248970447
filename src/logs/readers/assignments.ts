// Finds a name with its value in free text: `name=value`, `name: value`, `--name value`, header
// lines, and `<name>value</name>`. Prose looks much the same, so most rules here are about sparing it.

import { nextIndex, skip } from "../../core/text.js";
import { decodeLeniently } from "../../forms/decode.js";
import { flagName } from "../judge/held-names.js";
import type { Scan } from "../text/scan.js";
import {
  enclosedAt,
  endOfHeaderWords,
  endOfLine,
  endOfSetting,
  endOfWord,
  isQuote,
  sampleOf,
  startsWithScheme,
  type Span,
} from "../text/values.js";

/** A character of a name: of a word in any script, a path of keys, or an escape. */
const LETTER = "[\\w$%.[\\]\\-\\u00c0-\\u1fff\\u3040-\\ud7ff]";

/** What ends a tag, or gives a name its value. It is no comparison, namespace or scheme. */
const MARK = "=>|:=|=(?!=(?!\\w))|:(?!:|//)|>";

/** A mark, and the name before it, perhaps in quotes. Marks are rare, so they are sought first. */
const ASSIGNMENT = /* @__PURE__ */ new RegExp(
  `(${MARK})(?<=((${LETTER}+)(?:["'\`]\\]?)?([ \\t]*))\\1)([ \\t]*)`,
  "g",
);

/** An option of a command, perhaps in a printed list, and the space after it. */
const OPTION = /(-(?<![\w-]-)[\w.-]{1,50})["']?(,?[ \t]+)(?![ \t=:])/g;

/** The names that prose writes as two words, of which the second alone says nothing. */
const TWO_WORDS =
  /\b(?:(?:api|access|secret|private|signing|encryption|master|license) key|session id|card number|(?:recovery|seed|pass) phrase|(?:security|verification|recovery|backup|auth) code)$/i;

interface Pair {
  readonly text: string;
  readonly name: string;
  readonly nameStart: number;
  readonly separator: string;
  /** Where the value starts. */
  readonly start: number;
}

export function readPairs(scan: Scan): void {
  const { text, cursor } = scan;
  for (const nextPair of [nextAssignment, nextOption]) {
    for (let pair = nextPair(text, 0); pair;) {
      const level = cursor.path.length;
      const isSecret =
        cursor.descendName(keyOf(pair), sampleOf(text, pair.start)) || cursor.isExhausted;
      const span = isSecret ? valueOf(pair) : undefined;
      if (span) scan.hide(...span);
      cursor.path.cut(level);
      pair = nextPair(text, Math.max(pair.start, span?.[1] ?? 0));
    }
  }
}

function nextAssignment(text: string, from: number): Pair | undefined {
  ASSIGNMENT.lastIndex = from;
  const match = ASSIGNMENT.exec(text);
  if (!match) return undefined;
  const {
    1: mark = "",
    2: before = "",
    3: name = "",
    4: spaceBefore = "",
    5: spaceAfter = "",
  } = match;
  const separator = spaceBefore + mark + spaceAfter;
  return {
    text,
    name,
    nameStart: match.index - before.length,
    separator,
    start: ASSIGNMENT.lastIndex,
  };
}

function nextOption(text: string, from: number): Pair | undefined {
  OPTION.lastIndex = from;
  const match = OPTION.exec(text);
  if (!match) return undefined;
  const { 1: name = "", 2: separator = "" } = match;
  return { text, name, nameStart: match.index, separator, start: OPTION.lastIndex };
}

/** The key that a pair's name stands for. */
function keyOf({ text, name, nameStart }: Pair): string {
  if (name.includes("%")) return decodeLeniently(name);
  if (text[nameStart - 1] !== " ") return name.replace(/^-+/, "");
  const withWordBefore = text.slice(Math.max(0, nameStart - 20), nameStart + name.length);
  return TWO_WORDS.exec(withWordBefore)?.[0] ?? name.replace(/^-+/, "");
}

/** What to mask after a secret's name, if anything. */
function valueOf(pair: Pair): Span | undefined {
  const { text, separator, start } = pair;
  const mark = separator.trim();
  if (mark === ">") return isElement(pair) ? [start, nextIndex(text, "<", start)] : undefined;
  if (mark === "" || mark === ",") return argumentOf(pair);
  if (mark === ":" && isLocation(pair)) return undefined;
  // In `PASSWORD= USER=ada` the value is empty, and in `"token=" + token` the quote closes.
  if (separator.startsWith("= ") || closesQuote(pair)) return undefined;
  if (mark === ":" && isHeaderLine(pair))
    return [start, endOfLine(text, start, text[pair.nameStart - 1])];
  if (!isQuote(text[start]) && (isCodeOrLabel(pair) || citesUrl(pair))) return undefined;
  return enclosedAt(text, start) ?? (separator === "=" ? assignedValue(pair) : proseValue(pair));
}

/** A declaration in a line of source code, a parser's complaint, or a label such as `[auth]:`. */
function isCodeOrLabel({ text, name, nameStart, separator }: Pair): boolean {
  const before = text.slice(Math.max(0, nameStart - 12), nameStart);
  if (separator === " = ") return /\b(?:const|let|var) $/.test(before);
  return (
    separator === ": " && (/^\[[^[\]]*\]$/.test(name) || /\bunexpected token$/i.test(before + name))
  );
}

/** A sentence about a URL's credentials, such as fetch's. The reader of URLs masks just those. */
function citesUrl({ text, nameStart, separator, start }: Pair): boolean {
  const endsSentence =
    separator === ": " && /[a-z] $/.test(text.slice(Math.max(0, nameStart - 2), nameStart));
  return endsSentence && skip(/\w{1,20}:\/\/[^\s/@]{1,200}@/y, text, start) > start;
}

function isElement({ text, name, nameStart }: Pair): boolean {
  return (
    /<(?:[\w-]+:)?$/.test(text.slice(Math.max(0, nameStart - 20), nameStart)) &&
    skip(CLOSING_TAG, text, nameStart + name.length) > nameStart + name.length
  );
}

const CLOSING_TAG = />[^<]*<\//y;

/** What follows an option in a sentence about it, as in "--token is required". */
const SENTENCE =
  /(?:is|was|must|may|can|cannot|requires|needs|expects|to|or|and|with|for|option|flag) [a-z-]/y;

/** The value of `--name value`, unless another option or a sentence follows at once. */
function argumentOf({ text, name, start }: Pair): Span | undefined {
  if (flagName(name) === undefined || /^["']?--|^-[a-z]\b/.test(text.slice(start, start + 3)))
    return undefined;
  if (skip(SENTENCE, text, start) > start) return undefined;
  return enclosedAt(text, start) ?? [start, endOfWord(text, start)];
}

/** What a colon follows without being a name: a path, a file, an error's class, a part of an id. */
function isLocation({ text, name, nameStart, separator, start }: Pair): boolean {
  const before = text.charAt(nameStart - 1);
  if (before !== "" && "/\\@".includes(before)) return true;
  if (
    /\.(?:[cm]?[jt]sx?|json|ya?ml|md|py|rb|go|java)$|(?:Error|Exception|Warning)]?$/.test(
      name.slice(-10),
    )
  )
    return true;
  if (separator !== ":") return false;
  const isHost = /[.-]|^auth$/.test(name) && skip(PORT, text, start) > start;
  return before === ":" || isHost;
}

const PORT = /\d{1,5}(?![\w-])/y;

function closesQuote({ text, name, nameStart, start }: Pair): boolean {
  const before = text[nameStart - 1];
  return isQuote(before) && text[start] === before && text[nameStart + name.length] !== before;
}

/** The names that HTTP uses, as far as a secret's name can be one. */
const HEADER = /^(?:authorization|cookie|[a-z\d]+(?:-[a-z\d]+){1,9})$/i;

/** A header on a line of its own, as a protocol's dump shows it, or in quotes, as curl takes it. */
function isHeaderLine({ text, name, nameStart, start }: Pair): boolean {
  if (!HEADER.test(name) || isQuote(text[nameStart + name.length]) || isQuote(text[start]))
    return false;
  const before = text.slice(Math.max(0, nameStart - 3), nameStart);
  return /(?:\n|["'])$|\n[<>] $/.test(nameStart < 3 ? `\n${before}` : before);
}

/** The value of `name=value`. One in a query is left to the reader of URLs, which knows its end. */
function assignedValue({ text, nameStart, start }: Pair): Span | undefined {
  const before = text.charAt(nameStart - 1);
  if (before !== "" && "?&#".includes(before)) return undefined;
  return /^(?:\$\d|\?)(?![^\s,;)])/.test(text.slice(start, start + 3))
    ? undefined
    : [start, endOfSetting(text, start)];
}

/** Letters of any script, as in a sentence; or the placeholder of a statement in SQL. */
const PLAIN_WORD =
  /^(?:[a-z\u00c0-\u1fff\u3040-\ud7ff]+(?:['’][a-z]{1,2})?[!?]?|\$\d+|\?|[-–—]+)$/i;

/** What follows the last word of a line, or of a field in a list of them. */
const AFTER_LAST_WORD =
  /[ \t.,;!?)\]}'"`]{0,20}(?:$|\r|\n)|[,;]? ?[}\]]|[,;] ?["']?[\w-]{1,50}["']?[:=]/y;

/** The value of `name: value`: a header's, a word that is not plain letters, or the last word. */
function proseValue({ text, name, separator, start }: Pair): Span | undefined {
  const isHeader = HEADER.test(name);
  if (startsWithScheme(text, start) && isHeader) return [start, endOfHeaderWords(text, start)];
  const end = isHeader ? endOfHeaderWords(text, start) : endOfWord(text, start);
  const word = text.slice(start, end);
  if (!PLAIN_WORD.test(word) || (isHeader && /^[A-Z]|-/.test(name))) return [start, end];
  AFTER_LAST_WORD.lastIndex = end;
  const isLast = separator !== ":" && /^[^$?]/.test(word) && AFTER_LAST_WORD.test(text);
  return isLast ? [start, end] : undefined;
}
