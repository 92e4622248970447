// The type of `IndifferentMap.from`: a map that knows the type under each key.

import type { IndifferentMap } from "./indifferent-map.js";
import type { MayBePlain } from "./indifferent-types.js";
import type { KeyIn } from "./spellings.js";
import type { Resolver } from "./types.js";

/** The options of `IndifferentMap.from`. */
export interface ShapeOptions<Normalize, Default> {
  normalize?: Normalize;
  default?: Default;
  defaultFactory?: ((key: string, map: IndifferentMap) => Default) | undefined;
}

/** What `IndifferentMap.from` gives for an object of this shape, with this normaliser. */
export type ShapedMap<Shape, Normalize = undefined, Default = never> = Reads<
  Shape,
  Normalize,
  Default
> &
  Reshaping &
  Writes<Shape, Normalize>;

/** A value as the map stores it. `{ a: 1 }[]` gives `ShapedMap<{ a: 1 }>[]`; `Date` stays `Date`. */
type Stored<V, Normalize> = V extends readonly (infer Element)[]
  ? Stored<Element, Normalize>[]
  : V extends Record<string, unknown>
    ? ShapedMap<V, Normalize>
    : MayBePlain<V> extends true
      ? V | ShapedMap<V, Normalize>
      : V;

/** The type under a key, or `unknown` for one that the shape lacks. It is `Missing` where absent. */
type Under<Shape, Key, Normalize, Missing> = Key extends unknown
  ? [KeyIn<Shape, Key, Normalize>] extends [infer Own extends keyof Shape]
    ? [Own] extends [never]
      ? unknown
      : Required<Shape>[Own] | (object extends Pick<Shape, Own> ? Missing : never)
    : unknown
  : never;

/** The type at the end of a path. `{ a: { b: 1 }[] }` and `["a", 0, "b"]` give `1 | undefined`. */
type Dug<V, Path, Normalize, Missing = undefined> = Path extends readonly [infer Key, ...infer Rest]
  ? unknown extends V
    ? unknown
    : V extends readonly (infer Element)[]
      ? Key extends number
        ? Dug<Element, Rest, Normalize> | undefined
        : unknown
      : V extends Record<string, unknown>
        ? Dug<Under<V, Key, Normalize, Missing>, Rest, Normalize>
        : MayBePlain<V> extends true
          ? Dug<Under<V, Key, Normalize, Missing>, Rest, Normalize>
          : V extends object
            ? unknown
            : undefined
  : Path extends readonly []
    ? Stored<V, Normalize>
    : unknown;

type Name = string | number | symbol;

interface Reads<Shape, Normalize, Default> {
  get<Key extends Name>(
    key: Key,
  ): Stored<
    Under<Shape, Key, Normalize, [Default] extends [never] ? undefined : Default>,
    Normalize
  >;
  fetch<Key extends Name>(key: Key): Stored<Under<Shape, Key, Normalize, never>, Normalize>;
  fetch<Key extends Name, F>(
    key: Key,
    fallback: F | ((key: Key) => F),
  ): Stored<Under<Shape, Key, Normalize, never>, Normalize> | F;
  dig<const Path extends Name[]>(
    ...path: Path
  ): Dug<Shape, Path, Normalize, [Default] extends [never] ? undefined : Default>;
  toObject(): Shape;
}

/** The copies that may have other keys or values, and so have no shape. */
type Reshaping = {
  [Method in "slice" | "except" | "extract" | "filter" | "reject" | "compact" | "compactBlank"]: (
    ...args: Parameters<IndifferentMap[Method]>
  ) => IndifferentMap;
} & Pick<IndifferentMap, "merge" | "transformKeys">;

/** Any part of a value, at every level. `{ a: { b: 1 } }` allows `{ a: {} }`. */
type Part<V> =
  V extends Record<string, unknown> ? Parts<V> : MayBePlain<V> extends true ? Parts<V> : V;

type Parts<Shape> = { [Key in keyof Shape]?: Part<Shape[Key]> };

interface Writes<Shape, Normalize> extends IndifferentMap {
  set<Key extends string | symbol>(
    key: Key,
    value:
      Under<Shape, Key, Normalize, never> | Stored<Under<Shape, Key, Normalize, never>, Normalize>,
  ): this;
  deepMerge(
    part: Parts<Shape> | Map<string, unknown> | null | undefined,
    resolve?: Resolver<string, unknown, unknown>,
  ): this;
}
