import { present } from "../core/values.js";

/** The rank of a slot that is empty. */
const NO_RANK = -1;

/** A slot's turn in the order. It counts for as long as the slot has that rank. */
interface Turn {
  readonly slot: number;
  readonly rank: number;
}

/**
 * The order in which a table's members were added. A `Map` has it for free, but cannot take an entry
 * back in its old place. So once a transaction removes a member, the order is a list of turns instead,
 * in which a removed member's turn waits for it.
 */
export class MemberOrder {
  readonly #slotsInMap: () => Iterable<number>;
  /** By slot. */
  #ranks: number[] | undefined;
  #turns: Turn[] = [];
  #nextRank = 0;
  /** Whether a member has come back, so that the `Map` is out of order. */
  #isRestored = false;

  constructor(slotsInMap: () => Iterable<number>) {
    this.#slotsInMap = slotsInMap;
  }

  /** The slots in order. As in `Map`, it skips members removed meanwhile and visits added ones. */
  *slots(): Generator<number, undefined> {
    if (this.#isRestored) return yield* this.#slotsAfter(NO_RANK);
    for (const slot of this.#slotsInMap()) {
      const rank = this.#ranks?.[slot];
      yield slot;
      if (this.#isRestored) return yield* this.#slotsAfter(rank ?? this.rankOf(slot));
    }
  }

  /** A number that is higher for a member that was added later. */
  rankOf(slot: number): number {
    if (!this.#ranks) {
      const slots = [...this.#slotsInMap()];
      const length = slots.reduce((most, one) => Math.max(most, one + 1), 0);
      this.#ranks = new Array<number>(length).fill(NO_RANK);
      for (const one of slots) this.append(one);
    }
    return this.#ranks[slot] ?? NO_RANK;
  }

  append(slot: number): void {
    if (!this.#ranks) return;
    const rank = this.#nextRank++;
    this.#ranks[slot] = rank;
    this.#turns.push({ slot, rank });
  }

  remove(slot: number): void {
    if (this.#ranks) this.#ranks[slot] = NO_RANK;
  }

  /** Gives a slot back the rank that it had at some time since the last `tidy`. */
  restore(slot: number, rank: number): void {
    if (this.#ranks) this.#ranks[slot] = rank;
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

  #counts({ slot, rank }: Turn): boolean {
    return this.#ranks?.[slot] === rank;
  }

  *#slotsAfter(start: number): Generator<number, undefined> {
    let reached = start;
    let turns: Turn[] | undefined;
    for (let at = 0; ; at++) {
      // `tidy` and `clear` make a new list, in which the place must be found again.
      if (turns !== this.#turns) at = (turns = this.#turns).findIndex(({ rank }) => rank > reached);
      if (at < 0 || at >= turns.length) return;
      const turn = present(turns[at]);
      reached = turn.rank;
      if (this.#counts(turn)) yield turn.slot;
    }
  }
}
