import { strictDecoder } from "../query/decode.js";
import { invalid } from "../query/nest.js";

/** A parameter of a header, such as `charset` in `text/plain; charset="utf-8"`. */
export function headerParameter(header: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of header.matchAll(/;([^=;]*)=\s*(?:"([^"]*)"|([^;\s]*))/g)) {
    if (key!.trim().toLowerCase() === name) return quoted ?? bare;
  }
  return undefined;
}

/** The encoding of some bytes: that of their byte-order mark, or else the declared charset. */
export function encodingOf([a, b, c]: Uint8Array, charset: string): string {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    throw invalid([], "the body declares an unknown charset");
  }
}

/** Decodes a body, or the part of one at `path`. */
export function decodeText(bytes: Uint8Array, charset: string, path: string[]): string {
  const encoding = encodingOf(bytes, charset);
  try {
    return strictDecoder(encoding)(bytes).replace(/^\ufeff/, "");
  } catch {
    const subject = path.length ? "" : "the body ";
    throw invalid(path, `${subject}is not valid ${encoding}; declare its encoding as the charset`);
  }
}
