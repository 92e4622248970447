import { isArray, isDate, present } from "../../support/values.js";
import { join, leave } from "../../core/groups.js";
import { fromSortKey, mapParts } from "./key-encoding.js";
import { LinkedLists, type List } from "./linked-lists.js";
import type { SortOrder } from "./sort-order.js";

/** An index's entries by encoded key, each key's in the order indexed. */
export class Buckets {
  /** By encoded key, an entry or a list of them. */
  readonly #held = new Map<unknown, number | List>();
  /** The first spelling of each key that neither its encoded key nor its sort key tells. */
  readonly #spellings = new Map<unknown, unknown>();
  #lists = new LinkedLists();
  readonly #naturalOrder: SortOrder | undefined;

  /** @param order Must get each entry before the buckets do. */
  constructor(order: SortOrder | undefined) {
    this.#naturalOrder = order?.isNatural ? order : undefined;
  }

  /** The encoded keys that have entries, in the order in which they got their first. */
  encodedKeys(): IterableIterator<unknown> {
    return this.#held.keys();
  }

  /** The key that an encoded key with entries stands for, in its first spelling. */
  keyOf(encoded: unknown): unknown {
    const spelling = this.#spellings.get(encoded);
    if (spelling !== undefined) return mapParts(spelling);
    return fromSortKey(this.#naturalOrder?.keyAt(present(this.first(encoded))) ?? encoded);
  }

  count(encoded: unknown): number {
    const held = this.#held.get(encoded);
    if (held === undefined) return 0;
    return typeof held === "number" ? 1 : held.size;
  }

  first(encoded: unknown): number | undefined {
    const held = this.#held.get(encoded);
    return typeof held === "object" ? held.first : held;
  }

  /** Visits the entries under an encoded key until `visit` returns true, and tells whether it did. */
  some(encoded: unknown, descending: boolean, visit: (entry: number) => boolean): boolean {
    const held = this.#held.get(encoded);
    if (typeof held !== "object") return held !== undefined && visit(held);
    const lists = this.#lists;
    let entry = descending ? lists.previous(held.first) : held.first;
    for (let left = held.size; left > 0; left--) {
      if (visit(entry)) return true;
      entry = descending ? lists.previous(entry) : lists.next(entry);
    }
    return false;
  }

  /** The result of `fn` for each entry under an encoded key. */
  map<R>(encoded: unknown, fn: (entry: number) => R): R[] {
    const held = this.#held.get(encoded);
    if (typeof held !== "object") return held === undefined ? [] : [fn(held)];
    const results = new Array<R>(held.size);
    for (let at = 0, entry = held.first; at < held.size; at++, entry = this.#lists.next(entry)) {
      results[at] = fn(entry);
    }
    return results;
  }

  /** The entry that was indexed next under the same encoded key. */
  after(encoded: unknown, entry: number): number | undefined {
    const held = this.#held.get(encoded);
    const isLast = typeof held !== "object" || this.#lists.next(entry) === held.first;
    return isLast ? undefined : this.#lists.next(entry);
  }

  beginLoad(count: number): void {
    this.#lists.expectedCount = count;
  }

  /** Adds the first entry of an encoded key. */
  open(entry: number, encoded: unknown, key: unknown): void {
    this.#held.set(encoded, entry);
    if (key === encoded || isSpelledBy(key, this.#naturalOrder?.keyAt(entry) ?? encoded)) return;
    this.#spellings.set(encoded, mapParts(key));
  }

  /** Adds an entry, last under its encoded key or else before a `successor`. */
  add(entry: number, encoded: unknown, key: unknown, successor?: number): void {
    const held = this.#held.get(encoded);
    if (held === undefined) return this.open(entry, encoded, key);
    const list = join(this.#lists, held, entry);
    if (list !== held) this.#held.set(encoded, list);
    if (successor !== undefined) this.#lists.moveLastBefore(list, successor);
  }

  remove(entry: number, encoded: unknown): void {
    leave(this.#lists, this.#held, encoded, entry);
    if (this.#spellings.size > 0 && !this.#held.has(encoded)) this.#spellings.delete(encoded);
  }

  clear(): void {
    this.#held.clear();
    this.#spellings.clear();
    this.#lists = new LinkedLists();
  }
}

/** Whether `fromSortKey` gives this very spelling back. No normaliser changes a date. */
function isSpelledBy(key: unknown, sortKey: unknown): boolean {
  if (!isArray(key)) return isDate(key) || (key === sortKey && key === fromSortKey(sortKey));
  return isArray(sortKey) && key.every((part, at) => isSpelledBy(part, sortKey[at]));
}
