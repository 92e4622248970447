import { demandFunction } from "./arguments.js";
import { EMPTY, INSPECT, OPTIONS } from "./marks.js";
import { foldSymbol, type Normalizer } from "./normalizers.js";
import { exposeContent, inspected, show, type Inspection } from "./printing.js";

/** A method that gives the spelling under which a key is stored, or would be. */
export const SPELLING = Symbol();

/**
 * A `Map` whose keys go through a normaliser. Entries live in the native store under their first
 * spelling, so iteration, `structuredClone` and deep equality need no help.
 */
export class NormalizedMap<K, V> extends Map<K, V> {
  readonly #options: object;
  readonly #normalize: Normalizer<unknown> | undefined;
  /** The stored spelling of each canonical key. `foldSymbol` needs none: it stores that key. */
  readonly #spellings: Map<unknown, K> | undefined;
  /** Whether each canonical key so far normalises to itself, as with any usual normaliser. */
  #idempotent = true;

  constructor(options: { normalize?: Normalizer | undefined }) {
    super();
    const { normalize } = options;
    if (normalize !== undefined) demandFunction(normalize, "normalize");
    this.#options = { ...options };
    this.#normalize = normalize as Normalizer<unknown> | undefined;
    if (normalize && normalize !== foldSymbol) this.#spellings = new Map();
    exposeContent(this, keySet);
  }

  /** @internal */
  get [OPTIONS](): object {
    return this.#options;
  }

  /** @internal */
  [EMPTY](): this {
    const Class = this.constructor as new (source: undefined, options: object) => this;
    const empty = new Class(undefined, this.#options);
    empty.clear(); // A subclass's constructor may add entries.
    return empty;
  }

  /** @internal */
  [SPELLING](key: unknown): K {
    const normalize = this.#normalize;
    const spellings = this.#spellings;
    if (!spellings) return (normalize ? normalize(key) : key) as K;
    // A key given as stored, or in canonical form, saves the call of the normaliser.
    if (super.has(key as K)) return key as K;
    const known = this.#idempotent ? spellings.get(key) : undefined;
    if (known !== undefined) return known;
    const canonical = normalize!(key);
    if (spellings.has(canonical)) return spellings.get(canonical)!;
    const name = foldSymbol(key);
    return (name !== key && normalize!(name) === canonical ? name : key) as K;
  }

  override get(key: K): V | undefined {
    // Saves the search for a spelling when the key is given as stored.
    const value = super.get(key);
    return value === undefined && this.#normalize ? super.get(this[SPELLING](key)) : value;
  }

  override has(key: K): boolean {
    return super.has(this[SPELLING](key));
  }

  override set(key: K, value: V): this {
    if (!this.#normalize) return super.set(key, value);
    key = this[SPELLING](key);
    if (this.#spellings && !super.has(key)) {
      const canonical = this.#normalize!(key);
      this.#idempotent &&= canonical === key || this.#normalize!(canonical) === canonical;
      this.#spellings.set(canonical, key);
    }
    return super.set(key, value);
  }

  override delete(key: K): boolean {
    if (!this.#normalize) return super.delete(key);
    key = this[SPELLING](key);
    this.#spellings?.delete(this.#normalize!(key));
    return super.delete(key);
  }

  override clear(): void {
    this.#spellings?.clear();
    super.clear();
  }

  override toString(): string {
    return `${this.constructor.name} ${show(this)}`;
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return inspected(this, new Map(this), inspection);
  }
}

/** Node compares maps through `get`, to which a default makes a missing key look present. */
function keySet(this: Map<unknown, unknown>): Set<unknown> {
  return new Set(this.keys());
}

/** `Map#getOrInsertComputed` through the map's own methods, which the native one bypasses. */
export function getOrInsertComputed<K, V>(
  map: { has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: never): unknown },
  key: K,
  compute: (key: K) => unknown,
): V {
  demandFunction(compute);
  if (!map.has(key)) map.set(key, compute(key) as never);
  return map.get(key)!;
}
