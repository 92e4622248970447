// The shared map methods that only read.

import { KeyError, keyText } from "../support/errors.js";
import { SPELLING } from "../support/marks.js";
import {
  isArray,
  isFunction,
  isKeyed,
  isMap,
  isObject,
  isParameters,
  present,
  propertyOf,
} from "../support/values.js";
import { rawOf } from "../support/vue.js";
import { entriesFor, topOf, type Collection, type MapLike } from "./collection.js";
import { deepEqual } from "./deep.js";

/** What `fetch` gives for a missing key: the fallback, or its result if it is a function. */
export function fallbackFor(key: unknown, fallback: unknown): unknown {
  return isFunction(fallback) ? fallback(key) : fallback;
}

/** `args` are keys, and perhaps a function after them, which is the fallback. */
export function fetchValues(
  map: { fetch(key: unknown, fallback?: unknown): unknown },
  args: unknown[],
): unknown[] {
  const last = args.at(-1);
  if (!isFunction(last)) return args.map((key) => map.fetch(key));
  return args.slice(0, -1).map((key) => map.fetch(key, last));
}

/** As `get`. Vue's own `get` never asks the map about a missing key, and so skips its default. */
export function valueIn<V>(
  map: Pick<MapLike<unknown, V>, "get" | "has">,
  key: unknown,
): V | undefined {
  const raw = rawOf(map);
  return raw === map || map.has(key) ? map.get(key) : raw.get(key);
}

export function dig(map: Collection, path: unknown[]): unknown {
  return path.reduce(childOf, map);
}

function childOf(node: unknown, key: unknown): unknown {
  if (isMap(node) || isParameters(node)) return valueIn(node, key);
  if (isArray(node) && typeof key === "number" && Number.isInteger(key)) return node.at(key);
  if (!isObject(node)) return undefined;
  const name = typeof key === "symbol" ? key : String(key);
  return Object.hasOwn(node, name) ? propertyOf(node, name) : undefined;
}

export function assoc<K, V>(map: Collection<K, V>, key: unknown): [K, V] | undefined {
  return map.has(key) ? [map[SPELLING](key), present(map.get(key))] : undefined;
}

export function hasValue(map: Collection, value: unknown): boolean {
  return [...map.values()].some((own) => deepEqual(own, value, topOf(map)));
}

export function equals(map: Collection, other: unknown): boolean {
  if (!isObject(other) || isKeyed(other)) return deepEqual(map, other, topOf(map));
  let entries: Map<unknown, unknown>;
  try {
    entries = new Map(entriesFor(map, other));
  } catch {
    return false; // It is nothing that a map could be built from.
  }
  return deepEqual(map, entries, topOf(map));
}

/** Throws for the first of the keys that are left over once the `valid` ones are taken away. */
export function refuseUnknownKeys(leftOver: Iterable<unknown>, valid: unknown[]): void {
  for (const key of leftOver) {
    const listed = valid.map(keyText).join(", ");
    throw new KeyError(key, `unknown key: ${keyText(key)} (valid keys: ${listed})`);
  }
}
