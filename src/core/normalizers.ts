import { composed, withoutAccents } from "../support/unicode.js";

/**
 * A function that makes several spellings one key, such as `foldCase`. It is what the option
 * `normalize` takes. Keys for which it returns the same value are the same key.
 */
export type Normalizer<K = never> = (key: K) => unknown;

/**
 * Makes a symbol and its description one key, when you pass it as the option `normalize`. It is the
 * default of `IndifferentMap` and `StrongParameters`, and does not ignore letter case.
 *
 * @example
 * ```ts
 * const map = new OrderedMap<string | symbol, number>([["id", 7]], { normalize: foldSymbol });
 * map.get(Symbol("id")); // => 7
 * map.get("ID"); // => undefined
 * ```
 */
export function foldSymbol(key: unknown): unknown {
  return typeof key === "symbol" ? (key.description ?? key) : key;
}

/**
 * Makes a number, bigint, boolean or symbol and its text one key, when you pass it as the option
 * `normalize`.
 *
 * @example
 * ```ts
 * const map = new IndifferentMap({ "404": "Not Found" }, { normalize: foldType });
 * map.get(404); // => "Not Found"
 * ```
 */
export function foldType(key: unknown): unknown {
  const type = typeof key;
  return type === "number" || type === "bigint" || type === "boolean"
    ? String(key)
    : foldSymbol(key);
}

// These marks are only types. They tell `IndifferentMap.from` which spellings to forgive.

type FoldCase = ((key: unknown) => unknown) & {
  /** Exists only for the compiler, and has no value at run time. */
  readonly "~foldsCase"?: true;
};
type FoldStyle = FoldCase & {
  /** Exists only for the compiler, and has no value at run time. */
  readonly "~foldsStyle"?: true;
};

/**
 * Makes keys ignore letter case and Unicode composition, when you pass it as the option
 * `normalize`. A number, bigint, boolean or symbol is the same key as its text.
 *
 * @example
 * ```ts
 * const headers = new IndifferentMap({ ETag: "1" }, { normalize: foldCase });
 * headers.get("etag"); // => "1"
 * ```
 */
export const foldCase: FoldCase = (key) => {
  const text = foldType(key);
  return typeof text === "string" ? composed(text).toLowerCase() : text;
};

/**
 * Makes keys ignore letter case and any inner `_`, `-` or space, when you pass it as the option
 * `normalize`. So `userId`, `user_id` and `User-ID` are one key, but `_id` and `id` are two. A
 * number, bigint, boolean or symbol is the same key as its text.
 *
 * @example
 * ```ts
 * const user = new IndifferentMap({ user_id: 7 }, { normalize: foldStyle });
 * user.get("userId"); // => 7
 * ```
 */
export const foldStyle: FoldStyle = (key) => {
  const text = foldCase(key);
  if (typeof text !== "string") return text;
  const [before, inner, after] = splitOuterSeparators(text);
  return before + inner.replace(/[-_ ]+/g, "") + after;
};

/**
 * Makes keys ignore letter case and the accents of Latin and Greek letters, when you pass it as the
 * option `normalize`. In other scripts a mark makes another letter, and still counts. A number,
 * bigint, boolean or symbol is the same key as its text.
 *
 * @example
 * ```ts
 * const countries = new IndifferentMap({ Zürich: "CH", Łódź: "PL" }, { normalize: foldAccents });
 * countries.valuesAt("zurich", "lodz"); // => ["CH", "PL"]
 * ```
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
