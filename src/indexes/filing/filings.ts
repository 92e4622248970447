// The kinds of filing.

import { ObjectAlreadyInIndexError } from "../../core/errors.js";
import { isArray, isSame, present } from "../../core/values.js";
import { Filing, type FilingOptions } from "./filing.js";
import type { Seat } from "./sort-order.js";

export function filingFor(name: string, options: FilingOptions): Filing {
  return options.multi ? new MultiFiling(name, options) : new SingleFiling(name, options);
}

/** Files a slot under one key, or none. Its link has the slot's own number. */
class SingleFiling extends Filing {
  readonly isMulti = false;
  /** The code of the last `prepare`. */
  nextCode: unknown;
  /** By slot, the code that it is under, since its object may change. */
  #codes: unknown[] = [];
  #nextKey: unknown;
  #nextSeat: Seat | undefined;

  slotOf(link: number): number {
    return link;
  }

  codeAt(link: number): unknown {
    return this.#codes[link];
  }

  linksOf(slot: number): number[] {
    return this.#codes[slot] === undefined ? [] : [slot];
  }

  holds(slot: number, code: unknown): boolean {
    return code !== undefined && isSame(this.#codes[slot], code);
  }

  prepare(slot: number, object?: unknown): void {
    const key = object === undefined ? undefined : this.read(object);
    const normalized = this.normalized(key);
    const code = this.admit(slot, key, normalized);
    this.#nextSeat =
      this.order && code !== undefined ? this.#seatFor(slot, code, normalized) : undefined;
    this.nextCode = code;
    this.#nextKey = key;
  }

  commit(slot: number): void {
    const before = this.#codes[slot];
    const after = this.nextCode;
    if (before !== undefined) {
      if (isSame(before, after)) return;
      this.unfile(slot);
    }
    if (after === undefined)
      this.#codes[slot] = undefined; // Without gaps, it stays an array.
    else this.file(slot, slot, after, this.#nextKey, this.#nextSeat);
  }

  override beginLoad(count: number): void {
    super.beginLoad(count);
    this.#codes = new Array<unknown>(count);
  }

  override clear(): void {
    super.clear();
    this.#codes = [];
  }

  protected bind(slot: number, _link: number, code: unknown): void {
    this.#codes[slot] = code;
    this.filedCount++;
  }

  protected unbind(link: number): void {
    this.#codes[link] = undefined;
    this.filedCount--;
  }

  /** Where a slot goes once it has left its place, unless it stays there. */
  #seatFor(slot: number, code: unknown, normalized: unknown): Seat | undefined {
    const { order } = this;
    if (!order || this.holds(slot, code)) return undefined;
    const key = order.checked(normalized);
    const own = this.#codes[slot] === undefined ? Infinity : order.positionOf(slot);
    const position = order.positionFor(key);
    return { key, position: own < position ? position - 1 : position };
  }
}

/** Files each slot under its primary key, which every member has, and no two share. */
export class PrimaryFiling extends SingleFiling {
  constructor(name: string, key: unknown) {
    super(name, { key, unique: true });
  }

  override prepare(slot: number, object?: unknown): void {
    super.prepare(slot, object);
    if (object !== undefined && this.nextCode === undefined) {
      throw new TypeError(
        `This object has no primary key, which the index ${this.name} needs. Give it one that is neither null nor undefined.`,
      );
    }
  }

  protected override refusal(key: unknown, slot: number): Error {
    const isMember = this.codeAt(slot) !== undefined;
    return isMember ? super.refusal(key, slot) : new ObjectAlreadyInIndexError(this.name);
  }
}

/** A key that a slot is about to get. */
interface Arrival {
  readonly code: unknown;
  readonly key: unknown;
  readonly normalized: unknown;
  readonly seat?: Seat;
}

/** Files a slot under each element of an array key. */
class MultiFiling extends Filing {
  readonly isMulti = true;
  /** By slot, its links by code. */
  #links: (Map<unknown, number> | undefined)[] = [];
  /** By link, its slot and its code. */
  #owners: number[] = [];
  #codes: unknown[] = [];
  #spareLinks: number[] = [];
  /** What the last `prepare` found. */
  #arriving: Arrival[] = [];
  #leaving: number[] = [];

  slotOf(link: number): number {
    return present(this.#owners[link]);
  }

  codeAt(link: number): unknown {
    return this.#codes[link];
  }

  linksOf(slot: number): number[] {
    return [...(this.#links[slot]?.values() ?? [])];
  }

  holds(slot: number, code: unknown): boolean {
    return this.#links[slot]?.has(code) ?? false;
  }

  prepare(slot: number, object?: unknown): void {
    const keys = object === undefined ? undefined : this.read(object);
    const byCode = new Map<unknown, Arrival>();
    for (const key of isArray(keys) ? keys : [keys]) {
      const normalized = this.normalized(key);
      const code = this.admit(slot, key, normalized);
      if (code !== undefined && !byCode.has(code)) byCode.set(code, { code, key, normalized });
    }
    if (this.#links[slot]) this.order?.endLoad(); // Its links get positions, so the new ones need true ones.
    this.#leaving = this.linksOf(slot).filter((link) => !byCode.has(this.#codes[link]));
    this.#arriving = this.#seated(
      [...byCode.values()].filter(({ code }) => !this.holds(slot, code)),
    );
  }

  commit(slot: number): void {
    if (slot >= this.#links.length) this.#links[slot] = undefined; // Without gaps, it stays an array.
    // The positions count the links that leave, so those go last.
    for (const { code, key, seat } of this.#arriving) {
      this.file(slot, this.#spareLinks.at(-1) ?? this.#owners.length, code, key, seat);
    }
    for (const link of this.#leaving) this.unfile(link);
  }

  override clear(): void {
    super.clear();
    this.#links = [];
    this.#owners = [];
    this.#codes = [];
    this.#spareLinks = [];
  }

  protected bind(slot: number, link: number, code: unknown): void {
    if (link < this.#owners.length) this.#spareLinks.splice(this.#spareLinks.lastIndexOf(link), 1);
    this.#owners[link] = slot;
    this.#codes[link] = code;
    if (!this.#links[slot]) this.filedCount++;
    (this.#links[slot] ??= new Map()).set(code, link);
  }

  protected unbind(link: number): void {
    const slot = this.slotOf(link);
    const links = present(this.#links[slot]);
    links.delete(this.#codes[link]);
    this.#codes[link] = undefined;
    this.#spareLinks.push(link);
    if (links.size > 0) return;
    this.#links[slot] = undefined;
    this.filedCount--;
  }

  /** The arrivals in the index's order, each with its position once those before it are filed. */
  #seated(arrivals: Arrival[]): Arrival[] {
    const { order } = this;
    if (!order) return arrivals;
    return arrivals
      .map((arrival) => ({ arrival, key: order.checked(arrival.normalized) }))
      .sort((a, b) => order.compare(a.key, b.key))
      .map(({ arrival, key }, earlier) => ({
        ...arrival,
        seat: { key, position: order.positionFor(key) + earlier },
      }));
  }
}
