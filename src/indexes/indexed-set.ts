import { demand } from "../core/arguments.js";
import type { Normalizer } from "../core/normalizers.js";
import { isPlain } from "../core/values.js";
import { Filing, type FilingOptions } from "./filing.js";
import { ATTACH, FIND, OBJECTS, Table } from "./table.js";
import type { KeyOf, KeySpec, Lookup } from "./types.js";

interface SetIndexOptions<Multi, Normalize> {
  unique?: boolean | undefined;
  multi?: Multi;
  normalize?: Normalize;
}

/** The key types by index name, with one more. */
type With<Keys, Name extends string, Key> = {
  [N in keyof Keys | Name]: N extends keyof Keys ? Keys[N] : Key;
} & {};

type PrimaryKey<T, P> = [P] extends [never] ? unknown : KeyOf<T, P>;

/**
 * A set of objects with named indexes that change together or not at all.
 *
 * @example
 * const users = new IndexedSet<User, "id">({ primaryKey: "id" }).index("email", { unique: true });
 * users.add(ada).find("email", "ada@example.com"); // ada
 */
export class IndexedSet<
  T = Record<PropertyKey, unknown>,
  P extends KeySpec<T> = never,
  Keys = Record<never, never>,
> extends Table<T> {
  readonly #indexes = new Map<string, Filing>();

  /** Without `primaryKey`, an object is its own. */
  constructor(options: { primaryKey?: [P] extends [never] ? KeySpec<T> : NoInfer<P> } = {}) {
    const { primaryKey } = options;
    super(typeof primaryKey === "string" ? primaryKey : "primaryKey", primaryKey);
  }

  /** Adds an index, which covers the objects already there. Takes the options of `Index`. */
  index<
    Name extends string,
    const Spec extends KeySpec<T>,
    Multi extends boolean = false,
    Normalize extends Normalizer | undefined = undefined,
  >(
    name: Name,
    options: SetIndexOptions<Multi, Normalize> & { key: Spec },
  ): IndexedSet<T, P, With<Keys, Name, Lookup<KeyOf<T, Spec>, Multi, Normalize>>>;
  index<
    Name extends keyof T & string,
    Multi extends boolean = false,
    Normalize extends Normalizer | undefined = undefined,
  >(
    name: Name,
    options?: SetIndexOptions<Multi, Normalize>,
  ): IndexedSet<T, P, With<Keys, Name, Lookup<KeyOf<T, Name>, Multi, Normalize>>>;
  index(name: string, options: FilingOptions = {}): unknown {
    const filing = new Filing(name, options);
    demand(!this.#indexes.has(name), `a new index name, not ${name}`);
    this[ATTACH](filing);
    this.#indexes.set(name, filing);
    return this;
  }

  /** The object with this primary key. */
  get(primaryKey: PrimaryKey<T, P>): T | undefined {
    return this[FIND](primaryKey);
  }

  has(primaryKey: PrimaryKey<T, P>): boolean {
    return this[FIND](primaryKey) !== undefined;
  }

  /** The first object under a key of the named index. */
  find<Name extends keyof Keys & string>(name: Name, key: Keys[Name]): T | undefined {
    return this[FIND](key, this.#filing(name));
  }

  /** The objects under a key of the named index, in a fresh array. */
  findAll<Name extends keyof Keys & string>(name: Name, key: Keys[Name]): T[] {
    return this[OBJECTS](this.#filing(name).slots(key));
  }

  /** The objects that have all these keys, by index name. Starts from the smallest group. */
  where(keys: Partial<Keys>): T[] {
    demand(isPlain(keys), "an object of keys");
    const [smallest, ...rest] = Object.entries(keys)
      .map(([name, key]) => this.#filing(name).select(key))
      .sort((a, b) => a.size - b.size);
    if (!smallest) return [...this];
    return this[OBJECTS](smallest.slots().filter((slot) => rest.every(({ has }) => has(slot))));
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
    const filing = this.#indexes.get(name);
    if (!filing) demand(false, `an index name (${[...this.#indexes.keys()]}), not ${name}`);
    return filing;
  }
}
