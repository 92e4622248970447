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

/** A follower, and how many lines had been added when it opened. */
interface Open {
  readonly follower: Follower;
  readonly since: number;
}

/** Gathers lines while something is open, and masks each block once. No line is followed twice. */
export class Blocks {
  readonly #options: BlockOptions;
  /** At most one of each kind is open, which keeps the work for a line bounded. */
  readonly #open = new Map<Opening, Open>();
  #added = 0;
  /** The held lines, each after the end of the one before. Past the limit, only their size is kept. */
  #held: string[] = [];
  #size = 0;
  #lineEnd = "";
  /** How many lines it holds before it next tries to let the first ones go. */
  #maxHeld: number;
  #masked = "";

  constructor(options: BlockOptions) {
    this.#options = options;
    this.#maxHeld = options.patience;
  }

  /** Adds a line, or `undefined` for one that is too long to read. */
  add(line: string | undefined, lineEnd: string): void {
    this.#added++;
    if (line === undefined) return this.#hold("", Infinity, lineEnd);
    const { prefilter, mask, masksAll } = this.#options;
    const isRuledOut = prefilter.rulesOut(line);
    const belongs = this.#follow(line, isRuledOut);
    if (belongs) this.#hold(line, sizeOf(line), lineEnd);
    else this.#masked += (isRuledOut && !masksAll ? line : mask(line)) + lineEnd;
  }

  /** Masks the lines that are held. */
  release(): void {
    const { mask, maxSize, patience } = this.#options;
    const block = this.#held.join("");
    this.#masked += (this.#size > maxSize ? TRUNCATED : block && mask(block)) + this.#lineEnd;
    this.#held = [];
    this.#lineEnd = "";
    this.#size = 0;
    this.#maxHeld = patience;
  }

  /** The text that has been masked since the last call. */
  take(): string {
    const masked = this.#masked;
    this.#masked = "";
    return masked;
  }

  #hold(line: string, size: number, lineEnd: string): void {
    this.#size += this.#lineEnd.length + size;
    if (this.#size > this.#options.maxSize) this.#held = [];
    else this.#held.push(this.#lineEnd + line);
    this.#lineEnd = lineEnd;
    if (this.#open.size === 0) this.release();
    else if (this.#held.length > this.#maxHeld) this.#releaseChain();
  }

  /**
   * Where each line opens something before the last has closed, a block would never end. So the lines
   * that nothing follows any more go out, if those after them are masked the same without them.
   */
  #releaseChain(): void {
    const { mask, patience } = this.#options;
    const held = this.#held;
    const since = Math.min(...Array.from(this.#open.values(), (open) => open.since));
    const followed = held.slice(Math.max(0, held.length - 1 - (this.#added - since)));
    this.#maxHeld = 2 * held.length; // Trying again for each line would take quadratic time.
    if (followed.length === held.length) return;

    followed[0] = followed[0]?.replace(/^\r?\n/, "") ?? "";
    const rest = followed.join("");
    const [whole, end] = [mask(held.join("")), mask(rest)];
    if (!whole.endsWith(`\n${end}`)) return;
    this.#masked += whole.slice(0, whole.length - end.length);
    this.#held = followed;
    this.#size = sizeOf(rest);
    this.#maxHeld = Math.max(patience, followed.length + patience / 4);
  }

  /** Tells a line to the open followers, and adds those that it opens. Gives whether it is in a block. */
  #follow(raw: string, isRuledOut: boolean): boolean {
    const line = !isRuledOut && raw.includes("\x1b") ? decoded(raw, COLOURS) : raw;
    const open = this.#open;
    let belongs = false;
    if (open.size > 0) {
      for (const [opening, { follower }] of open) {
        const place = follower(line);
        belongs ||= place !== "outside";
        if (place !== "inside") open.delete(opening);
      }
      if (!belongs) this.release();
    }
    for (const opening of this.#options.openingsFor(line, isRuledOut)) {
      const follower = open.has(opening) ? undefined : opening.open(line, this.#options);
      if (follower) open.set(opening, { follower, since: this.#added });
    }
    return belongs || open.size > 0;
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
