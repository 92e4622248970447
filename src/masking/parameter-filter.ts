import { attempt } from "../support/attempt.js";
import { isObject, shadowTag } from "../support/values.js";
import { checkOptions } from "../support/warnings.js";
import { Cursor } from "./cursor.js";
import { UNREADABLE } from "./markers.js";
import { Masker } from "./masker.js";
import { precompile, type KeyFilter, type KeyFilterCallback } from "./patterns.js";
import { FILTER_OPTIONS, policyOf, type ParameterFilterOptions, type Policy } from "./policy.js";
import { toJSONText } from "./stringify.js";
import type { Filtered } from "./types.js";

/** The method that starts a pass. It is a symbol, so that no subclass's own name can clash with it. */
export const MASKER = /* @__PURE__ */ Symbol("masker");

/**
 * Masks the values under keys that you choose, at any depth. Masking never throws and never changes
 * its input.
 *
 * It judges keys and does not search text, so a secret inside an error's message passes. For a log,
 * use `LogFilter`.
 *
 * @example
 * ```ts
 * const masker = new ParameterFilter(["passw"]);
 * masker.filter({ user: { Password: "x" } }); // => { user: { Password: "[FILTERED]" } }
 * ```
 */
export class ParameterFilter {
  readonly #policy: Policy;

  /**
   * Creates a `ParameterFilter` from key patterns: text that a key contains in any letter case, a
   * path such as `"card.code"`, a regular expression, `exactKey(…)`, `wordKey(…)` or a function.
   * `SENSITIVE_KEYS` has patterns for the usual secrets.
   *
   * @example
   * ```ts
   * const masker = new ParameterFilter([...SENSITIVE_KEYS, "card.code"]);
   * masker.filter({ card: { code: 123 }, code: 7 });
   * // => { card: { code: "[FILTERED]" }, code: 7 }
   * ```
   */
  constructor(keyPatterns: readonly KeyFilter[] = [], options: ParameterFilterOptions = {}) {
    const isSubclass = new.target !== ParameterFilter;
    checkOptions("new ParameterFilter", options, FILTER_OPTIONS, { isSubclass });
    this.#policy = policyOf(keyPatterns, options);
  }

  /**
   * Joins key patterns into a shorter list that masks the same. The constructor does this by
   * itself.
   *
   * @example
   * ```ts
   * ParameterFilter.precompile(["passw", "token"]); // => [/passw|token/iu]
   * ```
   */
  static precompile(keyPatterns: readonly KeyFilter[]): (RegExp | KeyFilterCallback)[] {
    return precompile(keyPatterns);
  }

  /**
   * Returns a deep copy of any value, with `"[FILTERED]"` or the option `mask` in place of each
   * secret. A `ParameterFilter` finds secrets by their keys, and a `LogFilter` also inside text. It
   * never throws and never changes its input.
   *
   * @example
   * ```ts
   * const event = { token: "x", note: "password=y" };
   * new ParameterFilter(["token"]).filter(event); // => { token: "[FILTERED]", note: "password=y" }
   * new LogFilter().filter(event); // => { token: "[FILTERED]", note: "password=[FILTERED]" }
   * ```
   */
  filter<T>(value: T): Filtered<T>;
  filter(value: unknown): unknown {
    checkAttached(this, "filter");
    return this[MASKER](value).visit(value);
  }

  /**
   * Returns any value as JSON with its secrets masked. It also writes errors, maps, sets and
   * bigints, and never throws.
   *
   * @example
   * ```ts
   * const masker = new ParameterFilter(["token"]);
   * masker.stringify({ token: "x", id: 5n }); // => '{"token":"[FILTERED]","id":"5"}'
   * ```
   */
  stringify(value: unknown): string {
    checkAttached(this, "stringify");
    const masker = this[MASKER](value);
    masker.shares = true;
    const masked = masker.visit(value);
    return toJSONText(masked, masker.needsReplacer);
  }

  /**
   * Masks one value that stands under a key, such as a header. It returns the mask if the key is
   * secret, and otherwise a copy of the value with the secrets inside it masked.
   *
   * @example
   * ```ts
   * const masker = new ParameterFilter(SENSITIVE_KEYS);
   * masker.filterParam("X-Api-Key", "abc"); // => "[FILTERED]"
   * masker.filterParam("Accept", "text/html"); // => "text/html"
   * ```
   */
  filterParam(key: string | symbol, value: unknown): unknown {
    checkAttached(this, "filterParam");
    return attempt(() => this[MASKER]({ [key]: value }).field(key, value), UNREADABLE);
  }

  /**
   * Masks the password of a URL, a path or a connection string, and the secret values in its query
   * string and fragment. Every other character stays as it was. It never throws.
   *
   * @example
   * ```ts
   * const masker = new ParameterFilter(["token"]);
   * masker.filterUrl("/in?token=abc&page=2"); // => "/in?token=[FILTERED]&page=2"
   * masker.filterUrl("postgres://app:s3cret@db/main"); // => "postgres://app:[FILTERED]@db/main"
   * ```
   */
  filterUrl(url: string | URL | undefined): string {
    checkAttached(this, "filterUrl");
    return attempt(() => this[MASKER](url).url(String(url ?? "")), UNREADABLE);
  }

  /**
   * The name of the class, for `Object.prototype.toString`. It keeps Vue from wrapping the object
   * in a proxy.
   */
  get [Symbol.toStringTag](): string {
    return "ParameterFilter";
  }

  set [Symbol.toStringTag](own: string) {
    shadowTag(this, own);
  }

  /** @internal */
  [MASKER](original: unknown): Masker {
    return new Masker(new Cursor(this.#policy, original));
  }
}

/** A method that is passed on as a callback loses its object, and could then mask nothing. */
export function checkAttached(self: unknown, method: string): void {
  if (isObject(self) && MASKER in self) return;
  throw new TypeError(
    `${method} was called without its object. As a callback, write it as (value) => log.${method}(value).`,
  );
}
