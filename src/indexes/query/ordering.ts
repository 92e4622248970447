// The order of a query's result: how two rows compare, and how to walk the rows in that order.

import { isArray, isPlain } from "../../support/values.js";
import { checkOptions, type Report } from "../../support/warnings.js";
import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import { COLUMN_OPTIONS } from "./options.js";
import { PresenceSelection, type Selection, type Span, type Visit } from "./selections.js";

export interface Ordering {
  readonly descending: boolean;
  /** Negative if row `a` comes before `b`, and positive if after. */
  readonly compare: (a: number, b: number) => number;
  /** Whether a walk meets two rows in an order that further indexes may change, if there are such. */
  readonly areTied?: ((a: number, b: number) => boolean) | undefined;
  /** The stretches that hold all the matches of the selections. */
  stretchesFor(selections: Selection[]): Stretch[];
}

/** Rows that stand side by side in an order, among which a query looks for its matches. */
export interface Stretch {
  readonly length: number;
  /** What finds its matches among all rows. */
  readonly selections: Selection[];
  /** What finds its matches among its own rows. */
  readonly tests: Selection[];
  /** Visits its rows until `visit` returns true, and tells whether it did. */
  some(visit: Visit, maxRows: number): boolean;
  /** The stretch without as many of its first `count` rows as can be passed over unread. */
  after(count: number): Stretch;
}

/** A sorted index without `multi`, whose entries are therefore rows, and a direction. */
interface Column {
  readonly index: TableIndex;
  readonly order: SortOrder;
  readonly descending: boolean;
}

/** The order that the options `orderBy` and `descending` ask for, if they name an index. */
export function orderingOf(
  call: string,
  table: Table<unknown>,
  { orderBy, descending = false }: { orderBy?: unknown; descending?: boolean | undefined },
  report?: Report,
): Ordering | undefined {
  if (orderBy === undefined) return undefined;
  const columns = (isArray(orderBy) ? [...orderBy] : [orderBy]).map((member) => {
    if (!isPlain(member)) return columnOf(table.indexNamed(String(member)), descending);
    checkOptions(call, member, COLUMN_OPTIONS, { report });
    const index = table.indexNamed(String(member.name));
    return columnOf(index, member.descending ? !descending : descending);
  });
  return columns[0] && new IndexOrdering(table, columns[0], columns.slice(1));
}

export function orderOfIndex(
  table: Table<unknown>,
  index: TableIndex,
  descending = false,
): Ordering {
  return new IndexOrdering(table, columnOf(index, descending), []);
}

export function orderAdded(table: Table<unknown>, descending = false): Ordering {
  const { order } = table;
  return {
    descending,
    compare: (a, b) => (descending ? -1 : 1) * (order.rankOf(a) - order.rankOf(b)),
    stretchesFor(selections) {
      const stretch: Stretch = {
        length: table.size,
        selections,
        tests: selections,
        some: (visit, maxRows) => order.some(descending, visit, maxRows),
        after: () => stretch,
      };
      return [stretch];
    },
  };
}

function columnOf(index: TableIndex, descending: boolean): Column {
  if (index.order && !index.isMulti) return { index, order: index.order, descending };
  throw new TypeError(
    `The index ${index.name} gives no order. For orderBy, name a sorted index without multi.`,
  );
}

/** By each column in turn. Rows that all leave equal are in the first one's order, or else as added. */
class IndexOrdering implements Ordering {
  readonly descending: boolean;
  readonly compare: Ordering["compare"];
  readonly areTied: Ordering["areTied"];
  readonly #table: Table<unknown>;
  readonly #first: Column;

  constructor(table: Table<unknown>, first: Column, further: Column[]) {
    this.descending = first.descending;
    this.#table = table;
    this.#first = first;
    const { order, descending } = first;
    const byFirst: Ordering["compare"] = (a, b) => {
      if (order.keyAt(a) === undefined || order.keyAt(b) === undefined) {
        return compareKeysOf(first, a, b) || table.order.rankOf(a) - table.order.rankOf(b);
      }
      return descending ? order.compareEntries(b, a) : order.compareEntries(a, b);
    };
    this.compare = byFirst;
    if (further.length === 0) return;
    const columns = [first, ...further];
    this.compare = (a, b) =>
      columns.reduce((found, column) => found || compareKeysOf(column, a, b), 0) || byFirst(a, b);
    this.areTied = (a, b) => !compareKeysOf(first, a, b);
  }

  stretchesFor(selections: Selection[]): Stretch[] {
    const table = this.#table;
    const { index, order } = this.#first;
    const own = selections.find((selection) => selection.spanIn(order));
    const span = own?.spanIn(order) ?? { start: 0, end: order.size };
    const tests = span.isFull ? selections.filter((selection) => selection !== own) : selections;
    // A condition that finds some of the index's keys finds no row without one.
    if (index.rowCount === table.size || (own && span.start < span.end)) {
      return [this.#stretchOver(span, selections, tests)];
    }
    return [
      this.#stretchOver(span, [...selections, new PresenceSelection(index, table, true)], tests),
      ...orderAdded(table).stretchesFor([
        new PresenceSelection(index, table, false),
        ...selections,
      ]),
    ];
  }

  #stretchOver(span: Span, selections: Selection[], tests: Selection[]): Stretch {
    const { order, descending } = this.#first;
    const length = span.end - span.start;
    return {
      length,
      selections,
      tests,
      some(visit, maxRows) {
        const { start, end } = firstOf(span, maxRows, descending);
        return order.some(start, end, descending, visit);
      },
      after: (count) => {
        const rest = firstOf(span, Math.max(0, length - count), !descending);
        return this.#stretchOver(this.areTied ? this.#withTies(rest) : rest, selections, tests);
      },
    };
  }

  /** The span with all the rows that are tied with its first, since any of them may come first. */
  #withTies({ start, end }: Span): Span {
    if (start === end) return { start, end };
    const { order, descending } = this.#first;
    const key = order.keyAt(order.entryAt(descending ? end - 1 : start));
    return descending
      ? { start, end: order.countUpTo(key) }
      : { start: order.countWhile((other) => order.compare(other, key) < 0), end };
  }
}

/** Compares two rows by their keys in one column. A row without a key comes last in both directions. */
function compareKeysOf({ order, descending }: Column, a: number, b: number): number {
  const keyOfA = order.keyAt(a);
  const keyOfB = order.keyAt(b);
  if (keyOfA === undefined || keyOfB === undefined) {
    return Number(keyOfA === undefined) - Number(keyOfB === undefined);
  }
  return descending ? order.compare(keyOfB, keyOfA) : order.compare(keyOfA, keyOfB);
}

/** The positions that a walk over a span reaches first. */
function firstOf({ start, end }: Span, count: number, descending: boolean): Span {
  return descending
    ? { start: Math.max(start, end - count), end }
    : { start, end: Math.min(end, start + count) };
}
