import { UNREADABLE } from "./markers.js";
import { Masker } from "./masker.js";
import { precompile, type KeyFilter, type KeyFilterCallback } from "./patterns.js";
import { policyOf, type ParameterFilterOptions, type Policy } from "./policy.js";
import { attempt } from "./safely.js";
import type { Filtered } from "./types.js";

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
    return new Masker(this.#policy, value).visit(value);
  }

  /** The value as `filter` would give it under this key. */
  filterParam(key: string | symbol, value: unknown): unknown {
    return attempt(() => new Masker(this.#policy, { [key]: value }).field(key, value), UNREADABLE);
  }

  /** Masks the password, and the values in the query and the fragment, of a URL or a path. */
  filterUrl(url: string | URL | undefined): string {
    return attempt(() => new Masker(this.#policy, url).url(url ?? ""), UNREADABLE);
  }
}
