// Choosing the index that a query starts from.

import type { TableIndex } from "../storage/table-index.js";
import type { SortOrder } from "../storage/sort-order.js";
import type { Table } from "../table.js";
import {
  KeySelection,
  entriesIn,
  PresenceSelection,
  RangeSelection,
  type Selection,
  type Span,
} from "./selections.js";

/** A sorted index without `multi`, whose entries are therefore rows. */
export interface Ordering {
  readonly index: TableIndex;
  readonly order: SortOrder;
  readonly descending: boolean;
}

/** The rows that all the selections hold, each once, in the order of the one that reads least. */
export function* matches(
  table: Table<unknown>,
  selections: Selection[],
  descending = false,
): Generator<number, undefined> {
  const first = cheapest(selections);
  if (!first) return yield* descending ? [...table.order.rows()].reverse() : table.order.rows();
  const others = selections.filter((selection) => selection !== first);
  const seen = first.index.isMulti ? new Set<number>() : undefined;
  for (const row of first.rows(descending)) {
    if (seen?.has(row) || !allHold(others, row)) continue;
    seen?.add(row);
    yield row;
  }
}

/**
 * As `matches`, in an index's order, for a reader that wants about this many.
 *
 * There are two ways: to walk the order and test each member, or to sort the matches. A walk can stop
 * early, but nobody knows how early. So it goes on for as long as sorting would take, and then sorting
 * takes over. That reads at most twice as much as the better way.
 */
export function* orderedMatches(
  table: Table<unknown>,
  selections: Selection[],
  ordering: Ordering,
  wanted: number,
): Generator<number, undefined> {
  const { index, order, descending } = ordering;
  const own = selections.find((selection) => selection.index === index);
  const span = spanOf(own, order);
  const length = span.end - span.start;
  const sortCost = cheapest(selections)?.cost ?? table.size;
  const allowance = length <= sortCost ? length : wanted < sortCost ? sortCost : 0;

  const tests = selections.filter(
    (selection) => selection !== own || !(own instanceof RangeSelection),
  );
  for (const row of entriesIn(order, firstOf(span, allowance, descending), descending)) {
    if (allHold(tests, row)) yield row;
  }

  if (allowance < length) {
    const rest = firstOf(span, length - allowance, !descending);
    const found = [...matches(table, selections)]
      .filter((row) => index.encodedKeyAt(row) !== undefined)
      .map((row) => ({ row, position: order.positionOf(row) }))
      .filter(({ position }) => position >= rest.start && position < rest.end)
      .sort((a, b) => (descending ? b.position - a.position : a.position - b.position));
    for (const { row } of found) yield row;
  }

  if (!own || own instanceof PresenceSelection) yield* matchesWithoutKey(table, selections, index);
}

/** The matches that an index has no key for, in the order added. */
export function matchesWithoutKey(
  table: Table<unknown>,
  selections: Selection[],
  index: TableIndex,
): Iterable<number> {
  const withoutKey = new PresenceSelection(index, table, false);
  const all = [withoutKey, ...selections];
  const found = matches(table, all);
  if (cheapest(all) === withoutKey) return found;
  return [...found].sort((a, b) => table.order.rankOf(a) - table.order.rankOf(b));
}

/** The part of an order outside which a condition on its own index finds nothing. */
function spanOf(own: Selection | undefined, order: SortOrder): Span {
  if (own instanceof RangeSelection) return own;
  if (own instanceof KeySelection) return own.spanIn(order);
  return { start: 0, end: own ? 0 : order.size };
}

/** The positions that a walk over a span reaches first. */
export function firstOf({ start, end }: Span, count: number, descending: boolean): Span {
  return descending
    ? { start: Math.max(start, end - count), end }
    : { start, end: Math.min(end, start + count) };
}

function cheapest(selections: Selection[]): Selection | undefined {
  return selections.reduce<Selection | undefined>(
    (best, one) => (best && best.cost <= one.cost ? best : one),
    undefined,
  );
}

function allHold(selections: Selection[], row: number): boolean {
  return selections.every((selection) => selection.holds(row));
}
