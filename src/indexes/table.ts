import { attempt } from "../core/attempt.js";
import { ObjectAlreadyInIndexError, ObjectNotInIndexError } from "../core/errors.js";
import { isSame, present } from "../core/values.js";
import type { Filing } from "./filing/filing.js";
import { PrimaryFiling } from "./filing/filings.js";
import { History, type Step } from "./history.js";
import { MemberOrder } from "./member-order.js";

/**
 * The members of an `Index` or an `IndexedSet`. Each has a numbered slot, and filings hold slots, so
 * an object can take another's place in all of them at once. Every write runs the user's code and
 * all checks first, and only then changes anything.
 */
export class Table<T> {
  readonly history = new History<T>();
  readonly order = new MemberOrder(
    () => this.#primary?.groups.firstLinks() ?? this.#slots.values(),
  );
  readonly #name: string;
  #objects: (T | undefined)[] = [];
  #slotCount = 0;
  readonly #freeSlots: number[] = [];
  readonly #primary: PrimaryFiling | undefined;
  readonly #filings: Filing[] = [];
  /** With primary keys, this only finds a member whose key has changed, so a load puts it off. */
  #slotsByObject: Map<unknown, number> | undefined = new Map();
  #isLoading = false;

  constructor(name: string, primaryKey: unknown) {
    this.#name = name;
    if (primaryKey !== undefined) {
      this.#primary = new PrimaryFiling(name, primaryKey);
      this.#filings.push(this.#primary);
    }
  }

  // Reading

  get size(): number {
    return this.#slotCount - this.#freeSlots.length;
  }

  /** The objects, in the order added. */
  *objects(): Generator<T, undefined> {
    for (const slot of this.order.slots()) yield this.objectIn(slot);
  }

