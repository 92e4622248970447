// From bytes to text.

import { invalid } from "../support/errors.js";
import { decoderFor, encodingNamed } from "../forms/encodings.js";

/** The encoding of some bytes: that of their byte-order mark, or else the declared charset. */
export function encodingOf([first, second, third]: Uint8Array, charset: string): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const encoding = charset === "utf-8" ? charset : encodingNamed(charset);
  if (encoding === undefined) throw invalid([], "the body declares an unknown charset");
  return encoding;
}

/** The text without its byte-order mark, or `undefined` if the bytes are not valid in their encoding. */
export function decodeText(bytes: Uint8Array, charset: string): string | undefined {
  const text = decoderFor(encodingOf(bytes, charset))(bytes);
  return text === undefined ? undefined : withoutMark(text);
}

/** Says what is wrong with bytes for which `decodeText` gave nothing. */
export function notValidIn(encoding: string): string {
  const otherCause = encoding.startsWith("utf-")
    ? ""
    : ", or has characters that this runtime lacks";
  return `is not valid ${encoding}${otherCause}; declare its encoding as the charset`;
}

/** Text that has a character for each byte, read as UTF-8 if it is that. Any other text stays. */
export function fromRawBytes(text: string): string {
  const isRawBytes = /[\x80-\xff]/.test(text) && !/[\u0100-\uffff]/.test(text);
  return (isRawBytes ? decodeText(latin1Bytes(text), "utf-8") : undefined) ?? text;
}

export function withoutMark(text: string): string {
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

/** A character for each byte, as the web reads Latin-1. It refuses none. */
export function latin1Text(bytes: Uint8Array): string {
  return decoderFor("windows-1252")(bytes) ?? "";
}

/** The bytes of a text that has one in each character, as a header or the result of `atob` does. */
export function latin1Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
