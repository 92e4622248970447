// The kinds of index: one key for a row, the primary key, and many keys for a row.

import { ObjectAlreadyInIndexError } from "../../support/errors.js";
import { isArray, isSame, isSet, present } from "../../support/values.js";
import { withRoomFor } from "./room.js";
import type { SortPosition } from "./sort-order.js";
import { TableIndex, type Place, type PreparedKey, type TableIndexOptions } from "./table-index.js";

export function createIndex(call: string, name: string, options: TableIndexOptions): TableIndex {
  return new (options.multi ? MultiKeyIndex : SingleKeyIndex)(call, name, options);
}

/**
 * Where a row goes, if anywhere. A key that is its own encoding and needs no sorting says it all, which
 * saves a load an object for each row and index, and so a third of its garbage collections.
 */
type Destination = Place | string | number | undefined;

export function encodedKeyOf(destination: Destination): unknown {
  return typeof destination === "object" ? destination.encoded : destination;
}

/** Indexes a row under one key, or none. Its entry has the row's own number. */
class SingleKeyIndex extends TableIndex<Destination> {
  readonly isMulti = false;
  /** By row, the encoded key that it is under, since its object may change. */
  #encodedKeys: unknown[] = [];

  rowOf(entry: number): number {
    return entry;
  }

  encodedKeyAt(entry: number): unknown {
    return this.#encodedKeys[entry];
  }

  mapRows<R>(encoded: unknown, fn: (row: number) => R): R[] {
    return this.buckets.map(encoded, fn);
  }

  entriesOf(row: number): number[] {
    return this.#encodedKeys[row] === undefined ? [] : [row];
  }

  hasKey(row: number): boolean {
    return this.#encodedKeys[row] !== undefined;
  }

  someEntry(row: number, test: (entry: number) => boolean): boolean {
    return this.hasKey(row) && test(row);
  }

  holds(row: number, encoded: unknown): boolean {
    return encoded !== undefined && isSame(this.#encodedKeys[row], encoded);
  }

  hasKeysOf(row: number, object: unknown): boolean {
    return isSame(this.#encodedKeys[row], this.encodeKey(this.read(object)));
  }

  prepare(row: number, object?: unknown): Destination {
    const key = object === undefined ? undefined : this.read(object);
    const normalized = this.normalized(key);
    const encoded = this.admit(row, key, normalized);
    if (encoded === undefined) return undefined;
    const isSimple = typeof key === "string" || typeof key === "number";
    if (isSimple && key === encoded && !this.order) return key;
    const sortPosition = this.order && this.#sortPositionFor(row, { key, normalized, encoded });
    return { key, encoded, sortPosition };
  }

  commit(row: number, destination: Destination): void {
    if (this.hasKey(row)) {
      if (this.holds(row, encodedKeyOf(destination))) return;
      this.removeEntry(row);
    }
    if (destination === undefined) {
      this.#encodedKeys[row] = undefined; // Without gaps, it stays an array.
    } else if (typeof destination === "object") {
      this.addEntry(row, row, destination.encoded, destination.key, destination.sortPosition);
    } else {
      this.addEntry(row, row, destination, destination);
    }
  }

  override beginLoad(count: number): void {
    super.beginLoad(count);
    this.#encodedKeys = withRoomFor(count);
  }

  override clear(): void {
    super.clear();
    this.#encodedKeys = [];
  }

  protected bind(row: number, _entry: number, encoded: unknown): void {
    this.#encodedKeys[row] = encoded;
    this.rowCount++;
  }

  protected unbind(entry: number): void {
    this.#encodedKeys[entry] = undefined;
    this.rowCount--;
  }

  /** Where a row goes once it has left its place, unless it stays there. */
  #sortPositionFor(row: number, prepared: PreparedKey): SortPosition | undefined {
    const { order } = this;
    if (!order || this.holds(row, prepared.encoded)) return undefined;
    const key = this.sortKeyOf(order, prepared);
    const own = this.#encodedKeys[row] === undefined ? Infinity : order.positionOf(row);
    const position = order.positionFor(key);
    return { key, position: own < position ? position - 1 : position };
  }
}

/** Indexes each row under its primary key, which every member has, and no two share. */
export class PrimaryIndex extends SingleKeyIndex {
  constructor(call: string, name: string, key: unknown) {
    super(call, name, { key, unique: true });
  }

  override prepare(row: number, object?: unknown): Destination {
    const destination = super.prepare(row, object);
    if (object !== undefined && destination === undefined) {
      throw new TypeError(
        `This object has no primary key, which the index ${this.name} needs. Give it one that is neither null nor undefined.`,
      );
    }
    return destination;
  }

