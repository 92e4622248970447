// The order of an index with `sorted: true`. It compares sort keys, in which a date is text.

import { isArray, isDate, present } from "../../support/values.js";
import { fromSortKey } from "./key-encoding.js";

/** The kinds of sort key, in their order. */
const [BOOLEAN, NUMBER, TEXT, COMPOUND] = [0, 1, 2, 3];

export function kindOf(sortKey: unknown): number {
  if (typeof sortKey === "string") return TEXT;
  if (typeof sortKey === "boolean") return BOOLEAN;
  return isArray(sortKey) ? COMPOUND : NUMBER;
}

/** Whether a key is a number or a bigint, and not `NaN`. */
export function isNumeric(key: unknown): key is number | bigint {
  return typeof key === "number" ? !Number.isNaN(key) : typeof key === "bigint";
}

/** Whether a key has a place in the order. */
export function isSortable(key: unknown): boolean {
  if (typeof key === "string" || typeof key === "boolean" || isNumeric(key)) return true;
  return isArray(key) ? key.every(isSortable) : isDate(key) && !Number.isNaN(key.getTime());
}

/** Compares two sort keys. */
export function compareKeys(a: unknown, b: unknown): number {
  // Most indexes hold only one of these two kinds.
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : a === b ? 0 : 1;
  if (isArray(a) && isArray(b)) return compareParts(a, b);
  const byKind = kindOf(a) - kindOf(b);
  if (byKind !== 0) return byKind;
  const [first, second] = [sizeOf(a), sizeOf(b)];
  return first < second ? -1 : first > second ? 1 : 0;
}

function sizeOf(key: unknown): number | bigint {
  return typeof key === "bigint" ? key : Number(key);
}

function compareParts(a: unknown[], b: unknown[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = compareKeys(a[at], b[at]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Whether a key is text that starts so, or a compound key with these first parts. */
export function hasPrefix(key: unknown, prefix: unknown): boolean {
  if (isArray(prefix)) {
    if (!isArray(key) || key.length < prefix.length) return false;
    return prefix.every((part, at) => compareKeys(key[at], part) === 0);
  }
  const [text, start] = [fromSortKey(key), fromSortKey(prefix)];
  return typeof text === "string" && typeof start === "string" && text.startsWith(start);
}

/**
 * The entries in the order of `keys[entry]`, by a stable merge sort. `Array#sort` takes longer,
 * since it calls its comparator from outside JavaScript.
 */
export function sortedByKey(entries: number[], keys: unknown[]): number[] {
  let from = entries;
  let to = entries.slice();
  for (let width = 1; width < entries.length; width *= 2) {
    for (let start = 0; start < entries.length; start += 2 * width) {
      const middle = Math.min(start + width, entries.length);
      const end = Math.min(middle + width, entries.length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft =
          right === end ||
          (left < middle &&
            compareKeys(keys[present(from[left])], keys[present(from[right])]) <= 0);
        to[at] = present(from[takesLeft ? left++ : right++]);
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
