/**
 * How to read an object's key: a property or method name, an array of names for a key of several
 * parts, or a function of the object.
 */
export type IndexKey<T = Record<PropertyKey, unknown>> =
  keyof T | readonly (keyof T)[] | ((object: T) => unknown);

/** What a property gives, or a method returns. `() => string` gives `string`. */
export type Attribute<Member> = Member extends () => infer Result ? Result : Member;

/**
 * The value of one property as a key. Written so, TypeScript can check a value against it even
 * where `T` is generic, by going through what `T` extends.
 */
type AttributeKey<T, Name> = (T extends unknown
  ? { key: NonNullable<Attribute<T[Name & keyof T]>> }
  : never)["key"];

/** The key that a spec gives. For `["team", "age"]`: `readonly [string, number]`. */
export type KeyOf<T, Spec> = Spec extends PropertyKey
  ? AttributeKey<T, Spec>
  : Spec extends readonly unknown[]
    ? { readonly [I in keyof Spec]: KeyOf<T, Spec[I]> }
    : NonNullable<Attribute<Spec extends (object: never) => infer Result ? () => Result : never>>;

/**
 * What an index is searched with: under `multi` an element, and under a normaliser any text too.
 * `string[]` with `multi` gives `string`.
 */
export type Lookup<Key, Multi, Normalize> = Loosened<
  Multi extends true ? ElementOf<Key> : Key,
  Normalize
>;

/** `string[]` and `Set<string>` give `string`. So does `string`, which is one key. */
type ElementOf<Key> = Key extends readonly (infer One)[] | ReadonlySet<infer One>
  ? NonNullable<One>
  : Key;

/** A key with text allowed for each part, if there is a normaliser. `number` gives `number | string`. */
type Loosened<Key, Normalize> = Normalize extends undefined
  ? Key
  : Key extends readonly unknown[]
    ? { readonly [I in keyof Key]: Key[I] | string }
    : Key | string;

/** The key types by index name, with one more. `{ a: 1 }`, `"b"` and `2` give `{ a: 1; b: 2 }`. */
export type With<Keys, Name extends string, Key> = {
  [N in keyof Keys | Name]: N extends keyof Keys ? Keys[N] : Key;
} & {};

/** What `get` takes. `{ id: number }` and `"id"` give `number`; without `P`, anything. */
export type PrimaryKey<T, P> = [P] extends [never] ? unknown : KeyOf<T, P>;

/** What the option `sorted` may be, for an index with these keys and options. */
export type SortedOption<Key, Multi, Normalize> =
  boolean | KeyComparator<Lookup<Key, Multi, Normalize>, Normalize> | undefined;

/** It sees keys as the normaliser leaves them. */
type KeyComparator<Key, Normalize> = (
  a: Normalized<Key, Normalize>,
  b: Normalized<Key, Normalize>,
) => number;

/** `string` under `(key: string) => number` gives `number`. A result that is `unknown` says nothing. */
type Normalized<Key, Normalize> = Normalize extends (key: never) => infer Result
  ? unknown extends Result
    ? Key
    : Key extends readonly unknown[]
      ? { readonly [I in keyof Key]: Result }
      : Result
  : Key;

/** `Name` if an option has one of the wanted types. `"a"`, `true` and `true` give `"a"`. */
export type NameIf<Name, Option, Wanted> = [Option] extends [Wanted] ? Name : never;

/**
 * The changes that `update` takes. Unlike `Partial`, it refuses unknown names, and `undefined` where a
 * field cannot hold that: for `{ n: number }`, `{ n: 1 }` fits, and `{ n: undefined }` does not. The
 * first branch lets a `Partial<T>` pass even where `T` is generic.
 */
export type Changes<T, Given> = Given &
  NoInfer<[Partial<T>] extends [Given] ? unknown : { [Name in keyof Given]: T[Name & keyof T] }>;
