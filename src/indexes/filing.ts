import { demand, demandFunction } from "../core/arguments.js";
import { ObjectAlreadyInIndexError, UniqueConstraintError } from "../core/errors.js";
import { join, leave } from "../core/groups.js";
import type { Normalizer } from "../core/normalizers.js";
import { isObject, isSame } from "../core/values.js";
import { attributeOf } from "./attribute.js";
import { codeOf, mapParts } from "./key-codes.js";
import { Rings, type Ring } from "./rings.js";

export interface FilingOptions {
  key?: unknown;
  unique?: boolean | undefined;
  multi?: boolean | undefined;
  normalize?: Normalizer | undefined;
}

type ByCode = Map<unknown, unknown> | undefined;

/** One index of a `Table`: which of its slots are filed under which key. */
export class Filing {
  /** By code, a link or a ring of them. A link is a slot's place under one key. */
  readonly groups = new Map<unknown, number | Ring>();
  /** Gives an object's key. */
  readonly read: (object: unknown) => unknown;
  readonly #name: string;
  readonly #options: FilingOptions;
  readonly #isPrimary: boolean;
  /** The first spelling of each key that is not its own code. */
  readonly #spellings = new Map<unknown, unknown>();
  /** By slot, the code it is under, since its object may change. With `multi`, its links by code. */
  readonly #filed: unknown[] = [];
  #rings = new Rings();
  /** A link has its slot's number, except with `multi`: then these give its slot, and unused links. */
  readonly #owners: number[] = [];
  readonly #spare: number[] = [];
  /** What `prepare` leaves for `commit`: a code and its key, or with `multi` the keys by code. */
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

  /** The slots under a key, in the order filed. */
  slots(key: unknown): number[] {
    const held = this.groups.get(this.#code(key));
    const links = isObject(held) ? this.#rings.links(held) : held === undefined ? [] : [held];
    return this.#options.multi ? links.map((link) => this.#owners[link]!) : links;
  }

  /** The first slot under a key. */
  first(key: unknown): number | undefined {
    return this.#first(this.#code(key));
  }

  /** What `where` needs of a key: at most how many slots it has, those slots, and a test for them. */
  select(key: unknown) {
    const code = this.#code(key);
    return {
      size: (this.groups.get(code) as Partial<Ring> | undefined)?.size ?? 1,
      slots: () => this.slots(key),
      has: (slot: number) =>
        this.#options.multi
          ? (this.#filed[slot] as ByCode)?.has(code)
          : code !== undefined && isSame(this.#filed[slot], code),
    };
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
      const [old, keys] = [before, after] as ByCode[];
      for (const [code, link] of old ?? []) {
        if (keys?.has(code)) continue;
        this.#unfile(link as number, code);
        this.#spare.push(link as number);
      }
      for (const [code, key] of keys ?? []) {
        let link = old?.get(code) as number | undefined;
        if (link === undefined) {
          link = this.#spare.pop() ?? this.#owners.length;
          this.#owners[link] = slot;
          this.#file(link, code, key);
        }
        keys!.set(code, link);
      }
    } else if (before === undefined || !isSame(before, after)) {
      if (before !== undefined) this.#unfile(slot, before);
      if (after !== undefined) this.#file(slot, after, this.#nextKey);
    }
    this.#filed[slot] = after;
  }

  clear(): void {
    this.groups.clear();
    this.#spellings.clear();
    this.#rings = new Rings();
    this.#filed.length = this.#owners.length = this.#spare.length = 0;
  }

  #code(key: unknown): unknown {
    return codeOf(key, this.#options.normalize as Normalizer<unknown> | undefined);
  }

  #first(code: unknown): number | undefined {
    const held = this.groups.get(code);
    const link = isObject(held) ? held.first : held;
    return this.#options.multi ? this.#owners[link!] : link;
  }

  #admit(slot: number, key: unknown): unknown {
    const code = this.#code(key);
    if (!this.#options.unique || (this.#first(code) ?? slot) === slot) return code;
    throw this.#isPrimary && this.#filed[slot] === undefined
      ? new ObjectAlreadyInIndexError(this.#name)
      : new UniqueConstraintError(this.#name, key);
  }

  #file(link: number, code: unknown, key: unknown): void {
    const held = this.#options.unique ? undefined : this.groups.get(code);
    if (held === undefined && code !== key) this.#spellings.set(code, mapParts(key));
    const joined = join(this.#rings, held, link);
    if (joined !== held) this.groups.set(code, joined);
  }

  #unfile(link: number, code: unknown): void {
    leave(this.#rings, this.groups, code, link);
    if (!this.groups.has(code)) this.#spellings.delete(code);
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
