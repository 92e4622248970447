// Where the value after a name ends, in text that has no grammar.

import { skip, skipAll } from "../../support/text.js";

/** Where a part of a text starts and ends. */
export type Span = readonly [start: number, end: number];

const QUOTES = "\"'`";
const CLOSERS = ",;:.)]}'\"`\\";

const LINE = /[^\r\n]*/y;
const WORD = /\S*/y;

/** What `util.inspect` prints before the brackets of an instance: `Map(2) `, `User `. */
export const CLASS_NAME =
  /[A-Z]\w{0,50}\(\d{1,9}\) (?:\[\w{1,50}\] )?(?=[{[])|(?:[A-Z]\w{0,50}|\[Object: null prototype\]) (?=\{(?:\s|$))/y;

/** What separates the next field from a value: the `;User Id=` in `Password=x;User Id=a`. */
const NEXT_FIELD = /[&;,?#|][\w.[\]%-]{1,50}=|;[\w ]{1,50}=|"\/?>|\s/g;

/** The schemes of an Authorization header, whose credentials come after a space. */
const SCHEME =
  /(?:Bearer|Basic|Token|Bot|Digest|Negotiate|NTLM|OAuth|DPoP|Api-?Key|Key|SSWS|JWT|AWS4-HMAC-SHA256) +(?=\S)/iy;

/** One more of the pairs in a cookie or in digest credentials. */
const MORE_PAIRS = /(?<=[;,]) +[\w.-]+=\S*/y;

/** The rest of a setting that has spaces in it, up to its `;`. */
const SETTING = /[^;=\r\n]{1,100}(?=;(?:[\w ]{1,50}=|$))/my;

const LITERAL =
  /(?:true|false|null|undefined|True|False|None|nil|\d{1,20})(?=$|[\s,;&)\]}'"`]|\.(?!\S))/y;

/** A value of the type that a text spells from `start`, as far as a key's test tells types apart. */
export function sampleOf(text: string, start = 0): unknown {
  if (text[start] === "{") return {};
  if (skip(LITERAL, text, start) === start) return "";
  return /\d/.test(text.charAt(start)) ? Number.NaN : null;
}

/** The value that a bare part of a text spells, for the judge: as `sampleOf`, but text is itself. */
export function typedValue(text: string, start: number, end: number): unknown {
  const sample = sampleOf(text, start);
  const spelling = text.slice(start, end);
  // A number that only starts the value says nothing of the rest.
  if (typeof sample === "number") return /^\d+$/.test(spelling) ? Number(spelling) : spelling;
  return sample === "" ? spelling : sample;
}

/** The end of a word, less the punctuation that closes the sentence or the list around it. */
export function withoutClosers(text: string, start: number, end: number): number {
  let last = end;
  while (last > start && CLOSERS.includes(text.charAt(last - 1))) last--;
  return last;
}

/** The end of an unquoted value. After a scheme, such as `Bearer`, its credentials belong to it. */
export function endOfWord(text: string, start: number): number {
  if (startsWithScheme(text, start)) return endOfHeaderWords(text, start);
  NEXT_FIELD.lastIndex = start;
  return withoutClosers(text, start, NEXT_FIELD.exec(text)?.index ?? text.length);
}

/** As `endOfWord`, but in a connection string a value may have spaces. */
export function endOfSetting(text: string, start: number): number {
  return Math.max(endOfWord(text, start), skip(SETTING, text, start));
}

export function startsWithScheme(text: string, start: number): boolean {
  return skip(SCHEME, text, start) > start;
}

/** The end of a header's value in the middle of a line: a scheme, a word, and any pairs after it. */
export function endOfHeaderWords(text: string, start: number): number {
  const firstEnd = skip(WORD, text, skip(SCHEME, text, start));
  return withoutClosers(text, start, skipAll(MORE_PAIRS, text, firstEnd));
}

/** The end of the line, or the quote that closes the text which the line stands in. */
export function endOfLine(text: string, start: number, quote?: string): number {
  if (quote === '"') return skip(/[^"\r\n]*/y, text, start);
  return skip(quote === "'" ? /[^'\r\n]*/y : LINE, text, start);
}

export function isQuote(character: string | undefined): character is string {
  return character !== undefined && QUOTES.includes(character);
}
