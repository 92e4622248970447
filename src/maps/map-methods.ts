import { demandFunction } from "../core/arguments.js";
import { enter, type Trail } from "../core/depth.js";
import { entriesOf, objectOf } from "../core/entries.js";
import { KeyError, keyText } from "../core/errors.js";
import { ORDERED } from "../core/marks.js";
import { getOrInsertComputed, SPELLING } from "../core/normalized-map.js";
import {
  isBlank,
  isDate,
  isKeyed,
  isMap,
  isObject,
  isParameters,
  isPlain,
  isSet,
} from "../core/values.js";
import { toQuery, type ToQueryOptions } from "../query/to-query.js";
import { deepEqual, like, mapLike, rebuild, storedEntries } from "./deep.js";
import {
  depthOf,
  host,
  keysWhere,
  mergeInto,
  read,
  rebuilt,
  remove,
  renamed,
  type Settle,
} from "./host.js";
import type { Copy, MapTypes, NewKey, Predicate, Resolver } from "./types.js";

/**
 * The methods that `IndifferentMap`, `OrderedMap` and `StrongParameters` share. They use only
 * `Map`'s methods and the hooks in `host.ts`, and hold no state, so `KeyedMap` can mix them in.
 */
export abstract class MapMethods<K, V, T extends MapTypes> {
  /** The value as stored, after setting it to `value` if the key was missing. */
  getOrInsert(key: NewKey<K, T>, value: T["input"]): V {
    return getOrInsertComputed(host(this), key, () => value) as V;
  }

  /** As `getOrInsert`, computing the value only when it is needed. */
  getOrInsertComputed<Key extends NewKey<K, T>>(key: Key, compute: (key: Key) => T["input"]): V {
    return getOrInsertComputed(host(this), key, compute as never) as V;
  }

  /** The value; else the fallback, called with the key if it is a function; else a `KeyError`. */
  fetch(key: T["name"]): V;
  fetch<Key extends T["name"], F>(key: Key, fallback: F | ((key: Key) => F)): V | F;
  fetch(key: unknown, ...fallback: unknown[]): unknown {
    if (host(this).has(key)) return host(this).get(key);
    if (!fallback.length) throw new KeyError(key);
    return typeof fallback[0] === "function" ? fallback[0](key) : fallback[0];
  }

  /** The result of `get` for each key. */
  valuesAt(...keys: T["name"][]): (V | undefined)[] {
    return keys.map((key) => host(this).get(key) as V | undefined);
  }

  /** The result of `fetch` for each key. A function after the keys is the fallback. */
  fetchValues<Key extends T["name"], F>(...keys: [...Key[], (key: Key) => F]): (V | F)[];
  fetchValues(...keys: T["name"][]): V[];
  fetchValues(...keys: unknown[]): unknown[] {
    const fallback = typeof keys.at(-1) === "function" ? [keys.pop()] : [];
    return keys.map((key) => this.fetch(key, ...(fallback as [unknown])));
  }

  /** Walks maps, objects and arrays; `undefined` where the path ends early. */
  dig(...path: unknown[]): unknown {
    return path.reduce((node: unknown, key) => {
      if (isMap(node) || isParameters(node)) return node.get(key);
      if (Array.isArray(node) && (key as number) < 0 && Number.isInteger(key)) {
        return node.at(key as number);
      }
      const name = key as never;
      return isObject(node) && Object.hasOwn(node, name) ? node[name] : undefined;
    }, this);
  }

  /** The key as it is stored, with its value. */
  assoc(key: T["name"]): [K, V] | undefined {
    const map = host(this);
    return map.has(key) ? [map[SPELLING](key) as K, map.get(key) as V] : undefined;
  }

  /** Whether some value deeply equals this one. */
  hasValue(value: unknown): boolean {
    return [...host(this).values()].some((own) => deepEqual(own, value, depthOf(this)));
  }

  isEmpty(): boolean {
    return !host(this).size;
  }

