import { CountedTree, type Leaf, type Leaves } from "../../support/counted-tree.js";
import { isArray, isFunction } from "../../support/values.js";
import { mapParts, toSortKey } from "./key-encoding.js";
import { compareKeys, hasPrefix, isSortable, kindOf, sortedByKey } from "./natural-order.js";
import { withRoomFor } from "./room.js";

/** Where an entry goes in the order, and under which sort key. */
export interface SortPosition {
  readonly key: unknown;
  readonly position: number;
}

/** The entries of a sorted index, in the order of their keys. Equal keys keep the order indexed. */
export class SortOrder {
  /** Whether it is the order of `sorted: true`, and not that of a user's function. */
  readonly isNatural: boolean;
  readonly compare: (a: unknown, b: unknown) => number;
  readonly #name: string;
  /** By entry, its sort key. */
  #keys: unknown[] = [];
  #sorted = treeOf([]);
  /** The entries of a load. To sort them in one go takes half the time of inserting each. */
  #unsorted: number[] | undefined;
  #unsortedCount = 0;

  constructor(name: string, sorted: unknown) {
    if (sorted !== true && !isFunction(sorted)) {
      throw new TypeError(
        "The option sorted must be true, or a function that compares two keys. Pass one of those.",
      );
    }
    this.#name = name;
    this.isNatural = sorted === true;
    this.compare = sorted === true ? compareKeys : (a, b) => Number(sorted(a, b));
  }

  get size(): number {
    return this.#tree().size;
  }

  /** The sort key of a normalised key, which must have a place in the order. A user's function gets a copy. */
  checked(key: unknown): unknown {
    if (!this.isNatural) return mapParts(key);
    if (!isSortable(key)) {
      throw new TypeError(
        `The index ${this.#name} cannot sort this key. Use booleans, numbers, bigints, valid dates, text or arrays of those, or make the option sorted a function.`,
      );
    }
    return toSortKey(key);
  }

  keyAt(entry: number): unknown {
    return this.#keys[entry];
  }

  entryAt(position: number): number {
    return this.#tree().at(position);
  }

  positionOf(entry: number): number {
    return this.#tree().indexOf(entry);
  }

  /** Negative if entry `a` stands before `b`, and positive if after. */
  compareEntries(a: number, b: number): number {
    const byKey = this.isNatural ? compareKeys(this.#keys[a], this.#keys[b]) : 0;
    return byKey || this.positionOf(a) - this.positionOf(b);
  }

  /** Visits the entries from one position up to another until `visit` returns true, and tells whether it did. */
  some(
    start: number,
    end: number,
    descending: boolean,
    visit: (entry: number) => boolean,
  ): boolean {
    return this.#tree().some(start, end, descending, visit);
  }

  /** The entries from one position up to another. */
  entries(start: number, end: number): number[] {
    return this.#tree().slice(start, end);
  }

  /** How many entries have a key that passes a test, which all lower keys must pass too. */
  countWhile(test: (key: unknown) => boolean): number {
    const keys = this.#keys;
    return this.#tree().countWhile((entry) => test(keys[entry]));
  }

  /** Whether a compound key has these first parts, and then a number if `part` is one, or else text. */
  hasKindAfter(firstParts: unknown[], part: unknown): boolean {
    const prefix = firstParts.map(toSortKey);
    const lowest = [...prefix, toSortKey(typeof part === "string" ? "" : -Infinity)];
    const position = this.countWhile((key) => compareKeys(key, lowest) < 0);
    const key = position < this.size ? this.keyAt(this.#tree().at(position)) : undefined;
    return isArray(key) && hasPrefix(key, prefix) && kindOf(key[prefix.length]) === kindOf(part);
  }

  /** Where a checked key would go now: after all that equal it. */
  positionFor(key: unknown): number {
    return this.#unsorted ? 0 : this.countUpTo(key);
  }

  /** How many entries have this key or a lower one. */
  countUpTo(key: unknown): number {
    const { compare } = this;
    return this.countWhile((other) => compare(other, key) <= 0);
  }

  insert(entry: number, { key, position }: SortPosition): void {
    this.#keys[entry] = key;
    if (this.#unsorted) this.#unsorted[this.#unsortedCount++] = entry;
    else this.#sorted.insert(position, entry);
  }

  remove(entry: number): void {
    this.#tree().delete(entry);
    this.#keys[entry] = undefined;
  }

  clear(): void {
    this.#keys = [];
    this.#sorted = treeOf([]);
    this.#unsorted = undefined;
  }

  /** While empty, puts off sorting until `endLoad` or a read, unless a user's function could throw then. */
  beginLoad(count: number): void {
    this.#keys = withRoomFor(count);
    this.#unsorted = this.isNatural ? new Array<number>(count) : undefined;
    this.#unsortedCount = 0;
  }

  endLoad(): void {
    const entries = this.#unsorted;
    if (!entries) return;
    entries.length = this.#unsortedCount;
    this.#sorted = treeOf(sortedByKey(entries, this.#keys));
    this.#unsorted = undefined;
  }

  #tree(): CountedTree<number> {
    if (this.#unsorted) this.endLoad();
    return this.#sorted;
  }
}

function treeOf(entries: number[]): CountedTree<number> {
  return new CountedTree(entries, new LeavesByEntry(entries.length));
}

/** Entries are small numbers, so an array serves for a `Map`, in less time and memory. */
class LeavesByEntry implements Leaves<number> {
  readonly #leaves: (Leaf<number> | undefined)[];

  constructor(count: number) {
    this.#leaves = withRoomFor(count);
  }

  get(entry: number): Leaf<number> | undefined {
    return this.#leaves[entry];
  }

  set(entry: number, leaf: Leaf<number> | undefined): void {
    // Without gaps, the array stays an array and does not become a dictionary.
    while (this.#leaves.length < entry) this.#leaves.push(undefined);
    this.#leaves[entry] = leaf;
  }

  delete(entry: number): void {
    this.set(entry, undefined);
  }
}
