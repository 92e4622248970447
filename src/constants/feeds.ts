// How a library's views take in values: first the user's code and every check, then the writes.

import { LimitError, UniqueConstraintError } from "../support/errors.js";
import { isArray, isSame } from "../support/values.js";
import { quietly, type KnownOptions } from "../support/warnings.js";
import { join } from "../core/groups.js";
import { NormalizedMap } from "../core/normalized-map.js";
import type { Normalizer } from "../core/normalizers.js";
import { lists } from "../core/stash-array.js";
import { checkStashable } from "../core/stash.js";
import { ConstantCollection, ConstantIndex } from "./constant-views.js";

/** The options of `ConstantLibrary#indexBy` and `indexByAttribute`. */
export interface ConstantIndexOptions<Nil = undefined> {
  /** The key that leaves a value out of the index. By default, `null` and `undefined` both do. */
  exclusionValue?: unknown;
  /**
   * What the index's `get` returns for a missing key, by default `undefined`. To store it is a
   * `TypeError`.
   */
  nilValue?: Nil;
  /**
   * A function that makes several spellings one key, such as `foldCase`. Keys for which it returns
   * the same value are the same key.
   */
  normalize?: Normalizer | undefined;
  /**
   * Makes a second value under a key a `UniqueConstraintError`, so that `get` is typed as one
   * value.
   */
  unique?: boolean | undefined;
  /**
   * Reads an array from the function or the property as a list of keys, and indexes the value under
   * each.
   */
  multi?: boolean | undefined;
}

export const INDEX_OPTIONS: KnownOptions<ConstantIndexOptions> = {
  exclusionValue: "value",
  nilValue: "value",
  normalize: "value",
  unique: "flag",
  multi: "flag",
};

export type AnyIndex = ConstantIndex<unknown, unknown, unknown>;

/** The half of a write that cannot fail. */
type Commit = () => void;

/** A view, and the half of adding values to it that may throw. */
export interface Feed<View> {
  readonly view: View;
  prepare(values: unknown[]): Commit;
}

/** Where a value goes in an index, and what is stored for it. */
export interface Indexed {
  readonly key: unknown;
  readonly stored: unknown;
}

/** What a collection gets for a value. Without a position it goes last. */
export type Placed = { readonly stored: unknown; readonly position?: number } | undefined;

/** What `indexBy`'s callback means by its result: a key, or `[key, valueToStore]`. */
export function indexedBy(
  result: unknown,
  value: unknown,
  options: ConstantIndexOptions<unknown>,
): Indexed {
  if (!isArray(result) || options.multi || isExcluded(result, options))
    return { key: result, stored: value };
  const [key, stored] = pairIn(result, "[key, valueToStore]");
  return { key, stored };
}

/** What `collect`'s callback means by its result: a value, `[value, position]` or nothing. */
export function placedBy(result: unknown): Placed {
  if (!isArray(result)) return placedLast(result);
  const [stored, position] = pairIn(result, "[value, position]");
  return { stored, position: checkedPosition(position) };
}

export function placedLast(stored: unknown): Placed {
  return stored === null || stored === undefined ? undefined : { stored };
}

export function indexFeed(
  name: string,
  entryFor: (value: unknown) => Indexed,
  options: ConstantIndexOptions<unknown>,
): Feed<AnyIndex> {
  const view: AnyIndex = quietly(() => new ConstantIndex<never, unknown, unknown>(null, options));
  return {
    view,
    prepare(values) {
      const entries = values.flatMap((value) => underEachKey(entryFor(value), options));
      const coming = new NormalizedMap<unknown, true>(options);
      for (const { key, stored } of entries) {
        checkStashable(stored, view.nilValue);
        const isTaken = view.has(key); // This also lets the normaliser throw now.
        if (!options.unique) continue;
        if (isTaken || coming.has(key)) throw new UniqueConstraintError(name, key);
        coming.set(key, true);
      }
      return () => entries.forEach(({ key, stored }) => view.stash(key, stored));
    },
  };
}

/** One entry for each key that is not excluded. Under `multi`, two spellings of a key are one. */
function underEachKey({ key, stored }: Indexed, options: ConstantIndexOptions<unknown>): Indexed[] {
  if (isExcluded(key, options)) return [];
  if (!options.multi || !isArray(key)) return [{ key, stored }];
  const keys = new NormalizedMap<unknown, true>(options);
  for (const one of key) if (!isExcluded(one, options)) keys.set(one, true);
  return Array.from(keys.keys(), (one) => ({ key: one, stored }));
}

export function collectionFeed(place: (value: unknown) => Placed): Feed<ConstantCollection> {
  const view = new ConstantCollection();
  return {
    view,
    prepare(values) {
      const entries = values.flatMap((value) => place(value) ?? []);
      for (const { stored } of entries) checkStashable(stored);
      return () => entries.forEach(({ stored, position }) => put(view, stored, position));
    },
  };
}

function put(view: ConstantCollection, stored: unknown, position = view.length): void {
  while (view.length < position) view.push(undefined);
  const held = view[position];
  view[position] = held === undefined ? stored : join(lists(), held, stored);
}

/** Whether a key stands for "skip this value" under an index's options. */
function isExcluded(key: unknown, { exclusionValue }: ConstantIndexOptions<unknown>): boolean {
  if (exclusionValue !== undefined) return isSame(key, exclusionValue);
  return key === null || key === undefined;
}

function pairIn(result: unknown[], shape: string): unknown[] {
  if (result.length !== 2) {
    throw new TypeError(
      `An array from the callback is read as ${shape}. Return exactly those two.`,
    );
  }
  return result;
}

/** Gaps are filled, so an id taken for a position would exhaust the memory. */
const MAX_POSITION = 10_000_000;

function checkedPosition(position: unknown): number {
  if (typeof position !== "number" || !Number.isInteger(position) || position < 0) {
    throw new TypeError(
      "A position must be a whole number from 0. To look values up by anything else, use indexBy.",
    );
  }
  if (position > MAX_POSITION) throw new LimitError("maxPosition", MAX_POSITION);
  return position;
}
