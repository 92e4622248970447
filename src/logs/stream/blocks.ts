// From lines to blocks: the runs of lines that must be masked together. Most have one line.

import { TRUNCATED } from "../../masking/markers.js";
import type { OpeningsFor } from "../engine/openings.js";
import { COLOURS, decoded } from "../syntax/encodings.js";
import type { Context, Follower, Opening } from "../syntax/follower.js";
import { MAX_SIZE, sizeOf } from "./size.js";

/** Gathers lines while a hold is open, and masks each block once. No line is looked at twice. */
export class Blocks {
  readonly #openingsFor: OpeningsFor;
  readonly #context: Context;
  readonly #mask: (block: string) => string;
  /** At most one of each kind is open, which keeps the work for a line bounded. */
  readonly #holds = new Map<Opening, Follower>();
  /** The held lines, without the end of the last. Past the limit, only their size is kept. */
  #held = "";
  #size = 0;
  #lineEnd = "";
  #masked = "";

  constructor(openingsFor: OpeningsFor, context: Context, mask: (block: string) => string) {
    this.#openingsFor = openingsFor;
    this.#context = context;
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
      for (const [opening, hold] of this.#holds) {
        const place = hold(line);
        belongs ||= place !== "outside";
        if (place !== "inside") this.#holds.delete(opening);
      }
      if (!belongs) this.release();
    }
    for (const opening of this.#openingsFor(line, false)) {
      const hold = this.#holds.has(opening) ? undefined : opening.open(line, this.#context);
      if (hold) this.#holds.set(opening, hold);
    }
  }
}
