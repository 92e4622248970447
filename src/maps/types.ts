/** A plain object that can fill a map with keys `K`. For `"a"`: `{ a?: V }`. */
type ObjectSource<K, V> = string extends K
  ? { readonly [key: string]: V }
  : [K] extends [string | symbol]
    ? { readonly [Key in NoInfer<K> & (string | symbol)]?: V }
    : never;

/** What a map is built from or merged with: `{ a: 1 }`, a `Map`, or `[["a", 1]]`. */
export type MapSource<K, V> = Iterable<readonly [K, V]> | ObjectSource<K, V>;

/** Settles a clash of keys in a merge. */
export type Resolver<K, V, In> = (key: K, oldValue: V, newValue: V) => In;

export interface MapOptions<K, In, M> {
  /** Gives a key's canonical form; keys with the same form are one key. */
  normalize?: ((key: NoInfer<K>) => unknown) | undefined;
  /** What `get` gives for a missing key. */
  default?: In | undefined;
  /** Computes what `get` gives for a missing key. It stores nothing unless it calls `set`. */
  defaultFactory?: ((key: NoInfer<K>, map: NoInfer<M>) => In) | undefined;
}

/** The iterators of `Map`, whose name differs between TypeScript versions. */
export type IteratorOf<T> = ReturnType<Map<T, unknown>["keys"]>;

/** The first, third, fifth… members of a list. `[string, number, boolean]`: `string | boolean`. */
export type EveryOther<A extends unknown[]> = number extends A["length"]
  ? A[number]
  : A extends [infer First, unknown, ...infer Rest]
    ? First | EveryOther<Rest>
    : A[number];

/** The types in which the classes with these methods differ. */
export interface MapTypes {
  /** What the reading methods accept as a key. */
  name: unknown;
  /** What the writing methods accept as a value. */
  input: unknown;
  /** What can be merged in. */
  other: unknown;
  /** The type of a copy, or `never` for the map's own. */
  copy: unknown;
}

/** The type of a copy: `Self` for a map, and the general type for parameters. */
export type Copy<Self, T extends MapTypes> = [T["copy"]] extends [never] ? Self : T["copy"];

/** A key to store: a `K`, or a symbol where the class reads any key, and so folds symbols. */
export type NewKey<K, T extends MapTypes> = K | (T["name"] & symbol);

export type Predicate<K, V> = (value: V, key: K) => unknown;
