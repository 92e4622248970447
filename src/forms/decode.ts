// From the text of a field's name or value to what it stands for.

import { decoderFor, lenientUTF8, type Decoder } from "./encodings.js";

/** Past this length, a text could have so many escapes that a string for each takes too much memory. */
const SHORT = 1024;

/**
 * Reads `+` as a space and decodes the percent escapes. A `%` that starts no escape is literal.
 * Gives `undefined` if the escaped bytes are not valid in the encoding.
 */
export function decodeComponent(text: string, encoding: string): string | undefined {
  const usual = encoding === "utf-8" ? decodeUsual(text) : undefined;
  return usual ?? decodeByBytes(text, decoderFor(encoding));
}

/** As `decodeComponent` for UTF-8, but bad bytes become U+FFFD, as in `URLSearchParams`. */
export function decodeLeniently(text: string): string {
  return decodeUsual(text) ?? decodeByBytes(text, lenientUTF8) ?? text;
}

/**
 * The quick way for a usual field, which is short and escapes only characters of one or two bytes,
 * such as `%40` and `%C3%A9`. It saves the call of a `TextDecoder`, and gives `undefined` for any other.
 */
function decodeUsual(text: string): string | undefined {
  if (text.length > SHORT) return undefined;
  let decoded = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const byte = unit === PLUS ? SPACE : unit === PERCENT ? byteAt(text, at + 1) : undefined;
    if (byte === undefined) continue;
    const code = byte > LAST_ASCII ? twoByteCode(byte, text, at + 3) : byte;
    if (code === undefined) return undefined;
    decoded += text.slice(copied, at) + String.fromCharCode(code);
    if (unit === PERCENT) at += code > LAST_ASCII ? 5 : 2;
    copied = at + 1;
  }
  return decoded + text.slice(copied);
}

/** The character of a first byte and the escape at `at`, if in UTF-8 they are `110xxxxx 10xxxxxx`. */
function twoByteCode(first: number, text: string, at: number): number | undefined {
  const second = text.charCodeAt(at) === PERCENT ? byteAt(text, at + 1) : undefined;
  if (second === undefined || first >> 5 !== 0b110 || second >> 6 !== 0b10) return undefined;
  const code = ((first & 0b11111) << 6) | (second & 0b111111);
  return code > LAST_ASCII ? code : undefined;
}

/** The bytes of a short text. Making a buffer takes longer than decoding one. */
let scratch: Uint8Array | undefined;

const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;
const LAST_ASCII = 0x7f;

/** A line feed, which is never part of another character in an encoding that extends ASCII. */
const STAND_IN = 0x0a;

/**
 * The general way, which allocates nothing per escape. It turns the text into bytes and decodes them
 * in one go, since in Shift JIS an escape and the letter after it can be one character. A character
 * outside ASCII is decoded already, so it gets a stand-in for that time.
 */
function decodeByBytes(text: string, decode: Decoder): string | undefined {
  const bytes =
    text.length > SHORT ? new Uint8Array(text.length) : (scratch ??= new Uint8Array(SHORT));
  let length = 0;
  let setAside: Uint16Array | undefined;
  let setAsideCount = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const escaped = unit === PERCENT ? byteAt(text, at + 1) : undefined;
    if (escaped !== undefined) at += 2;
    let byte = escaped ?? (unit === PLUS ? SPACE : unit);
    if (unit > LAST_ASCII || byte === STAND_IN) {
      setAside ??= new Uint16Array(text.length);
      setAside[setAsideCount++] = byte;
      byte = STAND_IN;
    }
    bytes[length++] = byte;
  }
  const decoded = decode(bytes.subarray(0, length));
  return decoded !== undefined && setAside ? withoutStandIns(decoded, setAside) : decoded;
}

/** The byte that two hexadecimal digits spell, if they stand at `at`. */
function byteAt(text: string, at: number): number | undefined {
  const high = hexValue(text.charCodeAt(at));
  if (high < 0) return undefined;
  const low = hexValue(text.charCodeAt(at + 1));
  return low < 0 ? undefined : high * 16 + low;
}

const ZERO = 0x30;
const NINE = 0x39;
const UPPER_A = 0x41;
const UPPER_F = 0x46;
const LOWER_A = 0x61;
const LOWER_F = 0x66;

function hexValue(unit: number): number {
  if (unit >= ZERO && unit <= NINE) return unit - ZERO;
  if (unit >= UPPER_A && unit <= UPPER_F) return unit - UPPER_A + 10;
  if (unit >= LOWER_A && unit <= LOWER_F) return unit - LOWER_A + 10;
  return -1;
}

/** How many characters go into one call of `String.fromCharCode`. */
const BATCH = 4096;

function withoutStandIns(text: string, setAside: Uint16Array): string {
  let result = "";
  let next = 0;
  for (let start = 0; start < text.length; start += BATCH) {
    const units: number[] = [];
    for (let at = start; at < start + BATCH && at < text.length; at++) {
      const unit = text.charCodeAt(at);
      units.push(unit === STAND_IN ? (setAside[next++] ?? unit) : unit);
    }
    result += String.fromCharCode(...units);
  }
  return result;
}
