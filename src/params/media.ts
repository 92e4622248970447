import { decodeBytes } from "../query/decode.js";
import { invalid } from "../query/nest.js";

/** A parameter of a header, such as `charset` in `text/plain; charset="utf-8"`. */
export function headerParameter(header: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of header.matchAll(/;([^=;]*)=\s*(?:"([^"]*)"|([^;\s]*))/g)) {
    if (key!.trim().toLowerCase() === name) return quoted ?? bare;
  }
  return undefined;
}

/** The canonical name of a charset that a client declared. */
export function encodingOf(charset: string): string {
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    throw invalid([], "the body declares an unknown charset");
  }
}

/** Decodes a body, or the part of one at `path`. A byte-order mark outranks the declared charset. */
export function decodeText(bytes: Uint8Array, charset: string, path: string[]): string {
  const [a, b, c] = bytes;
  const marked =
    (a === 0xef && b === 0xbb && c === 0xbf && "utf-8") ||
    (a === 0xff && b === 0xfe && "utf-16le") ||
    (a === 0xfe && b === 0xff && "utf-16be");
  const encoding = marked || encodingOf(charset);
  const text = decodeBytes(bytes, encoding);
  if (text === undefined) {
    const subject = path.length ? "" : "the body ";
    throw invalid(path, `${subject}is not valid ${encoding}; declare its encoding as the charset`);
  }
  return marked ? text.slice(1) : text;
}
