// Media types, and the parameters of a header.

import { invalid } from "../support/errors.js";
import { endOfQuoted, nextIndex, skip } from "../support/text.js";

const SPACE = /\s*/y;
const NAME = /[^=;]*/y;
const BARE_VALUE = /[^;\s]*/y;

/** The parameters that hold what a person typed, and that some clients neither quote nor escape. */
const FREE_TEXT = ["name", "filename", "filename*"];

/** A quote before the header's end or the next parameter. */
const LAST_QUOTE = /"(?:\s*(?:$|;[^="]*(?:=|$))|[\s,]+filename=)/gi;
const AT_LAST_QUOTE = /* @__PURE__ */ new RegExp(LAST_QUOTE, "iy");
const END_OF_BARE_TEXT = /;|\sfilename=|$/gi;

/** No real header comes near this, and each parameter takes some work. */
const MAX_PARAMETERS = 100;

export interface ContentType {
  /** Such as `text/plain`, in lower case. */
  readonly type: string;
  readonly parameters: Map<string, string>;
}

/** The comma at which `Headers` joins a Content-Type that was sent twice. */
const BEFORE_REPEAT = /,(?= ?[\w.+-]+\/[\w.+-]+ ?(?:[;,]|$))/;

/** Reads a Content-Type, which may be repeated as long as the repeats agree. */
export function contentTypeOf(header: string): ContentType {
  const copies = header.split(BEFORE_REPEAT, MAX_PARAMETERS);
  const type = typeIn(copies[0] ?? "");
  const parameters = parametersOf(copies.join(";"));
  const agrees = (copy: string) =>
    typeIn(copy) === type &&
    [...parametersOf(copy)].every(
      ([name, value]) => parameters.get(name)?.toLowerCase() === value.toLowerCase(),
    );
  if (!copies.every(agrees)) throw invalid([], "the body has two Content-Types that differ");
  return { type, parameters };
}

function typeIn(header: string): string {
  return header
    .slice(0, nextIndex(header, ";", 0))
    .trim()
    .toLowerCase();
}

/** A header's parameters by their names in lower case, as `charset` in `text/plain; charset=utf-8`. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  let at = nextIndex(header, ";", 0);
  for (let count = 1; at < header.length; count++) {
    if (count > MAX_PARAMETERS) throw invalid([], "a header has too many parameters");
    let end = skip(NAME, header, at + 1);
    if (header[end] === "=") {
      const name = header
        .slice(at + 1, end)
        .trim()
        .toLowerCase();
      const start = skip(SPACE, header, end + 1);
      const isNew = !parameters.has(name);
      const isFreeText = isNew && FREE_TEXT.includes(name);
      const close = header[start] === '"' ? closingQuote(header, start, isFreeText) : -1;
      end = close < 0 ? endOfBare(header, start, isFreeText) : close;
      const value = close < 0 ? header.slice(start, end).trimEnd() : header.slice(start + 1, end);
      if (isNew) parameters.set(name, value);
    }
    at = nextIndex(header, ";", end);
  }
  return parameters;
}

function endOfBare(header: string, start: number, isFreeText: boolean): number {
  return isFreeText ? search(END_OF_BARE_TEXT, header, start) : skip(BARE_VALUE, header, start);
}

/**
 * Some clients escape a quote with a backslash, some do not escape it, and browsers send a backslash
 * as it is, even before the closing quote. So a quote closes only where the parameter then ends.
 */
function closingQuote(header: string, open: number, isFreeText: boolean): number {
  const pastEscapes = endOfQuoted(header, open);
  if (skip(AT_LAST_QUOTE, header, pastEscapes) > pastEscapes) return pastEscapes;
  const last = isFreeText ? search(LAST_QUOTE, header, open + 1) : -1;
  return last < 0 ? header.indexOf('"', open + 1) : last;
}

/** Where a global pattern next matches, or -1. */
function search(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? -1;
}
