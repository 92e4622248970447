import { checkFunctionOption } from "../../support/arguments.js";
import { UniqueConstraintError } from "../../support/errors.js";
import { isArray, isFunction, isSame } from "../../support/values.js";
import type { Normalizer } from "../../core/normalizers.js";
import { Buckets } from "./buckets.js";
import { boundWithNumbers, hasNumber, isFolding, withNumbers } from "./folded-numbers.js";
import { encodeKey, mapParts } from "./key-encoding.js";
import { readerOf, type KeyReader } from "./key-reader.js";
import { KeyTypes } from "./key-types.js";
import { SortOrder, type SortPosition } from "./sort-order.js";

export interface TableIndexOptions {
  key?: unknown;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  sorted?: unknown;
  normalize?: Normalizer | undefined;
}

/** A key as its object gives it, as the normaliser leaves it, and as the buckets take it. */
export interface PreparedKey {
  readonly key: unknown;
  readonly normalized: unknown;
  readonly encoded: unknown;
}

/** Where an entry goes. */
export interface Place {
  readonly key: unknown;
  readonly encoded: unknown;
  readonly sortPosition: SortPosition | undefined;
}

/** Where an entry was, with all that it takes to put it back. */
export interface SavedEntry extends Place {
  readonly entry: number;
  /** The next entry under the same encoded key. */
  readonly successor: number | undefined;
}

/**
 * One index of a `Table`: which of its rows are indexed under which key. A row's place under one key
 * is an entry, which has a number. The subclasses know whether a row has one key or many, and so
 * what a `Move` of a row to its new keys is.
 */
export abstract class TableIndex<Move = unknown> {
  abstract readonly isMulti: boolean;
  readonly name: string;
  readonly isUnique: boolean;
  readonly read: KeyReader;
  readonly buckets: Buckets;
  readonly order: SortOrder | undefined;
  /** How many rows are under some key. */
  rowCount = 0;
  /** The types of the normalised keys that it has been offered. */
  keyTypes = new KeyTypes();
  readonly #keepsNumbers: boolean;
  readonly #normalize: ((key: unknown) => unknown) | undefined;

  /** @param call The call that asked for the index, for warnings. */
  constructor(call: string, name: string, options: TableIndexOptions) {
    if (typeof name !== "string") {
      throw new TypeError('An index needs a name. Pass one as text, such as "email".');
    }
    const { key = name, unique = false, sorted = false, normalize } = options;
    checkFunctionOption(normalize, "normalize");
    this.name = name;
    this.read = readerOf(call, key);
    this.order = sorted === false ? undefined : new SortOrder(name, sorted);
    this.buckets = new Buckets(this.order);
    this.isUnique = unique;
    this.#keepsNumbers = sorted === true && isFolding(normalize);
    this.#normalize = isFunction(normalize) ? normalize : undefined;
  }

  // Reading

  normalized(key: unknown): unknown {
    return this.#normalize ? mapParts(key, this.#normalize) : key;
  }

  /** A key, encoded as the other methods take it. */
  encodeKey(key: unknown): unknown {
    return encodeKey(this.normalized(key));
  }

  /** A key as the bound of a range, to compare with the keys of `order`. */
  boundOf(order: SortOrder, key: unknown): unknown {
    const normalized = this.normalized(key);
    const hasNumbers = this.#keepsNumbers && isArray(key) && isArray(normalized);
    return order.checked(hasNumbers ? boundWithNumbers(order, key, normalized) : normalized);
  }

