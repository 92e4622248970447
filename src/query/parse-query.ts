import { demand, demandLimits } from "../core/arguments.js";
import { LimitError } from "../core/errors.js";
import { isBlob, isObject, tagOf, type PlainObject } from "../core/values.js";
import { decodeEscapes } from "./decode.js";
import { invalid, keysOf, place, type Combine, type Keys } from "./nest.js";

/** A parsed query. Not recursive, so that users' declaration files can spell it out. */
export type Query<Leaf = string> = Record<
  string,
  Leaf | null | unknown[] | Record<string, unknown> | undefined
>;

export interface ParseQueryOptions {
  /** What `a=1&a=2` gives: `"2"` (the default), `["1", "2"]`, or an `InvalidParameterError`. */
  duplicates?: "last" | "array" | "throw" | undefined;
  /** The encoding of percent-escaped bytes, as a `TextDecoder` label. UTF-8 by default. */
  encoding?: string | undefined;
  /** The most characters: 4 MiB by default. */
  maxLength?: number | undefined;
  /** The most parameters: 10,000 by default. */
  maxParams?: number | undefined;
  /** The most levels of keys: 100 by default. */
  maxDepth?: number | undefined;
}

export type Pairs = Iterable<readonly [string, unknown]>;

/**
 * Turns a query string or a form into nested data, as Rails does.
 *
 * @example
 * parseQuery("user[name]=Ada&tags[]=a"); // { user: { name: "Ada" }, tags: ["a"] }
 */
export function parseQuery(
  input: string | URLSearchParams | null | undefined,
  options?: ParseQueryOptions,
): Query;
export function parseQuery(
  input: string | URLSearchParams | FormData | null | undefined,
  options?: ParseQueryOptions,
): Query<string | File>;
export function parseQuery(input: unknown, options: ParseQueryOptions = {}): object {
  input ??= "";
  demand(typeof input === "string" || isForm(input), "text, URLSearchParams or FormData");
  return parse(input, options, combineFor(options));
}

export function isForm(input: unknown): input is Pairs {
  return isObject(input) && /^(URLSearchParams|FormData)$/.test(tagOf(input));
}

/** What a browser sends for a file input left empty. */
export function isUnfilledFile(value: unknown): boolean {
  return isBlob(value) && !value.size && (value as File).name === "";
}

/** How the option `duplicates` stores a plain name; nothing for `"last"`, which just replaces. */
export function combineFor({ duplicates = "last" }: ParseQueryOptions): Combine | undefined {
  if (duplicates === "last") return undefined;
  demand(/^(array|throw)$/.test(duplicates), 'duplicates to be "last", "array" or "throw"');
  const repeats = new Set<unknown>();
  return (value, held, keys) => {
    if (held !== undefined && duplicates === "throw") throw invalid(keys, "is given twice");
    if (typeof held === "string" || isBlob(held)) repeats.add((held = [held]));
    if (!repeats.has(held)) return value;
    if (value !== null) (held as unknown[]).push(value);
    return held;
  };
}

/** Parses query text, or pairs that are decoded already, within the limits. */
export function parse(
  input: string | Pairs,
  { encoding, maxLength = 4 << 20, maxParams = 10_000, maxDepth = 100 }: ParseQueryOptions,
  combine?: Combine,
): PlainObject {
  demandLimits({ maxLength, maxParams, maxDepth });
  const root: PlainObject = {};
  let count = 0;
  const add = (name: string, value: unknown) => {
    if (++count > maxParams) throw new LimitError("maxParams", maxParams, 400);
    if (!name) return;
    const keys = keysOf(name, maxDepth);
    if (value === undefined) throw badBytes(keys);
    place(root, keys, value, combine);
  };
  const checkLength = (length: number) => {
    if (length > maxLength) throw new LimitError("maxLength", maxLength, 413);
  };

  if (typeof input !== "string") {
    let length = 0;
    for (const [name, value] of input) {
      checkLength((length += name.length + (typeof value === "string" ? value.length : 0)));
      add(isUnfilledFile(value) ? "" : name, value); // Skipped as a nameless one is, but counted.
    }
    return root;
  }

  checkLength(input.length);
  const label = encoding === undefined ? "utf-8" : canonicalEncoding(encoding);
  const text = input.replace(/^\ufeff?\??/, "");
  const next = (mark: string, from: number) => text.indexOf(mark, from) & 0x3fffffff; // -1 is far away.
  // Each mark is looked for once, and again only when it is passed, so most parts are just sliced.
  let [equals, plus, percent] = [-1, -1, -1];
  const part = (start: number, end: number) => {
    if (plus < start) plus = next("+", start);
    if (percent < start) percent = next("%", start);
    const raw = text.slice(start, end);
    const spaced = plus < end ? raw.replaceAll("+", " ") : raw;
    return percent < end ? decodeEscapes(spaced, label) : spaced;
  };
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = Math.min(next("&", start), text.length);
    if (end === start) continue;
    if (equals < start) equals = next("=", start);
    const nameEnd = Math.min(equals, end);
    const name = part(start, nameEnd);
    if (name === undefined) throw badBytes([text.slice(start, nameEnd)]);
    add(name, equals < end ? part(equals + 1, end) : null);
  }
  return root;
}

function canonicalEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    demand(false, "encoding to be a TextDecoder label");
  }
}

function badBytes(path: Keys): Error {
  return invalid(path, "has bytes of another encoding; see the option encoding");
}
