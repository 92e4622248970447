import { checkFunctionOption } from "../core/arguments.js";
import { UniqueConstraintError } from "../core/errors.js";
import { join, leave } from "../core/groups.js";
import type { Normalizer } from "../core/normalizers.js";
import { isFunction } from "../core/values.js";
import { codeOf, mapParts } from "./key-codes.js";
import { readerOf, type KeyReader } from "./key-reader.js";
import { Rings, type Ring } from "./rings.js";

export interface FilingOptions {
  key?: unknown;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  normalize?: Normalizer | undefined;
}

/**
 * One index of a `Table`: which of its slots are filed under which key. A slot's place under one key
 * is a link, which has a number. The subclasses know whether a slot has one key or many.
 */
export abstract class Filing {
  readonly name: string;
  readonly read: KeyReader;
  readonly #unique: boolean;
  readonly #normalize: ((key: unknown) => unknown) | undefined;
  /** By code, a link or a ring of them. */
  readonly #groups = new Map<unknown, number | Ring>();
  /** The first spelling of each key that is not its own code. */
  readonly #spellings = new Map<unknown, unknown>();
  #rings = new Rings();

  constructor(name: string, options: FilingOptions) {
    if (typeof name !== "string") {
      throw new TypeError('An index needs a name. Pass one as text, such as "email".');
    }
    const { key = name, unique = false, normalize } = options;
    checkFunctionOption(normalize, "normalize");
    this.name = name;
    this.read = readerOf(key);
    this.#unique = unique;
    this.#normalize = isFunction(normalize) ? normalize : undefined;
  }

  /** The form in which the other methods take a key. */
  codeOf(key: unknown): unknown {
    return codeOf(key, this.#normalize);
  }

  /** How many slots are under a code. */
  count(code: unknown): number {
    const held = this.#groups.get(code);
    if (held === undefined) return 0;
    return typeof held === "number" ? 1 : held.size;
  }

  /** The first slot under a code. */
  first(code: unknown): number | undefined {
    const held = this.#groups.get(code);
    if (held === undefined) return undefined;
    return this.slotOf(typeof held === "number" ? held : held.first);
  }

  /** The slots under a code, in the order filed. */
  slots(code: unknown): number[] {
    const held = this.#groups.get(code);
    if (held === undefined) return [];
    if (typeof held === "number") return [this.slotOf(held)];
    return this.#rings.links(held).map((link) => this.slotOf(link));
  }

  /** The first slot under each key, in the order of the keys. */
  *firstSlots(): Generator<number, undefined> {
    for (const held of this.#groups.values()) {
      yield this.slotOf(typeof held === "number" ? held : held.first);
    }
  }

  /** The keys that have slots, each in its first spelling. */
  *keys(): Generator<unknown, undefined> {
    for (const code of this.#groups.keys()) yield mapParts(this.#spellings.get(code) ?? code);
  }

  /** Whether a slot is filed under a code. */
  abstract holds(slot: number, code: unknown): boolean;

  /** Checks that `slot` may hold the object, or without one be emptied, for the next `commit`. */
  abstract prepare(slot: number, object?: unknown): void;

  /** Files `slot` as just prepared, which cannot fail. Under a key that stays, it keeps its place. */
  abstract commit(slot: number): void;

  clear(): void {
    this.#groups.clear();
    this.#spellings.clear();
    this.#rings = new Rings();
  }

  protected abstract slotOf(link: number): number;

  /** The code of a key under which the slot may be filed. */
  protected admit(slot: number, key: unknown): unknown {
    const code = this.codeOf(key);
    if (this.#unique && (this.first(code) ?? slot) !== slot) throw this.refusal(key, slot);
    return code;
  }

  /** The error for a key that another slot has. */
  protected refusal(key: unknown, _slot: number): Error {
    return new UniqueConstraintError(this.name, key);
  }

  protected file(link: number, code: unknown, key: unknown): void {
    const held = this.#unique ? undefined : this.#groups.get(code);
    if (held === undefined) {
      this.#groups.set(code, link);
      if (code !== key) this.#spellings.set(code, mapParts(key));
      return;
    }
    const ring = join(this.#rings, held, link);
    if (ring !== held) this.#groups.set(code, ring);
  }

  protected unfile(link: number, code: unknown): void {
    leave(this.#rings, this.#groups, code, link);
    if (!this.#groups.has(code)) this.#spellings.delete(code);
  }
}
