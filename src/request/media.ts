// Media types, and the parameters of a header.

import { invalid } from "../core/errors.js";
import { endOfQuoted, nextIndex, skip } from "../core/text.js";

const SPACE = /\s*/y;
const NAME = /[^=;]*/y;
const BARE_VALUE = /[^;\s]*/y;
const END_OF_PARAMETER = /"\s*(?:;|$)/y;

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
      const close = header[start] === '"' ? closingQuote(header, start) : -1;
      end = close < 0 ? skip(BARE_VALUE, header, start) : close;
      if (!parameters.has(name))
        parameters.set(name, header.slice(close < 0 ? start : start + 1, end));
    }
    at = nextIndex(header, ";", end);
  }
  return parameters;
}

/**
 * Some clients escape a quote with a backslash, and browsers send a backslash as it is, even before
 * the closing quote. So the quote counts as escaped only if a later one then ends the parameter.
 */
function closingQuote(header: string, open: number): number {
  const pastEscapes = endOfQuoted(header, open);
  const endsParameter = skip(END_OF_PARAMETER, header, pastEscapes) > pastEscapes;
  return endsParameter ? pastEscapes : header.indexOf('"', open + 1);
}
