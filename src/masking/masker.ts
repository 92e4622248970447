import { INSPECT } from "../core/marks.js";
import { foldSymbol } from "../core/normalizers.js";
import { isFunction, isReference } from "../core/values.js";
import { copy } from "./copy.js";
import { KeyPath } from "./key-path.js";
import { CIRCULAR, FILTERED, TRUNCATED, UNREADABLE } from "./markers.js";
import type { Policy } from "./policy.js";
import { attempt } from "./safely.js";
import { maskUrl } from "./url.js";

/** With path filters, this many characters of a path count as one more node. */
const PATH_LENGTH_PER_NODE = 256;

/**
 * One pass over one input. It knows where the pass is, and decides what is a secret. How each kind
 * of object is copied is in `copy.ts`, which calls back for every value inside.
 */
export class Masker {
  /** What a field reads as, where the collection around it has a say in that. */
  readValue: (value: unknown) => unknown = asItIs;

  readonly #policy: Policy;
  readonly #original: unknown;
  readonly #judgesByKeyAlone: boolean;
  readonly #path = new KeyPath();
  /** The objects from the input down to the current value. */
  readonly #trail: object[] = [];
  #nodesLeft: number;

  constructor(policy: Policy, original: unknown) {
    this.#policy = policy;
    this.#original = original;
    this.#judgesByKeyAlone = !policy.matchesPath && policy.callbacks.length === 0;
    this.#nodesLeft = policy.maxNodes;
  }

  /** Whether `maxNodes` has been passed. */
  get isExhausted(): boolean {
    return this.#nodesLeft < 0;
  }

  /** The masked copy of a value at the current path. */
  visit(value: unknown, isSecret = false): unknown {
    if (--this.#nodesLeft < 0) return TRUNCATED;
    if (isSecret) return this.#masked(value);
    if (!isReference(value)) return this.leaf(value);
    if (this.#trail.includes(value)) return CIRCULAR;
    if (this.#trail.length >= this.#policy.maxDepth) return TRUNCATED;
    const { length } = this.#path;
    this.#trail.push(value);
    try {
      return copy(this, value);
    } catch {
      this.#path.cut(length);
      return UNREADABLE;
    } finally {
      this.#trail.pop();
    }
  }

  /** Whether a field is a primitive that stays as it is. Most are, and this saves them the path. */
  keeps(key: string, value: unknown): boolean {
    if (!this.#judgesByKeyAlone || isReference(value) || this.#policy.matchesKey(key)) return false;
    return --this.#nodesLeft >= 0;
  }

  /** The masked copy of the value under a key. */
  field(key: unknown, value: unknown): unknown {
    if (this.isExhausted) return TRUNCATED;
    // A copied hook would hand the logger the original.
    if (typeof value === "function" && (key === "toJSON" || key === INSPECT)) return undefined;
    const name = typeof key === "string" ? key : attempt(() => String(foldSymbol(key)), "");
    const { length } = this.#path;
    const result = this.visit(value, this.#descend(name));
    this.#path.cut(length);
    return result;
  }

  /** As `field`, for a form or a URL, whose names are paths: `card[code]`. */
  formField(name: string, value: unknown): unknown {
    const isFlat = !name.includes("[") && !name.includes("]");
    if (isFlat) return this.keeps(name, value) ? value : this.field(name, value);
    const keys = keysIn(name, this.#policy.maxDepth);
    if (keys.length > this.#policy.maxDepth) return TRUNCATED;
    const { length } = this.#path;
    const verdicts = keys.map((key) => this.#descend(key));
    const result = this.visit(value, verdicts.includes(true) || this.#policy.matchesKey(name));
    this.#path.cut(length);
    return result;
  }

  /** A URL with its password and its secret fields masked. */
  url(url: unknown): string {
    return maskUrl(String(url), {
      field: (name, value) => this.formField(name, value),
      password: (password) => this.#maskedUnder("password", password),
    });
  }

  /** A value that is not looked into, as the callbacks leave it. */
  leaf(given: unknown): unknown {
    let value = given;
    for (const callback of this.#policy.callbacks) {
      const ask = () => callback(this.#path.key, value, this.#original, this.#path.toArray());
      const verdict = attempt(ask, true);
      if (verdict === true) return this.#masked(value);
      if (verdict !== false && verdict !== undefined) value = verdict;
    }
    return value;
  }

  /** Steps into a key, and tells whether its value is a secret. */
  #descend(key: string): boolean {
    const { matchesKey, matchesPath } = this.#policy;
    this.#path.push(key);
    if (matchesKey(key)) return true;
    if (!matchesPath || this.isExhausted) return false;
    const { whole = "", withoutNumbers = "" } = this.#path.dotted();
    // A huge key above many small ones must not take for ever.
    this.#nodesLeft -= Math.floor(whole.length / PATH_LENGTH_PER_NODE);
    return matchesPath(whole) || (withoutNumbers !== whole && matchesPath(withoutNumbers));
  }

  #masked(value: unknown): unknown {
    const { mask } = this.#policy;
    if (!isFunction(mask)) return mask;
    return attempt(() => mask(value, this.#path.key, this.#path.toArray()), FILTERED);
  }

  #maskedUnder(key: string, value: unknown): unknown {
    const { length } = this.#path;
    this.#path.push(key);
    const result = this.#masked(value);
    this.#path.cut(length);
    return result;
  }
}

/** The keys between a name's brackets. It stops at one more than `max`. */
function keysIn(name: string, max: number): string[] {
  const keys: string[] = [];
  for (const [key] of name.matchAll(/[^[\]]+/g)) {
    keys.push(key);
    if (keys.length > max) break;
  }
  return keys.length > 0 ? keys : [name];
}

function asItIs(value: unknown): unknown {
  return value;
}
