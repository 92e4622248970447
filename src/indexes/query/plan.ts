// Choosing the index that a query starts from. Each search visits rows until `visit` returns true.

import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import {
  KeySelection,
  PresenceSelection,
  RangeSelection,
  type Selection,
  type Span,
  type Visit,
} from "./selections.js";
import { someSorted } from "./sorting.js";

/** A sorted index without `multi`, whose entries are therefore rows. */
export interface Ordering {
  readonly index: TableIndex;
  readonly order: SortOrder;
  readonly descending: boolean;
}

/** Visits the rows that all the selections hold, in the order of the one that reads least. */
export function someMatch(
  table: Table<unknown>,
  selections: Selection[],
  descending: boolean,
  visit: Visit,
): boolean {
  const first = cheapest(selections);
  if (!first) return table.order.some(descending, visit);
  const others = selections.filter((selection) => selection !== first);
  return first.some(descending, ifAllHold(others, visit));
}

/**
 * As `someMatch`, in an index's order, for a reader that wants about this many.
 *
 * There are two ways: to walk the order and test each member, or to sort the matches. A walk can stop
 * early, but nobody knows how early. So it goes on for as long as sorting would take, and then sorting
 * takes over. That takes about twice as long as the better way, at most.
 */
export function someMatchInOrder(
  table: Table<unknown>,
  selections: Selection[],
  { index, order, descending }: Ordering,
  wanted: number,
  visit: Visit,
): boolean {
  const own = selections.find((selection) => selection.index === index);
  const span = spanOf(own, order);
  const length = span.end - span.start;
  const steps = stepsToWalk(length, cheapest(selections)?.cost ?? table.size, wanted);
  const { start, end } = firstOf(span, steps, descending);

  let visited = 0;
  const counting: Visit = (row) => {
    visited++;
    return visit(row);
  };
  const tests =
    own instanceof RangeSelection ? selections.filter((one) => one !== own) : selections;
  if (order.some(start, end, descending, ifAllHold(tests, counting))) return true;

  if (steps < length) {
    const keyed = (take: Visit) =>
      someMatch(table, selections, descending, (row) => index.hasKey(row) && take(row));
    const sign = descending ? -1 : 1;
    const compare = (a: number, b: number) => sign * order.compareEntries(a, b);
    if (someSorted(keyed, compare, visited, wanted, visit)) return true;
  }

  const mayLackKey = !own || own instanceof PresenceSelection;
  return mayLackKey && someMatchWithoutKey(table, selections, index, wanted, visit);
}

/** Visits the matches that an index has no key for, in the order added. */
export function someMatchWithoutKey(
  table: Table<unknown>,
  selections: Selection[],
  index: TableIndex,
  wanted: number,
  visit: Visit,
): boolean {
  const withoutKey = new PresenceSelection(index, table, false);
  const all = [withoutKey, ...selections];
  const search = (take: Visit) => someMatch(table, all, false, take);
  if (cheapest(all) === withoutKey) return search(visit);
  const { order } = table;
  return someSorted(search, (a, b) => order.rankOf(a) - order.rankOf(b), 0, wanted, visit);
}

/** How far to walk an order of this length, where sorting would read `candidates`. */
function stepsToWalk(length: number, candidates: number, wanted: number): number {
  const sortCost = Math.ceil(candidates * Math.log2(1 + Math.min(wanted, candidates)));
  if (length <= sortCost) return length;
  return wanted < candidates ? sortCost : 0; // A walk that must find them all cannot stop early.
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
  let best: Selection | undefined;
  for (const selection of selections) if (!best || selection.cost < best.cost) best = selection;
  return best;
}

/** A visitor that passes over the rows that one of the selections does not hold. */
function ifAllHold(selections: Selection[], visit: Visit): Visit {
  return selections.reduceRight<Visit>(
    (next, selection) => (row) => selection.holds(row) && next(row),
    visit,
  );
}
