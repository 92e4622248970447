import { demand } from "../core/arguments.js";
import { foldSymbol } from "../core/normalizers.js";
import { tagOf } from "../core/values.js";

/** Sees each unmasked leaf: `true` masks it, `false` or `undefined` keeps it, else it is replaced. */
export type FilterCallback = (
  key: string,
  value: unknown,
  original: unknown,
  path: string[],
) => unknown;

export type KeyFilter = string | symbol | RegExp | FilterCallback;

/** Whether a pattern is for the dotted path. */
export function isPathPattern(pattern: RegExp): boolean {
  return pattern.source.includes("\\.");
}

/** The filters as few stateless regular expressions as possible, and then the callbacks. */
export function precompile(filters: readonly KeyFilter[]): (RegExp | FilterCallback)[] {
  demand(Array.isArray(filters), "an array of filters");
  const sources = new Map<string, [flags: string, ...sources: string[]]>();
  const callbacks: FilterCallback[] = [];
  for (const filter of filters.map(foldSymbol)) {
    if (typeof filter === "function") {
      callbacks.push(filter as FilterCallback);
      continue;
    }
    const pattern =
      typeof filter === "string"
        ? RegExp(filter.normalize().replace(/[$(-+.?[-^{-}]/g, "\\$&"), "iu")
        : (filter as RegExp);
    demand(tagOf(pattern) === "RegExp", "a filter to be text, a symbol, a RegExp or a function");
    const { source } = pattern;
    const flags = pattern.flags.replace(/[gy]/g, "");
    // Joining would renumber back-references, and could repeat a group's name.
    const kind = flags + isPathPattern(pattern) + (/\\[1-9]|\(\?<[^=!]/.test(source) ? source : "");
    sources.set(kind, [...(sources.get(kind) ?? [flags]), source]);
  }
  const patterns = [...sources.values()].map(([flags, ...rest]) => RegExp(rest.join("|"), flags));
  return [...patterns, ...callbacks];
}
