// The members that one condition finds: how many, how to list them, and how to test one.

import type { Filing } from "../filing/filing.js";
import type { SortOrder } from "../filing/sort-order.js";
import type { Table } from "../table.js";

export interface Selection {
  readonly filing: Filing;
  /** How many links or members `slots` reads. */
  readonly cost: number;
  /** How many members there are, if that is known without listing them. */
  readonly count: number | undefined;
  /** Under `multi`, a member comes once for each of its keys. */
  slots(descending: boolean): Iterable<number>;
  holds(slot: number): boolean;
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
  readonly filing: Filing;
  readonly cost: number;
  readonly count: number | undefined;
  readonly #codes: Set<unknown>;

  constructor(filing: Filing, codes: unknown[]) {
    const { groups } = filing;
    this.filing = filing;
    this.#codes = new Set(codes.filter((code) => groups.count(code) > 0));
    this.cost = [...this.#codes].reduce<number>((sum, code) => sum + groups.count(code), 0);
    this.count = filing.isMulti && this.#codes.size > 1 ? undefined : this.cost;
  }

  slots(descending: boolean): Iterable<number> {
    const codes = this.filing.inOrder([...this.#codes]);
    // Where links are slots, the ring of one key needs no generator around it.
    const isOneRing = codes.length === 1 && !this.filing.isMulti;
    return isOneRing
      ? this.filing.groups.links(codes[0], descending)
      : slotsUnder(this.filing, codes, descending);
  }

  holds(slot: number): boolean {
    const { filing } = this;
    if (!filing.isMulti) return this.#codes.has(filing.codeAt(slot));
    return filing.linksOf(slot).some((link) => this.#codes.has(filing.codeAt(link)));
  }

  /** The positions from its first member to its last, between which others may stand. */
  spanIn(order: SortOrder): Span {
    const ends = [...this.#codes].flatMap((code) =>
      [false, true].map((fromEnd) =>
        order.positionOf(this.filing.groups.links(code, fromEnd).next().value ?? 0),
      ),
    );
    const end = ends.reduce((last, position) => Math.max(last, position + 1), 0);
    return { start: ends.reduce((first, position) => Math.min(first, position), end), end };
  }
}

/** The members with a key in a range of a sorted index. */
export class RangeSelection implements Selection, Span {
  readonly filing: Filing;
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  readonly count: number | undefined;
  readonly #order: SortOrder;
  readonly #range: Range;

  constructor(filing: Filing, order: SortOrder, range: Range) {
    this.filing = filing;
    this.#order = order;
    this.#range = range;
    this.start = order.countWhile(range.isBelow);
    this.end = Math.max(
      this.start,
      order.countWhile((key) => !range.isAbove(key)),
    );
    this.cost = this.end - this.start;
    if (this.cost === order.size) this.count = filing.filedCount;
    else if (!filing.isMulti) this.count = this.cost;
  }

  *slots(descending: boolean): Generator<number, undefined> {
    for (const link of linksIn(this.#order, this, descending)) yield this.filing.slotOf(link);
  }

  holds(slot: number): boolean {
    return this.filing.linksOf(slot).some((link) => isWithin(this.#range, this.#order.keyAt(link)));
  }
}

/** The members under some key of an index that is not sorted, or those under none of any index. */
export class PresenceSelection implements Selection {
  readonly filing: Filing;
  readonly exists: boolean;
  readonly cost: number;
  readonly count: number;
  readonly #table: Table<unknown>;

  constructor(filing: Filing, table: Table<unknown>, exists: boolean) {
    this.filing = filing;
    this.exists = exists;
    this.#table = table;
    this.count = exists ? filing.filedCount : table.size - filing.filedCount;
    this.cost = exists || this.count === 0 ? this.count : table.size;
  }

  slots(descending: boolean): Iterable<number> {
    if (this.exists) {
      const codes = this.filing.groups.codes();
      return slotsUnder(this.filing, codes, descending);
    }
    return descending ? [...this.#withoutKey()].reverse() : this.#withoutKey();
  }

  holds(slot: number): boolean {
    return this.filing.linksOf(slot).length > 0 === this.exists;
  }

  *#withoutKey(): Generator<number, undefined> {
    let left = this.count;
    for (const slot of left > 0 ? this.#table.order.slots() : []) {
      if (!this.holds(slot)) continue;
      yield slot;
      if (--left === 0) return;
    }
  }
}

export function isWithin({ isBelow, isAbove }: Range, key: unknown): boolean {
  return !isBelow(key) && !isAbove(key);
}

function* slotsUnder(
  filing: Filing,
  codes: Iterable<unknown>,
  descending: boolean,
): Generator<number, undefined> {
  for (const code of descending ? [...codes].reverse() : codes) {
    for (const link of filing.groups.links(code, descending)) yield filing.slotOf(link);
  }
}

/** How many links a walk takes from the tree at a time. */
const STRIDE = 64;

/** The links of a span, for a reader that may stop early. */
export function* linksIn(
  order: SortOrder,
  { start, end }: Span,
  descending: boolean,
): Generator<number, undefined> {
  for (let done = 0; done < end - start; done += STRIDE) {
    if (descending) yield* order.links(Math.max(start, end - done - STRIDE), end - done).reverse();
    else yield* order.links(start + done, Math.min(end, start + done + STRIDE));
  }
}
