import type { StrongParameters } from "../strong-parameters.js";

/** A parameter's key. A symbol stands for its description. */
export type Name = string | symbol;

/** The fields of an input's type. `{ a: 1 }` stays; a map, a form or `unknown` may have any. */
export type Fields<T> = unknown extends T
  ? Record<string, unknown>
  : T extends Iterable<unknown> | null | undefined
    ? Record<string, unknown>
    : T;

/** The type under a key. `{ a: 1 }` and `"a"` give `1`; another key gives `unknown`. */
export type FieldAt<T, Key> = Key extends keyof Fields<T> ? Fields<T>[Key] : unknown;

/** A value as parameters hand it out. `{ a: 1 }[]` gives `StrongParameters<{ a: 1 }>[]`. */
export type Read<V> = unknown extends V
  ? V
  : V extends readonly (infer Element)[]
    ? Read<Element>[]
    : V extends Date | Blob | StrongParameters
      ? V
      : V extends object
        ? StrongParameters<V>
        : V;

/** What `require` gives for a key. `{ a?: string | null }` and `"a"` give `string`. */
export type Present<T, Key> = NonNullable<Read<FieldAt<T, Key>>>;

/** What `requireObject` gives. `{ a: { b: 1 } | string }` and `"a"`: `StrongParameters<{ b: 1 }>`. */
export type PresentObject<T, Key> =
  unknown extends FieldAt<T, Key>
    ? StrongParameters
    : Extract<Present<T, Key>, { readonly permitted: boolean }>;
