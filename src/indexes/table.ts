import { ObjectAlreadyInIndexError, ObjectNotInIndexError } from "../support/errors.js";
import { isReference, isSame, present } from "../support/values.js";
import { warn } from "../support/warnings.js";
import { History, type Step } from "./history.js";
import { encodedKeyFor } from "./lookups.js";
import { encodedKeyOf, PrimaryIndex } from "./storage/index-kinds.js";
import { InsertionOrder } from "./storage/insertion-order.js";
import { withRoomFor } from "./storage/room.js";
import type { TableIndex } from "./storage/table-index.js";
import { Watchers } from "./watchers.js";

/**
 * The members of an `Index` or an `IndexedSet`. Each has a numbered row, and indexes hold rows, so
 * an object can take another's place in all of them at once. Every write runs the user's code and
 * all checks first, and only then changes anything.
 */
export class Table<T> {
  readonly history = new History<T>();
  readonly order = new InsertionOrder();
  readonly watchers = new Watchers();
  /** What errors call its primary key. */
  readonly name: string;
  #objects: (T | undefined)[] = [];
  #rowCount = 0;
  readonly #freeRows: number[] = [];
  readonly #primary: PrimaryIndex | undefined;
  readonly #indexes: TableIndex[] = [];
  readonly #indexesByName = new Map<string, TableIndex>();
  /** Finds a member even if its primary key has changed. */
  readonly #rowsByObject = new Map<unknown, number>();
  #hasHadPrimitives = false;
  readonly #objectIn = (row: number) => this.objectIn(row);

  /** Here and below, `call` is the user's call, which a warning names. */
  constructor(call: string, name: string, primaryKey: unknown) {
    this.name = name;
    if (primaryKey !== undefined) this.#primary = new PrimaryIndex(call, name, primaryKey);
  }

  // Reading

  get size(): number {
    return this.#rowCount - this.#freeRows.length;
  }

  get hasPrimaryKey(): boolean {
    return this.#primary !== undefined;
  }

