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
