// The rows that all of some selections hold, in no particular order.

import type { Table } from "../table.js";
import { onlyOnce, type Selection, type Visit } from "./selections.js";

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

/** The matches of any of some alternatives. */
export function unionOf(table: Table<unknown>, alternatives: Selection[][]): Selection {
  return {
    cost: alternatives.reduce((sum, selections) => sum + candidatesOf(table, selections), 0),
    count: undefined,
    some(descending, visit) {
      const visitNew = onlyOnce(visit);
      return alternatives.some((selections) => someMatch(table, selections, descending, visitNew));
    },
    holds: (row) => alternatives.some((all) => all.every((selection) => selection.holds(row))),
    spanIn: () => undefined,
  };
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
