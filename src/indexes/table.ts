import { ObjectAlreadyInIndexError, ObjectNotInIndexError } from "../core/errors.js";
import { present } from "../core/values.js";
import type { Filing } from "./filing.js";
import { PrimaryFiling } from "./filings.js";

/**
 * The members of an `Index` or an `IndexedSet`. Each has a numbered slot, and filings hold slots, so
 * an object can take another's place in all of them at once. Every write runs the user's code and
 * all checks first, and only then changes anything.
 */
export class Table<T> {
  readonly #name: string;
  readonly #slots = new Map<unknown, number>();
  readonly #objects: (T | undefined)[] = [];
  readonly #freeSlots: number[] = [];
  readonly #primary: Filing | undefined;
  readonly #filings: Filing[] = [];

  constructor(name: string, primaryKey: unknown) {
    this.#name = name;
    if (primaryKey !== undefined) {
      this.#primary = new PrimaryFiling(name, primaryKey);
      this.#filings.push(this.#primary);
    }
  }

  get size(): number {
    return this.#slots.size;
  }

  /** The objects, in the order added. */
  *objects(): Generator<T, undefined> {
    for (const slot of this.#order()) yield present(this.#objects[slot]);
  }

  /** The objects in some slots. */
  objectsIn(slots: number[]): T[] {
    return slots.map((slot) => present(this.#objects[slot]));
  }

  /** The first object under a key of a filing. */
  find(filing: Filing, key: unknown): T | undefined {
    const slot = filing.first(filing.codeOf(key));
    return slot === undefined ? undefined : this.#objects[slot];
  }

  /** The object with a primary key. Without those, an object is its own. */
  get(primaryKey: unknown): T | undefined {
    if (this.#primary) return this.find(this.#primary, primaryKey);
    const slot = this.#slots.get(primaryKey);
    return slot === undefined ? undefined : this.#objects[slot];
  }

  /** Files every member in a new filing, which is kept only if that succeeds. */
  attach(filing: Filing): void {
    for (const slot of this.#order()) {
      filing.prepare(slot, this.#objects[slot]);
      filing.commit(slot);
    }
    this.#filings.push(filing);
  }

  add(object: T): void {
    if (this.#slots.has(object)) throw new ObjectAlreadyInIndexError(this.#name);
    this.#put(object, undefined);
  }

  addOrUpdate(object: T): void {
    this.#put(object, this.#slotOf(object));
  }

  remove(object: T): void {
    const slot = this.#slotOf(object);
    if (slot === undefined) throw new ObjectNotInIndexError(this.#name);
    this.#refile(slot, undefined);
    this.#slots.delete(this.#objects[slot]);
    this.#objects[slot] = undefined;
    this.#freeSlots.push(slot);
  }

  clear(): void {
    for (const filing of this.#filings) filing.clear();
    this.#slots.clear();
    this.#objects.length = 0;
    this.#freeSlots.length = 0;
  }

  /** A replaced object keeps its place among the primary keys, but not in `#slots`. */
  #order(): Iterable<number> {
    return this.#primary?.firstSlots() ?? this.#slots.values();
  }

  #slotOf(object: T): number | undefined {
    const primary = this.#primary;
    return this.#slots.get(object) ?? primary?.first(primary.codeOf(primary.read(object)));
  }

  #refile(slot: number, object: T | undefined): void {
    for (const filing of this.#filings) filing.prepare(slot, object);
    for (const filing of this.#filings) filing.commit(slot);
  }

  /** Puts an object into the slot of the member that it updates, or else into a new one. */
  #put(object: T, memberSlot: number | undefined): void {
    if (object === null || object === undefined) {
      throw new TypeError("An index cannot hold null or undefined. Pass an object.");
    }
    const slot = memberSlot ?? this.#freeSlots.at(-1) ?? this.#objects.length;
    this.#refile(slot, object);
    if (memberSlot === undefined) this.#freeSlots.pop();
    else if (this.#objects[slot] !== object) this.#slots.delete(this.#objects[slot]);
    this.#slots.set(object, slot);
    this.#objects[slot] = object;
  }
}
