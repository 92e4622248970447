import { demand, demandFunction } from "../core/arguments.js";
import { ObjectAlreadyInIndexError, UniqueConstraintError } from "../core/errors.js";
import { join, leave, type GroupKind } from "../core/groups.js";
import type { Normalizer } from "../core/normalizers.js";
import { isSame } from "../core/values.js";
import { attributeOf } from "./attribute.js";
import { codeOf, mapParts } from "./key-codes.js";

export interface FilingOptions {
  key?: unknown;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  normalize?: Normalizer | undefined;
}

/** The half of a write that cannot fail. */
export type Commit = () => void;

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

  constructor(name: string, options: FilingOptions, isPrimary = false) {
    demand(typeof name === "string", "an index's name to be a string");
    const { key = name, unique, multi, normalize } = options;
    if (normalize !== undefined) demandFunction(normalize, "normalize");
    this.read = readerOf(key);
    this.#name = name;
    this.#options = { unique, multi, normalize };
    this.#isPrimary = isPrimary;
  }

  /** The slots under a key. */
  slots(key: unknown): ReadonlySet<number> {
    const held = this.groups.get(this.#code(key));
    return typeof held === "number" ? new Set([held]) : (held ?? new Set());
  }

  /** The first slot under a key. */
  first(key: unknown): number | undefined {
    const held = this.groups.get(this.#code(key));
    return typeof held === "object" ? held.values().next().value : held;
  }

  *keys(): Generator<unknown, undefined> {
    for (const code of this.groups.keys()) yield mapParts(this.#spellings.get(code) ?? code);
  }

  /** Checks that `slot` may hold the object, or without one be emptied. Changes nothing itself. */
  prepare(slot: number, object?: unknown): Commit {
    const key = object === undefined ? object : this.read(object);
    const before = this.#filed[slot];
    if (!this.#options.multi) {
      const code = this.#admit(slot, key);
      if (this.#isPrimary && object !== undefined) {
        demand(code !== undefined, "the object to have a primary key");
      }
      return () => {
        if (!isSame(code, before)) {
          if (before !== undefined) this.#unfile(slot, before);
          if (code !== undefined) this.#file(slot, code, key);
        }
        this.#filed[slot] = code;
      };
    }
    const old = before as Map<unknown, unknown> | undefined;
    const keys = new Map<unknown, unknown>();
    for (const one of Array.isArray(key) ? key : [key]) {
      const code = this.#admit(slot, one);
      if (code !== undefined && !keys.has(code)) keys.set(code, one);
    }
    return () => {
      for (const code of old?.keys() ?? []) if (!keys.has(code)) this.#unfile(slot, code);
      for (const [code, one] of keys) if (!old?.has(code)) this.#file(slot, code, one);
      this.#filed[slot] = keys.size ? keys : undefined;
    };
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
    names.length && names.every((name) => /string|number|symbol/.test(typeof name)),
    "a key to be a name, a list of names or a function",
  );
  return Array.isArray(key)
    ? (object) => names.map((name) => attributeOf(object, name))
    : (object) => attributeOf(object, key as PropertyKey);
}
