import { present } from "../../core/values.js";

/** The rank of a row that is empty. */
const NO_RANK = -1;

/** A row's turn in the order. It counts for as long as the row has that rank. */
interface Turn {
  readonly row: number;
  readonly rank: number;
}

/**
 * The order in which a table's members were added. A `Map` has it for free, but cannot take an entry
 * back in its old place. So once a transaction removes a member, the order is a list of turns instead,
 * in which a removed member's turn waits for it.
 */
export class InsertionOrder {
  readonly #rowsInMap: () => Iterable<number>;
  /** By row. */
  #ranks: number[] | undefined;
  #turns: Turn[] = [];
  #nextRank = 0;
  /** Whether a member has come back, so that the `Map` is out of order. */
  #isRestored = false;

  constructor(rowsInMap: () => Iterable<number>) {
    this.#rowsInMap = rowsInMap;
  }

  /** The rows in order. As in `Map`, it skips members removed meanwhile and visits added ones. */
  *rows(): Generator<number, undefined> {
    if (this.#isRestored) return yield* this.#rowsAfter(NO_RANK);
    for (const row of this.#rowsInMap()) {
      const rank = this.#ranks?.[row];
      yield row;
      if (this.#isRestored) return yield* this.#rowsAfter(rank ?? this.rankOf(row));
    }
  }

  /** A number that is higher for a member that was added later. */
  rankOf(row: number): number {
    if (!this.#ranks) {
      const rows = [...this.#rowsInMap()];
      const length = rows.reduce((most, one) => Math.max(most, one + 1), 0);
      this.#ranks = new Array<number>(length).fill(NO_RANK);
      for (const one of rows) this.append(one);
    }
    return this.#ranks[row] ?? NO_RANK;
  }

  append(row: number): void {
    if (!this.#ranks) return;
    const rank = this.#nextRank++;
    this.#ranks[row] = rank;
    this.#turns.push({ row, rank });
  }

  remove(row: number): void {
    if (this.#ranks) this.#ranks[row] = NO_RANK;
  }

  /** Gives a row back the rank that it had at some time since the last `tidy`. */
  restore(row: number, rank: number): void {
    if (this.#ranks) this.#ranks[row] = rank;
    this.#isRestored = true;
  }

  /** Drops the turns of removed members, once they outnumber the `size` that are left. */
  tidy(size: number): void {
    if (this.#turns.length > 2 * size)
      this.#turns = this.#turns.filter((turn) => this.#counts(turn));
  }

  clear(): void {
    if (this.#ranks) this.#ranks = [];
    this.#turns = [];
  }

  #counts({ row, rank }: Turn): boolean {
    return this.#ranks?.[row] === rank;
  }

  *#rowsAfter(start: number): Generator<number, undefined> {
    let reached = start;
    let turns: Turn[] | undefined;
    for (let at = 0; ; at++) {
      // `tidy` and `clear` make a new list, in which the place must be found again.
      if (turns !== this.#turns) at = (turns = this.#turns).findIndex(({ rank }) => rank > reached);
      if (at < 0 || at >= turns.length) return;
      const turn = present(turns[at]);
      reached = turn.rank;
      if (this.#counts(turn)) yield turn.row;
    }
  }
}
