import type { IndifferentMap } from "./indifferent-map.js";

/**
 * A value as an `IndifferentMap` stores it.
 * `{ a: number }[]` becomes `IndifferentMap<string, number>[]`; `Date` stays `Date`.
 */
export type Indifferent<V> = V extends readonly (infer Element)[]
  ? Indifferent<Element>[]
  : V extends Record<string, unknown>
    ? IndifferentMap<string, V[keyof V]>
    : MayBePlain<V> extends true
      ? V | IndifferentMap<string, V[keyof V]>
      : V;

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
