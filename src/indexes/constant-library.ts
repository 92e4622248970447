import { demand, demandFunction } from "../core/arguments.js";
import type { StashOptions } from "../core/stash.js";
import { attributeOf } from "./attribute.js";
import { ConstantCollection, ConstantIndex, feedCollection, feedIndex } from "./constant-views.js";
import { isExcluded, type Feed, type Placer } from "./constant-views.js";
import { constantsOf } from "./constants-of.js";
import { Members } from "./members.js";
import type { Attribute, First, Second } from "./types.js";

export interface ConstantIndexOptions<Nil> extends StashOptions<never, Nil> {
  /** The key that skips a value. By default `null` and `undefined` both do. */
  exclusionValue?: unknown;
}

type AnyIndex = ConstantIndex<unknown, unknown, unknown>;

/**
 * A set of constants, with indices and collections that follow it.
 *
 * @example
 * const words = new ConstantLibrary("one", "two");
 * words.indexBy("upcase", (word) => word.toUpperCase());
 * words.get("TWO"); // "two"
 */
export class ConstantLibrary<T = unknown> extends Members<T> {
  /** Each value, with its name if it has one. */
  readonly #names = new Map<T, string | undefined>();
  readonly #indices = new Map<string, Feed<AnyIndex>>();
  readonly #collections = new Map<string, Feed<ConstantCollection>>();
  #values: readonly T[] | undefined;

  constructor(...values: T[]) {
    super();
    this.#add(values);
  }

  /** From any iterable, however long. */
  static from<T>(values: Iterable<T>): ConstantLibrary<T> {
    const library = new this<T>();
    library.#add([...values]);
    return library;
  }

  get size(): number {
    return this.#names.size;
  }

  /** The values, without duplicates, in a frozen array. */
  get values(): readonly T[] {
    return (this.#values ??= Object.freeze([...this]));
  }

  /** The indices by name, in the order made. */
  get indices(): ReadonlyMap<string, AnyIndex> {
    return viewsOf(this.#indices);
  }

  /** The collections by name, in the order made. */
  get collections(): ReadonlyMap<string, ConstantCollection> {
    return viewsOf(this.#collections);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.#names.keys();
  }

  /** What the first index with this key holds. An index may store other things than values. */
  get(key: unknown): unknown {
    return this.#indexWith(key)?.get(key);
  }

  /** Whether any index has this key. */
  has(key: unknown): boolean {
    return !!this.#indexWith(key);
  }

  /** The name under which `addConstantsFrom` first saw a value. */
  nameOf(value: T): string | undefined {
    return this.#names.get(value);
  }

  /** Builds an index. `fn` returns a key, or `[key, valueToStore]`, or the exclusion value. */
  indexBy<const R, Nil = undefined>(
    name: string,
    fn: (value: T) => R,
    options: ConstantIndexOptions<Nil> = {},
  ): ConstantIndex<unknown, Second<R, T>, Nil> {
    demandFunction(fn);
    return this.#index(name, options, (value) => {
      const result = fn(value as T);
      if (!Array.isArray(result) || isExcluded(result, options)) return [result, value];
      return pairOf(result, "[key, valueToStore]");
    });
  }

  /** Builds an index named after a property, or a method without arguments. */
  indexByAttribute<Nil = undefined>(
    attribute: keyof T & string,
    options: ConstantIndexOptions<Nil> = {},
  ): ConstantIndex<unknown, T, Nil> {
    return this.#index(attribute, options, (value) => [attributeOf(value, attribute), value]);
  }

  /** Builds a collection. `fn` returns a value to push, or `[value, position]`, or nothing. */
  collect<const R>(name: string, fn: (value: T) => R): ConstantCollection<First<R>> {
    demandFunction(fn);
    return this.#collect(name, (value) => {
      const result = fn(value as T);
      return Array.isArray(result) ? pairOf(result, "[value, position]") : single(result);
    });
  }

  /** Builds a collection of a property's values, or a method's results, named after it. */
  collectAttribute<Name extends keyof T & string>(
    attribute: Name,
  ): ConstantCollection<NonNullable<Attribute<T[Name]>>> {
    return this.#collect(attribute, (value) => single(attributeOf(value, attribute)));
  }

  /** Adds to the library and all its indices and collections. Returns the values that were new. */
  add(...values: T[]): T[] {
    return this.#add(values);
  }

  /** Adds the constants of an object, a module namespace, an `enum` or a class, as `add` does. */
  addConstantsFrom(source: object, predicate?: (value: unknown, name: string) => unknown): T[] {
    if (predicate !== undefined) demandFunction(predicate);
    const constants = constantsOf(source, predicate) as [string, T][];
    const added = this.#add(constants.map(([, value]) => value));
    for (const [name, value] of constants) this.#names.set(value, this.#names.get(value) ?? name);
    return added;
  }

  /** Empties the library, its indices and its collections; `complete` also drops those. */
  clear({ complete = false }: { complete?: boolean } = {}): this {
    this.#names.clear();
    this.#values = undefined;
    for (const { view } of this.#indices.values()) view.clear();
    for (const { view } of this.#collections.values()) view.length = 0;
    if (complete) {
      this.#indices.clear();
      this.#collections.clear();
    }
    return this;
  }

  #indexWith(key: unknown): AnyIndex | undefined {
    for (const { view } of this.#indices.values()) if (view.has(key)) return view;
    return undefined;
  }

  #add(values: T[]): T[] {
    const added = [...new Set(values)].filter((value) => !this.#names.has(value));
    const feeds = [...this.#indices.values(), ...this.#collections.values()];
    for (const commit of feeds.map((feed) => feed.prepare(added))) commit();
    for (const value of added) this.#names.set(value, undefined);
    this.#values = undefined;
    return added;
  }

  #index(name: string, options: ConstantIndexOptions<unknown>, place: Placer): never {
    const index: AnyIndex = new ConstantIndex(null, options as StashOptions<unknown, unknown>);
    const feed = feedIndex(index, (value) => {
      const pair = place(value)!;
      return isExcluded(pair[0], options) ? undefined : pair;
    });
    return this.#register(this.#indices, name, feed);
  }

  #collect(name: string, place: Placer): never {
    return this.#register(this.#collections, name, feedCollection(new ConstantCollection(), place));
  }

  #register<View>(feeds: Map<string, Feed<View>>, name: string, feed: Feed<View>): never {
    demand(typeof name === "string", "the name to be a string");
    feed.prepare([...this])();
    feeds.set(name, feed);
    return feed.view as never;
  }
}

function viewsOf<View>(feeds: Map<string, Feed<View>>): Map<string, View> {
  return new Map([...feeds].map(([name, { view }]) => [name, view]));
}

function pairOf(result: unknown[], shape: string): unknown[] {
  demand(result.length === 2, `an array from the callback to be ${shape}`);
  return result;
}

function single(value: unknown): [unknown] | undefined {
  return value == null ? undefined : [value];
}
