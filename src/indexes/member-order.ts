/** The rank of a slot that is empty. */
const NO_RANK = -1;

/**
 * The order in which a table's members were added. A `Map` has it for free, but cannot take an entry
 * back in its old place. So once a transaction removes a member, each has a rank as well.
 */
export class MemberOrder {
  readonly #slotsInMap: () => Iterable<number>;
  /** By slot. */
  #ranks: number[] | undefined;
  #nextRank = 0;
  /** Whether a member has come back, so that only the ranks have the order. */
  #isRestored = false;

  constructor(slotsInMap: () => Iterable<number>) {
    this.#slotsInMap = slotsInMap;
  }

  /** The slots in order. As in `Map`, it skips members removed meanwhile and visits added ones. */
  *slots(): Generator<number, undefined> {
    let reached = NO_RANK;
    for (const slot of this.#isRestored ? [] : this.#slotsInMap()) {
      const rank = this.#ranks?.[slot];
      yield slot;
      if (!this.#isRestored) continue;
      reached = rank ?? this.rankOf(slot);
      break;
    }
    if (!this.#isRestored) return;
    for (let rest = this.#after(reached); rest.length > 0; rest = this.#after(reached)) {
      for (const { slot, rank } of rest) {
        reached = rank;
        if (this.#ranks?.[slot] === rank) yield slot;
      }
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
    if (this.#ranks) this.#ranks[slot] = this.#nextRank++;
  }

  remove(slot: number): void {
    if (this.#ranks) this.#ranks[slot] = NO_RANK;
  }

  restore(slot: number, rank: number): void {
    if (this.#ranks) this.#ranks[slot] = rank;
    this.#isRestored = true;
  }

  clear(): void {
    this.#ranks = undefined;
    this.#isRestored = false;
  }

  #after(reached: number): { slot: number; rank: number }[] {
    return Array.from(this.#slotsInMap(), (slot) => ({ slot, rank: this.rankOf(slot) }))
      .filter(({ rank }) => rank > reached)
      .sort((a, b) => a.rank - b.rank);
  }
}
