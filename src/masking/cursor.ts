import { attempt } from "../support/attempt.js";
import { isFunction } from "../support/values.js";
import { KeyPath } from "./key-path.js";
import { FILTERED } from "./markers.js";
import type { Policy } from "./policy.js";
import { isSensitiveKey } from "./sensitive-keys.js";

/** With patterns for paths, this many characters of a path count as one more node. */
const PATH_LENGTH_PER_NODE = 256;

/**
 * Where one pass is in its input, and what the key patterns say there. Data and text are both
 * judged through it, so that JSON is masked alike before and after it is parsed.
 */
export class Cursor {
  readonly policy: Policy;
  readonly path = new KeyPath();
  /** Set inside what is masked by `SENSITIVE_KEYS` whatever the key patterns. */
  addsSensitiveKeys = false;
  readonly #original: unknown;
  #nodesLeft: number;

  constructor(policy: Policy, original: unknown) {
    this.policy = policy;
    this.#original = original;
    this.#nodesLeft = policy.maxNodes;
  }

  /** Whether `maxNodes` has been passed. */
  get isExhausted(): boolean {
    return this.#nodesLeft < 0;
  }

  /** Counts one more value, and tells whether it is within `maxNodes`. */
  count(): boolean {
    return --this.#nodesLeft >= 0;
  }

  /** Steps into a key, and tells whether this value is a secret there. `path.cut` steps back. */
  descend(key: string, value: unknown): boolean {
    this.path.push(key);
    const { isExcepted, hides } = this.policy.judgeKey(key);
    if (isExcepted) return false;
    const isSecret =
      hides?.(value) === true ||
      (this.addsSensitiveKeys && isSensitiveKey(key)) ||
      this.#pathMatches(this.policy.matchesPath);
    return isSecret && !this.#pathMatches(this.policy.exceptsPath);
  }

  /** As `descend`, for a name in a form or a URL, which is a path: `card[code]`. */
  descendName(name: string, value: unknown): boolean {
    if (!name.includes("[") && !name.includes("]")) return this.descend(name, value);
    const keys = keysIn(name, this.policy.maxDepth);
    if (keys.length > this.policy.maxDepth) return true;
    // The keys before the last hold objects.
    const verdicts = keys.map((key, at) => this.descend(key, at < keys.length - 1 ? {} : value));
    if (verdicts.includes(true)) return true;
    // A key pattern may also spell out the brackets.
    const { judgeKey } = this.policy;
    return judgeKey(name).isMatched && !keys.some((key) => judgeKey(key).isExcepted);
  }

  /** What `descendName` would tell, without the step. Past `maxNodes`, everything is a secret. */
  wouldHide(name: string, value: unknown): boolean {
    const { length } = this.path;
    const isSecret = this.descendName(name, value);
    this.path.cut(length);
    return isSecret || this.isExhausted;
  }

  /** What stands for a secret at the current path. */
  masked(value: unknown): unknown {
    const { mask } = this.policy;
    return isFunction(mask) ? this.maskLater(value)() : mask;
  }

  /** As `masked`, for a secret that has no key, but plays this part. */
  maskedAs(key: string, value: unknown): unknown {
    return this.maskLater(value, key)();
  }

  /** As `masked` or `maskedAs`, for a mask that another may cover, and that then must not be asked for. */
  maskLater(value: unknown, key?: string): () => unknown {
    const { mask } = this.policy;
    if (!isFunction(mask)) return () => mask;
    const path = key === undefined ? this.path.toArray() : [...this.path.toArray(), key];
    const lastKey = key ?? this.path.key;
    return () => attempt(() => mask(value, lastKey, path), FILTERED);
  }

  /** A value that is not looked into, as the callbacks leave it. */
  afterCallbacks(given: unknown): unknown {
    let value = given;
    for (const callback of this.policy.callbacks) {
      const ask = () => callback(this.path.key, value, this.#original, this.path.toArray());
      const verdict = attempt(ask, true);
      if (verdict === true) return this.masked(value);
      if (verdict !== false && verdict !== undefined) value = verdict;
    }
    return value;
  }

  #pathMatches(matches: ((path: string) => boolean) | undefined): boolean {
    if (!matches || this.isExhausted) return false;
    const { whole = "", withoutNumbers = "" } = this.path.dotted();
    // A huge key above many small ones must not take for ever.
    this.#nodesLeft -= Math.floor(whole.length / PATH_LENGTH_PER_NODE);
    return matches(whole) || (withoutNumbers !== whole && matches(withoutNumbers));
  }
}

/** The keys between a name's brackets. It stops at one more than `max`. */
export function keysIn(name: string, max: number): string[] {
  const keys: string[] = [];
  for (const [key] of name.matchAll(/[^[\]]+/g)) {
    keys.push(key);
    if (keys.length > max) break;
  }
  return keys.length > 0 ? keys : [name];
}
