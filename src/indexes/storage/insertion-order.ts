import { countWhile } from "../../core/counted-tree.js";
import { present } from "../../core/values.js";

/** The rank of a row that is empty. */
const NO_RANK = -1;

/**
 * The order in which a table's members were added: a log of rows, each with a rank that only grows.
 * A record counts for as long as its row has that rank. So removing a member leaves its record where
 * it is, and an undone transaction only has to give the rank back.
 */
export class InsertionOrder {
  #loggedRows: number[] = [];
  #loggedRanks: number[] = [];
  #ranksByRow: number[] = [];
  #nextRank = 0;

  // Reading

  /** A number that is higher for a member that was added later. */
  rankOf(row: number): number {
    return present(this.#ranksByRow[row]);
  }

  /** Visits the rows until `visit` returns true, and tells whether it did. It must not write. */
  some(descending: boolean, visit: (row: number) => boolean): boolean {
    const { length } = this.#loggedRows;
    for (let step = 0; step < length; step++) {
      const at = descending ? length - 1 - step : step;
      if (this.#counts(at) && visit(present(this.#loggedRows[at]))) return true;
    }
    return false;
  }

  /** The rows in order. */
  rows(): Generator<number, undefined> {
    return this.map((row) => row);
  }

  /** The result of `fn` for each row. As in `Map`, it skips members removed meanwhile and visits added ones. */
  *map<R>(fn: (row: number) => R): Generator<R, undefined> {
    for (let at = 0; at < this.#loggedRows.length;) {
      const rank = present(this.#loggedRanks[at]);
      if (this.#counts(at)) yield fn(present(this.#loggedRows[at]));
      // The log may have been tidied meanwhile.
      at = this.#loggedRanks[at] === rank ? at + 1 : this.#firstAfter(rank);
    }
  }

  // Writing

  append(row: number): void {
    const rank = this.#nextRank++;
    this.#ranksByRow[row] = rank;
    this.#loggedRows.push(row);
    this.#loggedRanks.push(rank);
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
    while (this.#loggedRows.length > size && !this.#counts(this.#loggedRows.length - 1)) {
      this.#loggedRows.pop();
      this.#loggedRanks.pop();
    }
    if (this.#loggedRows.length <= 2 * size) return;
    this.#loggedRows = this.#loggedRows.filter((_, at) => this.#counts(at));
    this.#loggedRanks = this.#loggedRows.map((row) => this.rankOf(row));
  }

  clear(): void {
    this.#loggedRows = [];
    this.#loggedRanks = [];
    this.#ranksByRow = [];
  }

  #counts(at: number): boolean {
    return this.#ranksByRow[present(this.#loggedRows[at])] === this.#loggedRanks[at];
  }

  /** Where in the log the ranks above this one start. */
  #firstAfter(rank: number): number {
    return countWhile(this.#loggedRanks, (other) => other <= rank, 0);
  }
}
