// From a log's bytes to its text, wherever the bytes are cut.

import { decoderFor, lenientUTF8 } from "../../forms/encodings.js";
import { MAX_SIZE } from "./size.js";

const LINE_FEED = 0x0a;

/** Gives the text that is certain so far, and keeps the other bytes unless these are the last. */
type Decode = (bytes: Uint8Array, isLast: boolean) => string;

/** Each byte-order mark but that of UTF-8, before any other that it starts with. */
const MARKS: [mark: number[], create: () => Decode][] = [
  [[0xff, 0xfe, 0, 0], () => utf32({ isLittleEndian: true })],
  [[0, 0, 0xfe, 0xff], () => utf32({ isLittleEndian: false })],
  [[0xff, 0xfe], () => utf16("utf-16le")],
  [[0xfe, 0xff], () => utf16("utf-16be")],
];

/** Decodes UTF-8, or what a byte-order mark says. The mark stays in the text. */
export function logDecoder(): Decode {
  const start = new KeptBytes();
  let decode: Decode | undefined;
  return (bytes, isLast) => {
    if (decode) return decode(bytes, isLast);
    const first = start.takeWith(bytes);
    const agrees = (mark: number[]) => mark.every((byte, at) => (first[at] ?? byte) === byte);
    const isWhole = (mark: number[]) => mark.length <= first.length;
    const found = MARKS.find(([mark]) => agrees(mark) && (isWhole(mark) || !isLast));
    if (first.length === 0 || (found && !isWhole(found[0]))) {
      start.keep(first);
      return "";
    }
    decode = found ? found[1]() : utf8();
    return decode(first, isLast);
  };
}

/** Only a whole line tells whether it is valid UTF-8, so the rest is kept. */
function utf8(): Decode {
  const kept = new KeptBytes();
  return (bytes, isLast) => {
    // Past the limit, a line is dropped whatever its text.
    const givesAll = isLast || kept.length > MAX_SIZE;
    const end = givesAll ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1;
    const text = end > 0 || isLast ? textOfLines(kept.takeWith(bytes.subarray(0, end))) : "";
    kept.keep(bytes.subarray(end));
    return text;
  };
}

function textOfLines(bytes: Uint8Array): string {
  const valid = decoderFor("utf-8")(bytes);
  if (valid !== undefined) return valid;
  let text = "";
  for (let start = 0; start < bytes.length;) {
    const rest = bytes.subarray(start);
    const line = rest.subarray(0, rest.indexOf(LINE_FEED) + 1 || rest.length);
    text += textOfLine(line);
    start += line.length;
  }
  return text;
}

/** A strict decoder throws for a bad line, which takes ten times as long as looking at the result. */
function textOfLine(line: Uint8Array): string {
  const text = lenientUTF8(line);
  if (!text.includes("\ufffd")) return text;
  const mayBeValid = line.includes(0xef);
  const valid = mayBeValid ? decoderFor("utf-8")(line) : undefined;
  const start = text.startsWith("\ufeff") ? UTF8_MARK_LENGTH : 0;
  return valid ?? decoderFor("windows-1252")(line.subarray(start)) ?? text;
}

const UTF8_MARK_LENGTH = 3;

function utf16(encoding: string): Decode {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

/** `TextDecoder` has no UTF-32. */
function utf32({ isLittleEndian }: { isLittleEndian: boolean }): Decode {
  const kept = new KeptBytes();
  return (more, isLast) => {
    const bytes = kept.takeWith(more);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = bytes.length - (bytes.length % 4);
    let text = "";
    for (let at = 0; at < end; at += 4) {
      const code = view.getUint32(at, isLittleEndian);
      text += code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
    }
    if (isLast) return end < bytes.length ? `${text}\ufffd` : text;
    kept.keep(bytes.subarray(end));
    return text;
  };
}

/** Bytes that wait for more. They are copied, since a source may fill its buffer again. */
class KeptBytes {
  length = 0;
  #buffer = new Uint8Array(0);

  keep(bytes: Uint8Array): void {
    const length = this.length + bytes.length;
    if (length > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(length, this.length * 2));
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, this.length);
    this.length = length;
  }

  /** All that was kept, and these bytes after it. The result is good until the next call. */
  takeWith(bytes: Uint8Array): Uint8Array {
    if (this.length === 0) return bytes;
    this.keep(bytes);
    const all = this.#buffer.subarray(0, this.length);
    this.length = 0;
    return all;
  }
}
