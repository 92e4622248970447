// Twins are spellings of one key, such as `user_id` and `userId` under `foldStyle`. A map keeps one
// of them, but parameters keep all that their input had, and so must a copy of them.

import type { Entry } from "../core/entries.js";
import { mapLike, type Collection, type MapLike } from "./collection.js";

/** A method that tells whether a key is stored in several spellings. */
export const HAS_TWINS = /* @__PURE__ */ Symbol.for("keyed-collections.has-twins");

/** A method that stores a value under this very spelling, where `set` would replace the others. */
export const ADD_TWIN = /* @__PURE__ */ Symbol.for("keyed-collections.add-twin");

interface KeepsTwins {
  [HAS_TWINS](key: unknown): boolean;
  [ADD_TWIN](key: unknown, value: unknown): void;
}

function keepsTwins(container: object): container is KeepsTwins {
  return HAS_TWINS in container;
}

export function hasTwins(container: object, key: unknown): boolean {
  return keepsTwins(container) && container[HAS_TWINS](key);
}

type Rename = (key: unknown) => unknown;

/** As `mapLike`, for entries with the model's own keys, whose twins stay apart. */
export function copyWith<C extends Collection>(
  model: C,
  entries: Iterable<Entry>,
  rename?: Rename,
): C;
export function copyWith(model: object, entries: Iterable<Entry>, rename?: Rename): MapLike;
export function copyWith(model: object, entries: Iterable<Entry>, rename?: Rename): MapLike {
  const copy = mapLike(model, []);
  for (const [key, value] of entries) {
    const name = rename ? rename(key) : key;
    if (keepsTwins(copy) && hasTwins(model, key)) copy[ADD_TWIN](name, value);
    else copy.set(name, value);
  }
  return copy;
}
