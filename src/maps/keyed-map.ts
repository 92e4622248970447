import { checkFunction, checkFunctionOption } from "../core/arguments.js";
import { objectOf, type Entry } from "../core/entries.js";
import { KeyError } from "../core/errors.js";
import { getOrInsertComputed, NormalizedMap } from "../core/normalized-map.js";
import { isBlank, isFunction, isObject } from "../core/values.js";
import { rawOf } from "../core/vue.js";
import { toQuery, type ToQueryOptions } from "../forms/to-query.js";
import { entriesFor, mapLike } from "./collection.js";
import * as copying from "./copying.js";
import { isOrdered, rebuild } from "./deep.js";
import type { AnyOptions } from "./options.js";
import * as reading from "./reading.js";
import type { MapTypes, NewKey, Predicate, Resolver } from "./types.js";
import * as writing from "./writing.js";

/** What `IndifferentMap` and `OrderedMap` have in common: a `Map` with defaults and Ruby's methods. */
export abstract class KeyedMap<K, V, T extends MapTypes> extends NormalizedMap<K, V, T["name"]> {
  readonly #default: ((key: unknown, map: object) => unknown) | undefined;

  /** Leaves the entries to the subclass, which must not call a `set` whose fields are not ready. */
  protected constructor(options: AnyOptions) {
    super(options);
    const { default: value, defaultFactory } = options;
    checkFunctionOption(defaultFactory, "defaultFactory");
    if (isFunction(defaultFactory)) this.#default = defaultFactory;
    else if (value !== undefined) this.#default = () => value;
  }

  // Reading

