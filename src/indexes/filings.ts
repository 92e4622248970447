// The kinds of filing.

import { ObjectAlreadyInIndexError } from "../core/errors.js";
import { isArray, isSame, present } from "../core/values.js";
import { Filing, type FilingOptions } from "./filing.js";

export function filingFor(name: string, options: FilingOptions): Filing {
  return options.multi ? new MultiFiling(name, options) : new SingleFiling(name, options);
}

/** Files a slot under one key, or none. Its link has the slot's own number. */
class SingleFiling extends Filing {
  /** By slot, the code that it is under, since its object may change. */
  readonly #codes: unknown[] = [];
  protected nextCode: unknown;
  #nextKey: unknown;

  holds(slot: number, code: unknown): boolean {
    return code !== undefined && isSame(this.#codes[slot], code);
  }

  prepare(slot: number, object?: unknown): void {
    const key = object === undefined ? undefined : this.read(object);
    this.nextCode = this.admit(slot, key);
    this.#nextKey = key;
  }

  commit(slot: number): void {
    const before = this.#codes[slot];
    const after = this.nextCode;
    if (before === undefined || !isSame(before, after)) {
      if (before !== undefined) this.unfile(slot, before);
      if (after !== undefined) this.file(slot, after, this.#nextKey);
    }
    this.#codes[slot] = after;
  }

  override clear(): void {
    super.clear();
    this.#codes.length = 0;
  }

  protected slotOf(link: number): number {
    return link;
  }

  protected isFiled(slot: number): boolean {
    return this.#codes[slot] !== undefined;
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
    return this.isFiled(slot) ? super.refusal(key, slot) : new ObjectAlreadyInIndexError(this.name);
  }
}

/** Files a slot under each element of an array key. */
class MultiFiling extends Filing {
  /** By slot, its links by code. */
  readonly #links: (Map<unknown, number> | undefined)[] = [];
  /** By link, its slot. */
  readonly #owners: number[] = [];
  readonly #spareLinks: number[] = [];
  /** The prepared keys by their codes. */
  #nextKeys = new Map<unknown, unknown>();

  holds(slot: number, code: unknown): boolean {
    return this.#links[slot]?.has(code) ?? false;
  }

  prepare(slot: number, object?: unknown): void {
    const key = object === undefined ? undefined : this.read(object);
    const keys = new Map<unknown, unknown>();
    for (const element of isArray(key) ? key : [key]) {
      const code = this.admit(slot, element);
      if (code !== undefined && !keys.has(code)) keys.set(code, element);
    }
    this.#nextKeys = keys;
  }

  commit(slot: number): void {
    const links = this.#links[slot] ?? new Map<unknown, number>();
    for (const [code, link] of links) {
      if (this.#nextKeys.has(code)) continue;
      this.unfile(link, code);
      this.#spareLinks.push(link);
      links.delete(code);
    }
    for (const [code, key] of this.#nextKeys) {
      if (links.has(code)) continue;
      const link = this.#spareLinks.pop() ?? this.#owners.length;
      this.#owners[link] = slot;
      this.file(link, code, key);
      links.set(code, link);
    }
    this.#links[slot] = links.size > 0 ? links : undefined;
  }

  override clear(): void {
    super.clear();
    this.#links.length = 0;
    this.#owners.length = 0;
    this.#spareLinks.length = 0;
  }

  protected slotOf(link: number): number {
    return present(this.#owners[link]);
  }
}
