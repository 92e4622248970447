/** Settles a clash of keys in a merge. */
export type Resolver<K, V, In> = (key: K, oldValue: V, newValue: V) => In;

export type Predicate<K, V> = (value: V, key: K) => unknown;

/** The options of `new IndifferentMap` and `new OrderedMap`. */
export interface MapOptions<K = string, V = unknown, M = Map<K, V>> {
  /**
   * A function that makes several spellings one key, such as `foldCase`. Keys for which it returns
   * the same value are the same key.
   */
  normalize?: ((key: NoInfer<K>) => unknown) | undefined;
  /** What `get` returns for a missing key. It is not stored, and `fetch` ignores it. */
  default?: V | undefined;
  /**
   * Computes what `get` returns for a missing key. The result is not stored, unless the function
   * calls `map.set` itself.
   */
  defaultFactory?: ((key: NoInfer<K>, map: NoInfer<M>) => V) | undefined;
}

/** The iterators of `Map`, whose name differs between TypeScript versions. */
export type IteratorOf<T> = ReturnType<Map<T, unknown>["keys"]>;

/** The first, third, fifth… members of a list. `[string, number, boolean]`: `string | boolean`. */
export type EveryOther<A extends unknown[]> = number extends A["length"]
  ? A[number]
  : A extends [infer First, unknown, ...infer Rest]
    ? First | EveryOther<Rest>
    : A[number];

/** The types in which the two maps differ. */
export interface MapTypes {
  /** What the reading methods accept as a key. */
  name: unknown;
  /** What the writing methods accept as a value. */
  input: unknown;
  /** What can be merged in. */
  other: unknown;
}

/** A key to store: a `K`, or a symbol where the class reads any key, and so folds symbols. */
export type NewKey<K, T extends MapTypes> = K | (T["name"] & symbol);