  indexNamed(name: string): TableIndex {
    const index = this.#indexesByName.get(name);
    if (index) return index;
    const known = [...this.#indexesByName.keys()].join(", ");
    throw new TypeError(`The set has no such index. Use an index name (${known}), not ${name}.`);
  }

  /** The objects, in the order added. */
  objects(): Generator<T, undefined> {
    return this.order.map(this.#objectIn);
  }

  /** The object in a row that has one. */
  objectIn(row: number): T {
    return present(this.#objects[row]);
  }

  /** The first object under a key of an index. */
  find(call: string, index: TableIndex, key: unknown): T | undefined {
    return this.#memberIn(index.first(encodedKeyFor(call, this, index, key)));
  }

  /** The objects under a key of an index, in the order indexed. */
  findAll(call: string, index: TableIndex, key: unknown): T[] {
    return index.mapRows(encodedKeyFor(call, this, index, key), this.#objectIn);
  }

  /** The object with a primary key. Without those, an object is its own. */
  get(call: string, primaryKey: unknown): T | undefined {
    return this.#memberIn(this.#rowUnder(call, primaryKey));
  }

  /** The row of this very object, or else of the member with its primary key. */
  rowOf(object: unknown): number | undefined {
    const primary = this.#primary;
    return (
      this.#rowsByObject.get(object) ?? primary?.first(primary.encodeKey(primary.read(object)))
    );
  }

  /** The member in that row. */
  memberFor(object: T): T | undefined {
    return this.#memberIn(this.rowOf(object));
  }

  /** Whether an object is a member whose primary key has changed in place. */
  hasLeftItsPrimaryKey(object: T): boolean {
    const row = this.#rowsByObject.get(object);
    return row !== undefined && this.#primary?.hasKeysOf(row, object) === false;
  }

  /** Whether a row is under exactly the keys that an object has, in each index but the primary one. */
  hasKeysOf(row: number, object: T): boolean {
    return this.#indexes.every((index) => index.hasKeysOf(row, object));
  }

  // Writing

  /** Indexes every member in a new index, which is kept only if that succeeds. */
  attach(index: TableIndex): void {
    if (this.#indexesByName.has(index.name)) {
      throw new TypeError(
        `The set has this index already. Choose a new index name, not ${index.name}.`,
      );
    }
    if (this.history.isInTransaction) {
      throw new TypeError("An index cannot be added inside a transaction. Call index before it.");
    }
    index.beginLoad(this.#rowCount);
    for (const row of this.order.rows()) index.commit(row, index.prepare(row, this.#objects[row]));
    index.order?.endLoad();
    this.#indexes.push(index);
    this.#indexesByName.set(index.name, index);
  }

  /** Runs `fn`, which adds the objects of an array. A new or cleared table can take those in less time. */
  load(count: number, fn: () => void): void {
    if (this.#rowCount > 0) return fn();
    for (const index of this.#allIndexes()) index.beginLoad(count);
    this.order.reserve(count);
    this.#objects = withRoomFor(count);
    try {
      fn();
    } finally {
      for (const { order } of this.#indexes) order?.endLoad();
    }
  }

  add(object: T): void {
    if (this.#rowsByObject.has(object)) throw new ObjectAlreadyInIndexError(this.name);
    this.#put(object, undefined);
  }

  addOrUpdate(object: T): void {
    this.#put(object, this.rowOf(object));
  }

  remove(object: T): void {
    const row = this.rowOf(object);
    if (row === undefined) throw new ObjectNotInIndexError(this.name);
    this.#write(row, undefined);
  }

  /** Removes the member that is indexed under a primary key, and tells whether there was one. */
  delete(call: string, primaryKey: unknown): boolean {
    const row = this.#rowUnder(call, primaryKey);
    if (row !== undefined) this.#write(row, undefined);
    return row !== undefined;
  }

  /** Frees a row's unique keys that its next object lacks, so that two rows can swap theirs. */
  releaseUniqueKeys(row: number, next: T): void {
    const leaving = this.#indexes.filter(
      (index) => index.isUnique && index.hasKey(row) && !index.hasKeysOf(row, next),
    );
    if (leaving.length === 0) return;
    const step = this.#stepFor(row, this.objectIn(row), this.#primary?.encodedKeyAt(row), true);
    this.#beforeWrite(row);
    for (const index of leaving) index.commit(row, index.prepare(row));
    this.#afterWrite(row, step);
  }

  clear(): void {
    if (this.size === 0) return;
    if (this.#needsSteps()) {
      return this.history.batch(() =>
        [...this.order.rows()].forEach((row) => this.#write(row, undefined)),
      );
    }
    for (const index of this.#allIndexes()) index.clear();
    this.#rowsByObject.clear();
    this.#objects = [];
    this.#rowCount = 0;
    this.#freeRows.length = 0;
    this.order.clear();
    this.history.add(undefined);
  }

  #allIndexes(): TableIndex[] {
    return this.#primary ? [this.#primary, ...this.#indexes] : this.#indexes;
  }

  #needsSteps(): boolean {
    return this.history.needsSteps || !this.watchers.isEmpty;
  }

  #memberIn(row: number | undefined): T | undefined {
    return row === undefined ? undefined : this.#objects[row];
  }

  #rowUnder(call: string, primaryKey: unknown): number | undefined {
    const primary = this.#primary;
    if (primary) return primary.first(encodedKeyFor(call, this, primary, primaryKey));
    const isPrimitive = !isReference(primaryKey) && primaryKey !== undefined && primaryKey !== null;
    if (isPrimitive && !this.#hasHadPrimitives && this.size > 0) {
      warn(
        call,
        "wrong key",
        'found nothing, since the set has no primary key, and so takes the member itself. Create it with an option such as { primaryKey: "id" }.',
      );
    }
    return this.#rowsByObject.get(primaryKey);
  }

  /** Puts an object into the row of the member that it updates, or else into a new one. */
  #put(object: T, memberRow: number | undefined): void {
    if (object === null || object === undefined) {
      throw new TypeError("An index cannot hold null or undefined. Pass an object.");
    }
    this.#hasHadPrimitives ||= !isReference(object);
    this.#write(memberRow ?? this.#freeRows.at(-1) ?? this.#rowCount, object);
  }

  /** Fills or empties a row. */
  #write(row: number, object: T | undefined): void {
    if (!this.history.mayUndo) this.order.tidy(this.size);
    const primary = this.#primary;
    const indexes = this.#indexes;
    const destination = primary?.prepare(row, object);
    const id = encodedKeyOf(destination);
    // Counted loops, since a callback would be one more object for each write.
    const moves = new Array<unknown>(indexes.length);
    for (let at = 0; at < moves.length; at++) moves[at] = indexes[at]?.prepare(row, object);
    const isUpdate = object !== undefined && this.#objects[row] !== undefined;
    const keepsPlace = isUpdate && (!primary || primary.holds(row, id));
    const step = this.#needsSteps() ? this.#stepFor(row, object, id, keepsPlace) : undefined;

    this.#beforeWrite(row);
    primary?.commit(row, destination);
    for (let at = 0; at < moves.length; at++) indexes[at]?.commit(row, moves[at]);
    this.#setRow(row, object);
    if (object !== undefined && !keepsPlace) this.order.append(row);
    this.#afterWrite(row, step);
  }

  #beforeWrite(row: number): void {
    if (!this.watchers.isEmpty && this.#objects[row] !== undefined) this.watchers.show(row, false);
  }

  #afterWrite(row: number, step: Step<T> | undefined): void {
    if (this.watchers.isEmpty || this.#objects[row] === undefined) this.history.add(step);
    else this.#showWritten(row, step);
  }

  /** The watchers run the user's code, so the write must be on record, but not yet announced. */
  #showWritten(row: number, step: Step<T> | undefined): void {
    this.history.batch(() => {
      this.history.add(step);
      this.watchers.show(row, true);
    });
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

    const places = this.#allIndexes().map((index) => ({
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
