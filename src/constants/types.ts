import type { ConstantIndex } from "./constant-views.js";

/** An index with `unique`, whose `get` gives one value, and never a group. */
export type UniqueIndex<V, Nil> = {
  /**
   * Returns the one value under a key, or the index's `nilValue` (by default `undefined`) if
   * the key is missing.
   */
  get(key: unknown): V | Nil;
} & ConstantIndex<unknown, V, Nil>;

/** The value that `collect`'s callback gives. `[string, 3]` gives `string`, as does `string`. */
export type Collected<Result> = Result extends readonly unknown[] ? Result[0] : NonNullable<Result>;

/** The value that `indexBy`'s callback stores. `[string, Date]` gives `Date`; `string` gives `T`. */
export type Stored<Result, T, Multi> = Multi extends true
  ? T
  : Result extends readonly unknown[]
    ? Result[1]
    : unknown extends Result
      ? unknown
      : Result extends null | undefined
        ? never
        : T;
