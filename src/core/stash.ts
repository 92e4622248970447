import { demand } from "./arguments.js";
import { entriesOf } from "./entries.js";
import { join, leave } from "./groups.js";
import { getOrInsertComputed, NormalizedMap } from "./normalized-map.js";
import type { Normalizer } from "./normalizers.js";
import { groupOf, LISTS, type StashArray } from "./stash-array.js";
import { isGroup, isSame } from "./values.js";

export interface StashOptions<K, Nil> {
  /** What `get` gives for a missing key. It cannot be stashed. */
  nilValue?: Nil;
  normalize?: Normalizer<K> | undefined;
}

/**
 * A map in which a key keeps every value stashed under it.
 *
 * @example
 * const stash = new Stash<string, number>().stash("a", 1).stash("b", 2).stash("b", 3);
 * stash.get("a"); // 1
 * stash.get("b"); // StashArray [2, 3]
 */
export class Stash<K = unknown, V = unknown, Nil = undefined> extends NormalizedMap<
  K,
  V | StashArray<V>
> {
  readonly #nil: Nil;

  /** Stashes each pair. The members of a `StashArray` are stashed one by one, which copies a stash. */
  constructor(
    entries?: Iterable<readonly [K, V | StashArray<V>]> | null,
    options: StashOptions<K, Nil> = {},
  ) {
    super(options);
    this.#nil = options.nilValue as Nil;
    for (const [key, held] of entriesOf(entries ?? [])) {
      for (const value of isGroup(held) ? held : [held]) this.#stash(key as K, value);
    }
  }

  /** What `get` gives for a missing key. */
  get nilValue(): Nil {
    return this.#nil;
  }

  /** The key's one value, its `StashArray`, or `nilValue`. */
  // The first signature is the truth; `Map` requires the second.
  override get(key: K): V | StashArray<V> | Nil;
  override get(key: K): V | StashArray<V> | undefined;
  override get(key: K): unknown {
    const held = super.get(key);
    return held === undefined && !super.has(key) ? this.#nil : held;
  }

  /** The key's values in a fresh array, however many there are. */
  getAll(key: K): V[] {
    const held = super.get(key);
    if (isGroup(held)) return [...held] as V[];
    return super.has(key) ? [held as V] : [];
  }

  /** Stores a key's first value as it is, and groups later ones in a `StashArray`. */
  stash(key: K, value: V): this {
    this.#stash(key, value);
    return this;
  }

  #stash(key: K, value: unknown): void {
    demandStashable(value, this.#nil);
    const held = super.has(key) ? super.get(key) : this.#nil;
    super.set(key, join(LISTS, held, value, this.#nil) as V);
  }

  /** Removes one value, ungroups a last one, and returns whether it was there. */
  unstash(key: K, value: V): boolean {
    const found = this.getAll(key).includes(value);
    if (found) leave(LISTS, this, key, value);
    return found;
  }

  /** Replaces what the key holds. A `StashArray` is copied, so no two stashes share one. */
  override set(key: K, value: V | StashArray<V>): this {
    return super.set(key, isGroup(value) ? (groupOf(value) as StashArray<V>) : value);
  }

  /** What the key holds, after setting it to `value` if it was missing. */
  getOrInsert(key: K, value: V | StashArray<V>): V | StashArray<V> {
    return this.getOrInsertComputed(key, () => value);
  }

  /** As `getOrInsert`, computing the value only when it is needed. */
  getOrInsertComputed(key: K, compute: (key: K) => V | StashArray<V>): V | StashArray<V> {
    return getOrInsertComputed(this, key, compute);
  }
}

/** Refuses the two values that a reader could not tell from none, and from several. */
export function demandStashable(value: unknown, nil?: unknown): void {
  demand(!isSame(value, nil), "a value to stash other than nilValue");
  demand(!isGroup(value), "a value to stash other than a StashArray; copy it to a plain array");
}