  /** The object in a slot that has one. */
  objectIn(slot: number): T {
    return present(this.#objects[slot]);
  }

  /** The first object under a key of a filing. */
  find(filing: Filing, key: unknown): T | undefined {
    const slot = filing.first(filing.codeOf(key));
    return slot === undefined ? undefined : this.#objects[slot];
  }

  /** The objects under a key of a filing, in the order filed. */
  findAll(filing: Filing, key: unknown): T[] {
    return filing.groups.map(filing.codeOf(key), (link) => this.objectIn(filing.slotOf(link)));
  }

  /** The object with a primary key. Without those, an object is its own. */
  get(primaryKey: unknown): T | undefined {
    if (this.#primary) return this.find(this.#primary, primaryKey);
    const slot = this.#slots.get(primaryKey);
    return slot === undefined ? undefined : this.#objects[slot];
  }

  // Writing

  /** Files every member in a new filing, which is kept only if that succeeds. */
  attach(filing: Filing): void {
    if (this.history.isInTransaction) {
      throw new TypeError("An index cannot be added inside a transaction. Call index before it.");
    }
    filing.beginLoad(this.#slotCount);
    for (const slot of this.order.slots()) {
      filing.prepare(slot, this.#objects[slot]);
      filing.commit(slot);
    }
    filing.order?.endLoad();
    this.#filings.push(filing);
  }

  /** Runs `fn`, which adds the objects of an array. A new or cleared table can take those in less time. */
  load(count: number, fn: () => void): void {
    if (this.#slotCount > 0) return fn();
    if (this.#primary) this.#slotsByObject = undefined;
    for (const filing of this.#filings) filing.beginLoad(count);
    this.#objects = new Array<T | undefined>(count);
    this.#isLoading = true;
    try {
      fn();
    } finally {
      this.#isLoading = false;
      for (const { order } of this.#filings) order?.endLoad();
    }
  }

  add(object: T): void {
    // During a load, an object that comes twice has the same primary key twice.
    const slots = this.#isLoading ? this.#slotsByObject : this.#slots;
    if (slots?.has(object)) throw new ObjectAlreadyInIndexError(this.#name);
    this.#put(object, undefined);
  }

  addOrUpdate(object: T): void {
    this.#put(object, this.#slotOf(object));
  }

  remove(object: T): void {
    const slot = this.#slotOf(object);
    if (slot === undefined) throw new ObjectNotInIndexError(this.#name);
    this.#write(slot, undefined);
  }

  /** Removes the member that is filed under a primary key, and tells whether there was one. */
  delete(primaryKey: unknown): boolean {
    const primary = this.#primary;
    const slot = primary ? primary.first(primary.codeOf(primaryKey)) : this.#slots.get(primaryKey);
    if (slot !== undefined) this.#write(slot, undefined);
    return slot !== undefined;
  }

  clear(): void {
    if (this.size === 0) return;
    if (this.history.needsSteps) {
      return this.history.batch(() =>
        [...this.order.slots()].forEach((slot) => this.#write(slot, undefined)),
      );
    }
    for (const filing of this.#filings) filing.clear();
    this.#slotsByObject?.clear();
    this.#objects = [];
    this.#slotCount = 0;
    this.#freeSlots.length = 0;
    this.order.clear();
    this.history.add(undefined);
  }

  get #slots(): Map<unknown, number> {
    if (!this.#slotsByObject) {
      const slots = new Map<unknown, number>();
      this.#objects.forEach((object, slot) => object === undefined || slots.set(object, slot));
      this.#slotsByObject = slots;
    }
    return this.#slotsByObject;
  }

  /** The slot of this very object, or else of the member with its primary key. */
  #slotOf(object: T): number | undefined {
    const primary = this.#primary;
    const known = this.#slotsByObject?.get(object);
    if (known !== undefined || !primary) return known;
    const byKey = () => primary.first(primary.codeOf(primary.read(object)));
    if (this.#slotsByObject) return byKey();
    // A member can be removed even if its key can no longer be read.
    const slot = attempt(byKey, undefined);
    const isItself = slot !== undefined && this.#objects[slot] === object;
    return isItself ? slot : (this.#slots.get(object) ?? byKey());
  }

  /** Puts an object into the slot of the member that it updates, or else into a new one. */
  #put(object: T, memberSlot: number | undefined): void {
    if (object === null || object === undefined) {
      throw new TypeError("An index cannot hold null or undefined. Pass an object.");
    }
    this.#write(memberSlot ?? this.#freeSlots.at(-1) ?? this.#slotCount, object);
  }

  /** Fills or empties a slot. */
  #write(slot: number, object: T | undefined): void {
    if (!this.history.mayUndo) this.order.tidy(this.size);
    for (const filing of this.#filings) filing.prepare(slot, object);
    const primary = this.#primary;
    const isUpdate = object !== undefined && this.#objects[slot] !== undefined;
    const keepsPlace = isUpdate && (!primary || isSame(primary.codeAt(slot), primary.nextCode));
    const step = this.history.needsSteps ? this.#stepFor(slot, object, keepsPlace) : undefined;

    for (const filing of this.#filings) filing.commit(slot);
    this.#seat(slot, object);
    if (object !== undefined && !keepsPlace) this.order.append(slot);
    this.history.add(step);
  }

  #seat(slot: number, object: T | undefined): void {
    const before = this.#objects[slot];
    if (isSame(before, object)) return;
    if (before !== undefined) this.#slotsByObject?.delete(before);
    else if (slot === this.#slotCount) this.#slotCount++;
    else this.#freeSlots.splice(this.#freeSlots.lastIndexOf(slot), 1);
    this.#objects[slot] = object;
    if (object !== undefined) {
      this.#slotsByObject?.set(object, slot);
    } else {
      this.#freeSlots.push(slot);
      this.order.remove(slot);
    }
  }

  /** Describes a write that is prepared, but not yet made. */
  #stepFor(slot: number, object: T | undefined, keepsPlace: boolean): Step<T> {
    const primary = this.#primary;
    const old = this.#objects[slot];
    const before =
      old === undefined ? undefined : { id: primary ? primary.codeAt(slot) : old, object: old };
    const after =
      object === undefined ? undefined : { id: primary ? primary.nextCode : object, object };
    if (!this.history.isInTransaction) return { before, after, undo: undefined };

    const places = this.#filings.map((filing) => ({
      filing,
      placements: filing.placementsOf(slot),
    }));
    const rank = before && !keepsPlace ? this.order.rankOf(slot) : undefined;
    const undo = () => {
      for (const { filing, placements } of places) filing.restore(slot, placements);
      this.#seat(slot, old);
      if (rank !== undefined) this.order.restore(slot, rank);
    };
    return { before, after, undo };
  }
}
