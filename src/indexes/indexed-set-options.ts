import type { KnownOptions } from "../support/warnings.js";
import type { Normalizer } from "../core/normalizers.js";
import type { IndexKey } from "./types.js";

/** The options of `new IndexedSet`. */
export interface IndexedSetOptions<T = Record<PropertyKey, unknown>, P = never> {
  /**
   * What identifies an object: a property or method name, an array of names for a key of several
   * parts, or a function of the object. Objects with equal primary keys count as the same object.
   * Without it, each object is its own primary key.
   */
  primaryKey?: [P] extends [never] ? IndexKey<T> : NoInfer<P>;
}

/** The options of `IndexedSet#index`, besides `key`. */
export interface IndexedSetIndexOptions<
  Multi = boolean,
  Normalize = Normalizer | undefined,
  Sorted = boolean | undefined,
> {
  /** Makes a second object under a key a `UniqueConstraintError`. */
  unique?: boolean | undefined;
  /** Reads a key that is an array or a `Set` as several keys, and indexes the object under each. */
  multi?: Multi;
  /**
   * A function that makes several spellings one key, such as `foldCase`. It is applied to each part
   * of a key.
   */
  normalize?: Normalize;
  /**
   * Keeps the keys in order, which `orderBy` and conditions such as `gte` need. `true` sorts
   * numbers and dates by size, and text by its code units. For another order, pass a function that
   * compares two keys, such as `new Intl.Collator("de").compare`.
   */
  sorted?: Sorted;
}

export const SET_OPTIONS: KnownOptions<IndexedSetOptions> = { primaryKey: "value" };

export const INDEX_OPTIONS: KnownOptions<IndexedSetIndexOptions & { key: unknown }> = {
  key: "value",
  unique: "flag",
  multi: "flag",
  normalize: "value",
  sorted: "value",
};
