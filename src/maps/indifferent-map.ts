import { entriesOf, type Entry } from "../core/entries.js";
import { OPTIONS } from "../core/marks.js";
import { foldSymbol } from "../core/normalizers.js";
import { isObject, isPlain } from "../core/values.js";
import { rebuild } from "./deep.js";
import type { Indifferent } from "./indifferent-types.js";
import { KeyedMap, optionsFor } from "./keyed-map.js";
import type { MapOptions, MapSource } from "./types.js";

interface IndifferentTypes<K, V> {
  name: unknown;
  input: V | Indifferent<V>;
  other: MapSource<K | symbol, V | Indifferent<V>> | null | undefined;
  copy: never;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- narrows inherited methods */
export interface IndifferentMap<K = string, V = unknown> {
  /** Only a type, which has the compiler compare by structure, so any `V` fits `IndifferentMap`. */
  readonly "~input"?: Required<NonNullable<V>>;
  has(key: unknown): boolean;
  delete(key: unknown): boolean;
  transformValues<U>(fn: (value: Indifferent<V>, key: K) => U): IndifferentMap<K, U>;
  deepTransformKeys(fn: (key: K | string) => K | string): IndifferentMap<K | string>;
  deepTransformValues(fn: (value: unknown, key: unknown) => unknown): IndifferentMap<K>;
  invert<Key, Value>(this: Iterable<[Key, Value]>): IndifferentMap<Value, Key>;
  toJSON(): Record<string, unknown>;
}

/**
 * A map that forgives a key's spelling. Plain objects stored in it become `IndifferentMap`s too.
 *
 * @example
 * new IndifferentMap({ ETag: "x" }, { normalize: foldCase }).get("etag"); // "x"
 */
export class IndifferentMap<K = string, V = unknown> extends KeyedMap<
  K,
  Indifferent<V>,
  IndifferentTypes<K, V>
> {
  constructor(
    source?: MapSource<K, V> | null,
    options?: MapOptions<K, NoInfer<Indifferent<V>>, IndifferentMap<K, V>>,
  ) {
    const { normalize = foldSymbol, ...rest } = optionsFor(source, options);
    super({ ...rest, normalize });
    const entries = entriesOf(source ?? []);
    for (const [key, value] of entries) super.set(key as K, this.#convert(value));
  }

  /** Stores the value, with its plain objects as `IndifferentMap`s and its arrays copied. */
  override set(key: K | symbol, value: V | Indifferent<V>): this {
    return super.set(key as K, this.#convert(value));
  }

  #convert(value: unknown): Indifferent<V> {
    if (!isObject(value)) return value as never;
    const { normalize } = this[OPTIONS] as MapOptions<unknown, never, never>;
    const build = (entries: Entry[]) => {
      const map = new IndifferentMap<unknown>(null, { normalize });
      for (const [key, child] of entries) map.#store(key, child);
      return map;
    };
    return rebuild(value, { opens: isPlain, build }, [this]) as never;
  }

  /** Stores a value that is converted already. */
  #store(key: unknown, value: unknown): void {
    super.set(key as K, value as never);
  }
}
