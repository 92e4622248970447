// Sorting no more of a query's matches than its page needs.

import type { Visit } from "./selections.js";

/** Visits some rows, in any order. */
type Search = (visit: Visit) => unknown;

type Compare = (a: number, b: number) => number;

/** How many times as many rows to sort when the option `filter` has left the page short. */
const GROWTH = 32;

/** Rows to gather beyond twice those wanted, so that a short page is not sorted again for each. */
const SPARE = 64;

/**
 * Visits the rows of a search in order, all but the first `skipped`, until `visit` returns true.
 * That is expected within the first `wanted`, which is at least 1.
 */
export function someSorted(
  search: Search,
  compare: Compare,
  skipped: number,
  wanted: number,
  visit: Visit,
): boolean {
  for (let done = skipped, count = Math.max(wanted, 2 * skipped); ; done = count, count *= GROWTH) {
    const rows = lowest(search, compare, count);
    if (rows.slice(done).some(visit)) return true;
    if (rows.length < count) return false;
  }
}

/** The first `count` rows in order. Most others take one comparison, with the last of those so far. */
function lowest(search: Search, compare: Compare, count: number): number[] {
  const rows: number[] = [];
  let last: number | undefined;
  const keepLowest = () => {
    rows.sort(compare).splice(count);
    last = rows.at(-1);
  };
  search((row) => {
    if (last === undefined || compare(row, last) < 0) rows.push(row);
    if (rows.length === 2 * count + SPARE) keepLowest();
    return false;
  });
  keepLowest();
  return rows;
}
