// From lines to blocks: the runs of lines that must be masked together. Most have one line.

import { TRUNCATED } from "../../masking/markers.js";
import { COLOURS, decoded } from "../text/encodings.js";
import type { Hold, Opener, OpenersFor } from "./holds/hold.js";
import { MAX_SIZE, sizeOf } from "./size.js";

/** Gathers lines while a hold is open, and masks each block once. No line is looked at twice. */
export class Blocks {
  readonly #openersFor: OpenersFor;
  readonly #mask: (block: string) => string;
  /** At most one of each kind is open, which keeps the work for a line bounded. */
  readonly #holds = new Map<Opener, Hold>();
  /** The held lines, without the end of the last. Past the limit, only their size is kept. */
  #held = "";
  #size = 0;
  #lineEnd = "";
  #masked = "";

  constructor(openersFor: OpenersFor, mask: (block: string) => string) {
    this.#openersFor = openersFor;
    this.#mask = mask;
  }

  /** Adds a line, or `undefined` for one that is too long to read. */
  add(line: string | undefined, lineEnd: string): void {
    const wasHolding = this.#holds.size > 0;
    if (line !== undefined) this.#follow(line);
    if (line !== undefined && !wasHolding && this.#holds.size === 0) {
      this.#masked += this.#mask(line) + lineEnd;
      return;
    }
    this.#size += line === undefined ? Infinity : this.#lineEnd.length + sizeOf(line);
    this.#held = this.#size > MAX_SIZE ? "" : this.#held + this.#lineEnd + line;
    this.#lineEnd = lineEnd;
    if (this.#holds.size === 0) this.release();
  }

  /** Masks the lines that are held. */
  release(): void {
    const block = this.#size > MAX_SIZE ? TRUNCATED : this.#held && this.#mask(this.#held);
    this.#masked += block + this.#lineEnd;
    this.#held = this.#lineEnd = "";
    this.#size = 0;
  }

  /** The text that has been masked since the last call. */
  take(): string {
    const masked = this.#masked;
    this.#masked = "";
    return masked;
  }

  /** Shows a line to the open holds, and adds those that it opens. */
  #follow(raw: string): void {
    const line = raw.includes("\x1b") ? decoded(raw, COLOURS) : raw;
    if (this.#holds.size > 0) {
      let belongs = false;
      for (const [opener, hold] of this.#holds) {
        const place = hold(line);
        belongs ||= place !== "outside";
        if (place !== "inside") this.#holds.delete(opener);
      }
      if (!belongs) this.release();
    }
    for (const opener of this.#openersFor(line)) {
      const hold = this.#holds.has(opener) ? undefined : opener(line);
      if (hold) this.#holds.set(opener, hold);
    }
  }
}
