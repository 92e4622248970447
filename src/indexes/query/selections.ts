// The members that one condition finds: how many, how to list them, and how to test one.

import type { TableIndex } from "../storage/table-index.js";
import type { SortOrder } from "../storage/sort-order.js";
import type { Table } from "../table.js";

export interface Selection {
  readonly index: TableIndex;
  /** How many entries or members `rows` reads. */
  readonly cost: number;
  /** How many members there are, if that is known without listing them. */
  readonly count: number | undefined;
  /** Under `multi`, a member comes once for each of its keys. */
  rows(descending: boolean): Iterable<number>;
  holds(row: number): boolean;
}

/** The positions of a sorted index from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a key stands to a range. Each test must split the index's order in two. */
export interface Range {
  readonly isBelow: (key: unknown) => boolean;
  readonly isAbove: (key: unknown) => boolean;
}

/** The members under some keys. */
export class KeySelection implements Selection {
  readonly index: TableIndex;
  readonly cost: number;
  readonly count: number | undefined;
  readonly #encodedKeys: Set<unknown>;

  constructor(index: TableIndex, encodedKeys: unknown[]) {
    const { buckets } = index;
    this.index = index;
    this.#encodedKeys = new Set(encodedKeys.filter((encoded) => buckets.count(encoded) > 0));
    this.cost = [...this.#encodedKeys].reduce<number>(
      (sum, encoded) => sum + buckets.count(encoded),
      0,
    );
    this.count = index.isMulti && this.#encodedKeys.size > 1 ? undefined : this.cost;
  }

  rows(descending: boolean): Iterable<number> {
    const encodedKeys = this.index.inOrder([...this.#encodedKeys]);
    // Where entries are rows, the list of one key needs no generator around it.
    const isOneList = encodedKeys.length === 1 && !this.index.isMulti;
    return isOneList
      ? this.index.buckets.entries(encodedKeys[0], descending)
      : rowsUnder(this.index, encodedKeys, descending);
  }

  holds(row: number): boolean {
    const { index } = this;
    if (!index.isMulti) return this.#encodedKeys.has(index.encodedKeyAt(row));
    return index.entriesOf(row).some((entry) => this.#encodedKeys.has(index.encodedKeyAt(entry)));
  }

  /** The positions from its first member to its last, between which others may stand. */
  spanIn(order: SortOrder): Span {
    const ends = [...this.#encodedKeys].flatMap((encoded) =>
      [false, true].map((fromEnd) =>
        order.positionOf(this.index.buckets.entries(encoded, fromEnd).next().value ?? 0),
      ),
    );
    const end = ends.reduce((last, position) => Math.max(last, position + 1), 0);
    return { start: ends.reduce((first, position) => Math.min(first, position), end), end };
  }
}

/** The members with a key in a range of a sorted index. */
export class RangeSelection implements Selection, Span {
  readonly index: TableIndex;
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  readonly count: number | undefined;
  readonly #order: SortOrder;
  readonly #range: Range;

  constructor(index: TableIndex, order: SortOrder, range: Range) {
    this.index = index;
    this.#order = order;
    this.#range = range;
    this.start = order.countWhile(range.isBelow);
    this.end = Math.max(
      this.start,
      order.countWhile((key) => !range.isAbove(key)),
    );
    this.cost = this.end - this.start;
    if (this.cost === order.size) this.count = index.rowCount;
    else if (!index.isMulti) this.count = this.cost;
  }

  *rows(descending: boolean): Generator<number, undefined> {
    for (const entry of entriesIn(this.#order, this, descending)) yield this.index.rowOf(entry);
  }

  holds(row: number): boolean {
    return this.index
      .entriesOf(row)
      .some((entry) => isWithin(this.#range, this.#order.keyAt(entry)));
  }
}

/** The members under some key of an index that is not sorted, or those under none of any index. */
export class PresenceSelection implements Selection {
  readonly index: TableIndex;
  readonly exists: boolean;
  readonly cost: number;
  readonly count: number;
  readonly #table: Table<unknown>;

  constructor(index: TableIndex, table: Table<unknown>, exists: boolean) {
    this.index = index;
    this.exists = exists;
    this.#table = table;
    this.count = exists ? index.rowCount : table.size - index.rowCount;
    this.cost = exists || this.count === 0 ? this.count : table.size;
  }

  rows(descending: boolean): Iterable<number> {
    if (this.exists) {
      const encodedKeys = this.index.buckets.encodedKeys();
      return rowsUnder(this.index, encodedKeys, descending);
    }
    return descending ? [...this.#withoutKey()].reverse() : this.#withoutKey();
  }

  holds(row: number): boolean {
    return this.index.entriesOf(row).length > 0 === this.exists;
  }

  *#withoutKey(): Generator<number, undefined> {
    let left = this.count;
    for (const row of left > 0 ? this.#table.order.rows() : []) {
      if (!this.holds(row)) continue;
      yield row;
      if (--left === 0) return;
    }
  }
}

export function isWithin({ isBelow, isAbove }: Range, key: unknown): boolean {
  return !isBelow(key) && !isAbove(key);
}

function* rowsUnder(
  index: TableIndex,
  encodedKeys: Iterable<unknown>,
  descending: boolean,
): Generator<number, undefined> {
  for (const encoded of descending ? [...encodedKeys].reverse() : encodedKeys) {
    for (const entry of index.buckets.entries(encoded, descending)) yield index.rowOf(entry);
  }
}

/** How many entries a walk takes from the tree at a time. */
const STRIDE = 64;

/** The entries of a span, for a reader that may stop early. */
export function* entriesIn(
  order: SortOrder,
  { start, end }: Span,
  descending: boolean,
): Generator<number, undefined> {
  for (let done = 0; done < end - start; done += STRIDE) {
    if (descending)
      yield* order.entries(Math.max(start, end - done - STRIDE), end - done).reverse();
    else yield* order.entries(start + done, Math.min(end, start + done + STRIDE));
  }
}
