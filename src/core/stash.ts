import { typedEntriesOf } from "./entries.js";
import { join, leave } from "./groups.js";
import { getOrInsertComputed, NormalizedMap } from "./normalized-map.js";
import type { Normalizer } from "./normalizers.js";
import { groupOf, lists, type StashArray } from "./stash-array.js";
import { isGroup, isSame, present } from "./values.js";
import { rawOf } from "./vue.js";

/** The options of `new Stash`. */
export interface StashOptions<K = unknown, Nil = undefined> {
  /** What `get` gives for a missing key. It cannot be stashed. */
  nilValue?: Nil;
  /** Gives a key's canonical form; keys with the same form are one key. */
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
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- without it, `Nil` is `undefined`
    this.#nil = options.nilValue as Nil;
    for (const [key, held] of typedEntriesOf(entries)) {
      for (const value of valuesIn(held)) this.#stash(key, value);
    }
  }

  /** What `get` gives for a missing key. */
  get nilValue(): Nil {
    return rawOf(this).#nil;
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
    if (rawOf(this) === this) return super.has(key) ? valuesIn(present(super.get(key))) : [];
    return valuesUnder<K, V>(this, key);
  }

  /** Stores a key's first value as it is, and groups later ones in a `StashArray`. */
  stash(key: K, value: V): this {
    const raw = rawOf(this);
    if (raw === this) {
      this.#stash(key, value);
      return this;
    }
    // Vue hears only of `set`, and only of a new group.
    checkStashable(value, raw.#nil);
    const held = raw.getAll(rawOf(key)).filter((one) => !Object.is(one, raw.#nil));
    return this.set(key, held.length === 0 ? value : groupOf([...held, rawOf(value)]));
  }

  /** Removes one value, ungroups a last one, and returns whether it was there. */
  unstash(key: K, value: V): boolean {
    const raw = rawOf(this);
    if (raw === this) {
      const found = this.getAll(key).includes(value);
      if (found) leave(lists<V>(), this, key, value);
      return found;
    }
    const held = raw.getAll(rawOf(key));
    const at = held.findIndex((one) => isSame(rawOf(one), rawOf(value)));
    if (at < 0) return false;
    held.splice(at, 1);
    if (held.length === 0) this.delete(key);
    else this.set(key, held.length === 1 ? present(held[0]) : groupOf(held));
    return true;
  }

  /** Replaces what the key holds. A `StashArray` is copied, so no two stashes share one. */
  override set(key: K, value: V | StashArray<V>): this {
    return super.set(key, isGroup<V>(value) ? groupOf(value) : value);
  }

  /** What the key holds, after setting it to `value` if it was missing. */
  getOrInsert(key: K, value: V | StashArray<V>): V | StashArray<V> {
    return this.getOrInsertComputed(key, () => value);
  }

  /** As `getOrInsert`, computing the value only when it is needed. */
  getOrInsertComputed(key: K, compute: (key: K) => V | StashArray<V>): V | StashArray<V> {
    return getOrInsertComputed<K, V | StashArray<V>>(this, key, compute);
  }

  /** A `[key, value]` pair for each value, which `new Stash` takes back. */
  toJSON(): [K, V][] {
    const nil = rawOf(this).#nil;
    return [...this].flatMap(([key, held]) =>
      valuesIn(held)
        .filter((value) => !isSame(value, nil))
        .map((value): [K, V] => [key, value]),
    );
  }

  #stash(key: K, value: V): void {
    checkStashable(value, this.#nil);
    const isFirst = !super.has(key) || Object.is(super.get(key), this.#nil);
    super.set(key, isFirst ? value : join(lists<V>(), present(super.get(key)), value));
  }
}

/** Reads through Vue's proxy, which tracks that. */
function valuesUnder<K, V>(proxy: Map<K, V | StashArray<V>>, key: K): V[] {
  return proxy.has(key) ? valuesIn(present(proxy.get(key))) : [];
}

/** The one value, or the members of a group, in a fresh array. */
function valuesIn<V>(held: V | StashArray<V>): V[] {
  return isGroup<V>(held) ? [...held] : [held];
}

/** Refuses the two values that a reader could not tell from none, and from several. */
export function checkStashable(value: unknown, nil?: unknown): void {
  if (isSame(value, nil)) {
    throw new TypeError(
      "The nilValue stands for a missing key, so it cannot be stashed. Leave the value out, or choose another nilValue.",
    );
  }
  if (isGroup(value)) {
    throw new TypeError(
      "A StashArray stands for several values, so it cannot be stashed as one. Copy it to a plain array.",
    );
  }
}
