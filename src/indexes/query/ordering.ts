// The order of a query's result: how two rows compare, and how to walk the rows in that order.

import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import { PresenceSelection, type Selection, type Span, type Visit } from "./selections.js";

/** Rows that stand side by side in an order, among which a query looks for its matches. */
export interface Stretch {
  readonly length: number;
  /** What finds its matches among all rows. */
  readonly selections: Selection[];
  /** What finds its matches among its own rows. */
  readonly tests: Selection[];
  /** Visits its rows in order until `visit` returns true, and tells whether it did. */
  some(visit: Visit, maxSteps?: number): boolean;
  /** The stretch without as many of its first `count` rows as can be passed over unread. */
  after(count: number): Stretch;
}

/** By a sorted index without `multi`, whose entries are therefore rows. Rows without a key come last. */
export class Ordering {
  readonly descending: boolean;
  readonly #table: Table<unknown>;
  readonly #index: TableIndex;
  readonly #order: SortOrder;

  constructor(table: Table<unknown>, index: TableIndex, descending: boolean) {
    if (!index.order || index.isMulti) {
      throw new TypeError(
        `The index ${index.name} gives no order. For orderBy, name a sorted index without multi.`,
      );
    }
    this.descending = descending;
    this.#table = table;
    this.#index = index;
    this.#order = index.order;
  }

  /** Negative if row `a` comes before `b`, and positive if after. Both are of one stretch. */
  readonly compare = (a: number, b: number): number => {
    if (!this.#index.hasKey(a)) return this.#table.order.rankOf(a) - this.#table.order.rankOf(b);
    return this.descending ? this.#order.compareEntries(b, a) : this.#order.compareEntries(a, b);
  };

  /** The stretches that hold all the matches of the selections. */
  stretchesFor(selections: Selection[]): Stretch[] {
    const [table, index, order] = [this.#table, this.#index, this.#order];
    const own = selections.find((selection) => selection.spanIn(order));
    const span = own?.spanIn(order) ?? { start: 0, end: order.size };
    const tests = span.isFull ? selections.filter((selection) => selection !== own) : selections;
    // A condition that finds some of the index's keys finds no row without one.
    if (index.rowCount === table.size || (own && span.start < span.end)) {
      return [this.#stretchOver(span, selections, tests)];
    }
    return [
      this.#stretchOver(span, [...selections, new PresenceSelection(index, table, true)], tests),
      inOrderAdded(table, [new PresenceSelection(index, table, false), ...selections]),
    ];
  }

  #stretchOver(span: Span, selections: Selection[], tests: Selection[]): Stretch {
    const { descending } = this;
    const length = span.end - span.start;
    return {
      length,
      selections,
      tests,
      some: (visit, maxSteps = length) => {
        const { start, end } = firstOf(span, maxSteps, descending);
        return this.#order.some(start, end, descending, visit);
      },
      after: (count) =>
        this.#stretchOver(
          firstOf(span, Math.max(0, length - count), !descending),
          selections,
          tests,
        ),
    };
  }
}

function inOrderAdded(table: Table<unknown>, selections: Selection[]): Stretch {
  const stretch: Stretch = {
    length: table.size,
    selections,
    tests: selections,
    some: (visit, maxSteps) => table.order.some(false, visit, maxSteps),
    after: () => stretch,
  };
  return stretch;
}

/** The positions that a walk over a span reaches first. */
function firstOf({ start, end }: Span, count: number, descending: boolean): Span {
  return descending
    ? { start: Math.max(start, end - count), end }
    : { start, end: Math.min(end, start + count) };
}
