// From the name of a form field to the keys in it.

import { cached, MAX_CACHED_LENGTH } from "../core/cached.js";
import { invalid, LimitError, type InvalidParameterError } from "../core/errors.js";

/** The keys in a name: `a[b][]` is `["a", "b", ""]`. An empty key appends to an array. */
export type Keys = readonly string[];

/** The error for the field with these keys. */
export function invalidField(keys: Keys, message: string): InvalidParameterError {
  return invalid(
    keys.filter((key) => key !== ""),
    message,
  );
}

interface KnownName {
  readonly name: string;
  readonly keys: Keys;
  /** The name that came after this one last time. */
  next: KnownName | undefined;
}

/**
 * Splits the names of one form. An application's forms send the same names again and again, in the
 * same order, so short ones are remembered: a key that has been a property's name is found faster
 * than a new string, and comparing a name with the expected one is faster than hashing it.
 */
export class NameSplitter {
  readonly #maxDepth: number;
  #previous: KnownName | undefined;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  keysOf(name: string): Keys {
    const couldBeTooDeep = name.length >= this.#maxDepth;
    if (couldBeTooDeep || name.length > MAX_CACHED_LENGTH) return split(name, this.#maxDepth);
    const expected = this.#previous?.next;
    const known = expected?.name === name ? expected : remembered(name);
    if (this.#previous) this.#previous.next = known;
    this.#previous = known;
    return known.keys;
  }
}

const remembered = /* @__PURE__ */ cached(1024, (name): KnownName => ({
  name,
  keys: split(name, Infinity),
  next: undefined,
}));

/** Splits a name as Rails does: what is not a well-formed `[key]` is an ordinary name. */
function split(name: string, maxDepth: number): Keys {
  const firstBracket = name.indexOf("[", 1);
  const isFlat = firstBracket < 0 || firstBracket === name.length - 1;
  let at = isFlat ? name.length : firstBracket;
  const keys = [name.slice(0, at)];
  let depth = 1;
  while (at < name.length && depth <= maxDepth) {
    const close = closingBracket(name, at);
    const key = close < 0 ? name.slice(at) : name.slice(at + 1, close);
    // `[]` and the key after it are one level: the row.
    if (key !== "" || keys.at(-1) === "") depth++;
    keys.push(key);
    at = close < 0 ? name.length : close + 1;
  }
  if (depth > maxDepth) throw new LimitError("maxDepth", maxDepth, 400);
  if (keys.includes("__proto__")) throw invalidField(keys, "has the forbidden key __proto__");
  return keys;
}

/** Where the `[key]` that starts at `at` closes, or -1 if all the rest of the name is one key. */
function closingBracket(name: string, at: number): number {
  if (name[at] !== "[") return -1;
  const close = name.indexOf("]", at);
  const isBeforeLoneBracket = close > at + 1 && close === name.length - 2 && name.endsWith("[");
  return isBeforeLoneBracket ? -1 : close;
}
