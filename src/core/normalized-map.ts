import { checkFunction, checkFunctionOption } from "./arguments.js";
import { EMPTY, INSPECT, OPTIONS, SPELLING } from "./marks.js";
import { foldSymbol, type Normalizer } from "./normalizers.js";
import { exposeContent, inspected, show, type Inspection } from "./printing.js";
import { classOf, present } from "./values.js";

/**
 * A `Map` whose keys go through a normaliser. Entries live in the native store under their first
 * spelling, so iteration, `structuredClone` and deep equality need no help.
 *
 * `Name` is what a key may be looked up by, where that is more than `K`.
 */
export class NormalizedMap<K, V, Name = K> extends Map<K, V> {
  readonly #options: object;
  readonly #normalize: Normalizer | undefined;
  /** The stored spelling of each canonical key. `foldSymbol` needs none: it stores that key. */
  readonly #spellings: Map<unknown, K> | undefined;
  /** Whether each canonical key so far normalises to itself, as with any usual normaliser. */
  #idempotent = true;

  constructor(options: { normalize?: Normalizer | undefined }) {
    super();
    const { normalize } = options;
    checkFunctionOption(normalize, "normalize");
    this.#options = { ...options };
    this.#normalize = normalize;
    if (normalize && normalize !== foldSymbol) this.#spellings = new Map();
    exposeContent(this, keySet);
  }

  override get(key: K | Name): V | undefined {
    // Saves the search for a spelling when the key is given as stored.
    const value = super.get(asKey(key));
    return value === undefined && this.#normalize ? super.get(this[SPELLING](key)) : value;
  }

  override has(key: K | Name): boolean {
    return super.has(this[SPELLING](key));
  }

  override set(key: K | (Name & symbol), value: V): this {
    if (!this.#normalize) return super.set(asKey(key), value);
    const spelling = this[SPELLING](key);
    if (this.#spellings && !super.has(spelling)) {
      const canonical = this.#canonical(spelling);
      this.#idempotent &&= canonical === spelling || this.#canonical(canonical) === canonical;
      this.#spellings.set(canonical, spelling);
    }
    return super.set(spelling, value);
  }

  override delete(key: K | Name): boolean {
    if (!this.#normalize) return super.delete(asKey(key));
    const spelling = this[SPELLING](key);
    this.#spellings?.delete(this.#canonical(spelling));
    return super.delete(spelling);
  }

  override clear(): void {
    this.#spellings?.clear();
    super.clear();
  }

  override toString(): string {
    return `${this.constructor.name} ${show(this)}`;
  }

  /** @internal */
  get [OPTIONS](): object {
    return this.#options;
  }

  /** @internal */
  [EMPTY](): this {
    const empty = new (classOf(this))(undefined, this.#options);
    empty.clear(); // A subclass's constructor may add entries.
    return empty;
  }

  /** @internal */
  [SPELLING](name: unknown): K {
    const spellings = this.#spellings;
    if (!spellings) return asKey(this.#canonical(name));
    // A key given as stored, or in canonical form, saves the call of the normaliser.
    if (super.has(asKey(name))) return asKey(name);
    const known = this.#idempotent ? spellings.get(name) : undefined;
    if (known !== undefined) return known;
    const canonical = this.#canonical(name);
    if (spellings.has(canonical)) return asKey(spellings.get(canonical));
    // A new key keeps its spelling, except for a symbol that the normaliser takes for its text.
    const text = foldSymbol(name);
    return asKey(text !== name && this.#canonical(text) === canonical ? text : name);
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return inspected(this, new Map(this), inspection);
  }

  #canonical(name: unknown): unknown {
    const normalize = this.#normalize;
    return normalize ? normalize(asKey<never>(name)) : name;
  }
}

/** Any name may be tried as a key: a wrong one is just not found, and only `set` stores one. */
function asKey<K>(name: unknown): K {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- `Map` takes only its `K`
  return name as K;
}

/** Node compares maps through `get`, to which a default makes a missing key look present. */
function keySet(this: Map<unknown, unknown>): Set<unknown> {
  return new Set(this.keys());
}

/** `Map#getOrInsertComputed` through the map's own methods, which the native one bypasses. */
export function getOrInsertComputed<K, V>(
  map: {
    has(key: unknown): boolean;
    get(key: unknown): V | undefined;
    set(key: unknown, value: unknown): unknown;
  },
  key: K,
  compute: (key: K) => unknown,
): V {
  checkFunction(compute);
  if (!map.has(key)) map.set(key, compute(key));
  return present(map.get(key));
}
