import { composed, withoutAccents } from "./unicode.js";

/** A function from a key to its canonical form. Keys with the same form are one key. */
export type Normalizer<K = never> = (key: K) => unknown;

/** Treats a symbol and its description as one key. */
export function foldSymbol(key: unknown): unknown {
  return typeof key === "symbol" ? (key.description ?? key) : key;
}

/** As `foldSymbol`, and treats a number, bigint or boolean and its text as one key. */
export function foldType(key: unknown): unknown {
  const type = typeof key;
  return type === "number" || type === "bigint" || type === "boolean"
    ? String(key)
    : foldSymbol(key);
}

// These marks are only types. They tell `IndifferentMap.from` which spellings to forgive.

type FoldCase = ((key: unknown) => unknown) & { readonly "~foldsCase"?: true };
type FoldStyle = FoldCase & { readonly "~foldsStyle"?: true };

/** As `foldType`, in any letter case and Unicode composition. */
export const foldCase: FoldCase = (key) => {
  const text = foldType(key);
  return typeof text === "string" ? composed(text).toLowerCase() : text;
};

/** As `foldCase`, ignoring inner `_`, `-` and spaces: `userId`, `user_id`, `User-ID`. */
export const foldStyle: FoldStyle = (key) => {
  const text = foldCase(key);
  if (typeof text !== "string") return text;
  const [before, inner, after] = splitOuterSeparators(text);
  return before + inner.replace(/[-_ ]+/g, "") + after;
};

/**
 * As `foldCase`, and without the accents of Latin and Greek letters: `zurich` finds `Zürich`. In other
 * scripts a mark makes another letter, and stays.
 */
export const foldAccents: FoldCase = (key) => {
  const text = foldCase(key);
  return typeof text === "string" ? withoutAccents(text) : text;
};

/** Parts a name from the separators around it, which are no matter of style: `_id` is not `id`. */
export function splitOuterSeparators(name: string): [before: string, inner: string, after: string] {
  let start = 0;
  let end = name.length;
  while (start < end && isSeparator(name[start])) start++;
  while (end > start && isSeparator(name[end - 1])) end--;
  return [name.slice(0, start), name.slice(start, end), name.slice(end)];
}

function isSeparator(character: string | undefined): boolean {
  return character === "_" || character === "-" || character === " ";
}
