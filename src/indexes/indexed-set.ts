import type { Normalizer } from "../core/normalizers.js";
import { isPlain } from "../core/values.js";
import type { Filing, FilingOptions } from "./filing.js";
import { filingFor } from "./filings.js";
import { TableMembers } from "./table-members.js";
import { Table } from "./table.js";
import type { IndexKey, KeyOf, Lookup, PrimaryKey, With } from "./types.js";

/** The options of `new IndexedSet`. */
export interface IndexedSetOptions<T = Record<PropertyKey, unknown>, P = never> {
  /** Objects with equal primary keys are the same object. Without it, an object is its own. */
  primaryKey?: [P] extends [never] ? IndexKey<T> : NoInfer<P>;
}

/** The options of `IndexedSet#index`, besides `key`. */
export interface IndexedSetIndexOptions<Multi = boolean, Normalize = Normalizer | undefined> {
  /** Refuses a second object under a key. */
  unique?: boolean | undefined;
  /** Files an object under each element of an array key. */
  multi?: Multi;
  /** Gives the canonical form of each part of a key. */
  normalize?: Normalize;
}

/**
 * A set of objects with named indexes that change together or not at all.
 *
 * To name its type, as for a class field, list each index's key type in `Keys`:
 * `IndexedSet<User, "id", { email: string }>`.
 *
 * @example
 * const users = new IndexedSet<User, "id">({ primaryKey: "id" }).index("email", { unique: true });
 * users.add(ada).find("email", "ada@example.com"); // ada
 */
export class IndexedSet<
  T = Record<PropertyKey, unknown>,
  P extends IndexKey<T> = never,
  Keys = Record<never, never>,
> extends TableMembers<T> {
  readonly #table: Table<T>;
  readonly #filings = new Map<string, Filing>();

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
  >(
    name: Name,
    options: IndexedSetIndexOptions<Multi, Normalize> & { key: Spec },
  ): IndexedSet<T, P, With<Keys, Name, Lookup<KeyOf<T, Spec>, Multi, Normalize>>>;
  index<
    Name extends keyof T & string,
    Multi extends boolean = false,
    Normalize extends Normalizer | undefined = undefined,
  >(
    name: Name,
    options?: IndexedSetIndexOptions<Multi, Normalize>,
  ): IndexedSet<T, P, With<Keys, Name, Lookup<KeyOf<T, Name>, Multi, Normalize>>>;
  index(name: string, options: FilingOptions = {}): unknown {
    const filing = filingFor(name, options);
    if (this.#filings.has(name)) {
      throw new TypeError(`The set has this index already. Choose a new index name, not ${name}.`);
    }
    this.#table.attach(filing);
    this.#filings.set(name, filing);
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
    return this.#table.find(this.#filing(name), key);
  }

  /** The objects under a key of the named index, in a fresh array. */
  findAll<Name extends keyof Keys & string>(name: Name, key: Keys[Name]): T[] {
    const filing = this.#filing(name);
    return this.#table.objectsIn(filing.slots(filing.codeOf(key)));
  }

  /** The objects that have all these keys, by index name. Starts from the smallest group. */
  where(keys: Partial<Keys>): T[] {
    if (!isPlain(keys)) {
      throw new TypeError('where takes keys by index name. Write them as { team: "core" }.');
    }
    const groups = Object.entries(keys).map(([name, key]) => {
      const filing = this.#filing(name);
      const code = filing.codeOf(key);
      return { filing, code, size: filing.count(code) };
    });
    const [smallest, ...others] = groups.sort((a, b) => a.size - b.size);
    if (!smallest) return [...this];
    const isInOthers = (slot: number) =>
      others.every(({ filing, code }) => filing.holds(slot, code));
    return this.#table.objectsIn(smallest.filing.slots(smallest.code).filter(isInOthers));
  }

  /** Adds all the objects, or none. */
  addAll(objects: Iterable<T>): this {
    const added: T[] = [];
    try {
      for (const object of objects) {
        this.add(object);
        added.push(object);
      }
    } catch (error) {
      for (const object of added) this.remove(object);
      throw error;
    }
    return this;
  }

  #filing(name: string): Filing {
    const filing = this.#filings.get(name);
    if (filing) return filing;
    const known = [...this.#filings.keys()].join(", ");
    throw new TypeError(`The set has no such index. Use an index name (${known}), not ${name}.`);
  }
}
