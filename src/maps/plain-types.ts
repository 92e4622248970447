// Which values are plain data, as far as types can tell, and what `toObject` makes of the others.

/**
 * Types cannot tell an interface, whose values are plain and get converted, from a class. One with
 * a method is taken for a class; `interface User { name: string }` may be either, and gives `true`.
 */
export type MayBePlain<V> = V extends Callable | Iterable<unknown>
  ? false
  : V extends object
    ? [Extract<V[keyof V], Callable>] extends [never]
      ? true
      : false
    : false;

type Callable = (...args: never) => unknown;

/**
 * A value as `toObject` gives it. `Map<string, number>[]` becomes `{ [key: string]: number }[]`;
 * `Date` stays `Date`.
 */
export type Plain<V> = unknown extends V
  ? unknown
  : V extends readonly unknown[]
    ? PlainElements<V>
    : V extends { readonly permitted: boolean; toUnsafeObject(): infer Fields }
      ? Fields
      : V extends ReadonlyMap<unknown, unknown> & Iterable<[unknown, infer Value]>
        ? { [key: string]: Plain<Value> }
        : V extends Record<string, unknown>
          ? PlainMembers<V>
          : MayBePlain<V> extends true
            ? PlainOrInstance<V>
            : V;

/** `readonly Date[]` becomes `Date[]`, and a tuple stays one. */
type PlainElements<V extends readonly unknown[]> = number extends V["length"]
  ? Plain<V[number]>[]
  : PlainMembers<V>;

/** `{ readonly a: Map<string, 1> }` becomes `{ a: { [key: string]: 1 } }`. */
type PlainMembers<V> = { -readonly [Key in keyof V]: Plain<V[Key]> };

/** An instance of a class is left as it is, so an interface that holds a map gives both forms. */
type PlainOrInstance<V> = V extends PlainMembers<V> ? V : V | PlainMembers<V>;
