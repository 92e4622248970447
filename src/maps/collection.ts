// What the shared map methods need of a class. They are functions in `reading.ts`, `copying.ts` and
// `writing.ts`, which the two maps and `StrongParameters` call, each with its own types.

import { DATA_TOP, PARAMETERS_TOP, type Depth } from "../support/depth.js";
import {
  EMPTY,
  STORED,
  type ATOMICALLY,
  type OVERRIDES_DELETE,
  type SPELLING,
} from "../support/marks.js";
import { isParameters } from "../support/values.js";
import { rawOf } from "../support/vue.js";
import { entriesOf, type Entry } from "../core/entries.js";

/** A method that reads what the constructor takes, where that is more than `entriesOf` does. */
export const READ = /* @__PURE__ */ Symbol("read");

/** A method that gives a value as the library's own `set` would store it. */
export const CONVERT = /* @__PURE__ */ Symbol("convert");

/** `Map`'s methods, as `StrongParameters` has them too. */
export interface MapLike<K = unknown, V = unknown> {
  readonly size: number;
  has(key: unknown): boolean;
  get(key: unknown): V | undefined;
  set(key: unknown, value: unknown): unknown;
  delete(key: unknown): boolean;
  clear(): void;
  keys(): Iterable<K>;
  values(): Iterable<V>;
  entries(): Iterable<[K, V]>;
  [SPELLING]?(key: unknown): K;
  [READ]?(other: unknown): Entry[];
  [CONVERT]?(value: unknown): unknown;
}

/** A keyed collection of this library. */
export interface Collection<K = unknown, V = unknown> extends MapLike<K, V> {
  [SPELLING](key: unknown): K;
  [EMPTY](): this;
  [ATOMICALLY](write: () => void): void;
  [OVERRIDES_DELETE](): boolean;
}

function isCollection(value: object): value is Collection {
  return EMPTY in value;
}

/** Where a walk over a collection's content starts. */
export function topOf(collection: object): Depth {
  return isParameters(collection) ? PARAMETERS_TOP : DATA_TOP;
}

/** The entries of `other`, which is anything that the map's constructor takes. */
export function entriesFor(map: MapLike, other: unknown): Entry[] {
  return map[READ]?.(other) ?? entriesOf(other ?? []);
}

/** A container's entries, to copy into another like it: those of unpermitted parameters too. */
export function storedEntries(source: unknown): Entry[] {
  if (isParameters(source)) return source[STORED]();
  const entries = entriesOf(source);
  // A key that Vue has wrapped would be another key.
  return rawOf(source) === source ? entries : entries.map(([key, value]) => [rawOf(key), value]);
}

/** A map of the entries: of the model's class and options if it is ours, else a native one. */
export function mapLike<C extends Collection>(model: C, entries: Iterable<Entry>): C;
export function mapLike(model: object, entries: Iterable<Entry>): MapLike;
export function mapLike(model: object, entries: Iterable<Entry>): MapLike {
  const map = isCollection(model) ? model[EMPTY]() : new Map<unknown, unknown>();
  for (const [key, value] of entries) map.set(key, value);
  return map;
}
