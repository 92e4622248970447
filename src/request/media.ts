// Media types, their parameters, and the charsets that they name.

import { invalid } from "../core/errors.js";
import { nextIndex, skip } from "../core/text.js";
import { decoderFor, encodingNamed } from "../query/decode.js";

const SPACE = /\s*/y;
const NAME = /[^=;]*/y;
const BARE_VALUE = /[^;\s]*/y;

/** No real header comes near this, and each parameter takes some work. */
const MAX_PARAMETERS = 100;

/** The type in a Content-Type, such as `text/plain`, in lower case. */
export function mediaTypeOf(header: string): string {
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
      const close = header[start] === '"' ? header.indexOf('"', start + 1) : -1;
      end = close < 0 ? skip(BARE_VALUE, header, start) : close;
      if (!parameters.has(name))
        parameters.set(name, header.slice(close < 0 ? start : start + 1, end));
    }
    at = nextIndex(header, ";", end);
  }
  return parameters;
}

/** The encoding of some bytes: that of their byte-order mark, or else the declared charset. */
export function encodingOf([first, second, third]: Uint8Array, charset: string): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const encoding = charset === "utf-8" ? charset : encodingNamed(charset);
  if (encoding === undefined) throw invalid([], "the body declares an unknown charset");
  return encoding;
}

/** Decodes a body, or the part of one at `path`. */
export function decodeText(bytes: Uint8Array, charset: string, path: string[]): string {
  const encoding = encodingOf(bytes, charset);
  const text = decoderFor(encoding)(bytes);
  if (text === undefined) {
    const subject = path.length > 0 ? "" : "the body ";
    throw invalid(path, `${subject}is not valid ${encoding}; declare its encoding as the charset`);
  }
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}
