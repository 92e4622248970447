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

/** As `foldType`, in any letter case and Unicode composition. */
export function foldCase(key: unknown): unknown {
  const text = foldType(key);
  return typeof text === "string" ? text.normalize().toLowerCase() : text;
}

/** As `foldCase`, ignoring inner `_`, `-` and spaces: `userId`, `user_id`, `User-ID`. */
export function foldStyle(key: unknown): unknown {
  const text = foldCase(key);
  if (typeof text !== "string") return text;
  return text.replace(/[-_ ]+/g, (run, at: number) =>
    at === 0 || at + run.length === text.length ? run : "",
  );
}
