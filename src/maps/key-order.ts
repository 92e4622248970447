import { isDate } from "../support/values.js";
import type { Entry } from "../core/entries.js";

/** `OrderedMap`'s default order: numbers by size, then dates by time, then the rest by their text. */
export function byKey([a]: Entry, [b]: Entry): number {
  const first = sortable(a);
  const second = sortable(b);
  if (first.rank !== second.rank) return first.rank - second.rank;
  if (first.value < second.value) return -1;
  return first.value > second.value ? 1 : 0;
}

function sortable(key: unknown): { rank: number; value: number | bigint | string } {
  if (typeof key === "bigint" || (typeof key === "number" && !Number.isNaN(key))) {
    return { rank: 0, value: key };
  }
  return isDate(key) ? { rank: 1, value: key.getTime() } : { rank: 2, value: String(key) };
}
