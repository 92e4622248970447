// Walks over nested arrays, plain objects, maps and parameters.

import { DATA_TOP, enter, type Depth } from "../support/depth.js";
import { ORDERED } from "../support/marks.js";
import {
  isArray,
  isDate,
  isKeyed,
  isParameters,
  isPlain,
  isSame,
  isSet,
  type Keyed,
} from "../support/values.js";
import { entriesOf, objectOf, type Entry } from "../core/entries.js";
import { arrayLike } from "../core/stash-array.js";
import { mapLike, storedEntries } from "./collection.js";
import { copyWith } from "./twins.js";

/** A container of the model's kind. */
export function like(entries: Iterable<Entry>, model: object): object {
  return isPlain(model) ? objectOf(entries) : copyWith(model, entries);
}

export interface Rebuild<Built> {
  /** Makes a container from the rebuilt entries of `source`. */
  build: (entries: Entry[], source: object) => Built;
  /** Which values are containers, besides arrays. */
  opens?: (value: unknown) => value is object;
  read?: (source: object) => Entry[];
  leaf?: (value: unknown, key: unknown) => unknown;
}

/** Copies a container from the leaves up. */
export function rebuild<Built>(source: object, how: Rebuild<Built>, depth = DATA_TOP): Built {
  const { build, read = entriesOf } = how;
  const inside = enter(depth, source);
  const entries = read(source).map(([key, child]): Entry => [
    key,
    rebuildValue(child, how, inside, key),
  ]);
  return build(entries, source);
}

/** Copies any value from the leaves up. An array's elements count as standing under its `key`. */
export function rebuildValue(
  value: unknown,
  how: Rebuild<unknown>,
  depth: Depth,
  key?: unknown,
): unknown {
  const { opens = isKeyed, leaf } = how;
  if (isArray(value)) {
    const inside = enter(depth, value);
    return arrayLike(
      value,
      value.map((element) => rebuildValue(element, how, inside, key)),
    );
  }
  if (opens(value)) return rebuild(value, how, depth);
  return leaf ? leaf(value, key) : value;
}

/** Deep equality. `a` decides how keys compare, and whether their order counts. */
export function deepEqual(a: unknown, b: unknown, depth: Depth): boolean {
  if (isSame(a, b)) return true;
  if (isDate(a)) return isDate(b) && isSame(a.getTime(), b.getTime());
  if (isSet(a)) return isSet(b) && a.size === b.size && [...a].every((member) => b.has(member));
  if (isArray(a)) return isArray(b) && elementsEqual(a, b, depth);
  return isKeyed(a) && isKeyed(b) && entriesEqual(a, b, depth);
}

function elementsEqual(a: unknown[], b: unknown[], depth: Depth): boolean {
  if (a.length !== b.length) return false;
  return [...a].every((element, at) => deepEqual(element, b[at], enter(depth, a)));
}

function entriesEqual(a: Keyed, b: Keyed, depth: Depth): boolean {
  if (isParameters(a) && isParameters(b) && a.permitted !== b.permitted) return false;
  const mine: Entry[] = isPlain(a) ? entriesOf(a) : [...a.entries()];
  const theirs = mapLike(a, storedEntries(b));
  const hasKey = (key: unknown, position: number) =>
    isOrdered(theirs) ? theirs.indexOf(key) === position : theirs.has(key);
  return (
    mine.length === theirs.size &&
    mine.every(
      ([key, value], at) => hasKey(key, at) && deepEqual(value, theirs.get(key), enter(depth, a)),
    )
  );
}

/** Whether this is an `OrderedMap`. */
export function isOrdered(map: object): map is { indexOf(key: unknown): number } {
  return ORDERED in map;
}
