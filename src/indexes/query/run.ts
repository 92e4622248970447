// Running a query: the page of its matches, or their number.

import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import { someMatch } from "./matches.js";
import { Ordering } from "./ordering.js";
import { Page, type PageOptions } from "./page.js";
import { fillFrom } from "./plans.js";
import { RangeSelection, type Selection } from "./selections.js";

/** The objects that all the selections hold. */
export function runQuery<T>(
  table: Table<T>,
  selections: Selection[],
  orderBy: TableIndex | undefined,
  options: PageOptions<T>,
): T[] {
  const { descending = false } = options;
  const index = orderBy ?? indexOfLoneRange(selections);
  const ordering = index && new Ordering(table, index, descending);
  const page = new Page(table, options);
  if (ordering) {
    for (const stretch of ordering.stretchesFor(selections)) {
      if (!page.isFull) fillFrom(table, ordering, stretch, page);
    }
  } else if (!page.isFull) {
    someMatch(table, selections, descending, page.take);
  }
  return page.objects;
}

/** A lone range comes in its index's order anyway. Saying so lets the query jump to its `offset`. */
function indexOfLoneRange([only, another]: Selection[]): TableIndex | undefined {
  return !another && only instanceof RangeSelection && !only.index.isMulti ? only.index : undefined;
}

export function countMatches(table: Table<unknown>, selections: Selection[]): number {
  const [only] = selections;
  if (!only) return table.size;
  if (selections.length === 1 && only.count !== undefined) return only.count;
  let count = 0;
  someMatch(table, selections, false, () => {
    count++;
    return false;
  });
  return count;
}
