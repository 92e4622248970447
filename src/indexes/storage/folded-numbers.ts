// The folding normalisers make text of a number, so that a look-up forgives its type. But text sorts
// 100 before 9, so in the order of `sorted: true` the numbers of a compound key stay numbers.

import { isArray } from "../../support/values.js";
import { foldAccents, foldCase, foldStyle } from "../../core/normalizers.js";
import { isNumeric } from "./natural-order.js";
import type { SortOrder } from "./sort-order.js";

const INTEGER = /^-?[1-9]\d*$/;

export function isFolding(normalize: unknown): boolean {
  return normalize === foldCase || normalize === foldStyle || normalize === foldAccents;
}

/** A folded compound key with its numbers put back: `["FR", 9]` and `["fr", "9"]` give `["fr", 9]`. */
export function withNumbers(key: unknown[], folded: unknown[]): unknown[] {
  return folded.map((part, at) => {
    const own = key[at];
    if (isArray(own) && isArray(part)) return withNumbers(own, part);
    return isNumeric(own) ? own : part;
  });
}

/**
 * As `withNumbers`, for the bound of a range, which forgives too: where the index has only numbers,
 * `"9"` stands for 9, and where it has only text, 9 stands for `"9"`.
 */
export function boundWithNumbers(order: SortOrder, key: unknown[], folded: unknown[]): unknown[] {
  const bound: unknown[] = [];
  for (const [at, part] of withNumbers(key, folded).entries()) {
    const other = (isNumeric(part) ? folded[at] : numberIn(part)) ?? part;
    const isOtherMeant =
      other !== part && !order.hasKindAfter(bound, part) && order.hasKindAfter(bound, other);
    bound.push(isOtherMeant ? other : part);
  }
  return bound;
}

/** Whether a bound has a part whose type `boundWithNumbers` may change. */
export function hasNumber(bound: unknown[], folded: unknown[]): boolean {
  return bound.some((part, at) => isNumeric(part) || numberIn(folded[at]) !== undefined);
}

/** The number that folds to this text, if there is one. */
function numberIn(text: unknown): number | bigint | undefined {
  if (typeof text !== "string") return undefined;
  const number = Number(text);
  if (isNumeric(number) && String(number) === text) return number;
  return INTEGER.test(text) ? BigInt(text) : undefined;
}