  /** Whether a bound means the same whatever keys the index has. */
  isSteadyBound(key: unknown): boolean {
    if (!this.#keepsNumbers || !isArray(key)) return true;
    return !hasNumber(
      key,
      key.map((part) => this.normalized(part)),
    );
  }

  /** The first row under an encoded key. */
  first(encoded: unknown): number | undefined {
    const entry = this.buckets.first(encoded);
    return entry === undefined ? undefined : this.rowOf(entry);
  }

  /** The encoded keys that have rows, in order if the index is sorted. It skips those emptied meanwhile. */
  *encodedKeys(): Generator<unknown, undefined> {
    const all = this.buckets.encodedKeys();
    for (const encoded of this.order ? this.inOrder([...all]) : all) {
      if (this.buckets.count(encoded) > 0) yield encoded;
    }
  }

  /** Some encoded keys that have rows, in the index's order if it has one. */
  inOrder(encodedKeys: unknown[]): unknown[] {
    const { order, buckets } = this;
    if (!order || encodedKeys.length < 2) return encodedKeys;
    return encodedKeys
      .map((encoded) => ({ encoded, position: order.positionOf(buckets.first(encoded) ?? 0) }))
      .sort((a, b) => a.position - b.position)
      .map(({ encoded }) => encoded);
  }

  abstract rowOf(entry: number): number;

  abstract encodedKeyAt(entry: number): unknown;

  /** The result of `fn` for each row under an encoded key. */
  abstract mapRows<R>(encoded: unknown, fn: (row: number) => R): R[];

  abstract entriesOf(row: number): number[];

  /** Whether a row is under any key. */
  abstract hasKey(row: number): boolean;

  /** Whether one of a row's entries passes a test. Unlike `entriesOf`, it makes no array. */
  abstract someEntry(row: number, test: (entry: number) => boolean): boolean;

  /** Whether a row is indexed under an encoded key. */
  abstract holds(row: number, encoded: unknown): boolean;

  /** Whether a row is indexed under exactly the keys that an object has. */
  abstract hasKeysOf(row: number, object: unknown): boolean;

  // Writing

  /** Checks that `row` may hold the object, or without one be emptied. It moves no row. */
  abstract prepare(row: number, object?: unknown): Move;

  /** Indexes `row` as just prepared, which cannot fail. Under a key that stays, it keeps its place. */
  abstract commit(row: number, move: Move): void;

  /** Gets an empty index ready for this many rows, which saves growing its arrays step by step. */
  beginLoad(count: number): void {
    this.buckets.beginLoad(count);
    this.order?.beginLoad(count);
  }

  /** Where a row is now. */
  savedEntriesOf(row: number): SavedEntry[] {
    return this.entriesOf(row).map((entry) => {
      const { buckets, order } = this;
      const encoded = this.encodedKeyAt(entry);
      const sortPosition = order && { key: order.keyAt(entry), position: order.positionOf(entry) };
      return {
        entry,
        encoded,
        key: buckets.keyOf(encoded),
        successor: buckets.after(encoded, entry),
        sortPosition,
      };
    });
  }

  /** Puts a row back where it was. All the writes since then must have been undone. */
  restore(row: number, saved: SavedEntry[]): void {
    const before = new Map(saved.map(({ entry, encoded }) => [entry, encoded]));
    for (const entry of this.entriesOf(row)) {
      if (!isSame(before.get(entry), this.encodedKeyAt(entry))) this.removeEntry(entry);
    }
    const returning = saved.filter(({ encoded }) => !this.holds(row, encoded));
    returning.sort((a, b) => (a.sortPosition?.position ?? 0) - (b.sortPosition?.position ?? 0));
    for (const { entry, encoded, key, sortPosition, successor } of returning) {
      this.addEntry(row, entry, encoded, key, sortPosition, successor);
    }
  }

  clear(): void {
    this.rowCount = 0;
    this.keyTypes = new KeyTypes();
    this.order?.clear();
    this.buckets.clear();
  }

  /** Notes that an entry is a row's, under an encoded key. */
  protected abstract bind(row: number, entry: number, encoded: unknown): void;

  protected abstract unbind(entry: number): void;

  /** The encoded key of a normalised key, under which the row may be indexed. */
  protected admit(row: number, key: unknown, normalized: unknown): unknown {
    const encoded = encodeKey(normalized);
    if (this.isUnique && (this.first(encoded) ?? row) !== row) throw this.refusal(key, row);
    if (encoded !== undefined) this.keyTypes.add(normalized);
    return encoded;
  }

  /** The sort key of an admitted key. */
  protected sortKeyOf(order: SortOrder, { key, normalized, encoded }: PreparedKey): unknown {
    if (!isArray(normalized)) {
      const sortKey = order.checked(normalized);
      return sortKey === encoded ? encoded : sortKey; // A date then takes one string, not two.
    }
    // One bucket has one sort key, so its entries stay together whether they have 9 or "9".
    const first = this.buckets.first(encoded);
    if (first !== undefined) return order.keyAt(first);
    return order.checked(
      this.#keepsNumbers && isArray(key) ? withNumbers(key, normalized) : normalized,
    );
  }

  /** The error for a key that another row has. */
  protected refusal(key: unknown, _row: number): Error {
    return new UniqueConstraintError(this.name, key);
  }

  protected addEntry(
    row: number,
    entry: number,
    encoded: unknown,
    key: unknown,
    sortPosition?: SortPosition,
    successor?: number,
  ): void {
    this.bind(row, entry, encoded);
    if (sortPosition) this.order?.insert(entry, sortPosition);
    if (this.isUnique) this.buckets.open(entry, encoded, key);
    else this.buckets.add(entry, encoded, key, successor);
  }

  protected removeEntry(entry: number): void {
    this.buckets.remove(entry, this.encodedKeyAt(entry));
    this.order?.remove(entry);
    this.unbind(entry);
  }
}
