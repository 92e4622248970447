// Running a query: the page of its matches, or their number.

import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import { someMatch } from "./matches.js";
import { orderOfIndex, type Ordering } from "./ordering.js";
import { filterOfRows, Page, type PageOptions } from "./page.js";
import { fillFrom } from "./plans.js";
import { RangeSelection, type Selection } from "./selections.js";

/** The objects that all the selections hold. Without an order, they come as they are found. */
export function runQuery<T>(
  table: Table<T>,
  selections: Selection[],
  order: Ordering | undefined,
  options: PageOptions<T>,
): T[] {
  const { descending = false } = options;
  const ordering = order ?? orderOfLoneRange(table, selections, descending);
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

/** A lone range is found in its index's order anyway. Saying so lets a query jump to its `offset`. */
function orderOfLoneRange(
  table: Table<unknown>,
  selections: Selection[],
  descending: boolean,
): Ordering | undefined {
  const only = selections.length === 1 ? selections[0] : undefined;
  const isRange = only instanceof RangeSelection && !only.index.isMulti;
  return isRange ? orderOfIndex(table, only.index, descending) : undefined;
}

export function countMatches<T>(
  table: Table<T>,
  selections: Selection[],
  filter: PageOptions<T>["filter"],
): number {
  const isKept = filterOfRows(table, filter);
  const known = selections.length === 0 ? table.size : selections[0]?.count;
  if (!isKept && selections.length <= 1 && known !== undefined) return known;
  let count = 0;
  someMatch(table, selections, false, (row) => {
    if (!isKept || isKept(row)) count++;
    return false;
  });
  return count;
}

/** The number of matches under each key of an index that has any, in the order of its keys. */
export function countMatchesBy(
  table: Table<unknown>,
  selections: Selection[],
  index: TableIndex,
): Map<unknown, number> {
  const { buckets } = index;
  const matches = selections.length > 0 ? tally(table, selections, index) : undefined;
  const counts = new Map<unknown, number>();
  for (const encoded of index.encodedKeys()) {
    const count = matches ? matches.get(encoded) : buckets.count(encoded);
    if (count) counts.set(buckets.keyOf(encoded), count);
  }
  return counts;
}

function tally(
  table: Table<unknown>,
  selections: Selection[],
  index: TableIndex,
): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  const countEntry = (entry: number) => {
    const encoded = index.encodedKeyAt(entry);
    counts.set(encoded, (counts.get(encoded) ?? 0) + 1);
    return false;
  };
  someMatch(table, selections, false, (row) => index.someEntry(row, countEntry));
  return counts;
}
