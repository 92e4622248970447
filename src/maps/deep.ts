// Walks over nested arrays, plain objects, maps and parameters.

import { enter, type Trail } from "../core/depth.js";
import { entriesOf, objectOf, type Entry } from "../core/entries.js";
import { EMPTY, FIELDS, ORDERED } from "../core/marks.js";
import { groupOf } from "../core/stash-array.js";
import { isDate, isGroup, isKeyed, isParameters, isPlain, isSame, isSet } from "../core/values.js";
import type { Keyed } from "../core/values.js";

type AnyMap = Map<unknown, unknown>;

/** A container's entries as stored: those of unpermitted parameters too, with their repeats. */
export function storedEntries(source: unknown): Entry[] {
  return entriesOf(isParameters(source) ? source[FIELDS]() : source);
}

/** A map of the entries: of the model's class and options if it is ours, else a native one. */
export function mapLike(model: object, entries: Iterable<Entry>): AnyMap {
  const map = (model as { [EMPTY]?(): AnyMap })[EMPTY]?.() ?? new Map();
  for (const [key, value] of entries) map.set(key, value);
  return map;
}

/** A container of the model's kind. */
export function like(entries: Iterable<Entry>, model: object): object {
  return isPlain(model) ? objectOf(entries) : mapLike(model, entries);
}

export interface Rebuild {
  /** Makes a container from the rebuilt entries of `source`. */
  build(entries: Entry[], source: Keyed): unknown;
  /** Which values are containers, besides arrays. */
  opens?(value: unknown): value is Keyed;
  read?(source: Keyed): Entry[];
  leaf?(value: unknown, key: unknown): unknown;
  maxDepth?: number;
}

/** Copies nested data from the leaves up. */
export function rebuild(root: unknown, how: Rebuild, above: Trail = []): unknown {
  const { build, opens = isKeyed, read = entriesOf, leaf, maxDepth } = how;
  const walk = (value: unknown, key: unknown, trail: Trail): unknown => {
    const isArray = Array.isArray(value);
    if (!isArray && !opens(value)) return leaf ? leaf(value, key) : value;
    const inside = enter(trail, value, maxDepth);
    if (isArray) {
      const copy = value.map((element) => walk(element, key, inside));
      return isGroup(value) ? groupOf(copy) : copy;
    }
    return build(
      read(value).map(([name, child]) => [name, walk(child, name, inside)]),
      value,
    );
  };
  return walk(root, undefined, above);
}

/** Deep equality. `a` decides how keys compare, and whether their order counts. */
export function deepEqual(a: unknown, b: unknown, maxDepth: number, trail: Trail = []): boolean {
  if (isSame(a, b)) return true;
  if (isDate(a)) return isDate(b) && isSame(+a, +b);
  const equal = (x: unknown, y: unknown) => deepEqual(x, y, maxDepth, enter(trail, a, maxDepth));
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && [...a].every((x, i) => equal(x, b[i]));
  }
  if (isSet(a)) return isSet(b) && a.size === b.size && [...a].every((x) => b.has(x));
  if (!isKeyed(a) || !isKeyed(b)) return false;
  if (isParameters(a) && isParameters(b) && a.permitted !== b.permitted) return false;
  const mine = isPlain(a) ? entriesOf(a) : [...a.entries()];
  const theirs = mapLike(a, storedEntries(b));
  return (
    mine.length === theirs.size &&
    mine.every(
      ([key, value], i) =>
        (ORDERED in a ? (theirs as unknown as unknown[]).indexOf(key) === i : theirs.has(key)) &&
        equal(value, theirs.get(key)),
    )
  );
}
