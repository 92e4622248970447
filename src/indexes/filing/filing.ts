import { checkFunctionOption } from "../../core/arguments.js";
import { UniqueConstraintError } from "../../core/errors.js";
import type { Normalizer } from "../../core/normalizers.js";
import { isFunction, isSame } from "../../core/values.js";
import { Groups } from "./groups.js";
import { codeOf, mapParts } from "./key-codes.js";
import { readerOf, type KeyReader } from "./key-reader.js";
import { SortOrder, type Seat } from "./sort-order.js";

export interface FilingOptions {
  key?: unknown;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  sorted?: unknown;
  normalize?: Normalizer | undefined;
}

/** Where a link was, with all that it takes to put it back. */
export interface Placement {
  readonly link: number;
  readonly code: unknown;
  readonly key: unknown;
  /** The next link under the same code. */
  readonly successor: number | undefined;
  readonly seat: Seat | undefined;
}

/**
 * One index of a `Table`: which of its slots are filed under which key. A slot's place under one key
 * is a link, which has a number. The subclasses know whether a slot has one key or many.
 */
export abstract class Filing {
  abstract readonly isMulti: boolean;
  readonly name: string;
  readonly read: KeyReader;
  readonly order: SortOrder | undefined;
  /** How many slots are under some key. */
  filedCount = 0;
  readonly #unique: boolean;
  readonly #normalize: ((key: unknown) => unknown) | undefined;
  /** A sorted index that is only asked for ranges never needs these. */
  #groups: Groups | undefined;

  constructor(name: string, options: FilingOptions) {
    if (typeof name !== "string") {
      throw new TypeError('An index needs a name. Pass one as text, such as "email".');
    }
    const { key = name, unique = false, sorted = false, normalize } = options;
    checkFunctionOption(normalize, "normalize");
    this.name = name;
    this.read = readerOf(key);
    this.order = sorted === false ? undefined : new SortOrder(name, sorted);
    this.#unique = unique;
    this.#normalize = isFunction(normalize) ? normalize : undefined;
    if (!this.order || unique) this.#groups = new Groups();
  }

  // Reading

  /** The links by code. */
  get groups(): Groups {
    if (!this.#groups) {
      this.#groups = new Groups();
      const links = this.filedCount > 0 ? this.order?.links(0, this.order.size) : undefined;
      for (const link of links ?? []) {
        this.#groups.add(link, this.codeAt(link), this.codeAt(link));
      }
    }
    return this.#groups;
  }

  normalized(key: unknown): unknown {
    return this.#normalize ? mapParts(key, this.#normalize) : key;
  }

  /** The form in which the other methods take a key. */
  codeOf(key: unknown): unknown {
    return codeOf(this.normalized(key));
  }

  /** The first slot under a code. */
  first(code: unknown): number | undefined {
    const link = this.groups.first(code);
    return link === undefined ? undefined : this.slotOf(link);
  }

  /** The codes that have slots, in order if the index is sorted. */
  codes(): Iterable<unknown> {
    return this.order ? this.inOrder([...this.groups.codes()]) : this.groups.codes();
  }

  /** Some codes that have slots, in the index's order if it has one. */
  inOrder(codes: unknown[]): unknown[] {
    const { order, groups } = this;
    if (!order || codes.length < 2) return codes;
    return codes
      .map((code) => ({ code, position: order.positionOf(groups.first(code) ?? 0) }))
      .sort((a, b) => a.position - b.position)
      .map(({ code }) => code);
  }

  abstract slotOf(link: number): number;

  abstract codeAt(link: number): unknown;

  abstract linksOf(slot: number): number[];

  /** Whether a slot is filed under a code. */
  abstract holds(slot: number, code: unknown): boolean;

  // Writing

  /** Checks that `slot` may hold the object, or without one be emptied, for the next `commit`. */
  abstract prepare(slot: number, object?: unknown): void;

  /** Files `slot` as just prepared, which cannot fail. Under a key that stays, it keeps its place. */
  abstract commit(slot: number): void;

  /** Gets an empty filing ready for this many slots, which saves growing its arrays step by step. */
  beginLoad(count: number): void {
    this.order?.beginLoad(count);
  }

  /** Where a slot is now. */
  placementsOf(slot: number): Placement[] {
    return this.linksOf(slot).map((link) => {
      const { groups, order } = this;
      const code = this.codeAt(link);
      const seat = order && { key: order.keyAt(link), position: order.positionOf(link) };
      return { link, code, key: groups.keyOf(code), successor: groups.after(code, link), seat };
    });
  }

  /** Puts a slot back where it was. All the writes since then must have been undone. */
  restore(slot: number, placements: Placement[]): void {
    const before = new Map(placements.map(({ link, code }) => [link, code]));
    for (const link of this.linksOf(slot)) {
      if (!isSame(before.get(link), this.codeAt(link))) this.unfile(link);
    }
    const returning = placements.filter(({ code }) => !this.holds(slot, code));
    returning.sort((a, b) => (a.seat?.position ?? 0) - (b.seat?.position ?? 0));
    for (const { link, code, key, seat, successor } of returning) {
      this.file(slot, link, code, key, seat, successor);
    }
  }

  clear(): void {
    this.filedCount = 0;
    this.order?.clear();
    this.#groups?.clear();
  }

  /** Notes that a link is a slot's, under a code. */
  protected abstract bind(slot: number, link: number, code: unknown): void;

  protected abstract unbind(link: number): void;

  /** The code of a normalised key, under which the slot may be filed. */
  protected admit(slot: number, key: unknown, normalized: unknown): unknown {
    const code = codeOf(normalized);
    if (this.#unique && (this.first(code) ?? slot) !== slot) throw this.refusal(key, slot);
    // Only the groups keep a key's first spelling.
    if (!this.#groups && code !== undefined && code !== key) this.#groups = this.groups;
    return code;
  }

  /** The error for a key that another slot has. */
  protected refusal(key: unknown, _slot: number): Error {
    return new UniqueConstraintError(this.name, key);
  }

  protected file(
    slot: number,
    link: number,
    code: unknown,
    key: unknown,
    seat: Seat | undefined,
    successor?: number,
  ): void {
    this.bind(slot, link, code);
    if (this.#unique) this.groups.open(link, code, key);
    else this.#groups?.add(link, code, key, successor);
    if (seat) this.order?.insert(link, seat);
  }

  protected unfile(link: number): void {
    this.#groups?.remove(link, this.codeAt(link));
    this.order?.remove(link);
    this.unbind(link);
  }
}
