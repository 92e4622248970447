import type { Normalizer } from "../core/normalizers.js";
import { isObject, shadowTag } from "../core/values.js";
import type { TableIndex } from "./storage/table-index.js";
import { createIndex } from "./storage/index-kinds.js";
import { selectionFor } from "./query/conditions.js";
import { runQuery, type IndexRangeOptions } from "./query/run.js";
import type { IndexCondition } from "./query/types.js";
import { TableMembers } from "./table-members.js";
import { Table } from "./table.js";
import type { IndexKey } from "./types.js";

/** The options of `new Index`. */
export interface IndexOptions<T = Record<PropertyKey, unknown>> {
  /** Names the index in errors. */
  name: string;
  /** A property or method name (by default `name`), a list of them, or a function. */
  key?: IndexKey<T> | undefined;
  /** Refuses a second object under a key. */
  unique?: boolean | undefined;
  /** Files an object under each element of an array key. */
  multi?: boolean | undefined;
  /** Keeps the keys in order, for `range`: `true`, or a function that compares two keys. */
  sorted?: boolean | ((a: never, b: never) => number) | undefined;
  /** Objects with equal primary keys are the same object. */
  primaryKey?: IndexKey<T> | undefined;
  /** Gives the canonical form of each part of a key. */
  normalize?: Normalizer | undefined;
}

/**
 * Maps a key to zero or more objects.
 *
 * @example
 * new Index<User>({ name: "team" }).add(ada).objects("core"); // [ada]
 */
export class Index<T = Record<PropertyKey, unknown>> extends TableMembers<T> {
  readonly name: string;
  readonly key: IndexKey<T> | string;
  readonly unique: boolean;
  readonly #table: Table<T>;
  readonly #index: TableIndex;

  constructor(options: IndexOptions<T>) {
    if (!isObject(options)) {
      throw new TypeError('An Index needs options. Write it as new Index({ name: "email" }).');
    }
    const table = new Table<T>(options.name, options.primaryKey);
    super(table);
    this.name = options.name;
    this.key = options.key ?? options.name;
    this.unique = Boolean(options.unique);
    this.#table = table;
    this.#index = createIndex(options.name, options);
    table.attach(this.#index);
  }

  /** The objects under a key, in a fresh array, in the order filed. */
  objects(key: unknown): T[] {
    return this.#table.findAll(this.#index, key);
  }

  /** The first object under a key. */
  get(key: unknown): T | undefined {
    return this.#table.find(this.#index, key);
  }

  /** Whether there is an object under a key. */
  has(key: unknown): boolean {
    return this.#table.find(this.#index, key) !== undefined;
  }

  /**
   * The objects whose key meets a condition, in the order of the keys if the index is sorted.
   *
   * @example
   * byAge.range({ gte: 18 }, { limit: 10 });
   */
  range(condition: IndexCondition, { descending, offset, limit }: IndexRangeOptions = {}): T[] {
    const index = this.#index;
    const selection = selectionFor(this.#table, index, condition);
    const orderBy = index.order && !index.isMulti ? index : undefined;
    return runQuery(this.#table, [selection], orderBy, { descending, offset, limit });
  }

  /** The keys that have objects, each in its first spelling, in order if the index is sorted. */
  *keys(): IterableIterator<unknown> {
    for (const encoded of this.#index.encodedKeys()) yield this.#index.buckets.keyOf(encoded);
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return "Index";
  }

  set [Symbol.toStringTag](own: string) {
    shadowTag(this, own);
  }
}
