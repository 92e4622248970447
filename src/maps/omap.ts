// Reading YAML's `!!omap`, once another package has parsed the text.

import { DATA_TOP, enter } from "../support/depth.js";
import { isArray, isMap, isPlain, ownKeys } from "../support/values.js";
import { entriesOf, objectOf, type Entry } from "../core/entries.js";
import { rebuildValue } from "./deep.js";

/** The `yaml` package gives a `Map`, and `js-yaml` a list of objects with one key each. */
export function readOmap<M extends { size: number }>(
  parsed: unknown,
  create: (entries: Entry[]) => M,
): M {
  const pairs = pairsIn(parsed);
  const build = (entries: Entry[], source: object) =>
    isMap(source) ? create(entries) : objectOf(entries);
  const inside = enter(DATA_TOP, pairs);
  const map = create(pairs.map(([key, value]) => [key, rebuildValue(value, { build }, inside)]));
  if (map.size !== pairs.length) {
    throw new TypeError("The keys of an !!omap must be distinct. Remove the repeated one.");
  }
  return map;
}

function pairsIn(parsed: unknown): Entry[] {
  if (isMap(parsed)) return [...parsed];
  if (isArray(parsed) && [...parsed].every((item) => isPlain(item) && ownKeys(item).length === 1)) {
    return parsed.flatMap((item) => entriesOf(item));
  }
  throw new TypeError(
    "fromOmap takes a Map, or a list of objects with one key each. Pass what the YAML parser gave for the !!omap.",
  );
}
