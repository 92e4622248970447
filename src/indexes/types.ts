/** How to get an object's key: a property or method name, a list of them, or a function. */
export type KeySpec<T> = keyof T | readonly (keyof T)[] | ((object: T) => unknown);

/** What a property gives, or a method returns. `() => string` gives `string`. */
export type Attribute<Member> = Member extends () => infer Result ? Result : Member;

/** The key that a spec gives. For `["team", "age"]`: `readonly [string, number]`. */
export type KeyOf<T, Spec> = Spec extends keyof T
  ? NonNullable<Attribute<T[Spec]>>
  : Spec extends readonly unknown[]
    ? { readonly [I in keyof Spec]: KeyOf<T, Spec[I]> }
    : NonNullable<Attribute<Spec extends (object: never) => infer Result ? () => Result : never>>;

/**
 * What an index is searched with: under `multi` an element, and under a normaliser any text too.
 * `string[]` with `multi` gives `string`.
 */
export type Lookup<Key, Multi, Normalize> = Loosened<
  Multi extends true ? (Key extends readonly (infer One)[] ? NonNullable<One> : Key) : Key,
  Normalize
>;

type Loosened<Key, Normalize> = Normalize extends undefined
  ? Key
  : Key extends readonly unknown[]
    ? { readonly [I in keyof Key]: Key[I] | string }
    : Key | string;

/** The value that `collect`'s callback gives. `[string, 3]` gives `string`, as does `string`. */
export type First<Result> = Result extends readonly unknown[] ? Result[0] : NonNullable<Result>;

/** The value that `indexBy`'s callback stores. `[string, Date]` gives `Date`; `string` gives `T`. */
export type Second<Result, T> = Result extends readonly unknown[]
  ? Result[1]
  : unknown extends Result
    ? unknown
    : Result extends null | undefined
      ? never
      : T;
