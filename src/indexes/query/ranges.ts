// The keys that a bound or a prefix lets through.

import { splitOuterSeparators } from "../../core/normalizers.js";
import { toSortKey } from "../storage/key-encoding.js";
import { compareKeys, hasPrefix } from "../storage/natural-order.js";
import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";

type KeyTest = (key: unknown) => boolean;

/**
 * Where a key stands to a range. `isBelow` and `isAbove` must each split the index's order in two. A range
 * that is open at one end lacks that test.
 */
export interface Range {
  readonly isBelow?: KeyTest | undefined;
  readonly isAbove?: KeyTest | undefined;
  /** Leaves out some keys between the ends. Only a prefix with two spellings can have a gap. */
  readonly isInGap?: KeyTest | undefined;
}

export const EVERY_KEY: Range = {};

export function isWithin({ isBelow, isAbove, isInGap }: Range, key: unknown): boolean {
  return !isBelow?.(key) && !isAbove?.(key) && !isInGap?.(key);
}

export function intersection(a: Range, b: Range): Range {
  return {
    isBelow: either(a.isBelow, b.isBelow),
    isAbove: either(a.isAbove, b.isAbove),
    isInGap: either(a.isInGap, b.isInGap),
  };
}

function either(a: KeyTest | undefined, b: KeyTest | undefined): KeyTest | undefined {
  return a && b ? (key) => a(key) || b(key) : (a ?? b);
}

export function boundRange(
  { compare }: SortOrder,
  operator: "gt" | "gte" | "lt" | "lte",
  bound: unknown,
): Range {
  switch (operator) {
    case "gt":
      return { isBelow: (key) => compare(key, bound) <= 0 };
    case "gte":
      return { isBelow: (key) => compare(key, bound) < 0 };
    case "lt":
      return { isAbove: (key) => compare(key, bound) >= 0 };
    case "lte":
      return { isAbove: (key) => compare(key, bound) > 0 };
  }
}

/** The last letter, if it is a sigma. Dots, apostrophes and marks after it do not settle it. */
const LAST_SIGMA = /[ςσ](?=\p{Case_Ignorable}*$)/u;

/** The compound keys with these first parts, given as a sort key. Each part is whole. */
export function firstPartsRange(parts: unknown): Range {
  return fromPrefixTo(parts, parts);
}

/**
 * The keys that start with some normalised text. A normaliser takes the end of its text for the end of
 * a key, where `foldStyle` keeps separators and `foldCase` writes σ as ς. But a key may go on from there.
 */
export function textPrefixRange(index: TableIndex, prefix: string): Range {
  const start = withoutLastSeparators(index, prefix);
  const hasTwoForms = LAST_SIGMA.test(start) && index.normalized("ΑΣ") === "ας";
  const spelled = (sigma: string) =>
    toSortKey(hasTwoForms ? start.replace(LAST_SIGMA, sigma) : start);
  const [first, last] = [spelled("ς"), spelled("σ")];
  const range = fromPrefixTo(first, last);
  // σ comes right after ς, so no key lies between two prefixes that end in them.
  if (!hasTwoForms || /[ςσ]$/.test(start)) return range;
  return { ...range, isInGap: (key) => !hasPrefix(key, first) && !hasPrefix(key, last) };
}

/** `"new "` gives `"new"`, if the index would drop the space from a longer key. */
function withoutLastSeparators(index: TableIndex, prefix: string): string {
  const [before, inner, after] = splitOuterSeparators(prefix);
  const start = before + inner;
  return after && index.normalized(`${prefix}a`) === `${start}a` ? start : prefix;
}

/** From the first key with one prefix to the last key with another. */
function fromPrefixTo(first: unknown, last: unknown): Range {
  return {
    isBelow: (key) => compareKeys(key, first) < 0,
    isAbove: (key) => compareKeys(key, last) > 0 && !hasPrefix(key, last),
  };
}
