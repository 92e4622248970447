import { isPlain, shadowTag } from "../support/values.js";
import type { Normalizer } from "../core/normalizers.js";
import { selectionFor } from "./query/conditions.js";
import { countMatches, runQuery } from "./query/run.js";
import { KeySelection, type Selection } from "./query/selections.js";
import type { IndexConditions, IndexQueryOptions } from "./query/types.js";
import { createIndex } from "./storage/index-kinds.js";
import type { TableIndex, TableIndexOptions } from "./storage/table-index.js";
import { TableMembers } from "./table-members.js";
import { Table } from "./table.js";
import type { IndexKey, KeyOf, Lookup, NameIf, PrimaryKey, SortedOption, With } from "./types.js";

/** The options of `new IndexedSet`. */
export interface IndexedSetOptions<T = Record<PropertyKey, unknown>, P = never> {
  /**
   * What identifies an object: a property or method name, an array of names for a key of several
   * parts, or a function of the object. Objects with equal primary keys count as the same object.
   * Without it, each object is its own primary key.
   */
  primaryKey?: [P] extends [never] ? IndexKey<T> : NoInfer<P>;
}

/** The options of `IndexedSet#index`, besides `key`. */
export interface IndexedSetIndexOptions<
  Multi = boolean,
  Normalize = Normalizer | undefined,
  Sorted = boolean | undefined,
> {
  /** Makes a second object under a key a `UniqueConstraintError`. */
  unique?: boolean | undefined;
  /** Reads a key that is an array or a `Set` as several keys, and indexes the object under each. */
  multi?: Multi;
  /**
   * A function that makes several spellings one key, such as `foldCase`. It is applied to each part
   * of a key.
   */
  normalize?: Normalize;
  /**
   * Keeps the keys in order, which `orderBy` and conditions such as `gte` need. `true` sorts
   * numbers and dates by size, and text by its code units. For another order, pass a function that
   * compares two keys, such as `new Intl.Collator("de").compare`.
   */
  sorted?: Sorted;
}

type AnyComparator = (a: never, b: never) => number;

/**
 * A set of objects that you can look up, sort and page by several keys. Its indexes change together
 * or not at all, and the compiler checks their names and key types.
 *
 * To name its type, as for a class field, give the object's type, its primary key, each index's key
 * type, and the names of the sorted indexes:
 * `IndexedSet<User, "id", { email: string; age: number }, "age">`.
 *
 * @example
 * ```ts
 * type User = { id: number; email: string };
 * const users = new IndexedSet<User, "id">({ primaryKey: "id" }).index("email", { unique: true });
 * users.add({ id: 1, email: "ada@example.com" });
 * users.find("email", "ada@example.com")?.id; // => 1
 * ```
 */
export class IndexedSet<
  T = Record<PropertyKey, unknown>,
  P extends IndexKey<T> = never,
  Keys = Record<never, never>,
  Sorted = never,
  /** The sorted indexes that have `multi`, and so give no order. */
  SortedMulti = never,
  /** The indexes that a function sorts, and that so have no `prefix`. */
  Custom = never,
