// The keys that a bound or a prefix lets through.

import { splitOuterSeparators } from "../../core/normalizers.js";
import { compareKeys, hasPrefix } from "../storage/natural-order.js";
import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";

type KeyTest = (key: unknown) => boolean;

/** Where a key stands to a range. `isBelow` and `isAbove` must each split the index's order in two. */
export interface Range {
  readonly isBelow: KeyTest;
  readonly isAbove: KeyTest;
  /** Leaves out some keys between the ends. Only a prefix with two spellings can have a gap. */
  readonly isInGap?: KeyTest | undefined;
}

const never: KeyTest = () => false;

export const EVERY_KEY: Range = { isBelow: never, isAbove: never };

/** Whether a key lies between a range's ends. */
export function isWithin({ isBelow, isAbove }: Range, key: unknown): boolean {
  return !isBelow(key) && !isAbove(key);
}

export function intersection(a: Range, b: Range): Range {
  return {
    isBelow: either(a.isBelow, b.isBelow),
    isAbove: either(a.isAbove, b.isAbove),
    isInGap: a.isInGap ?? b.isInGap,
  };
}

function either(a: KeyTest, b: KeyTest): KeyTest {
  if (a === never) return b;
  return b === never ? a : (key) => a(key) || b(key);
}

export function boundRange(
  { compare }: SortOrder,
  operator: "gt" | "gte" | "lt" | "lte",
  bound: unknown,
): Range {
  switch (operator) {
    case "gt":
      return { isBelow: (key) => compare(key, bound) <= 0, isAbove: never };
    case "gte":
      return { isBelow: (key) => compare(key, bound) < 0, isAbove: never };
    case "lt":
      return { isBelow: never, isAbove: (key) => compare(key, bound) >= 0 };
    case "lte":
      return { isBelow: never, isAbove: (key) => compare(key, bound) > 0 };
  }
}

/** The last letter, if it is a sigma. Dots, apostrophes and marks after it do not settle its form. */
const LAST_SIGMA = /[ςσ](?=\p{Case_Ignorable}*$)/u;

/**
 * The keys that start with a normalised prefix. A normaliser takes the end of its text for the end of a
 * key, where `foldStyle` keeps separators and `foldCase` writes σ as ς. But a key may go on from there.
 * The parts of a compound prefix are whole, so this does not concern them.
 */
export function prefixRange(index: TableIndex, prefix: string | unknown[]): Range {
  if (typeof prefix !== "string") return fromPrefixTo(prefix, prefix);
  const start = withoutLastSeparators(index, prefix);
  if (!LAST_SIGMA.test(start) || index.normalized("ΑΣ") !== "ας") return fromPrefixTo(start, start);

  const final = start.replace(LAST_SIGMA, "ς");
  const inner = start.replace(LAST_SIGMA, "σ");
  const range = fromPrefixTo(final, inner);
  if (final.endsWith("ς")) return range; // σ comes right after ς.
  return { ...range, isInGap: (key) => !hasPrefix(key, final) && !hasPrefix(key, inner) };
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
