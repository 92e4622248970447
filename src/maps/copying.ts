// The shared map methods that build a new map, of the same class and options.

import { checkFunction } from "../support/arguments.js";
import { enter } from "../support/depth.js";
import { SPELLING } from "../support/marks.js";
import { isDate, isFunction, isParameters, isPlain, isSet } from "../support/values.js";
import { entriesOf, objectOf, type Entry } from "../core/entries.js";
import { entriesFor, mapLike, storedEntries, topOf, type Collection } from "./collection.js";
import { like, rebuildValue, type Rebuild } from "./deep.js";
import { copyWith, hasTwins } from "./twins.js";

export function clone<C extends Collection>(map: C): C {
  return mapLike(map, storedEntries(map));
}

export function deepClone<C extends Collection>(map: C): C {
  return deepTransformValues(map, (value) => {
    if (isDate(value)) return new Date(value);
    return isSet(value) ? new Set(value) : value;
  });
}

export function slice<C extends Collection>(map: C, keys: unknown[]): C {
  const stored = isParameters(map) ? new Map(storedEntries(map)) : map;
  const spellings = keys.filter((key) => map.has(key)).map((key) => map[SPELLING](key));
  return copyWith(
    map,
    spellings.map((key) => [key, stored.get(key)]),
  );
}

export function reverseMerge<C extends Collection>(map: C, other: unknown): C {
  const defaults = entriesFor(map, other).filter(([key]) => !hasTwins(map, key));
  return copyWith(map, [...defaults, ...storedEntries(map)]);
}

/** Takes a mapping, a function of the key, or both. */
export function transformKeys<C extends Collection>(map: C, first: unknown, second: unknown): C {
  const [mapping, fn] = isFunction(first) ? [undefined, first] : [first, second];
  if (!mapping || fn !== undefined) checkFunction(fn);
  const names = new Map(entriesOf(mapping ?? []).map(([from, to]) => [map[SPELLING](from), to]));
  const rename = (key: unknown) => {
    if (names.has(key)) return names.get(key);
    return isFunction(fn) ? fn(key) : key;
  };
  return copyWith(map, storedEntries(map), rename);
}

export function deepTransformKeys<C extends Collection>(map: C, fn: unknown): C {
  checkFunction(fn);
  const build = (entries: Entry[], source: object) =>
    isPlain(source) ? objectOf(renamed(entries, fn)) : copyWith(source, entries, fn);
  return copyWith(map, rebuiltEntries(map, { build }), fn);
}

export function deepTransformValues<C extends Collection>(
  map: C,
  leaf: (value: unknown, key: unknown) => unknown,
): C {
  checkFunction(leaf);
  return copyWith(map, rebuiltEntries(map, { build: like, leaf }));
}

function rebuiltEntries(map: Collection, steps: Rebuild<unknown>): Entry[] {
  const how = { ...steps, read: storedEntries };
  const inside = enter(topOf(map), map);
  return storedEntries(map).map(([key, value]) => [key, rebuildValue(value, how, inside, key)]);
}

function renamed(entries: Entry[], rename: (key: unknown) => unknown): Entry[] {
  return entries.map(([key, value]) => [rename(key), value]);
}
