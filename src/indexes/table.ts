import { ObjectAlreadyInIndexError, ObjectNotInIndexError } from "../support/errors.js";
import { isSame, present } from "../support/values.js";
import { History, type Step } from "./history.js";
import { PrimaryIndex } from "./storage/index-kinds.js";
import { InsertionOrder } from "./storage/insertion-order.js";
import { withRoomFor } from "./storage/room.js";
import type { TableIndex } from "./storage/table-index.js";

/**
 * The members of an `Index` or an `IndexedSet`. Each has a numbered row, and indexes hold rows, so
 * an object can take another's place in all of them at once. Every write runs the user's code and
 * all checks first, and only then changes anything.
 */
export class Table<T> {
  readonly history = new History<T>();
  readonly order = new InsertionOrder();
  readonly #name: string;
  #objects: (T | undefined)[] = [];
  #rowCount = 0;
  readonly #freeRows: number[] = [];
  readonly #primary: PrimaryIndex | undefined;
  readonly #indexes: TableIndex[] = [];
  /** Finds a member even if its primary key has changed. */
  readonly #rowsByObject = new Map<unknown, number>();

  constructor(name: string, primaryKey: unknown) {
    this.#name = name;
    if (primaryKey !== undefined) this.#primary = new PrimaryIndex(name, primaryKey);
  }

  // Reading

  get size(): number {
    return this.#rowCount - this.#freeRows.length;
  }

  /** The objects, in the order added. */
  objects(): Generator<T, undefined> {
    return this.order.map((row) => this.objectIn(row));
  }

  /** The object in a row that has one. */
  objectIn(row: number): T {
    return present(this.#objects[row]);
  }

  /** The first object under a key of an index. */
  find(index: TableIndex, key: unknown): T | undefined {
    const row = index.first(index.encodeKey(key));
    return row === undefined ? undefined : this.#objects[row];
  }

  /** The objects under a key of an index, in the order indexed. */
  findAll(index: TableIndex, key: unknown): T[] {
    return index.buckets.map(index.encodeKey(key), (entry) => this.objectIn(index.rowOf(entry)));
  }

  /** The object with a primary key. Without those, an object is its own. */
  get(primaryKey: unknown): T | undefined {
    if (this.#primary) return this.find(this.#primary, primaryKey);
    const row = this.#rowsByObject.get(primaryKey);
    return row === undefined ? undefined : this.#objects[row];
  }

  // Writing

  /** Indexes every member in a new index, which is kept only if that succeeds. */
  attach(index: TableIndex): void {
    if (this.history.isInTransaction) {
      throw new TypeError("An index cannot be added inside a transaction. Call index before it.");
    }
    index.beginLoad(this.#rowCount);
    for (const row of this.order.rows()) index.commit(row, index.prepare(row, this.#objects[row]));
    index.order?.endLoad();
    this.#indexes.push(index);
  }

  /** Runs `fn`, which adds the objects of an array. A new or cleared table can take those in less time. */
  load(count: number, fn: () => void): void {
    if (this.#rowCount > 0) return fn();
    for (const index of this.#allIndexes) index.beginLoad(count);
    this.order.reserve(count);
    this.#objects = withRoomFor(count);
    try {
      fn();
    } finally {
      for (const { order } of this.#indexes) order?.endLoad();
    }
  }

  add(object: T): void {
    if (this.#rowsByObject.has(object)) throw new ObjectAlreadyInIndexError(this.#name);
    this.#put(object, undefined);
  }

  addOrUpdate(object: T): void {
    this.#put(object, this.#rowOf(object));
  }

  remove(object: T): void {
    const row = this.#rowOf(object);
    if (row === undefined) throw new ObjectNotInIndexError(this.#name);
    this.#write(row, undefined);
  }

  /** Removes the member that is indexed under a primary key, and tells whether there was one. */
  delete(primaryKey: unknown): boolean {
    const primary = this.#primary;
    const row = primary
      ? primary.first(primary.encodeKey(primaryKey))
      : this.#rowsByObject.get(primaryKey);
    if (row !== undefined) this.#write(row, undefined);
    return row !== undefined;
  }

  clear(): void {
    if (this.size === 0) return;
    if (this.history.needsSteps) {
      return this.history.batch(() =>
        [...this.order.rows()].forEach((row) => this.#write(row, undefined)),
      );
    }
    for (const index of this.#allIndexes) index.clear();
    this.#rowsByObject.clear();
    this.#objects = [];
    this.#rowCount = 0;
    this.#freeRows.length = 0;
    this.order.clear();
    this.history.add(undefined);
  }

  get #allIndexes(): TableIndex[] {
    return this.#primary ? [this.#primary, ...this.#indexes] : this.#indexes;
  }

  /** The row of this very object, or else of the member with its primary key. */
  #rowOf(object: T): number | undefined {
    const primary = this.#primary;
    return (
      this.#rowsByObject.get(object) ?? primary?.first(primary.encodeKey(primary.read(object)))
    );
  }

  /** Puts an object into the row of the member that it updates, or else into a new one. */
  #put(object: T, memberRow: number | undefined): void {
    if (object === null || object === undefined) {
      throw new TypeError("An index cannot hold null or undefined. Pass an object.");
    }
    this.#write(memberRow ?? this.#freeRows.at(-1) ?? this.#rowCount, object);
  }

  /** Fills or empties a row. */
  #write(row: number, object: T | undefined): void {
    if (!this.history.mayUndo) this.order.tidy(this.size);
    const primary = this.#primary;
    const place = primary?.prepare(row, object);
    const moves = this.#indexes.map((index) => index.prepare(row, object));
    const isUpdate = object !== undefined && this.#objects[row] !== undefined;
    const keepsPlace = isUpdate && (!primary || primary.holds(row, place?.encoded));
    const step = this.history.needsSteps
      ? this.#stepFor(row, object, place?.encoded, keepsPlace)
      : undefined;

    primary?.commit(row, place);
    for (let at = 0; at < moves.length; at++) this.#indexes[at]?.commit(row, moves[at]);
    this.#setRow(row, object);
    if (object !== undefined && !keepsPlace) this.order.append(row);
    this.history.add(step);
  }

  #setRow(row: number, object: T | undefined): void {
    const before = this.#objects[row];
    if (isSame(before, object)) return;
    if (before !== undefined) this.#rowsByObject.delete(before);
    else if (row === this.#rowCount) this.#rowCount++;
    else this.#freeRows.splice(this.#freeRows.lastIndexOf(row), 1);
    this.#objects[row] = object;
    if (object !== undefined) {
      this.#rowsByObject.set(object, row);
    } else {
      this.#freeRows.push(row);
      this.order.remove(row);
    }
  }

  /** Describes a write that is prepared, but not yet made. */
  #stepFor(row: number, object: T | undefined, id: unknown, keepsPlace: boolean): Step<T> {
    const primary = this.#primary;
    const old = this.#objects[row];
    const before =
      old === undefined
        ? undefined
        : { id: primary ? primary.encodedKeyAt(row) : old, object: old };
    const after = object === undefined ? undefined : { id: primary ? id : object, object };
    if (!this.history.isInTransaction) return { before, after, undo: undefined };

    const places = this.#allIndexes.map((index) => ({
      index,
      saved: index.savedEntriesOf(row),
    }));
    const rank = before && !keepsPlace ? this.order.rankOf(row) : undefined;
    const undo = () => {
      for (const { index, saved } of places) index.restore(row, saved);
      this.#setRow(row, old);
      if (rank !== undefined) this.order.restore(row, rank);
    };
    return { before, after, undo };
  }
}
