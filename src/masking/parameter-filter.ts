import { attempt } from "../core/attempt.js";
import { shadowTag } from "../core/values.js";
import { Cursor } from "./cursor.js";
import { UNREADABLE } from "./markers.js";
import { Masker } from "./masker.js";
import { precompile, type KeyFilter, type KeyFilterCallback } from "./patterns.js";
import { policyOf, type ParameterFilterOptions, type Policy } from "./policy.js";
import { toJSONText } from "./stringify.js";
import type { Filtered } from "./types.js";

/** The method that starts a pass. It is a symbol, so that no subclass's own name can clash with it. */
export const MASKER = /* @__PURE__ */ Symbol("masker");

/**
 * Masks secrets by their keys, at any depth. It never throws and never changes its input.
 *
 * @example
 * new ParameterFilter(["passw"]).filter({ user: { Password: "x" } });
 * // { user: { Password: "[FILTERED]" } }
 */
export class ParameterFilter {
  readonly #policy: Policy;

  constructor(filters: readonly KeyFilter[] = [], options: ParameterFilterOptions = {}) {
    this.#policy = policyOf(filters, options);
  }

  /** A shorter list of filters that masks the same. */
  static precompile(filters: readonly KeyFilter[]): (RegExp | KeyFilterCallback)[] {
    return precompile(filters);
  }

  /** A masked deep copy. */
  filter<T>(value: T): Filtered<T>;
  filter(value: unknown): unknown {
    return this[MASKER](value).visit(value);
  }

  /** The JSON of `filter(value)`, with errors, maps, sets and bigints written out. */
  stringify(value: unknown): string {
    const masker = this[MASKER](value);
    masker.shares = true;
    const masked = masker.visit(value);
    return toJSONText(masked, masker.needsReplacer);
  }

  /** The value as `filter` would give it under this key. */
  filterParam(key: string | symbol, value: unknown): unknown {
    return attempt(() => this[MASKER]({ [key]: value }).field(key, value), UNREADABLE);
  }

  /** Masks the password, and the values in the query and the fragment, of a URL or a path. */
  filterUrl(url: string | URL | undefined): string {
    return attempt(() => this[MASKER](url).url(String(url ?? "")), UNREADABLE);
  }

  /** Keeps Vue from wrapping it in a proxy. */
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
