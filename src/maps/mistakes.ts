// The warnings of the shared map methods.

import { isNumeric, isParameters } from "../support/values.js";
import { warn } from "../support/warnings.js";
import type { MapLike } from "./collection.js";
import { isOrdered } from "./deep.js";

/** A shared method's name in a warning. A minifier may have changed that of the constructor. */
export function methodOf(map: object, method: string): string {
  if (isParameters(map)) return `StrongParameters#${method}`;
  return `${isOrdered(map) ? "OrderedMap" : "IndifferentMap"}#${method}`;
}

/** Warns of numbers that can only be meant as positions, as in `slice(0, 2)`. */
export function checkNoPositions(map: MapLike, method: string, keys: unknown[]): void {
  if (typeof keys[0] !== "number" || map.size === 0) return;
  const isPosition = (key: unknown) => typeof key === "number" && !map.has(key);
  if (!keys.every((key) => key === undefined || isPosition(key))) return;
  for (const key of map.keys()) {
    // Where the normaliser takes 404 for "404", another number is just a missing key.
    if (typeof key !== "string" || (isNumeric(key) && map.has(Number(key)))) return;
  }
  warn(
    methodOf(map, method),
    "positions",
    "takes keys, not positions. Pass keys, such as ...[...map.keys()].slice(start, end).",
  );
}
