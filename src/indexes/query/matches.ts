// The rows that all of some selections hold, in no particular order.

import type { Table } from "../table.js";
import type { Selection, Visit } from "./selections.js";

/** Visits the matches in the order of the selection that reads least, until `visit` returns true. */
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

/** How many rows `someMatch` reads. */
export function candidatesOf(table: Table<unknown>, selections: Selection[]): number {
  return cheapest(selections)?.cost ?? table.size;
}

/** A visitor that passes over the rows that one of the selections does not hold. */
export function ifAllHold(selections: Selection[], visit: Visit): Visit {
  return selections.reduceRight<Visit>(
    (next, selection) => (row) => selection.holds(row) && next(row),
    visit,
  );
}

function cheapest(selections: Selection[]): Selection | undefined {
  let best: Selection | undefined;
  for (const selection of selections) if (!best || selection.cost < best.cost) best = selection;
  return best;
}
