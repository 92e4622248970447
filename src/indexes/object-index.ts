import { demand } from "../core/arguments.js";
import type { Normalizer } from "../core/normalizers.js";
import { isObject } from "../core/values.js";
import { Filing } from "./filing.js";
import { ATTACH, FIND, OBJECTS, Table } from "./table.js";
import type { KeySpec } from "./types.js";

export interface IndexOptions<T> {
  name: string;
  /** A property or method name (by default `name`), a list of them, or a function. */
  key?: KeySpec<T> | undefined;
  /** Refuses a second object under a key. */
  unique?: boolean | undefined;
  /** Files an object under each element of an array key. */
  multi?: boolean | undefined;
  /** Objects with equal primary keys are the same object. */
  primaryKey?: KeySpec<T> | undefined;
  normalize?: Normalizer | undefined;
}

/**
 * Maps a key to zero or more objects.
 *
 * @example
 * new Index<User>({ name: "team" }).add(ada).objects("core"); // [ada]
 */
export class Index<T = Record<PropertyKey, unknown>> extends Table<T> {
  readonly name: string;
  readonly key: KeySpec<T> | string;
  readonly unique: boolean;
  readonly #filing: Filing;

  constructor(options: IndexOptions<T>) {
    demand(isObject(options), "options with the index's name");
    super(options.name, options.primaryKey);
    this.name = options.name;
    this.key = options.key ?? options.name;
    this.unique = !!options.unique;
    this[ATTACH]((this.#filing = new Filing(options.name, options)));
  }

  /** The objects under a key, in a fresh array, in the order filed. */
  objects(key: unknown): T[] {
    return this[OBJECTS](this.#filing.slots(key));
  }

  /** The first object under a key. */
  get(key: unknown): T | undefined {
    return this[FIND](key, this.#filing);
  }

  has(key: unknown): boolean {
    return this.#filing.first(key) !== undefined;
  }

  /** The keys that have objects, each in its first spelling. */
  keys(): IterableIterator<unknown> {
    return this.#filing.keys();
  }
}
