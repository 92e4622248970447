// From the key patterns that users write to regular expressions.

import { composed } from "../support/unicode.js";
import { isFunction, isRegExp } from "../support/values.js";
import { foldSymbol } from "../core/normalizers.js";

/**
 * A function as a key pattern. It is called for each value that holds no others and is not masked
 * yet, with its key, the whole input and the path to it.
 *
 * Return `true` to mask the value, `false` or `undefined` to keep it, or anything else to replace
 * it. If the function throws, the value is masked.
 */
export type KeyFilterCallback = (
  key: string,
  value: unknown,
  original: unknown,
  path: string[],
) => unknown;

/**
 * A key pattern, which tells a `ParameterFilter` or a `LogFilter` what to mask.
 *
 * - Text or a symbol matches a key that contains it, in any letter case. With a dot, as in
 *   `"card.code"`, it matches the path.
 * - A regular expression matches the key, or the path if it has an escaped dot. `exactKey` and
 *   `wordKey` make one.
 * - A function judges each value.
 */
export type KeyFilter = string | symbol | RegExp | KeyFilterCallback;

/** Whether a pattern is for the dotted path. */
export function isPathPattern(pattern: RegExp): boolean {
  return pattern.source.includes("\\.");
}

/** The key patterns as few stateless regular expressions as possible, and then the callbacks. */
export function precompile(keyPatterns: readonly KeyFilter[]): (RegExp | KeyFilterCallback)[] {
  if (!Array.isArray(keyPatterns)) {
    throw new TypeError('The key patterns must be an array. Write them as ["password"].');
  }
  const folded = keyPatterns.map(foldSymbol);
  const patterns = folded.filter((one) => !isFunction(one)).map(patternFor);
  return [...joined(patterns), ...folded.filter(isFunction)];
}

/** Whether any of the patterns matches a text, in any Unicode composition. */
export function matcher(patterns: readonly RegExp[]): (text: string) => boolean {
  const matches = (text: string) => patterns.some((pattern) => pattern.test(text));
  return (text) => {
    if (patterns.length === 0) return false;
    if (matches(text)) return true;
    const canonical = composed(text);
    return canonical !== text && matches(canonical);
  };
}

/** A pattern's source that matches this very text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function patternFor(keyPattern: unknown): RegExp {
  if (typeof keyPattern === "string") return new RegExp(escapeRegExp(keyPattern.normalize()), "iu");
  if (isRegExp(keyPattern)) return keyPattern;
  throw new TypeError(
    "A key pattern must be text, a symbol, a RegExp or a function. Remove other values from the list.",
  );
}

/** A back-reference or a named group, which joining would renumber or repeat. */
const USES_GROUPS = /\\[1-9]|\(\?<[^=!]/;

/** One pattern for all that have the same flags and purpose. */
function joined(patterns: RegExp[]): RegExp[] {
  const kinds = new Map<string, { flags: string; sources: string[] }>();
  for (const pattern of patterns) {
    const { source } = pattern;
    const flags = pattern.flags.replace(/[gy]/g, "");
    const name = [flags, isPathPattern(pattern), USES_GROUPS.test(source) ? source : ""].join();
    const kind = kinds.get(name) ?? { flags, sources: [] };
    kinds.set(name, kind);
    if (!kind.sources.includes(source)) kind.sources.push(source);
  }
  return [...kinds.values()].map(({ flags, sources }) => new RegExp(sources.join("|"), flags));
}
