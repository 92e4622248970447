// The members that one condition finds: how many, how to visit them, and how to test one.

import { isArray } from "../../support/values.js";
import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import type { Range } from "./ranges.js";

/** Takes a row, and returns true to end the search, as the callback of `Array#some` does. */
export type Visit = (row: number) => boolean;

export interface Selection {
  /** How many entries or members `some` reads. */
  readonly cost: number;
  /** How many members there are, if that is known without visiting them. */
  readonly count: number | undefined;
  /** Visits each member once, and tells whether `visit` ended that. */
  some(descending: boolean, visit: Visit): boolean;
  holds(row: number): boolean;
  /** The part of an order outside which it has no member, if it can tell. */
  spanIn(order: SortOrder): Span | undefined;
}

/** The positions of a sorted index from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Whether every entry between them is a member's. */
  readonly isFull?: boolean;
}

/** The members under some keys. */
export class KeySelection implements Selection {
  readonly index: TableIndex;
  readonly cost: number = 0;
  readonly count: number | undefined;
  readonly #encodedKeys: unknown[] = [];
  /** The test for one of several keys. A lone key is compared directly, which saves hashing. */
  readonly #isListed: ((entry: number) => boolean) | undefined;

  /** No key may be given twice. */
  constructor(index: TableIndex, encodedKeys: Iterable<unknown>) {
    this.index = index;
    for (const encoded of encodedKeys) {
      const count = index.buckets.count(encoded);
      if (count > 0) this.#encodedKeys.push(encoded);
      this.cost += count;
    }
    if (this.#encodedKeys.length > 1) {
      const listed = new Set(this.#encodedKeys);
      this.#isListed = (entry) => listed.has(index.encodedKeyAt(entry));
    }
    this.count = index.isMulti && this.#isListed ? undefined : this.cost;
  }

  some(descending: boolean, visit: Visit): boolean {
    return someUnder(this.index, this.index.inOrder(this.#encodedKeys), descending, visit);
  }

  holds(row: number): boolean {
    return this.#isListed
      ? this.index.someEntry(row, this.#isListed)
      : this.index.holds(row, this.#encodedKeys[0]);
  }

  /** From its first member to its last, between which others may stand. */
  spanIn(order: SortOrder): Span | undefined {
    if (order !== this.index.order) return undefined;
    let start = order.size;
    let end = 0;
    const widen = (entry: number) => {
      const position = order.positionOf(entry);
      start = Math.min(start, position);
      end = Math.max(end, position + 1);
      return true;
    };
    for (const encoded of this.#encodedKeys) {
      for (const fromEnd of [false, true]) this.index.buckets.some(encoded, fromEnd, widen);
    }
    return { start: Math.min(start, end), end };
  }
}

/** The members with a key in a range of a sorted index. */
export class RangeSelection implements Selection {
  readonly index: TableIndex;
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  readonly count: number | undefined;
  readonly #order: SortOrder;
  /** Its outer keys, by which two comparisons test an entry, however many operators made the range. */
  #outerKeys: { lowest: unknown; highest: unknown } | undefined;

  constructor(index: TableIndex, order: SortOrder, { isBelow, isAbove }: Range) {
    this.index = index;
    this.#order = order;
    this.start = isBelow ? order.countWhile(isBelow) : 0;
    const end = isAbove ? order.countWhile((key) => !isAbove(key)) : order.size;
    this.end = Math.max(this.start, end);
    this.cost = this.end - this.start;
    if (this.cost === order.size) this.count = index.rowCount;
    else if (!index.isMulti) this.count = this.cost;
  }

  some(descending: boolean, visit: Visit): boolean {
    return this.#order.some(this.start, this.end, descending, byEntry(this.index, visit, true));
  }

  holds(row: number): boolean {
    const { index } = this;
    return index.isMulti ? index.someEntry(row, (entry) => this.#has(entry)) : this.#has(row);
  }

  spanIn(order: SortOrder): Span | undefined {
    return order === this.#order ? { start: this.start, end: this.end, isFull: true } : undefined;
  }

  #has(entry: number): boolean {
    const order = this.#order;
    const key = order.keyAt(entry);
    if (key === undefined || this.cost === 0) return false;
    const { lowest, highest } = (this.#outerKeys ??= {
      lowest: order.keyAt(order.entryAt(this.start)),
      highest: order.keyAt(order.entryAt(this.end - 1)),
    });
    return order.compare(key, lowest) >= 0 && order.compare(key, highest) <= 0;
  }
}

/** The members under some key of an index, or those under none. */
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

  some(descending: boolean, visit: Visit): boolean {
    const { index } = this;
    if (this.count === 0) return false;
    return this.exists
      ? someUnder(index, index.buckets.encodedKeys(), descending, visit)
      : this.#table.order.some(descending, (row) => this.holds(row) && visit(row));
  }

  holds(row: number): boolean {
    return this.index.hasKey(row) === this.exists;
  }

  spanIn(order: SortOrder): Span | undefined {
    if (order !== this.index.order) return undefined;
    return { start: 0, end: this.exists ? order.size : 0 };
  }
}

/** The members that another selection does not hold, in the order added. */
export function complementOf(table: Table<unknown>, other: Selection): Selection {
  return {
    cost: table.size,
    count: other.count === undefined ? undefined : table.size - other.count,
    some: (descending, visit) =>
      table.order.some(descending, (row) => !other.holds(row) && visit(row)),
    holds: (row) => !other.holds(row),
    spanIn: () => undefined,
  };
}

/** Visits the members under some keys, key by key. */
function someUnder(
  index: TableIndex,
  encodedKeys: Iterable<unknown>,
  descending: boolean,
  visit: Visit,
): boolean {
  const isOneKey = isArray(encodedKeys) && encodedKeys.length === 1;
  const visitEntry = byEntry(index, visit, !isOneKey);
  for (const encoded of descending ? [...encodedKeys].reverse() : encodedKeys) {
    if (index.buckets.some(encoded, descending, visitEntry)) return true;
  }
  return false;
}

/** A visitor of entries that visits each of their rows once. Under `multi`, several keys can have a row. */
function byEntry(
  index: TableIndex,
  visit: Visit,
  hasSeveralKeys: boolean,
): (entry: number) => boolean {
  if (!index.isMulti) return visit;
  const visitRow = hasSeveralKeys ? onlyOnce(visit) : visit;
  return (entry) => visitRow(index.rowOf(entry));
}

/** A visitor that passes over the rows that it has seen. */
export function onlyOnce(visit: Visit): Visit {
  // A bit for each row, 16 to a number. A `Set` of very many rows takes several times as long.
  const seen = new Map<number, number>();
  return (row) => {
    const [group, bit] = [row >> 4, 1 << (row & 15)];
    const bits = seen.get(group) ?? 0;
    if (bits & bit) return false;
    seen.set(group, bits | bit);
    return visit(row);
  };
}