> extends TableMembers<T> {
  /**
   * Exists only for the compiler, and has no value at run time. It keeps a set from passing for one
   * with more sorted indexes.
   */
  declare readonly "~sorted"?: (name: Sorted) => void;

  readonly #table: Table<T>;
  readonly #indexes = new Map<string, TableIndex>();

  /**
   * Creates an empty set. Chain a call of `index` for each key that you want to look objects up by.
   *
   * @example
   * ```ts
   * const users = new IndexedSet<{ id: number; name: string }, "id">({ primaryKey: "id" });
   * users.add({ id: 1, name: "Ada" }).get(1)?.name; // => "Ada"
   * ```
   */
  constructor(options: IndexedSetOptions<T, P> = {}) {
    const { primaryKey } = options;
    const table = new Table<T>(
      typeof primaryKey === "string" ? primaryKey : "primaryKey",
      primaryKey,
    );
    super(table);
    this.#table = table;
  }

  /**
   * Adds a named index whose key the option `key` reads. It covers the objects that are there
   * already. Returns the set, with the index in its type, so chain the calls.
   *
   * Throws a `TypeError` if the name is in use, and a `UniqueConstraintError` if the index is
   * unique and two objects share a key.
   *
   * @example
   * ```ts
   * const users = new IndexedSet<{ email: string }>()
   *   .index("domain", { key: (user) => user.email.split("@")[1] })
   *   .add({ email: "ada@example.com" });
   * users.findAll("domain", "example.com"); // => [{ email: "ada@example.com" }]
   * ```
   */
  index<
    Name extends string,
    const Spec extends IndexKey<T>,
    Multi extends boolean = false,
    Normalize extends Normalizer | undefined = undefined,
    const Order = unknown,
  >(
    name: Name,
    options: IndexedSetIndexOptions<
      Multi,
      Normalize,
      Order & SortedOption<KeyOf<T, Spec>, Multi, Normalize>
    > & {
      /**
       * How to read an object's key: a property or method name, an array of names for a key of
       * several parts, or a function of the object.
       */
      key: Spec;
    },
  ): IndexedSet<
    T,
    P,
    With<Keys, Name, Lookup<KeyOf<T, Spec>, Multi, Normalize>>,
    Sorted | NameIf<Name, Order, true | AnyComparator>,
    SortedMulti | NameIf<Name, [Multi, Order], [true, true | AnyComparator]>,
    Custom | NameIf<Name, Order, AnyComparator>
  >;
  /**
   * Adds an index on the property or method of that name. It covers the objects that are there
   * already. Returns the set, with the index in its type, so chain the calls.
   *
   * Throws a `TypeError` if the name is in use, and a `UniqueConstraintError` if the index is
   * unique and two objects share a key.
   *
   * @example
   * ```ts
   * const users = new IndexedSet<{ team: string; age: number }>()
   *   .index("team")
   *   .index("age", { sorted: true })
   *   .add({ team: "core", age: 36 });
   * users.find("team", "core"); // => { team: "core", age: 36 }
   * users.count({ age: { gte: 18 } }); // => 1
   * ```
   */
  index<
    Name extends keyof T & string,
    Multi extends boolean = false,
    Normalize extends Normalizer | undefined = undefined,
    const Order = unknown,
  >(
    name: Name,
    options?: IndexedSetIndexOptions<
      Multi,
      Normalize,
      Order & SortedOption<KeyOf<T, Name>, Multi, Normalize>
    >,
  ): IndexedSet<
    T,
    P,
    With<Keys, Name, Lookup<KeyOf<T, Name>, Multi, Normalize>>,
    Sorted | NameIf<Name, Order, true | AnyComparator>,
    SortedMulti | NameIf<Name, [Multi, Order], [true, true | AnyComparator]>,
    Custom | NameIf<Name, Order, AnyComparator>
  >;
  index(name: string, options: TableIndexOptions = {}): unknown {
    const index = createIndex(name, options);
    if (this.#indexes.has(name)) {
      throw new TypeError(`The set has this index already. Choose a new index name, not ${name}.`);
    }
    this.#table.attach(index);
    this.#indexes.set(name, index);
    return this;
  }

  /** Returns the object with this primary key, or `undefined`. */
  get(primaryKey: PrimaryKey<T, P>): T | undefined {
    return this.#table.get(primaryKey);
  }

  /** Tells whether the set has an object with this primary key. */
  has(primaryKey: PrimaryKey<T, P>): boolean {
    return this.#table.get(primaryKey) !== undefined;
  }

  /** Returns the first object under a key of the named index, or `undefined`. */
  find<Name extends keyof Keys & string>(name: Name, key: Keys[Name]): T | undefined {
    return this.#table.find(this.#index(name), key);
  }

  /** Returns all the objects under a key of the named index, in a new array. */
  findAll<Name extends keyof Keys & string>(name: Name, key: Keys[Name]): T[] {
    return this.#table.findAll(this.#index(name), key);
  }

  /**
   * Returns the objects that have all these keys, which are given by index name, as in
   * `{ team: "core", role: "admin" }`. For ranges, order and pages, call `query`.
   */
  where(keys: Partial<Keys>): T[] {
    if (!isPlain(keys)) {
      throw new TypeError('where takes keys by index name. Write them as { team: "core" }.');
    }
    const byName: Record<string, unknown> = keys;
    const names = Object.keys(byName);
    const [only] = names;
    // One key needs no plan.
    if (only !== undefined && names.length === 1)
      return this.#table.findAll(this.#index(only), byName[only]);
    const selections = names.map((name) => {
      const index = this.#index(name);
      return new KeySelection(index, [index.encodeKey(byName[name])]);
    });
    return runQuery(this.#table, selections, undefined, {});
  }

  /**
   * Returns the objects that meet a condition in each named index, in a new array. `{}` finds all
   * of them. The options sort the result and choose a page.
   *
   * Any index takes `eq`, `in` and `exists`. A sorted one also takes `gt`, `gte`, `lt` and `lte`,
   * and with `sorted: true` also `prefix`. An operator that is given `undefined` or `null` is a
   * `TypeError`, so that a forgotten value cannot widen the query.
   *
   * @example
   * ```ts
   * const orders = new IndexedSet<{ total: number }>().index("total", { sorted: true });
   * orders.addAll([{ total: 40 }, { total: 250 }, { total: 120 }]);
   * orders.query({ total: { gte: 100 } }, { orderBy: "total", descending: true });
   * // => [{ total: 250 }, { total: 120 }]
   * ```
   */
  query(
    conditions: IndexConditions<Keys, Sorted, Custom>,
    options?: IndexQueryOptions<T, Exclude<Sorted, SortedMulti>>,
  ): T[];
  query(conditions: unknown, options: IndexQueryOptions<T, unknown> = {}): T[] {
    const orderBy =
      options.orderBy === undefined ? undefined : this.#index(String(options.orderBy));
    return runQuery(this.#table, this.#selections(conditions), orderBy, options);
  }

  /**
   * Returns how many objects meet a condition in each named index, such as
   * `{ total: { gte: 100 } }`. Without conditions, it counts all.
   */
  count(conditions?: IndexConditions<Keys, Sorted, Custom>): number {
    return countMatches(this.#table, conditions === undefined ? [] : this.#selections(conditions));
  }

  /**
   * Returns a `Map` from each key of the named index to its number of objects. The keys are in
   * order if the index is sorted.
   */
  countBy<Name extends keyof Keys & string>(name: Name): Map<Keys[Name], number>;
  countBy(name: string): Map<unknown, number> {
    const index = this.#index(name);
    const { buckets } = index;
    return new Map(
      Array.from(index.encodedKeys(), (encoded) => [
        buckets.keyOf(encoded),
        buckets.count(encoded),
      ]),
    );
  }

  /**
   * Adds all the objects as one change, and returns the set. If one is there already or has a
   * unique key that is taken, it adds none, and throws an `ObjectAlreadyInIndexError` or a
   * `UniqueConstraintError`.
   */
  addAll(objects: Iterable<T>): this {
    const table = this.#table;
    table.history.batch(() => {
      if (isArrayOf(objects)) table.load(objects.length, () => this.#addEach(objects, objects));
      else this.#addEach(objects, []);
    });
    return this;
  }

  /** Removes the object with this primary key, and tells whether there was one. */
  delete(primaryKey: PrimaryKey<T, P>): boolean {
    return this.#table.delete(primaryKey);
  }

  /**
   * Runs `fn` and returns its result. If `fn` throws, all its writes to the set are undone, but not
   * changes to the objects' own fields. Listeners hear of the writes as one change.
   *
   * Transactions nest, but cannot wait: an `async` function or a returned promise is a `TypeError`.
   *
   * @example
   * ```ts
   * const seats = new IndexedSet<{ id: number }>({ primaryKey: "id" });
   * seats.transaction(() => seats.add({ id: 1 }).add({ id: 1 }));
   * // throws ObjectAlreadyInIndexError: object is already in the index id
   * seats.size; // => 0
   * ```
   */
  transaction<Result>(fn: () => Result): Result {
    return this.#table.history.transaction(fn);
  }

  /**
   * The name of the class, for `Object.prototype.toString`. It keeps Vue from wrapping the object
   * in a proxy.
   */
  get [Symbol.toStringTag](): string {
    return "IndexedSet";
  }

  set [Symbol.toStringTag](own: string) {
    shadowTag(this, own);
  }

  /** `seen` gets each object that is added, unless it is the array of them already. */
  #addEach(objects: Iterable<T>, seen: T[]): void {
    let count = 0;
    try {
      for (const object of objects) {
        this.add(object);
        if (seen !== objects) seen.push(object);
        count++;
      }
    } catch (error) {
      for (const object of seen.slice(0, count)) this.remove(object);
      throw error;
    }
  }

  #selections(conditions: unknown): Selection[] {
    if (!isPlain(conditions)) {
      throw new TypeError(
        'A query takes conditions by index name. Write them as { team: { eq: "core" } }, or as {} for all objects.',
      );
    }
    return Object.keys(conditions).map((name) =>
      selectionFor(this.#table, this.#index(name), conditions[name]),
    );
  }

  #index(name: string): TableIndex {
    const index = this.#indexes.get(name);
    if (index) return index;
    const known = [...this.#indexes.keys()].join(", ");
    throw new TypeError(`The set has no such index. Use an index name (${known}), not ${name}.`);
  }
}

function isArrayOf<T>(objects: Iterable<T>): objects is T[] {
  return Array.isArray(objects);
}
