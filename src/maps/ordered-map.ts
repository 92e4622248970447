import { checkFunction } from "../core/arguments.js";
import { typedEntriesOf, type MapSource } from "../core/entries.js";
import { KeyError, keyText } from "../core/errors.js";
import { ORDERED, SPELLING } from "../core/marks.js";
import { isSame, present } from "../core/values.js";
import { byKey } from "./key-order.js";
import { KeyedMap } from "./keyed-map.js";
import { readOmap } from "./omap.js";
import { optionsFor } from "./options.js";
import { Positions } from "./positions.js";
import type { EveryOther, IteratorOf, MapOptions } from "./types.js";
import { toYAML } from "./yaml.js";

interface OrderedTypes<K, V> {
  name: K;
  input: V;
  other: MapSource<K, V> | null | undefined;
}

type Compare<K, V> = (a: [K, V], b: [K, V]) => number;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- narrows inherited methods */
export interface OrderedMap<K = string, V = unknown> {
  transformValues<U>(fn: (value: V, key: K) => U): OrderedMap<K, U>;
  deepTransformKeys<Key>(fn: (key: K | string) => Key): OrderedMap<Key>;
  deepTransformValues(fn: (value: unknown, key: unknown) => unknown): OrderedMap<K>;
  // Typed through `this`, or `V` would be a key, and `OrderedMap<K, 1>` no `OrderedMap<K, number>`.
  invert<Key, Value>(this: Iterable<[Key, Value]>): OrderedMap<Value, Key>;
  toJSON(): [K, unknown][];
}

/**
 * A map with positions. Negative positions count from the end.
 *
 * @example
 * new OrderedMap({ a: 1, c: 3 }).insertBefore("c", "b", 2).keyAt(1); // "b"
 */
export class OrderedMap<K = string, V = unknown> extends KeyedMap<K, V, OrderedTypes<K, V>> {
  /** Built by the first positional call. Until then the native store has the order. */
  #positions: Positions<K> | undefined;

  constructor(
    source?: MapSource<K, V> | null,
    options?: MapOptions<K, NoInfer<V>, OrderedMap<K, V>>,
  ) {
    super(optionsFor(source, options));
    for (const [key, value] of typedEntriesOf(source)) super.set(key, value);
  }

  /** From keys and values in turn: `OrderedMap.of("a", 1, "b", 2)`. */
  static of<A extends unknown[]>(...flat: A): OrderedMap<EveryOther<A>, EveryOther<[never, ...A]>>;
  static of(...flat: unknown[]): OrderedMap<unknown> {
    if (flat.length % 2 !== 0) {
      throw new TypeError(
        "OrderedMap.of takes keys and values in turn. Add the value of the last key.",
      );
    }
    const pairs: [unknown, unknown][] = [];
    for (let at = 0; at < flat.length; at += 2) pairs.push([flat[at], flat[at + 1]]);
    return new this(pairs);
  }

  /** From an `!!omap` as the `yaml` package (a `Map`) or `js-yaml` (one-key objects) parsed it. */
  static fromOmap(parsed: unknown): OrderedMap<unknown, unknown> {
    return readOmap(parsed, (entries) => new this<unknown>(entries));
  }

  /** @internal */
  get [ORDERED](): true {
    return true;
  }

  override keys(): IteratorOf<K> {
    return this.#positions?.keys() ?? super.keys();
  }

  override values(): IteratorOf<V> {
    return this.#positions ? this.#each((key) => present(super.get(key))) : super.values();
  }

  override entries(): IteratorOf<[K, V]> {
    return this.#positions ? this.#each((key) => [key, present(super.get(key))]) : super.entries();
  }

  override [Symbol.iterator](): IteratorOf<[K, V]> {
    return this.entries();
  }

  override forEach(fn: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction(fn);
    for (const [key, value] of this) fn.call(thisArg, value, key, this);
  }

  /** The value at a position. */
  at(position: number): V | undefined {
    return this.entryAt(position)?.[1];
  }

  /** The key at a position. */
  keyAt(position: number): K | undefined {
    return this.entryAt(position)?.[0];
  }

  /** The `[key, value]` at a position. */
  entryAt(position: number): [K, V] | undefined {
    const at = within(position, this.size);
    if (at < 0) return undefined;
    const key = this.#order.at(at);
    return [key, present(super.get(key))];
  }

