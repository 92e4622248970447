import { checkFunction } from "../core/arguments.js";
import { shadowTag } from "../core/values.js";
import { attributeOf } from "../indexes/attribute.js";
import { Members } from "../indexes/members.js";
import type { Attribute } from "../indexes/types.js";
import type { ConstantCollection, ConstantIndex } from "./constant-views.js";
import { constantsOf } from "./constants-of.js";
import {
  collectionFeed,
  filedBy,
  indexFeed,
  placedBy,
  placedLast,
  type AnyIndex,
  type ConstantIndexOptions,
  type Feed,
} from "./feeds.js";
import type { Collected, Stored, UniqueIndex } from "./types.js";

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
  readonly #byName = new Map<string, T>();
  /** The names of the values that are being added, which an index's function may ask for. */
  #comingNames: Map<T, string> | undefined;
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
    this.#values ??= Object.freeze([...this]);
    return this.#values;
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
    return this.#indexWith(key) !== undefined;
  }

  /** The name under which `addConstantsFrom` first saw a value. */
  nameOf(value: T): string | undefined {
    return this.#names.get(value) ?? this.#comingNames?.get(value);
  }

  /** The value that `addConstantsFrom` first saw under a name. */
  named(name: string): T | undefined {
    return this.#byName.get(name);
  }

  /** Whether this is one of the values. */
  includes(value: unknown): boolean {
    const values: ReadonlyMap<unknown, unknown> = this.#names;
    return values.has(value);
  }

  /** Builds an index. `fn` returns a key, or `[key, valueToStore]`, or the exclusion value. */
  indexBy<const R, Nil = undefined, Multi extends boolean = false>(
    name: string,
    fn: (value: T) => R,
    options: ConstantIndexOptions<Nil> & { unique: true; multi?: Multi },
  ): UniqueIndex<Stored<R, T, Multi>, Nil>;
  indexBy<const R, Nil = undefined, Multi extends boolean = false>(
    name: string,
    fn: (value: T) => R,
    options?: ConstantIndexOptions<Nil> & { multi?: Multi },
  ): ConstantIndex<unknown, Stored<R, T, Multi>, Nil>;
  indexBy(name: string, fn: unknown, options: ConstantIndexOptions<unknown> = {}): AnyIndex {
    checkFunction(fn);
    const feed = indexFeed(name, (value) => filedBy(fn(value), value, options), options);
    return this.#register(this.#indices, name, feed);
  }

  /** Builds an index named after a property, or a method without arguments. */
  indexByAttribute<Nil = undefined>(
    attribute: keyof T & string,
    options: ConstantIndexOptions<Nil> & { unique: true },
  ): UniqueIndex<T, Nil>;
  indexByAttribute<Nil = undefined>(
    attribute: keyof T & string,
    options?: ConstantIndexOptions<Nil>,
  ): ConstantIndex<unknown, T, Nil>;
  indexByAttribute(attribute: string, options: ConstantIndexOptions<unknown> = {}): AnyIndex {
    const file = (value: unknown) => ({ key: attributeOf(value, attribute), stored: value });
    return this.#register(this.#indices, attribute, indexFeed(attribute, file, options));
  }

  /** Builds a collection. `fn` returns a value to push, or `[value, position]`, or nothing. */
  collect<const R>(name: string, fn: (value: T) => R): ConstantCollection<Collected<R>>;
  collect(name: string, fn: unknown): ConstantCollection {
    checkFunction(fn);
    const feed = collectionFeed((value) => placedBy(fn(value)));
    return this.#register(this.#collections, name, feed);
  }

  /** Builds a collection of a property's values, or a method's results, named after it. */
  collectAttribute<Name extends keyof T & string>(
    attribute: Name,
  ): ConstantCollection<NonNullable<Attribute<T[Name]>>>;
  collectAttribute(attribute: string): ConstantCollection {
    const feed = collectionFeed((value) => placedLast(attributeOf(value, attribute)));
    return this.#register(this.#collections, attribute, feed);
  }

  /** Adds to the library and all its indices and collections. Returns the values that were new. */
  add(...values: T[]): T[] {
    return this.#add(values);
  }

  /** Adds the constants of an object, a module namespace, an `enum` or a class, as `add` does. */
  addConstantsFrom(source: object, predicate?: (value: unknown, name: string) => unknown): T[] {
    if (predicate !== undefined) checkFunction(predicate);
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the caller vouches for `T`
    const constants = constantsOf(source, predicate) as [string, T][];
    const names = new Map<T, string>();
    for (const [name, value] of constants) if (!names.has(value)) names.set(value, name);
    this.#comingNames = names;
    try {
      const added = this.#add([...names.keys()]);
      for (const [name, value] of constants) {
        this.#names.set(value, this.nameOf(value));
        if (!this.#byName.has(name)) this.#byName.set(name, value);
      }
      return added;
    } finally {
      this.#comingNames = undefined;
    }
  }

  /** Empties the library, its indices and its collections; `complete` also drops those. */
  clear({ complete = false }: { complete?: boolean } = {}): this {
    this.#names.clear();
    this.#byName.clear();
    this.#values = undefined;
    for (const { view } of this.#indices.values()) view.clear();
    for (const { view } of this.#collections.values()) view.length = 0;
    if (complete) {
      this.#indices.clear();
      this.#collections.clear();
    }
    return this;
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return "ConstantLibrary";
  }

  set [Symbol.toStringTag](own: string) {
    shadowTag(this, own);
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

  /** Fills a new view, and keeps it in place of any of that name. */
  #register<View>(feeds: Map<string, Feed<View>>, name: string, feed: Feed<View>): View {
    if (typeof name !== "string") {
      throw new TypeError('An index or a collection needs a name. Pass one first, such as "code".');
    }
    const commit = feed.prepare([...this]);
    commit();
    feeds.set(name, feed);
    return feed.view;
  }
}

function viewsOf<View>(feeds: Map<string, Feed<View>>): Map<string, View> {
  return new Map([...feeds].map(([name, { view }]) => [name, view]));
}
