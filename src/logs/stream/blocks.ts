// From lines to blocks: the runs of lines that must be masked together. Most have one line.

import { TRUNCATED } from "../../masking/markers.js";
import type { OpeningsFor } from "../engine/openings.js";
import type { Prefilter } from "../engine/prefilter.js";
import { COLOURS, decoded } from "../syntax/encodings.js";
import type { Context, Follower, Opening } from "../syntax/follower.js";
import { forEachLine } from "./lines.js";
import { sizeOf } from "./size.js";

export interface BlockOptions extends Context {
  readonly prefilter: Prefilter;
  readonly openingsFor: OpeningsFor;
  readonly mask: (block: string) => string;
  /** Whether even a line that the prefilter rules out must go through `mask`. */
  readonly masksAll: boolean;
  /** A larger block is replaced as a whole. */
  readonly maxSize: number;
}

/** Gathers lines while something is open, and masks each block once. No line is followed twice. */
export class Blocks {
  readonly #options: BlockOptions;
  /** At most one of each kind is open, which keeps the work for a line bounded. */
  readonly #followers = new Map<Opening, Follower>();
  /** The held lines, without the end of the last. Past the limit, only their size is kept. */
  #held = "";
  #size = 0;
  #lineEnd = "";
  #masked = "";

  constructor(options: BlockOptions) {
    this.#options = options;
  }

  /** Adds a line, or `undefined` for one that is too long to read. */
  add(line: string | undefined, lineEnd: string): void {
    if (line === undefined) return this.#hold("", Infinity, lineEnd);
    const { prefilter, mask, masksAll } = this.#options;
    const isRuledOut = prefilter.rulesOut(line);
    const belongs = this.#follow(line, isRuledOut);
    if (belongs) this.#hold(line, sizeOf(line), lineEnd);
    else this.#masked += (isRuledOut && !masksAll ? line : mask(line)) + lineEnd;
  }

  /** Masks the lines that are held. */
  release(): void {
    const { mask, maxSize } = this.#options;
    const block = this.#size > maxSize ? TRUNCATED : this.#held && mask(this.#held);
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

  #hold(line: string, size: number, lineEnd: string): void {
    this.#size += this.#lineEnd.length + size;
    this.#held = this.#size > this.#options.maxSize ? "" : this.#held + this.#lineEnd + line;
    this.#lineEnd = lineEnd;
    if (this.#followers.size === 0) this.release();
  }

  /** Tells a line to the open followers, and adds those that it opens. Gives whether it is in a block. */
  #follow(raw: string, isRuledOut: boolean): boolean {
    const line = !isRuledOut && raw.includes("\x1b") ? decoded(raw, COLOURS) : raw;
    const followers = this.#followers;
    let belongs = false;
    if (followers.size > 0) {
      for (const [opening, follower] of followers) {
        const place = follower(line);
        belongs ||= place !== "outside";
        if (place !== "inside") followers.delete(opening);
      }
      if (!belongs) this.release();
    }
    for (const opening of this.#options.openingsFor(line, isRuledOut)) {
      const follower = followers.has(opening) ? undefined : opening.open(line, this.#options);
      if (follower) followers.set(opening, follower);
    }
    return belongs || followers.size > 0;
  }
}

/** Masks a whole text block by block, which spares most of its lines all reading. */
export function maskInBlocks(text: string, blocks: Blocks): string {
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const rest = forEachLine(text.slice(mark.length), (line, lineEnd) => blocks.add(line, lineEnd));
  if (rest !== "") blocks.add(rest, "");
  blocks.release();
  return mark + blocks.take();
}
