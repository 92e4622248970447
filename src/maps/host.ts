// The steps that the shared map methods are made of, on any class that has them.

import { demandFunction } from "../core/arguments.js";
import { MAX_DEPTH, MAX_PARAMETER_DEPTH } from "../core/depth.js";
import { entriesOf, type Entry } from "../core/entries.js";
import type { EMPTY } from "../core/marks.js";
import { SPELLING } from "../core/normalized-map.js";
import { isParameters } from "../core/values.js";
import { like, mapLike, rebuild, storedEntries, type Rebuild } from "./deep.js";
import type { Predicate } from "./types.js";

/** A method that reads what the constructor takes, where that is more than `entriesOf` does. */
export const READ = Symbol();

/** What the shared methods need of their class. */
interface Host extends Map<unknown, unknown> {
  [EMPTY](): Host;
  [SPELLING](key: unknown): unknown;
  [READ]?(other: unknown): Entry[];
}

export function host(map: unknown): Host {
  return map as Host;
}

export function depthOf(map: object): number {
  return isParameters(map) ? MAX_PARAMETER_DEPTH : MAX_DEPTH;
}

export function read(map: object, other: unknown): Entry[] {
  return host(map)[READ]?.(other) ?? entriesOf(other ?? []);
}

export function rebuilt(map: object, how: Partial<Rebuild>): never {
  return rebuild(map, {
    build: like,
    read: storedEntries,
    maxDepth: depthOf(map),
    ...how,
  }) as never;
}

export function renamed(entries: Entry[], rename: (key: never) => unknown): Entry[] {
  return entries.map(([key, value]) => [rename(key as never), value]);
}

export function keysWhere(map: object, fn: Predicate<never, never>, verdict: boolean): unknown[] {
  demandFunction(fn);
  const entries = [...host(map).entries()] as [never, never][];
  return entries.filter(([key, value]) => !!fn(value, key) === verdict).map(([key]) => key);
}

export function remove(map: object, keys: unknown[]): never {
  for (const key of keys) host(map).delete(key);
  return map as never;
}

/** Settles a clash. `value` is as the map would store it, and `given` as the other had it. */
export type Settle = (key: unknown, old: unknown, value: unknown, given: unknown) => unknown;

/** Works out every change on the side before it makes any, since `settle` or a value may throw. */
export function mergeInto(target: object, others: unknown[], settle?: Settle): never {
  const map = host(target);
  const changes = mapLike(map, []);
  for (const [key, given] of others.flatMap((other) => read(map, other))) {
    const holder = settle && [changes, map].find((one) => one.has(key));
    const old = holder?.get(key);
    changes.set(key, given);
    if (holder) changes.set(key, settle(map[SPELLING]?.(key) ?? key, old, changes.get(key), given));
  }
  for (const [key, value] of storedEntries(changes)) map.set(key, value);
  return map as never;
}
