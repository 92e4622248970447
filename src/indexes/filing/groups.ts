import { join, leave } from "../../core/groups.js";
import { mapParts } from "./key-codes.js";
import { Rings, type Ring } from "./rings.js";

/** An index's links by the code of their key, each key's in the order filed. */
export class Groups {
  /** By code, a link or a ring of them. */
  readonly #held = new Map<unknown, number | Ring>();
  /** The first spelling of each key that is not its own code. */
  readonly #spellings = new Map<unknown, unknown>();
  #rings = new Rings();

  /** The codes that have links, in the order in which they got their first. */
  codes(): IterableIterator<unknown> {
    return this.#held.keys();
  }

  /** The key that a code stands for, in its first spelling. */
  keyOf(code: unknown): unknown {
    return mapParts(this.#spellings.get(code) ?? code);
  }

  count(code: unknown): number {
    const held = this.#held.get(code);
    if (held === undefined) return 0;
    return typeof held === "number" ? 1 : held.size;
  }

  first(code: unknown): number | undefined {
    const held = this.#held.get(code);
    return typeof held === "object" ? held.first : held;
  }

  /** The first link of each code. */
  *firstLinks(): Generator<number, undefined> {
    for (const held of this.#held.values()) yield typeof held === "number" ? held : held.first;
  }

  /** The result of `fn` for each link under a code. */
  map<R>(code: unknown, fn: (link: number) => R): R[] {
    const held = this.#held.get(code);
    if (typeof held !== "object") return held === undefined ? [] : [fn(held)];
    const results = new Array<R>(held.size);
    for (let at = 0, link = held.first; at < held.size; at++, link = this.#rings.next(link)) {
      results[at] = fn(link);
    }
    return results;
  }

  /** The links under a code one at a time, for a reader that may stop early. */
  *links(code: unknown, descending: boolean): Generator<number, undefined> {
    const held = this.#held.get(code);
    if (typeof held === "number") yield held;
    if (typeof held !== "object") return;
    let link = descending ? this.#rings.previous(held.first) : held.first;
    for (let left = held.size; left > 0; left--) {
      yield link;
      link = descending ? this.#rings.previous(link) : this.#rings.next(link);
    }
  }

  /** The link that was filed next under the same code. */
  after(code: unknown, link: number): number | undefined {
    const held = this.#held.get(code);
    const isLast = typeof held !== "object" || this.#rings.next(link) === held.first;
    return isLast ? undefined : this.#rings.next(link);
  }

  /** Adds the first link of a code. */
  open(link: number, code: unknown, key: unknown): void {
    this.#held.set(code, link);
    if (code !== key) this.#spellings.set(code, mapParts(key));
  }

  /** Adds a link, last under its code or else before a `successor`. */
  add(link: number, code: unknown, key: unknown, successor?: number): void {
    const held = this.#held.get(code);
    if (held === undefined) return this.open(link, code, key);
    const ring = join(this.#rings, held, link);
    if (ring !== held) this.#held.set(code, ring);
    if (successor !== undefined) this.#rings.moveLastBefore(ring, successor);
  }

  remove(link: number, code: unknown): void {
    leave(this.#rings, this.#held, code, link);
    if (this.#spellings.size > 0 && !this.#held.has(code)) this.#spellings.delete(code);
  }

  clear(): void {
    this.#held.clear();
    this.#spellings.clear();
    this.#rings = new Rings();
  }
}
