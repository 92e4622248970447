import { demandFunction } from "../core/arguments.js";
import { objectOf, type Entry } from "../core/entries.js";
import { OPTIONS } from "../core/marks.js";
import { NormalizedMap } from "../core/normalized-map.js";
import { define, isMap } from "../core/values.js";
import { mapLike, rebuild } from "./deep.js";
import { MapMethods } from "./map-methods.js";
import type { MapOptions, MapTypes, NewKey } from "./types.js";

type AnyOptions = MapOptions<never, unknown, never>;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the static block mixes them in */
export interface KeyedMap<K, V, T extends MapTypes> extends MapMethods<K, V, T> {
  getOrInsert(key: NewKey<K, T>, value: V | T["input"]): V;
  getOrInsertComputed<Key extends NewKey<K, T>>(key: Key, compute: (key: Key) => V | T["input"]): V;
  toObject(): Record<string, unknown>;
}

/** What `IndifferentMap` and `OrderedMap` have in common: a `Map` with defaults and shared methods. */
export abstract class KeyedMap<K, V, T extends MapTypes> extends NormalizedMap<K, V> {
  static {
    const methods = MapMethods.prototype;
    for (const name of Object.getOwnPropertyNames(methods)) {
      if (name !== "constructor") define(this.prototype, name, methods[name as never]);
    }
  }

  readonly #default: ((key: never, map: never) => unknown) | undefined;

  /** Leaves the entries to the subclass, which must not call a `set` whose fields are not ready. */
  protected constructor(options: AnyOptions) {
    super(options);
    const { default: value, defaultFactory } = options;
    if (defaultFactory !== undefined) demandFunction(defaultFactory, "defaultFactory");
    this.#default = defaultFactory ?? (value === undefined ? undefined : () => value);
  }

  /** The value, or for a missing key the default. */
  override get(key: K | T["name"]): V | undefined {
    const value = super.get(key as K);
    return value === undefined && this.#default && !this.has(key as K)
      ? this.defaultFor(key)
      : value;
  }

  /** The default for a key, even if the key is there. */
  defaultFor(key?: T["name"]): V | undefined {
    return this.#default?.(key as never, this as never) as V | undefined;
  }

  /** A copy with the values as keys and the keys as values. The last of equal values wins. */
  invert(): unknown {
    return mapLike(
      this,
      [...this].map(([key, value]) => [value, key]),
    );
  }

  /** `get` as a function of its own, as for `keys.map(map.toFunction())`. */
  toFunction(): Map<T["name"], V>["get"] {
    return (key) => this.get(key);
  }

  /** As `toObject`, with the top level's text keys as `Symbol.for(key)`. */
  symbolizeKeys(): Record<symbol, unknown> {
    return rebuild(this, {
      build: (entries, source) => (source === this ? symbolized(entries) : objectOf(entries)),
    }) as never;
  }

  /** As `symbolizeKeys`, at every level. */
  deepSymbolizeKeys(): Record<symbol, unknown> {
    return rebuild(this, { build: symbolized }) as never;
  }
}

/** The options of a new map: its own, over those that a source map of this library hands on. */
export function optionsFor(source: unknown, options: AnyOptions = {}): AnyOptions {
  const inherited = isMap(source) && (source as { [OPTIONS]?: AnyOptions })[OPTIONS];
  if (!inherited) return options;
  const ownDefault = "default" in options || "defaultFactory" in options;
  const normalize = options.normalize ?? inherited.normalize;
  return { ...(ownDefault ? options : inherited), normalize };
}

function symbolized(entries: Entry[]): object {
  return objectOf(entries.map(([k, value]) => [typeof k === "string" ? Symbol.for(k) : k, value]));
}