  protected override refusal(key: unknown, row: number): Error {
    const isMember = this.encodedKeyAt(row) !== undefined;
    return isMember ? super.refusal(key, row) : new ObjectAlreadyInIndexError(this.name);
  }
}

/** The places that a row gets, and the entries that it loses. */
interface Exchange {
  readonly arriving: Place[];
  readonly leaving: number[];
}

/** Indexes a row under each element of a key that is an array or a `Set`. */
class MultiKeyIndex extends TableIndex<Exchange> {
  readonly isMulti = true;
  /** By row, its entries by encoded key. */
  #entries: (Map<unknown, number> | undefined)[] = [];
  /** By entry, its row and its encoded key. */
  #owners: number[] = [];
  #encodedKeys: unknown[] = [];
  #spareEntries: number[] = [];

  rowOf(entry: number): number {
    return present(this.#owners[entry]);
  }

  encodedKeyAt(entry: number): unknown {
    return this.#encodedKeys[entry];
  }

  mapRows<R>(encoded: unknown, fn: (row: number) => R): R[] {
    return this.buckets.map(encoded, (entry) => fn(this.rowOf(entry)));
  }

  entriesOf(row: number): number[] {
    return [...(this.#entries[row]?.values() ?? [])];
  }

  hasKey(row: number): boolean {
    return this.#entries[row] !== undefined;
  }

  someEntry(row: number, test: (entry: number) => boolean): boolean {
    for (const entry of this.#entries[row]?.values() ?? []) if (test(entry)) return true;
    return false;
  }

  holds(row: number, encoded: unknown): boolean {
    return this.#entries[row]?.has(encoded) ?? false;
  }

  hasKeysOf(row: number, object: unknown): boolean {
    const keys = new Set(Array.from(this.#keysOf(object), (key) => this.encodeKey(key)));
    keys.delete(undefined);
    return (
      keys.size === this.entriesOf(row).length && [...keys].every((key) => this.holds(row, key))
    );
  }

  prepare(row: number, object?: unknown): Exchange {
    const byEncoded = new Map<unknown, PreparedKey>();
    for (const key of object === undefined ? [] : this.#keysOf(object)) {
      const normalized = this.normalized(key);
      const encoded = this.admit(row, key, normalized);
      if (encoded !== undefined && !byEncoded.has(encoded))
        byEncoded.set(encoded, { encoded, key, normalized });
    }
    if (this.#entries[row]) this.order?.endLoad(); // Its entries get positions, so the new ones need true ones.
    const fresh = [...byEncoded.values()].filter(({ encoded }) => !this.holds(row, encoded));
    return {
      arriving: this.#placesFor(fresh),
      leaving: this.entriesOf(row).filter((entry) => !byEncoded.has(this.#encodedKeys[entry])),
    };
  }

  commit(row: number, { arriving, leaving }: Exchange): void {
    if (row >= this.#entries.length) this.#entries[row] = undefined; // Without gaps, it stays an array.
    // The positions count the entries that leave, so those go last.
    for (const { encoded, key, sortPosition } of arriving) {
      const entry = this.#spareEntries.at(-1) ?? this.#owners.length;
      this.addEntry(row, entry, encoded, key, sortPosition);
    }
    for (const entry of leaving) this.removeEntry(entry);
  }

  override clear(): void {
    super.clear();
    this.#entries = [];
    this.#owners = [];
    this.#encodedKeys = [];
    this.#spareEntries = [];
  }

  protected bind(row: number, entry: number, encoded: unknown): void {
    if (entry < this.#owners.length)
      this.#spareEntries.splice(this.#spareEntries.lastIndexOf(entry), 1);
    this.#owners[entry] = row;
    this.#encodedKeys[entry] = encoded;
    if (!this.#entries[row]) this.rowCount++;
    (this.#entries[row] ??= new Map()).set(encoded, entry);
  }

  protected unbind(entry: number): void {
    const row = this.rowOf(entry);
    const entries = present(this.#entries[row]);
    entries.delete(this.#encodedKeys[entry]);
    this.#encodedKeys[entry] = undefined;
    this.#spareEntries.push(entry);
    if (entries.size > 0) return;
    this.#entries[row] = undefined;
    this.rowCount--;
  }

  #keysOf(object: unknown): Iterable<unknown> {
    const keys = this.read(object);
    return isArray(keys) || isSet(keys) ? keys : [keys];
  }

  /** Places in the index's order, each with its position once those before it are indexed. */
  #placesFor(keys: PreparedKey[]): Place[] {
    const { order } = this;
    if (!order) return keys.map(({ key, encoded }) => ({ key, encoded, sortPosition: undefined }));
    return keys
      .map((prepared) => ({ prepared, sortKey: this.sortKeyOf(order, prepared) }))
      .sort((a, b) => order.compare(a.sortKey, b.sortKey))
      .map(({ prepared: { key, encoded }, sortKey }, earlier) => ({
        key,
        encoded,
        sortPosition: { key: sortKey, position: order.positionFor(sortKey) + earlier },
      }));
  }
}