  /** Deep equality with anything that the constructor takes. Order counts in `OrderedMap` only. */
  equals(other: unknown): boolean {
    if (isObject(other) && !isKeyed(other)) {
      try {
        other = new Map(read(this, other));
      } catch {
        return false; // It is nothing that a map could be built from.
      }
    }
    return deepEqual(this, other, depthOf(this));
  }

  /** Throws a `KeyError` for the first key that is not among these. */
  assertValidKeys(...keys: T["name"][]): this {
    for (const key of host(this.except(...keys)).keys()) {
      const valid = keys.map(keyText).join(", ");
      throw new KeyError(key, `unknown key: ${keyText(key)} (valid keys: ${valid})`);
    }
    return this;
  }

  /** A shallow copy, of the same class and options as every copy. */
  clone(): this {
    return mapLike(this, storedEntries(this)) as never;
  }

  /** A copy that shares no map, plain object, array, set or date with this one. */
  deepClone(): this {
    return rebuilt(this, {
      leaf: (value) => (isDate(value) ? new Date(value) : isSet(value) ? new Set(value) : value),
    });
  }

  /** A copy with only these keys, in the order asked. */
  slice(...keys: T["name"][]): Copy<this, T> {
    const map = host(this);
    const stored = isParameters(map) ? new Map(storedEntries(map)) : map;
    const present = keys.filter((key) => map.has(key)).map((key) => map[SPELLING](key));
    return mapLike(
      map,
      present.map((key) => [key, stored.get(key)]),
    ) as never;
  }

  /** A copy without these keys. */
  except(...keys: T["name"][]): Copy<this, T> {
    return remove(this.clone(), keys);
  }

  /** A copy with the entries that `fn` accepts. */
  filter(fn: Predicate<K, V>): Copy<this, T> {
    return remove(this.clone(), keysWhere(this, fn, false));
  }

  /** A copy without the entries that `fn` accepts. */
  reject(fn: Predicate<K, V>): Copy<this, T> {
    return remove(this.clone(), keysWhere(this, fn, true));
  }

  /** A copy without `null` and `undefined`. */
  compact(): Copy<this, T> {
    return this.reject((value) => value == null);
  }

  /** A copy without `null`, `undefined`, `false`, white space, and empty arrays, objects and maps. */
  compactBlank(): Copy<this, T> {
    return this.reject(isBlank);
  }

  /** A copy with the others' entries. A function after them settles each clash. */
  merge(...others: T["other"][]): Copy<this, T>;
  merge<Others extends T["other"][], Resolve extends Resolver<K, V, T["input"]> | undefined>(
    ...args: [...Others, Resolve]
  ): Copy<this, T>;
  merge(...others: unknown[]): unknown {
    return this.clone().update(...others);
  }

  /** As `merge`, merging in turn where both sides hold a map or a plain object. */
  deepMerge(other: T["other"], resolve?: Resolver<K, unknown, unknown>): Copy<this, T> {
    if (resolve !== undefined) demandFunction(resolve);
    const settle =
      (trail: Trail): Settle =>
      (key, old, value, given) => {
        if (!isKeyed(old) || !isKeyed(given))
          return resolve ? resolve(key as K, old, value) : given;
        const inside = enter(trail, old, depthOf(this));
        const merged = mergeInto(mapLike(old, storedEntries(old)), [given], settle(inside));
        return isPlain(old) ? objectOf(merged) : merged;
      };
    return mergeInto(this.clone(), [other], settle([this]));
  }

  /** A copy with `other` as its defaults, whose keys come first. */
  reverseMerge(other: T["other"]): Copy<this, T> {
    return mapLike(this, [...read(this, other), ...storedEntries(this)]) as never;
  }

