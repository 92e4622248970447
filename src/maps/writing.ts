// The shared map methods that work in place. Each runs the user's code before it changes anything.

import { checkFunction } from "../core/arguments.js";
import { enter, type Depth } from "../core/depth.js";
import { objectOf, type Entry } from "../core/entries.js";
import { SPELLING } from "../core/marks.js";
import { isFunction, isKeyed, isPlain } from "../core/values.js";
import { entriesFor, mapLike, storedEntries, topOf, type MapLike } from "./collection.js";
import type { Predicate } from "./types.js";

/** The keys of the entries for which `fn` gives this verdict. */
export function keysWhere<K, V>(map: MapLike<K, V>, fn: Predicate<K, V>, verdict: boolean): K[] {
  checkFunction(fn);
  const entries = [...map.entries()];
  return entries.filter(([key, value]) => Boolean(fn(value, key)) === verdict).map(([key]) => key);
}

export function deleteKeys<M extends MapLike>(map: M, keys: unknown[]): M {
  for (const key of keys) map.delete(key);
  return map;
}

export function replace<M extends MapLike>(map: M, entries: Entry[]): M {
  const converted = storedEntries(mapLike(map, entries));
  map.clear();
  for (const [key, value] of converted) map.set(key, value);
  return map;
}

/** `args` are the others, and perhaps a function after them, which settles each clash. */
export function update<M extends MapLike>(map: M, args: unknown[]): M {
  const resolve = args.at(-1);
  if (!isFunction(resolve)) return mergeInto(map, args);
  return mergeInto(map, args.slice(0, -1), (key, old, value) => resolve(key, old, value));
}

/** As `update`, merging in turn where both sides hold a map or a plain object. */
export function deepUpdate<M extends MapLike>(map: M, other: unknown, resolve: unknown): M {
  if (resolve !== undefined) checkFunction(resolve);
  const settleAt =
    (depth: Depth): Settle =>
    (key, old, value, given) => {
      if (!isKeyed(old) || !isKeyed(given)) {
        return isFunction(resolve) ? resolve(key, old, value) : given;
      }
      const merged = mergeInto(
        mapLike(old, storedEntries(old)),
        [given],
        settleAt(enter(depth, old)),
      );
      return isPlain(old) ? objectOf(merged.entries()) : merged;
    };
  return mergeInto(map, [other], settleAt(enter(topOf(map), map)));
}

/** Settles a clash. `value` is as the map would store it, and `given` as the other had it. */
type Settle = (key: unknown, old: unknown, value: unknown, given: unknown) => unknown;

function mergeInto<M extends MapLike>(map: M, others: unknown[], settle?: Settle): M {
  const changes = mapLike(map, []);
  for (const [key, given] of others.flatMap((other) => entriesFor(map, other))) {
    const holder = settle && [changes, map].find((candidate) => candidate.has(key));
    const old = holder?.get(key);
    changes.set(key, given);
    if (holder) changes.set(key, settle(map[SPELLING]?.(key) ?? key, old, changes.get(key), given));
  }
  for (const [key, value] of storedEntries(changes)) map.set(key, value);
  return map;
}
