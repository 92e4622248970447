import { demand, demandFunction } from "../core/arguments.js";
import { ObjectAlreadyInIndexError, UniqueConstraintError } from "../core/errors.js";
import { join, leave, type GroupKind } from "../core/groups.js";
import type { Normalizer } from "../core/normalizers.js";
import { isObject, isSame } from "../core/values.js";
import { attributeOf } from "./attribute.js";
import { codeOf, mapParts } from "./key-codes.js";

export interface FilingOptions {
  key?: unknown;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  normalize?: Normalizer | undefined;
}

/** What a key holds: no slot, one, or a set of them. */
export type Slots = undefined | number | ReadonlySet<number>;

const SETS: GroupKind<number, Set<number>> = {
  is: (held): held is Set<number> => typeof held === "object",
  of: (first, second) => new Set<number>().add(first).add(second),
  add: (group, slot) => group.add(slot),
  remove(group, slot) {
    group.delete(slot);
    return group.size;
  },
};

/** One index of a `Table`: which of its slots are filed under which key. */
export class Filing {
  /** By code, one slot or a set of them, in the order filed. */
  readonly groups = new Map<unknown, number | Set<number>>();
  /** Gives an object's key. */
  readonly read: (object: unknown) => unknown;
  readonly #name: string;
  readonly #options: FilingOptions;
  readonly #isPrimary: boolean;
  /** The first spelling of each key that is not its own code. */
  readonly #spellings = new Map<unknown, unknown>();
  /** By slot, the code it is under (with `multi`, a map by code), since its object may change. */
  readonly #filed: unknown[] = [];
  /** What `prepare` leaves for `commit`, in fields so that a write allocates nothing. */
  #nextCode: unknown;
  #nextKey: unknown;

  constructor(name: string, options: FilingOptions, isPrimary = false) {
    demand(typeof name === "string", "an index name");
    const { key = name, normalize } = options;
    if (normalize !== undefined) demandFunction(normalize, "normalize");
    this.read = readerOf(key);
    this.#name = name;
    this.#options = { ...options };
    this.#isPrimary = isPrimary;
  }

  /** What a key holds. */
  slots(key: unknown): Slots {
    return this.groups.get(this.#code(key));
  }

  /** The first slot under a key. */
  first(key: unknown): number | undefined {
    const held = this.slots(key);
    return typeof held === "object" ? held.values().next().value : held;
  }

  *keys(): Generator<unknown, undefined> {
    for (const code of this.groups.keys()) yield mapParts(this.#spellings.get(code) ?? code);
  }

  /** Checks that `slot` may hold the object, or without one be emptied, for the next `commit`. */
  prepare(slot: number, object?: unknown): void {
    const key = object === undefined ? object : this.read(object);
    if (this.#options.multi) {
      const keys = new Map<unknown, unknown>();
      for (const one of Array.isArray(key) ? key : [key]) {
        const code = this.#admit(slot, one);
        if (code !== undefined && !keys.has(code)) keys.set(code, one);
      }
      this.#nextCode = keys.size ? keys : undefined;
    } else {
      this.#nextCode = this.#admit(slot, key);
      this.#nextKey = key;
      if (this.#isPrimary && this.#nextCode === undefined) {
        demand(object === undefined, "a primary key");
      }
    }
  }

  /** Files `slot` as just prepared, which cannot fail. Under a key that stays, it keeps its place. */
  commit(slot: number): void {
    const before = this.#filed[slot];
    const after = this.#nextCode;
    if (this.#options.multi) {
      const [old, keys] = [before, after] as (Map<unknown, unknown> | undefined)[];
      for (const code of old?.keys() ?? []) if (!keys?.has(code)) this.#unfile(slot, code);
      for (const [code, key] of keys ?? []) if (!old?.has(code)) this.#file(slot, code, key);
    } else if (before === undefined || !isSame(before, after)) {
      if (before !== undefined) this.#unfile(slot, before);
      if (after !== undefined) this.#file(slot, after, this.#nextKey);
    }
    this.#filed[slot] = after;
  }

  clear(): void {
    this.groups.clear();
    this.#spellings.clear();
    this.#filed.length = 0;
  }

  #code(key: unknown): unknown {
    return codeOf(key, this.#options.normalize as Normalizer<unknown> | undefined);
  }

  #admit(slot: number, key: unknown): unknown {
    const code = this.#code(key);
    if (!this.#options.unique || (this.groups.get(code) ?? slot) === slot) return code;
    throw this.#isPrimary && this.#filed[slot] === undefined
      ? new ObjectAlreadyInIndexError(this.#name)
      : new UniqueConstraintError(this.#name, key);
  }

  #file(slot: number, code: unknown, key: unknown): void {
    const held = this.#options.unique ? undefined : this.groups.get(code);
    if (held === undefined && code !== key) this.#spellings.set(code, mapParts(key));
    const joined = join(SETS, held, slot);
    if (joined !== held) this.groups.set(code, joined);
  }

  #unfile(slot: number, code: unknown): void {
    leave(SETS, this.groups, code, slot);
    if (this.#spellings.size && !this.groups.has(code)) this.#spellings.delete(code);
  }
}

function readerOf(key: unknown): (object: unknown) => unknown {
  if (typeof key === "function") return key as never;
  const names = [key].flat() as PropertyKey[];
  demand(
    names.length && names.every((name) => name != null && !isObject(name)),
    "a key to be a name, a list of names or a function",
  );
  return Array.isArray(key)
    ? (object) => names.map((name) => attributeOf(object, name))
    : (object) => attributeOf(object, key as PropertyKey);
}