  /** The value, or for a missing key the default. */
  override get(key: K | T["name"]): V | undefined {
    const value = super.get(key);
    if (value !== undefined || !this.#default || this.has(key)) return value;
    const made = this.defaultFor(key);
    // If the factory has stored an array or an object, the map may hold a copy of it.
    return isObject(made) && this.has(key) ? super.get(key) : made;
  }

  /** The default for a key, even if the key is there. */
  defaultFor(key?: T["name"]): V | undefined;
  defaultFor(key?: unknown): unknown {
    return rawOf(this).#default?.(key, this);
  }

  /** The value; else the fallback, called with the key if it is a function; else a `KeyError`. */
  fetch(key: T["name"]): V;
  fetch<Key extends T["name"], F>(key: Key, fallback: F | ((key: Key) => F)): V | F;
  fetch(key: T["name"], ...fallback: unknown[]): unknown {
    if (this.has(key)) return this.get(key);
    if (fallback.length === 0) throw new KeyError(key);
    return reading.fallbackFor(key, fallback[0]);
  }

  /** The result of `get` for each key. */
  valuesAt(...keys: T["name"][]): (V | undefined)[] {
    return keys.map((key) => reading.valueIn<V>(this, key));
  }

  /** The result of `fetch` for each key. A function after the keys is the fallback. */
  fetchValues<Key extends T["name"], F>(...keys: [...Key[], (key: Key) => F]): (V | F)[];
  fetchValues(...keys: T["name"][]): V[];
  fetchValues(...args: unknown[]): unknown[] {
    return reading.fetchValues(this, args);
  }

  /** Walks maps, objects and arrays; `undefined` where the path ends early. */
  dig(...path: unknown[]): unknown {
    return reading.dig(this, path);
  }

  /** The key as it is stored, with its value. */
  assoc(key: T["name"]): [K, V] | undefined {
    return reading.assoc<K, V>(this, key);
  }

  /** Whether some value deeply equals this one. */
  hasValue(value: unknown): boolean {
    return reading.hasValue(this, value);
  }

  /** Whether there are no entries. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Deep equality with anything that the constructor takes. Order counts in `OrderedMap` only. */
  equals(other: unknown): boolean {
    return reading.equals(this, other);
  }

  /** Throws a `KeyError` for the first key that is not among these. */
  assertValidKeys(...keys: T["name"][]): this {
    reading.refuseUnknownKeys(this.except(...keys).keys(), keys);
    return this;
  }

  // Copying

  /** A shallow copy, of the same class and options as every copy. */
  clone(): this {
    return copying.clone(this);
  }

  /** A copy that shares no map, plain object, array, set or date with this one. */
  deepClone(): this {
    return copying.deepClone(this);
  }

  /** A copy with only these keys, in the order asked. */
  slice(...keys: T["name"][]): this {
    return copying.slice(this, keys);
  }

  /** A copy without these keys. */
  except(...keys: T["name"][]): this {
    return writing.deleteKeys(this.clone(), keys);
  }

  /** A copy with the entries that `fn` accepts. */
  filter(fn: Predicate<K, V>): this {
    return writing.deleteKeys(this.clone(), writing.keysWhere<K, V>(this, fn, false));
  }

  /** A copy without the entries that `fn` accepts. */
  reject(fn: Predicate<K, V>): this {
    return writing.deleteKeys(this.clone(), writing.keysWhere<K, V>(this, fn, true));
  }

  /** A copy without `null` and `undefined`. */
  compact(): this {
    return this.reject((value) => value === null || value === undefined);
  }

  /** A copy without `null`, `undefined`, `false`, white space, and empty arrays, objects and maps. */
  compactBlank(): this {
    return this.reject(isBlank);
  }

  /** A copy with the others' entries. A function after them settles each clash. */
  merge(...others: T["other"][]): this;
  merge<Others extends T["other"][], Resolve extends Resolver<K, V, T["input"]> | undefined>(
    ...args: [...Others, Resolve]
  ): this;
  merge(...args: unknown[]): this {
    return this.clone().update(...args);
  }

  /** As `merge`, merging in turn where both sides hold a map or a plain object. */
  deepMerge(other: T["other"], resolve?: Resolver<K, unknown, unknown>): this {
    return writing.deepUpdate(this.clone(), other, resolve);
  }

  /** A copy with `other` as its defaults, whose keys come first. */
  reverseMerge(other: T["other"]): this {
    return copying.reverseMerge(this, other);
  }

  /** A copy with keys renamed by a mapping, a function of the key, or both: the mapping wins. */
  transformKeys(fn: (key: K) => NewKey<K, T>): this;
  transformKeys(
    mapping: Iterable<readonly [T["name"], NewKey<K, T>]> | Record<string, K> | undefined,
    fn?: (key: K) => NewKey<K, T>,
  ): this;
  transformKeys(mapping: unknown, fn?: unknown): this {
    return copying.transformKeys(this, mapping, fn);
  }

  /** A copy with each value replaced. */
  transformValues(fn: (value: V, key: K) => unknown): unknown {
    checkFunction(fn);
    return mapLike(
      this,
      [...this].map(([key, value]) => [key, fn(value, key)]),
    );
  }

  /** A copy with the keys replaced at every level, inside arrays too. */
  deepTransformKeys(fn: (key: K | string) => unknown): unknown {
    return copying.deepTransformKeys(this, fn);
  }

  /** A copy with the leaves replaced at every level, inside arrays too. */
  deepTransformValues(fn: (value: unknown, key: unknown) => unknown): unknown {
    return copying.deepTransformValues(this, fn);
  }

  /** A copy with the values as keys and the keys as values. The last of equal values wins. */
  invert(): unknown {
    return mapLike(
      this,
      [...this].map(([key, value]) => [value, key]),
    );
  }

  // Writing

  /** The value as stored, after setting it to `value` if the key was missing. */
  getOrInsert(key: NewKey<K, T>, value: V | T["input"]): V {
    return getOrInsertComputed<unknown, V>(this, key, () => value);
  }

  /** As `getOrInsert`, computing the value only when it is needed. */
  getOrInsertComputed<Key extends NewKey<K, T>>(
    key: Key,
    compute: (key: Key) => V | T["input"],
  ): V {
    return getOrInsertComputed<Key, V>(this, key, compute);
  }

  /** As `merge`, in place. */
  update(...others: T["other"][]): this;
  update<Others extends T["other"][], Resolve extends Resolver<K, V, T["input"]> | undefined>(
    ...args: [...Others, Resolve]
  ): this;
  update(...args: unknown[]): this {
    return writing.update(this, args);
  }

  /** Replaces all entries with those of `other`. */
  replace(other: T["other"]): this {
    return writing.replace(this, entriesFor(this, other));
  }

  /** Deletes the entries that `fn` accepts. */
  deleteIf(fn: Predicate<K, V>): this {
    return writing.deleteAllOrNone(this, writing.keysWhere<K, V>(this, fn, true));
  }

  /** Deletes the entries that `fn` does not accept. */
  keepIf(fn: Predicate<K, V>): this {
    return writing.deleteAllOrNone(this, writing.keysWhere<K, V>(this, fn, false));
  }

  /** Deletes a key and returns its value; else the fallback, as in `fetch`; else `undefined`. */
  pull(key: T["name"]): V | undefined;
  pull<Key extends T["name"], F>(key: Key, fallback: F | ((key: Key) => F)): V | F;
  pull(key: T["name"], fallback?: unknown): unknown {
    const value = this.fetch(key, fallback);
    this.delete(key);
    return value;
  }

  /** Deletes the keys and returns a map of their entries. */
  extract(...keys: T["name"][]): this {
    const taken = this.slice(...keys);
    writing.deleteAllOrNone(this, keys);
    return taken;
  }

  // Conversion

  /** The content as plain objects and arrays, at every level. */
  toObject(): Record<string, unknown> {
    return rebuild(this, { build: objectOf });
  }

  /** As `toObject`, but an `OrderedMap` is an array of pairs, which JSON keeps in order. */
  toJSON(): unknown {
    return rebuild(this, {
      build: (entries, source) => (isOrdered(source) ? entries : objectOf(entries)),
    });
  }

  /** The content as a query string. */
  toQuery(options?: ToQueryOptions): string {
    return toQuery(this, options);
  }

  /** `get` as a function of its own, as for `keys.map(map.toFunction())`. */
  toFunction(): Map<T["name"], V>["get"] {
    return (key) => reading.valueIn<V>(this, key);
  }

  /** As `toObject`, with the top level's text keys as `Symbol.for(key)`. */
  symbolizeKeys(): Record<symbol, unknown> {
    return rebuild(this, {
      build: (entries, source) => (source === this ? symbolized(entries) : objectOf(entries)),
    });
  }

  /** As `symbolizeKeys`, at every level. */
  deepSymbolizeKeys(): Record<symbol, unknown> {
    return rebuild(this, { build: symbolized });
  }
}

function symbolized(entries: Entry[]): Record<symbol, unknown> {
  return objectOf(
    entries.map(([key, value]) => [typeof key === "string" ? Symbol.for(key) : key, value]),
  );
}
