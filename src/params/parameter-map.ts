import { demandFunction } from "../core/arguments.js";
import { enter, MAX_PARAMETER_DEPTH, type Trail } from "../core/depth.js";
import type { Entry } from "../core/entries.js";
import { UnfilteredParametersError } from "../core/errors.js";
import { EMPTY, FIELDS, OPTIONS } from "../core/marks.js";
import { SPELLING } from "../core/normalized-map.js";
import { groupOf } from "../core/stash-array.js";
import { isGroup, isParameters, type ParametersLike, type PlainObject } from "../core/values.js";
import { READ } from "../maps/host.js";
import { MapMethods } from "../maps/map-methods.js";
import { fieldsOf, lastOf, named, nameOf, plainCopy, readInput, withTextKeys } from "./fields.js";
import { resolve, type StrongParametersOptions } from "./options.js";
import { ParameterStore } from "./parameter-store.js";

/** A method that makes parameters of the same class and options from fields and a flag. */
export const DERIVE = Symbol();

/** A method that gives a value as these parameters would hold it. */
export const ADOPT = Symbol();

interface ParameterTypes<Copy> {
  name: string | symbol;
  input: unknown;
  other: object | null | undefined;
  copy: Copy;
}

/**
 * The side of `StrongParameters` that holds content: a lazy tree of maps, each with its permitted
 * flag. No two trees share a node, so permitting or changing one never reaches another.
 */
export abstract class ParameterMap<Copy> extends MapMethods<string, unknown, ParameterTypes<Copy>> {
  #options: StrongParametersOptions;
  #permitted: boolean;
  /** The input, which is the caller's and never changed, until the first read makes a store of it. */
  #content: PlainObject | ParameterStore;

  constructor(input?: unknown, options?: StrongParametersOptions) {
    super();
    this.#options = resolve(options);
    this.#permitted = !!this.#options.permitAll;
    this.#content = isParameters(input) ? this.#fieldsFrom(input, []) : readInput(input);
  }

  /** Whether these parameters may become plain data. */
  get permitted(): boolean {
    return this.#permitted;
  }

  get size(): number {
    return this.#store.values.size;
  }

  /** The value. A nested object reads as `StrongParameters`, inside arrays too. */
  get(key: string | symbol): unknown {
    return lastOf(this.#store.values.get(this[SPELLING](key)));
  }

  has(key: string | symbol): boolean {
    return this.#store.values.has(this[SPELLING](key));
  }

  keys(): IterableIterator<string> {
    return this.#store.values.keys();
  }

  *values(): IterableIterator<unknown> {
    for (const value of this.#store.values.values()) yield lastOf(value);
  }

  *entries(): IterableIterator<[string, unknown]> {
    for (const [key, value] of this.#store.values) yield [key, lastOf(value)];
  }

  /** As `entries`, but only if permitted, so that `Object.fromEntries` is no way around filters. */
  [Symbol.iterator](): IterableIterator<[string, unknown]> {
    if (!this.#permitted) throw new UnfilteredParametersError();
    return [...this.entries()].filter(([key]) => key !== "__proto__").values();
  }

  forEach(fn: (value: unknown, key: string, params: this) => void, thisArg?: unknown): void {
    demandFunction(fn);
    for (const [key, value] of this.entries()) fn.call(thisArg, value, key, this);
  }

  set(key: string | symbol, value: unknown): this {
    this.#store.set(nameOf(key), this[ADOPT](value));
    return this;
  }

  delete(key: string | symbol): boolean {
    return this.#store.delete(key);
  }

  clear(): void {
    this.#store.clear();
  }

  /** Permits everything, at every level. Only for input that you trust. */
  permitAll(): this {
    const found: ParameterMap<unknown>[] = [];
    const walk = (value: unknown, trail: Trail): void => {
      const isNode = value instanceof ParameterMap;
      if (!isNode && !Array.isArray(value)) return;
      const inside = enter(trail, value, MAX_PARAMETER_DEPTH);
      if (isNode) found.push(value);
      for (const child of value.values()) walk(child, inside);
    };
    walk(this, []);
    for (const params of found) params.#permitted = true;
    return this;
  }

  /** A copy that keeps every spelling of a key, which `set` would fold. */
  override clone(): this {
    return this[ADOPT](this) as this;
  }

  /** @internal */
  get [OPTIONS](): StrongParametersOptions {
    return this.#options;
  }

  /** @internal */
  [FIELDS](): PlainObject {
    const content = this.#content;
    return content instanceof ParameterStore ? named(content.values) : content;
  }

  /** @internal */
  [EMPTY](): this {
    return this[DERIVE]({}, this.#permitted);
  }

  /** @internal */
  [SPELLING](key: unknown): string {
    return this.#store.spelling(key);
  }

  /** @internal */
  [READ](other: unknown): Entry[] {
    const fields = isParameters(other) ? plainCopy(other, "permitted") : readInput(other);
    return Object.entries(withTextKeys(fields as PlainObject));
  }

  /** @internal */
  [DERIVE](content: PlainObject | ParameterStore, permitted: boolean): this {
    const params = new (this.constructor as new () => this)();
    params.#options = this.#options;
    params.#permitted = permitted;
    params.#content = content;
    return params;
  }

  /** @internal Plain objects and maps take this level's flag; parameters keep their own. */
  [ADOPT](value: unknown, trail: Trail = []): unknown {
    if (Array.isArray(value)) {
      const inside = enter(trail, value, MAX_PARAMETER_DEPTH);
      const copy = Array.from(value, (element) => this[ADOPT](element, inside));
      return isGroup(value) ? groupOf(copy) : copy;
    }
    if (isParameters(value)) return this[DERIVE](this.#fieldsFrom(value, trail), value.permitted);
    const fields = fieldsOf(value);
    return fields ? this[DERIVE](fields, this.#permitted) : value;
  }

  /** The content of other parameters, with copies of the nodes that they have made so far. */
  #fieldsFrom(params: ParametersLike, trail: Trail): PlainObject | ParameterStore {
    if (!(#content in params && params.#content instanceof ParameterStore)) return params[FIELDS]();
    return this.#storeOf(params.#content.values, enter(trail, params, MAX_PARAMETER_DEPTH));
  }

  get #store(): ParameterStore {
    const content = this.#content;
    if (content instanceof ParameterStore) return content;
    return (this.#content = this.#storeOf(Object.entries(withTextKeys(content)), []));
  }

  #storeOf(entries: Iterable<[string, unknown]>, trail: Trail): ParameterStore {
    const store = new ParameterStore(this.#options.normalize);
    for (const [name, value] of entries) store.add(name, this[ADOPT](value, trail));
    return store;
  }
}
