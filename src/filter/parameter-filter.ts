import { demandLimits } from "../core/arguments.js";
import { matcher } from "./caches.js";
import { attempt, FILTERED, masker, UNREADABLE, type Rules } from "./masker.js";
import { isPathPattern, precompile } from "./patterns.js";
import type { FilterCallback, KeyFilter } from "./patterns.js";
import type { Filtered } from "./types.js";

export interface ParameterFilterOptions {
  /** What stands for a secret: any value, or a function that gives it. */
  mask?: ((value: unknown, key: string, path: string[]) => unknown) | NonNullable<unknown> | null;
  /** Deeper values become `"[Truncated]"`. 100 by default. */
  maxDepth?: number | undefined;
  /** Values past this count become `"[Truncated]"`. A million by default. */
  maxNodes?: number | undefined;
}

/**
 * Masks secrets by their keys, at any depth. It never throws and never changes its input.
 *
 * @example
 * new ParameterFilter(["passw"]).filter({ user: { Password: "x" } });
 * // { user: { Password: "[FILTERED]" } }
 */
export class ParameterFilter {
  readonly #rules: Rules;

  constructor(filters: readonly KeyFilter[] = [], options: ParameterFilterOptions = {}) {
    const { mask = FILTERED, maxDepth = 100, maxNodes = 1e6 } = options;
    demandLimits({ maxDepth, maxNodes });
    const compiled = precompile(filters);
    const patterns = compiled.filter((filter) => typeof filter !== "function");
    const forPaths = patterns.filter(isPathPattern);
    this.#rules = {
      matchesKey: matcher(patterns.filter((pattern) => !isPathPattern(pattern))),
      matchesPath: forPaths.length ? matcher(forPaths) : undefined,
      callbacks: compiled.filter((filter) => typeof filter === "function"),
      mask,
      maxDepth,
      maxNodes,
    };
  }

  /** A shorter list of filters that masks the same. */
  static precompile(filters: readonly KeyFilter[]): (RegExp | FilterCallback)[] {
    return precompile(filters);
  }

  /** A masked deep copy. */
  filter<T>(value: T): Filtered<T> {
    return masker(this.#rules, value).visit(value) as Filtered<T>;
  }

  /** The value as `filter` would give it under this key. */
  filterParam(key: string | symbol, value: unknown): unknown {
    return attempt(() => masker(this.#rules, { [key]: value }).field(key, value), UNREADABLE);
  }

  /** Masks the password, and the values in the query and the fragment, of a URL or a path. */
  filterUrl(url: string | URL | undefined): string {
    return attempt(() => masker(this.#rules, url).url(url ?? ""), UNREADABLE);
  }
}