  /** A copy with keys renamed by a mapping, a function of the key, or both: the mapping wins. */
  transformKeys(fn: (key: K) => NewKey<K, T>): Copy<this, T>;
  transformKeys(
    mapping: Iterable<readonly [T["name"], NewKey<K, T>]> | Record<string, K> | undefined,
    fn?: (key: K) => NewKey<K, T>,
  ): Copy<this, T>;
  transformKeys(mapping: unknown, fn?: (key: K) => unknown): unknown {
    if (typeof mapping === "function") [mapping, fn] = [undefined, mapping as never];
    if (!mapping || fn !== undefined) demandFunction(fn);
    const names = new Map(entriesOf(mapping ?? []).map(([a, b]) => [host(this)[SPELLING](a), b]));
    const rename = (key: unknown) => (names.has(key) ? names.get(key) : fn ? fn(key as K) : key);
    return mapLike(this, renamed(storedEntries(this), rename));
  }

  /** A copy with each value replaced. */
  transformValues(fn: (value: V, key: K) => unknown): unknown {
    demandFunction(fn);
    const entries = [...host(this).entries()] as [K, V][];
    return mapLike(
      this,
      entries.map(([key, value]) => [key, fn(value, key)]),
    );
  }

  /** A copy with the keys replaced at every level, inside arrays too. */
  deepTransformKeys(fn: (key: K | string) => unknown): unknown {
    demandFunction(fn);
    return rebuilt(this, { build: (entries, source) => like(renamed(entries, fn), source) });
  }

  /** A copy with the leaves replaced at every level, inside arrays too. */
  deepTransformValues(fn: (value: unknown, key: unknown) => unknown): unknown {
    demandFunction(fn);
    return rebuilt(this, { leaf: fn });
  }

  /** As `merge`, in place. */
  update(...others: T["other"][]): this;
  update<Others extends T["other"][], Resolve extends Resolver<K, V, T["input"]> | undefined>(
    ...args: [...Others, Resolve]
  ): this;
  update(...others: unknown[]): this {
    if (typeof others.at(-1) !== "function") return mergeInto(this, others);
    const resolve = others.pop() as Resolver<unknown, unknown, unknown>;
    return mergeInto(this, others, (key, old, value) => resolve(key, old, value));
  }

  /** Replaces all entries with those of `other`. */
  replace(other: T["other"]): this {
    const map = host(this);
    const unpermitted = isParameters(map) && !map.permitted && isParameters(other);
    const entries = storedEntries(
      mapLike(map, unpermitted ? storedEntries(other) : read(map, other)),
    );
    map.clear();
    for (const [key, value] of entries) map.set(key, value);
    return this;
  }

  /** Deletes the entries that `fn` accepts. */
  deleteIf(fn: Predicate<K, V>): this {
    return remove(this, keysWhere(this, fn, true));
  }

  /** Deletes the entries that `fn` does not accept. */
  keepIf(fn: Predicate<K, V>): this {
    return remove(this, keysWhere(this, fn, false));
  }

  /** Deletes a key and returns its value; else the fallback, as in `fetch`; else `undefined`. */
  pull(key: T["name"]): V | undefined;
  pull<Key extends T["name"], F>(key: Key, fallback: F | ((key: Key) => F)): V | F;
  pull(key: unknown, fallback?: unknown): unknown {
    const value = this.fetch(key, fallback);
    host(this).delete(key);
    return value;
  }

  /** Deletes the keys and returns a map of their entries. */
  extract(...keys: T["name"][]): Copy<this, T> {
    const taken = this.slice(...keys);
    remove(this, keys);
    return taken;
  }

  /** The content as plain objects and arrays, at every level. */
  toObject(): unknown {
    return rebuild(this, { build: objectOf });
  }

  /** As `toObject`, but an `OrderedMap` is an array of pairs, which JSON keeps in order. */
  toJSON(): unknown {
    return rebuild(this, {
      build: (entries, source) => (ORDERED in source ? entries : objectOf(entries)),
    });
  }

  /** The content as a query string. */
  toQuery(options?: ToQueryOptions): string {
    return toQuery(this, options);
  }
}
