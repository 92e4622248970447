import { checkFunction } from "../core/arguments.js";
import { DATA_TOP, enter } from "../core/depth.js";
import {
  typedEntriesOf,
  type Entry,
  type MapSource,
  type NoCollection,
  type SourceOfAny,
} from "../core/entries.js";
import { foldSymbol, type Normalizer } from "../core/normalizers.js";
import { isObject, isPlain } from "../core/values.js";
import { rawOf } from "../core/vue.js";
import { CONVERT } from "./collection.js";
import { rebuildValue } from "./deep.js";
import type { Indifferent } from "./indifferent-types.js";
import { KeyedMap } from "./keyed-map.js";
import { optionsFor } from "./options.js";
import type { ShapedMap, ShapeOptions } from "./shaped-map.js";
import type { MapOptions } from "./types.js";

interface IndifferentTypes<K, V> {
  name: unknown;
  input: V | Indifferent<V>;
  other: MapSource<K | symbol, V | Indifferent<V>> | SourceOfAny<K, V> | null | undefined;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- narrows inherited methods */
export interface IndifferentMap<K = string, V = unknown> {
  /** Only a type, which has the compiler compare by structure, so any `V` fits `IndifferentMap`. */
  readonly "~input"?: Required<NonNullable<V>>;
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
  /** The normaliser, which the nested maps get too. */
  readonly #normalize: Normalizer<unknown>;

  constructor(
    source?: MapSource<K, V> | SourceOfAny<K, V> | null,
    options?: MapOptions<K, NoInfer<Indifferent<V>>, IndifferentMap<K, V>>,
  ) {
    const { normalize = foldSymbol, ...rest } = optionsFor(source, options);
    super({ ...rest, normalize });
    checkFunction(normalize, "The option normalize");
    this.#normalize = normalize;
    for (const [key, value] of typedEntriesOf<K, V>(source)) super.set(key, this.#convert(value));
  }

  /**
   * As the constructor, with the object's shape in the map's type.
   *
   * @example
   * IndifferentMap.from({ max_size: 5 }, { normalize: foldStyle }).fetch("maxSize"); // a number
   */
  static from<
    Shape extends object,
    Normalize extends Normalizer<string> | undefined = Normalizer<string> | undefined,
    Default = never,
  >(
    object: Shape & NoCollection,
    options?: ShapeOptions<Normalize, Default>,
  ): ShapedMap<Shape, Normalize, Default>;
  static from(object: NoCollection, options?: MapOptions): object {
    return new this(object, options);
  }

  /** Stores the value, with its plain objects as `IndifferentMap`s and its arrays copied. */
  override set(key: K | symbol, value: V | Indifferent<V>): this {
    return super.set(key, this.#convert(value));
  }

  /** @internal */
  [CONVERT](value: V): unknown {
    return rawOf(this).#convert(value);
  }

  #convert(value: V | Indifferent<V>): Indifferent<V>;
  #convert(value: unknown): unknown {
    if (!isObject(value)) return value;
    const build = (entries: Entry[]) => {
      const map = new IndifferentMap<unknown>(null, { normalize: this.#normalize });
      for (const [key, child] of entries) map.#store(key, child);
      return map;
    };
    return rebuildValue(value, { opens: isPlain, build }, enter(DATA_TOP, this));
  }

  /** Stores a value that is converted already. */
  #store(key: K, value: Indifferent<V>): void {
    super.set(key, value);
  }
}
