import { countWhile } from "../../support/counted-tree.js";
import { present } from "../../support/values.js";
import { copied, roomFor } from "./room.js";

/** The rank of a row that is empty. */
const NO_RANK = -1;

/**
 * The order in which a table's members were added: a log of rows, each with a rank that only grows.
 * A record counts for as long as its row has that rank. So removing a member leaves its record where
 * it is, and an undone transaction only has to give the rank back.
 */
export class InsertionOrder {
  #loggedRows = new Int32Array(0);
  #loggedRanks = new Float64Array(0);
  #ranksByRow = new Float64Array(0);
  /** How many records the log has. */
  #length = 0;
  #nextRank = 0;

  // Reading

  /** A number that is higher for a member that was added later. */
  rankOf(row: number): number {
    return present(this.#ranksByRow[row]);
  }

  /** Visits the rows until `visit` returns true, and tells whether it did. It must not write. */
  some(descending: boolean, visit: (row: number) => boolean, maxRows = Infinity): boolean {
    const length = this.#length;
    for (let step = 0, rows = 0; step < length && rows < maxRows; step++) {
      const at = descending ? length - 1 - step : step;
      if (!this.#counts(at)) continue;
      if (visit(present(this.#loggedRows[at]))) return true;
      rows++;
    }
    return false;
  }

  /** The rows in order. */
  rows(): Generator<number, undefined> {
    return this.map((row) => row);
  }

  /** The result of `fn` for each row. As in `Map`, it skips members removed meanwhile and visits added ones. */
  *map<R>(fn: (row: number) => R): Generator<R, undefined> {
    for (let at = 0; at < this.#length;) {
      const rank = present(this.#loggedRanks[at]);
      if (this.#counts(at)) yield fn(present(this.#loggedRows[at]));
      // The log may have been tidied meanwhile.
      at = at < this.#length && this.#loggedRanks[at] === rank ? at + 1 : this.#firstAfter(rank);
    }
  }

  // Writing

  /** Makes room for this many rows and records. */
  reserve(count: number): void {
    if (count <= this.#loggedRows.length) return;
    const room = roomFor(count);
    this.#loggedRows = copied(this.#loggedRows, new Int32Array(room));
    this.#loggedRanks = copied(this.#loggedRanks, new Float64Array(room));
    this.#ranksByRow = copied(this.#ranksByRow, new Float64Array(room));
  }

  /** The row is one that has been appended before, or the lowest that has not. */
  append(row: number): void {
    const highest = Math.max(row, this.#length);
    if (highest === this.#loggedRows.length) this.reserve(highest + Math.ceil(highest / 2) + 4);
    this.#ranksByRow[row] = this.#nextRank++;
    this.#log(row);
  }

  remove(row: number): void {
    this.#ranksByRow[row] = NO_RANK;
  }

  /** Gives a row back the rank that it had at some time since the last `tidy`. */
  restore(row: number, rank: number): void {
    this.#ranksByRow[row] = rank;
  }

  /** Drops the records of removed members: those at the end, and all once they outnumber the `size` left. */
  tidy(size: number): void {
    while (this.#length > size && !this.#counts(this.#length - 1)) this.#length--;
    const length = this.#length;
    if (length <= 2 * size) return;
    this.#length = 0;
    for (let at = 0; at < length; at++) {
      if (this.#counts(at)) this.#log(present(this.#loggedRows[at]));
    }
  }

  clear(): void {
    this.#loggedRows = new Int32Array(0);
    this.#loggedRanks = new Float64Array(0);
    this.#ranksByRow = new Float64Array(0);
    this.#length = 0;
  }

  #log(row: number): void {
    this.#loggedRows[this.#length] = row;
    this.#loggedRanks[this.#length++] = this.rankOf(row);
  }

  #counts(at: number): boolean {
    return this.#ranksByRow[present(this.#loggedRows[at])] === this.#loggedRanks[at];
  }

  /** Where in the log the ranks above this one start. */
  #firstAfter(rank: number): number {
    return countWhile(this.#loggedRanks.subarray(0, this.#length), (other) => other <= rank, 0);
  }
}
