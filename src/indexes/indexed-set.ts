import type { Normalizer } from "../core/normalizers.js";
import { isPlain, shadowTag } from "../core/values.js";
import type { TableIndex, TableIndexOptions } from "./storage/table-index.js";
import { createIndex } from "./storage/index-kinds.js";
import { selectionFor } from "./query/conditions.js";
import { countMatches, runQuery } from "./query/run.js";
import { KeySelection, type Selection } from "./query/selections.js";
import type { IndexConditions, IndexQueryOptions } from "./query/types.js";
import { TableMembers } from "./table-members.js";
import { Table } from "./table.js";
import type { IndexKey, KeyOf, Lookup, NameIf, PrimaryKey, SortedOption, With } from "./types.js";

/** The options of `new IndexedSet`. */
export interface IndexedSetOptions<T = Record<PropertyKey, unknown>, P = never> {
  /** Objects with equal primary keys are the same object. Without it, an object is its own. */
  primaryKey?: [P] extends [never] ? IndexKey<T> : NoInfer<P>;
}

/** The options of `IndexedSet#index`, besides `key`. */
export interface IndexedSetIndexOptions<
  Multi = boolean,
  Normalize = Normalizer | undefined,
  Sorted = boolean | undefined,
> {
  /** Refuses a second object under a key. */
  unique?: boolean | undefined;
  /** Files an object under each element of an array key. */
  multi?: Multi;
  /** Gives the canonical form of each part of a key. */
  normalize?: Normalize;
  /** Keeps the keys in order, for ranges and `orderBy`: `true`, or a function that compares two keys. */
  sorted?: Sorted;
}

type AnyComparator = (a: never, b: never) => number;

/**
 * A set of objects with named indexes that change together or not at all.
 *
 * To name its type, as for a class field, list each index's key type in `Keys`, and then the names of
 * the sorted ones: `IndexedSet<User, "id", { email: string; age: number }, "age">`.
 *
 * @example
 * const users = new IndexedSet<User, "id">({ primaryKey: "id" }).index("email", { unique: true });
 * users.add(ada).find("email", "ada@example.com"); // ada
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
  /** Only a type, which keeps a set from passing for one with more sorted indexes. */
  declare readonly "~sorted"?: (name: Sorted) => void;

  readonly #table: Table<T>;
  readonly #indexes = new Map<string, TableIndex>();

  constructor(options: IndexedSetOptions<T, P> = {}) {
    const { primaryKey } = options;
    const table = new Table<T>(
      typeof primaryKey === "string" ? primaryKey : "primaryKey",
      primaryKey,
    );
    super(table);
    this.#table = table;
  }

  /** Adds an index, which covers the objects already there. Takes the options of `Index`. */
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
    > & { key: Spec },
  ): IndexedSet<
    T,
    P,
    With<Keys, Name, Lookup<KeyOf<T, Spec>, Multi, Normalize>>,
    Sorted | NameIf<Name, Order, true | AnyComparator>,
    SortedMulti | NameIf<Name, [Multi, Order], [true, true | AnyComparator]>,
    Custom | NameIf<Name, Order, AnyComparator>
  >;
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

  /** The object with this primary key. */
  get(primaryKey: PrimaryKey<T, P>): T | undefined {
    return this.#table.get(primaryKey);
  }

  /** Whether there is an object with this primary key. */
  has(primaryKey: PrimaryKey<T, P>): boolean {
    return this.#table.get(primaryKey) !== undefined;
  }

  /** The first object under a key of the named index. */
  find<Name extends keyof Keys & string>(name: Name, key: Keys[Name]): T | undefined {
    return this.#table.find(this.#index(name), key);
  }

  /** The objects under a key of the named index, in a fresh array. */
  findAll<Name extends keyof Keys & string>(name: Name, key: Keys[Name]): T[] {
    return this.#table.findAll(this.#index(name), key);
  }

  /** The objects that have all these keys, by index name. Starts from the smallest group. */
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
   * The objects that meet all the conditions, by index name. Starts from the index that reads least.
   *
   * @example
   * orders.query({ total: { gte: 100 } }, { orderBy: "total", descending: true, limit: 10 });
   */
  query(
    conditions: IndexConditions<Keys, Sorted, Custom>,
    options?: IndexQueryOptions<T, Exclude<Sorted, SortedMulti>>,
  ): T[];
  query(conditions: unknown, options: IndexQueryOptions<T, unknown> = {}): T[] {
    const orderBy =
      options.orderBy === undefined ? undefined : this.#index(String(options.orderBy));
    if (orderBy && (!orderBy.order || orderBy.isMulti)) {
      throw new TypeError(
        `The index ${orderBy.name} gives no order. For orderBy, name a sorted index without multi.`,
      );
    }
    return runQuery(this.#table, this.#selections(conditions), orderBy, options);
  }

  /** How many objects `query` would find. */
  count(conditions?: IndexConditions<Keys, Sorted, Custom>): number {
    return countMatches(this.#table, conditions === undefined ? [] : this.#selections(conditions));
  }

  /** How many objects are under each key of the named index, in order if it is sorted. */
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

  /** Adds all the objects, or none. */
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
   * Runs `fn`, and undoes all its writes if it throws. Listeners hear of them as one change.
   *
   * @example
   * users.transaction(() => changed.forEach((user) => users.addOrUpdate(user)));
   */
  transaction<Result>(fn: () => Result): Result {
    return this.#table.history.transaction(fn);
  }

  /** Keeps Vue from wrapping it in a proxy. */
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