  /** The position of a key, or -1. */
  indexOf(key: K): number {
    return this.has(key) ? this.#order.indexOf(this[SPELLING](key)) : -1;
  }

  /** Sets a value. A new key goes last, and an existing one keeps its place. */
  override set(key: K, value: V): this {
    if (!this.#positions) return super.set(key, value);
    const { size } = this;
    super.set(key, value);
    if (this.size > size) this.#positions.insert(size, this[SPELLING](key));
    return this;
  }

  override delete(key: K): boolean {
    if (this.#positions && this.has(key)) this.#positions.delete(this[SPELLING](key));
    return super.delete(key);
  }

  override clear(): void {
    this.#positions?.clear();
    super.clear();
  }

  /** Removes and returns the first entry. */
  shift(): [K, V] | undefined {
    return this.#take(0);
  }

  /** Removes and returns the last entry. */
  pop(): [K, V] | undefined {
    return this.#take(-1);
  }

  /** Sets a value so that its key, new or not, ends up at the position. */
  insertAt(position: number, key: K, value: V): this {
    const size = this.size + (this.has(key) ? 0 : 1);
    const at = within(position, size);
    if (at < 0) throw new RangeError(`position ${position} is outside a map of ${size} entries`);
    this.set(key, value);
    this.#order.move(this[SPELLING](key), at);
    return this;
  }

  /** Sets a value so that its key ends up just before `anchor`. */
  insertBefore(anchor: K, key: K, value: V): this {
    return this.#insertBeside(anchor, 0, key, value);
  }

  /** Sets a value so that its key ends up just after `anchor`. */
  insertAfter(anchor: K, key: K, value: V): this {
    return this.#insertBeside(anchor, 1, key, value);
  }

  /** Moves a key so that it ends up at the position. */
  move(key: K, position: number): this {
    return this.insertAt(position, key, this.fetch(key));
  }

  /** Gives an entry another key, or another spelling, and keeps its place and value. */
  rename(from: K, to: K): this {
    const value = this.fetch(from);
    if (this.has(to) && !isSame(this[SPELLING](to), this[SPELLING](from))) {
      throw new KeyError(to, `key is taken: ${keyText(to)}`);
    }
    // Changing only the positions' key leaves open iterators where they are.
    const order = this.#order;
    const old = this[SPELLING](from);
    super.delete(old);
    super.set(to, value);
    order.rename(old, this[SPELLING](to));
    return this;
  }

  /** Sorts in place, stably: by key, or by `compare` of two `[key, value]` entries. */
  sort(compare: Compare<K, V> = byKey): this {
    checkFunction(compare);
    return this.replace([...this].sort(compare));
  }

  /** A sorted copy. */
  toSorted(compare?: Compare<K, V>): this {
    return this.clone().sort(compare);
  }

  /** Reverses in place. */
  reverse(): this {
    return this.replace([...this].reverse());
  }

  /** A reversed copy. */
  toReversed(): this {
    return this.clone().reverse();
  }

  /** A YAML `!!omap` document, which `fromOmap` reads back once it is parsed. */
  toYAML(): string {
    return toYAML(this);
  }

  get #order(): Positions<K> {
    return (this.#positions ??= new Positions(super.keys()));
  }

  *#each<T>(fn: (key: K) => T): IteratorOf<T> {
    for (const key of this.keys()) yield fn(key);
  }

  #take(position: number): [K, V] | undefined {
    const entry = this.entryAt(position);
    if (entry) this.delete(entry[0]);
    return entry;
  }

  #insertBeside(anchor: K, side: 0 | 1, key: K, value: V): this {
    const at = this.indexOf(anchor);
    if (at < 0) throw new KeyError(anchor);
    const from = this.indexOf(key);
    if (from === at) return this.insertAt(at, key, value);
    // A key that leaves a place before the anchor pulls the anchor one place forward.
    const anchorAt = from >= 0 && from < at ? at - 1 : at;
    return this.insertAt(anchorAt + side, key, value);
  }
}

/** The position from the start, or -1 if there is no such position among `size`. */
function within(position: number, size: number): number {
  if (typeof position !== "number") {
    throw new TypeError("A position must be a number. To look a key up, use get or indexOf.");
  }
  const at = position < 0 ? position + size : position;
  return Number.isInteger(at) && at >= 0 && at < size ? at : -1;
}
