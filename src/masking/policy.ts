import { checkLimit } from "../support/arguments.js";
import { cached, MAX_CACHED_LENGTH } from "../support/cached.js";
import type { KnownOptions } from "../support/warnings.js";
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
  /**
   * Key patterns for keys that must not be masked, such as `exactKey("max_tokens")`. Secrets inside
   * what such a key holds are still masked.
   */
  except?: readonly (string | symbol | RegExp)[] | undefined;
  /**
   * What stands in place of a secret: any value, or a function of `(value, key, path)` that returns
   * it. The default is `"[FILTERED]"`.
   */
  mask?: ((value: unknown, key: string, path: string[]) => unknown) | NonNullable<unknown> | null;
  /** How many levels are read. Deeper values become `"[Truncated]"`. The default is 100. */
  maxDepth?: number | undefined;
  /**
   * How many values one call reads. Further ones become `"[Truncated]"`. The default is a million.
   */
  maxNodes?: number | undefined;
}

export const FILTER_OPTIONS: KnownOptions<ParameterFilterOptions> = {
  except: "value",
  mask: "value",
  maxDepth: "value",
  maxNodes: "value",
};

/** Tells whether a value is a secret, under the key that this test is for. */
export type SecretTest = (value: unknown) => boolean;

/** What the key patterns say of one key, wherever it stands. */
export interface KeyVerdict {
  readonly key: string;
  /** The key as JSON writes it, with its colon. */
  readonly inJSON: string;
  /** Whether its value may be the name of another, as in `{ name: "Cookie", value: x }`. */
  readonly holdsName: boolean;
  readonly isExcepted: boolean;
  /** Whether one of the user's key patterns matches it. */
  readonly isMatched: boolean;
  /** Which of its values are secrets, if any are. */
  readonly hides: SecretTest | undefined;
  /** Whether a primitive under it can stay with no further look. */
  readonly isOrdinary: boolean;
  /** The verdict of the key that came after this one last time. See `judgeAfter`. */
  next: KeyVerdict | undefined;
}

/** What a subclass knows of keys, besides the user's key patterns. */
export interface BuiltInKeys {
  hides(key: string): SecretTest | undefined;
  holdsName(key: string): boolean;
  needsLook(key: string): boolean;
}

/** The key patterns and options of a `ParameterFilter`, compiled. */
export interface Policy {
  readonly judgeKey: (key: string) => KeyVerdict;
  readonly matchesPath: ((path: string) => boolean) | undefined;
  readonly exceptsPath: ((path: string) => boolean) | undefined;
  readonly callbacks: KeyFilterCallback[];
  readonly mask: unknown;
  readonly maxDepth: number;
  readonly maxNodes: number;
}

const CACHE_SIZE = 4096;

export function policyOf(
  keyPatterns: readonly KeyFilter[],
  options: ParameterFilterOptions,
  builtIn?: BuiltInKeys,
): Policy {
  const { except = [], mask = FILTERED, maxDepth = 100, maxNodes = 1_000_000 } = options;
  checkLimit(maxDepth, "maxDepth");
  checkLimit(maxNodes, "maxNodes");
  const secrets = sorted(keyPatterns);
  const exceptions = sorted(except);
  if (exceptions.callbacks.length > 0) {
    throw new TypeError(
      "The option except judges keys alone. Pass text or a RegExp, not a function.",
    );
  }
  const looksAtEveryLeaf = secrets.matchesPath !== undefined || secrets.callbacks.length > 0;

  const judgeKey = (key: string): KeyVerdict => {
    const isExcepted = exceptions.matchesKey(key);
    const isMatched = !isExcepted && secrets.matchesKey(key);
    const hides = isMatched ? always : isExcepted ? undefined : builtIn?.hides(key);
    const isOrdinary = !hides && !looksAtEveryLeaf && !builtIn?.needsLook(key);
    const holdsName = builtIn?.holdsName(key) ?? false;
    const inJSON = `${JSON.stringify(key)}:`;
    return { key, inJSON, holdsName, isExcepted, isMatched, hides, isOrdinary, next: undefined };
  };
  return {
    judgeKey: cached(CACHE_SIZE, judgeKey),
    matchesPath: secrets.matchesPath,
    exceptsPath: exceptions.matchesPath,
    callbacks: secrets.callbacks,
    mask,
    maxDepth,
    maxNodes,
  };
}

/** As `judgeKey`. Keys mostly come in the order that they had before, which saves the look-up. */
export function judgeAfter(
  previous: KeyVerdict | undefined,
  key: string,
  policy: Policy,
): KeyVerdict {
  if (previous?.next?.key === key) return previous.next;
  const verdict = policy.judgeKey(key);
  if (previous && key.length <= MAX_CACHED_LENGTH) previous.next = verdict;
  return verdict;
}

/** Some key patterns by what they judge. */
function sorted(keyPatterns: readonly KeyFilter[]) {
  const compiled = precompile(keyPatterns);
  const patterns = compiled.filter((one) => typeof one !== "function");
  const forPaths = patterns.filter(isPathPattern);
  return {
    matchesKey: matcher(patterns.filter((pattern) => !isPathPattern(pattern))),
    matchesPath: forPaths.length > 0 ? cached(CACHE_SIZE, matcher(forPaths)) : undefined,
    callbacks: compiled.filter((one) => typeof one === "function"),
  };
}

function always(): boolean {
  return true;
}
