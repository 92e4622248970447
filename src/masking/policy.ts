import { checkLimit } from "../core/arguments.js";
import { FILTERED } from "./markers.js";
import {
  isPathPattern,
  matcher,
  precompile,
  type KeyFilter,
  type KeyFilterCallback,
} from "./patterns.js";

/** The options of `new ParameterFilter`. */
export interface ParameterFilterOptions {
  /** What stands for a secret: any value, or a function that gives it. */
  mask?: ((value: unknown, key: string, path: string[]) => unknown) | NonNullable<unknown> | null;
  /** Deeper values become `"[Truncated]"`. 100 by default. */
  maxDepth?: number | undefined;
  /** Values past this count become `"[Truncated]"`. A million by default. */
  maxNodes?: number | undefined;
}

/** The filters and options of a `ParameterFilter`, compiled. */
export interface Policy {
  readonly matchesKey: (key: string) => boolean;
  readonly matchesPath: ((path: string) => boolean) | undefined;
  readonly callbacks: KeyFilterCallback[];
  readonly mask: unknown;
  readonly maxDepth: number;
  readonly maxNodes: number;
}

export function policyOf(filters: readonly KeyFilter[], options: ParameterFilterOptions): Policy {
  const { mask = FILTERED, maxDepth = 100, maxNodes = 1_000_000 } = options;
  checkLimit(maxDepth, "maxDepth");
  checkLimit(maxNodes, "maxNodes");
  const compiled = precompile(filters);
  const patterns = compiled.filter((filter) => typeof filter !== "function");
  const forPaths = patterns.filter(isPathPattern);
  return {
    matchesKey: matcher(patterns.filter((pattern) => !isPathPattern(pattern))),
    matchesPath: forPaths.length > 0 ? matcher(forPaths) : undefined,
    callbacks: compiled.filter((filter) => typeof filter === "function"),
    mask,
    maxDepth,
    maxNodes,
  };
}
