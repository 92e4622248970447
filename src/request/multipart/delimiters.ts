import { CARRIAGE_RETURN, LINE_FEED } from "../bytes.js";

const DASH = 0x2d;
const SPACE = 0x20;
const TAB = 0x09;

/** A line of the body that is the boundary. */
export interface Delimiter {
  /** Where it ends in the chunk. */
  readonly end: number;
  /** How many bytes it has, from the line feed before it, also in earlier chunks. */
  readonly length: number;
  readonly isLast: boolean;
}

/**
 * Finds the delimiters in a body's chunks, wherever those are cut. A delimiter starts with a line
 * feed, which no boundary has in it, so after a mismatch no byte needs a second look.
 */
export class DelimiterFinder {
  readonly #pattern: Uint8Array;
  /** For each byte, how far the pattern can move when that byte stands under its end (Horspool). */
  readonly #shifts: Uint32Array;
  /** How many of the last bytes could be the start of a delimiter. A body starts at a line's start. */
  #matched = 1;
  #previous = LINE_FEED;

  constructor(boundary: Uint8Array) {
    const pattern = new Uint8Array(3 + boundary.length);
    pattern.set([LINE_FEED, DASH, DASH]);
    pattern.set(boundary, 3);
    this.#pattern = pattern;
    this.#shifts = new Uint32Array(256).fill(pattern.length);
    pattern.subarray(0, -1).forEach((byte, at) => (this.#shifts[byte] = pattern.length - 1 - at));
  }

  /** The first delimiter that ends after `from` in this chunk. */
  next(chunk: Uint8Array, from: number): Delimiter | undefined {
    for (let at = from; at < chunk.length; at++) {
      if (this.#matched === 0) at = this.#nextCandidate(chunk, at);
      const byte = chunk[at];
      if (byte === undefined) break;
      const verdict = this.#judge(byte);
      const length = this.#matched + 1;
      this.#previous = byte;
      this.#matched = verdict === "more" ? length : Number(byte === LINE_FEED);
      if (verdict === "end" || verdict === "last")
        return { end: at + 1, length, isLast: verdict === "last" };
    }
    return undefined;
  }

  /** What the next byte makes of the match. After the boundary come `--`, or padding and a line end. */
  #judge(byte: number): "more" | "mismatch" | "end" | "last" {
    const past = this.#matched - this.#pattern.length;
    if (past < 0) return byte === this.#pattern[this.#matched] ? "more" : "mismatch";
    if (past === 0 && byte === DASH) return "more";
    if (past > 0 && this.#previous === DASH) return byte === DASH ? "last" : "mismatch";
    if (byte === LINE_FEED) return "end";
    const isPadding = byte === SPACE || byte === TAB || byte === CARRIAGE_RETURN;
    return isPadding && this.#previous !== CARRIAGE_RETURN ? "more" : "mismatch";
  }

  /** The next line feed at which a delimiter may start, or the chunk's end. It skips most bytes. */
  #nextCandidate(chunk: Uint8Array, from: number): number {
    const shifts = this.#shifts;
    const last = this.#pattern.length - 1;
    let at = from;
    while (at + last < chunk.length) {
      if (chunk[at] === LINE_FEED) return at;
      at += shifts[chunk[at + last] ?? 0] ?? 1;
    }
    const lineFeed = chunk.indexOf(LINE_FEED, at);
    return lineFeed < 0 ? chunk.length : lineFeed;
  }
}
