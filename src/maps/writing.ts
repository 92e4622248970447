// The shared map methods that work in place. If a callback or an override throws, each leaves the
// map as it was.

import { checkFunction } from "../support/arguments.js";
import { enter, type Depth } from "../support/depth.js";
import { ATOMICALLY, OVERRIDES_DELETE, SPELLING } from "../support/marks.js";
import { isFunction, isKeyed, isObject, isPlain } from "../support/values.js";
import { rawOf } from "../support/vue.js";
import { isFromMap } from "../support/warnings.js";
import { objectOf, type Entry } from "../core/entries.js";
import {
  CONVERT,
  entriesFor,
  storedEntries,
  topOf,
  type Collection,
  type MapLike,
} from "./collection.js";
import { copyWith } from "./twins.js";
import type { Predicate } from "./types.js";

/** The keys of the entries for which `fn` gives this verdict. */
export function keysWhere<K, V>(map: MapLike<K, V>, fn: Predicate<K, V>, verdict: boolean): K[] {
  checkFunction(fn);
  const entries = [...map.entries()];
  const isProxy = rawOf(map) !== map;
  return entries
    .filter(([key, value]) => Boolean(fn(value, key)) === verdict)
    .map(([key]) => (isProxy ? rawOf(key) : key));
}

export function deleteKeys<M extends MapLike>(map: M, keys: unknown[]): M {
  for (const key of keys) map.delete(key);
  return map;
}

/** As `deleteKeys`, for a map that is no fresh copy. Undoing takes a copy, and only an override can fail. */
export function deleteAllOrNone<C extends Collection>(map: C, keys: unknown[]): C {
  if (keys.length < 2 || !map[OVERRIDES_DELETE]()) return deleteKeys(map, keys);
  map[ATOMICALLY](() => deleteKeys(map, keys));
  return map;
}

export function replace<C extends Collection>(map: C, entries: Entry[]): C {
  map[ATOMICALLY](() => {
    map.clear();
    for (const [key, value] of entries) map.set(key, value);
  });
  return map;
}

/** `args` are the others, and perhaps a function after them, which settles each clash. */
export function update<C extends Collection>(map: C, args: unknown[]): C {
  const resolve = args.at(-1);
  map[ATOMICALLY](() => {
    if (!isFunction(resolve)) mergeInto(map, args);
    else mergeInto(map, args.slice(0, -1), (key, old, value) => resolve(key, old, value));
  });
  return map;
}

/** As `update`, merging in turn where both sides hold a map or a plain object. */
export function deepUpdate<M extends MapLike>(map: M, args: unknown[]): M {
  const [others, resolve] = splitAtResolver(args);
  if (resolve !== undefined) checkFunction(resolve);
  const settleAt =
    (depth: Depth): Settle =>
    (key, old, value, given) => {
      if (!isKeyed(old) || !isKeyed(given)) {
        return isFunction(resolve) ? resolve(key, old, value) : given;
      }
      const merged = mergeInto(
        copyWith(old, storedEntries(old)),
        [given],
        settleAt(enter(depth, old)),
      );
      return isPlain(old) ? objectOf(merged.entries()) : merged;
    };
  return mergeInto(map, others, settleAt(enter(topOf(map), map)));
}

/** After the first source, whatever can be no source stands in the place of `resolve`. */
function splitAtResolver(args: unknown[]): [others: unknown[], resolve: unknown] {
  const own = isFromMap(args.at(-2), args.at(-1)) ? args.slice(0, -2) : args;
  const at = own.findIndex((argument, position) => position > 0 && !isObject(argument ?? {}));
  return at < 0 ? [own, undefined] : [own.slice(0, at), own[at]];
}

/** Settles a clash. `value` is as the map would store it, and `given` as the other had it. */
type Settle = (key: unknown, old: unknown, value: unknown, given: unknown) => unknown;

function mergeInto<M extends MapLike>(map: M, others: unknown[], settle?: Settle): M {
  for (const [key, given] of others.flatMap((other) => entriesFor(map, other))) {
    if (settle && map.has(key)) {
      const value = map[CONVERT] ? map[CONVERT](given) : given;
      map.set(key, settle(map[SPELLING]?.(key) ?? key, map.get(key), value, given));
    } else {
      map.set(key, given);
    }
  }
  return map;
}
