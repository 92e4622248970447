import { demand } from "../core/arguments.js";
import { ObjectAlreadyInIndexError, ObjectNotInIndexError } from "../core/errors.js";
import { Filing } from "./filing.js";
import { Members } from "./members.js";

/** The hooks by which `Index` and `IndexedSet` use their base. */
export const ATTACH = Symbol();
export const OBJECTS = Symbol();
export const FIND = Symbol();

/**
 * The members of an `Index` or an `IndexedSet`. Each has a numbered slot, and filings hold slots, so
 * an object can take another's place in all of them at once. Every write runs the user's code and
 * all checks first, and only then changes anything.
 */
export abstract class Table<T> extends Members<T> {
  readonly #name: string;
  readonly #slots = new Map<T, number>();
  readonly #objects: (T | undefined)[] = [];
  readonly #free: number[] = [];
  readonly #primary: Filing | undefined;
  readonly #filings: Filing[] = [];

  protected constructor(name: string, primaryKey: unknown) {
    super();
    this.#name = name;
    if (primaryKey !== undefined) {
      this.#primary = new Filing(name, { key: primaryKey, unique: true }, true);
      this.#filings.push(this.#primary);
    }
  }

  /** The number of objects, with those filed under no key. */
  get size(): number {
    return this.#slots.size;
  }

  /** The objects, in the order added. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (const slot of this.#order()) yield this.#objects[slot]!;
  }

  /** Adds an object: `ObjectAlreadyInIndexError` or `UniqueConstraintError` if it cannot. */
  add(object: T): this {
    if (this.#slots.has(object)) throw new ObjectAlreadyInIndexError(this.#name);
    return this.#put(object);
  }

  /** Adds an object, files a changed one anew, or replaces the one with its primary key. */
  addOrUpdate(object: T): this {
    return this.#put(object, this.#slotOf(object));
  }

  /** Removes an object, even if it has changed: `ObjectNotInIndexError` if it is no member. */
  remove(object: T): this {
    const slot = this.#slotOf(object);
    if (slot === undefined) throw new ObjectNotInIndexError(this.#name);
    this.#refile(slot);
    this.#slots.delete(this.#objects[slot]!);
    this.#objects[slot] = undefined;
    this.#free.push(slot);
    return this;
  }

  removeAll(): this {
    for (const filing of this.#filings) filing.clear();
    this.#slots.clear();
    this.#objects.length = this.#free.length = 0;
    return this;
  }

  /** @internal Files every member in a new filing, which is kept only if that succeeds. */
  [ATTACH](filing: Filing): void {
    for (const slot of this.#order()) this.#refile(slot, this.#objects[slot], [filing]);
    this.#filings.push(filing);
  }

  /** @internal The objects in some slots. */
  [OBJECTS](slots: number[]): T[] {
    return slots.map((slot) => this.#objects[slot]!);
  }

  /** @internal The first object under a key of a filing, by default the primary one. */
  [FIND](key: unknown, filing = this.#primary): T | undefined {
    const slot = filing ? filing.first(key) : this.#slots.get(key as T);
    return slot === undefined ? undefined : this.#objects[slot];
  }

  /** A replaced object keeps its place among the primary keys, but not in `#slots`. */
  #order(): Iterable<number> {
    return (this.#primary?.groups ?? this.#slots).values() as Iterable<number>;
  }

  #slotOf(object: T): number | undefined {
    return this.#slots.get(object) ?? this.#primary?.first(this.#primary.read(object));
  }

  #refile(slot: number, object?: T, filings = this.#filings): void {
    for (const filing of filings) filing.prepare(slot, object);
    for (const filing of filings) filing.commit(slot);
  }

  #put(object: T, known?: number): this {
    demand(object != null, "an object");
    const slot = known ?? (this.#free.length ? this.#free.at(-1)! : this.#objects.length);
    this.#refile(slot, object);
    if (known === undefined) this.#free.pop();
    else if (this.#objects[slot] !== object) this.#slots.delete(this.#objects[slot]!);
    this.#slots.set(object, slot);
    this.#objects[slot] = object;
    return this;
  }
}
