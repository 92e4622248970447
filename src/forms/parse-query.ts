import type { PlainObject } from "../support/values.js";
import { checkOptions, isFromMap } from "../support/warnings.js";
import { repeatFor } from "./nest.js";
import { isPairs, PARSE_QUERY_OPTIONS, Parser, type ParseQueryOptions } from "./parser.js";

/**
 * The nested data that `parseQuery` returns. Only its top level is typed, since the client chooses
 * the shape.
 */
export type ParsedQuery<Leaf = string> = Record<
  string,
  Leaf | null | unknown[] | Record<string, unknown> | undefined
>;

/**
 * Turns a query string into nested data: `a[b]=1` makes an object, and `a[]=1` an array. Each value
 * is text, or `null` for a name without `=`.
 *
 * Throws an `InvalidParameterError` if the input is malformed, as `a=1&a[b]=2` is, and a
 * `LimitError` if it is too large.
 *
 * @example
 * ```ts
 * parseQuery("?user[name]=Ada&tags[]=a"); // => { user: { name: "Ada" }, tags: ["a"] }
 * ```
 */
export function parseQuery(
  input: string | URLSearchParams | null | undefined,
  options?: ParseQueryOptions,
): ParsedQuery;
/**
 * Turns a form into nested data: the name `a[b]` makes an object, and `a[]` an array. A file stays
 * a `File`, and an empty file input is left out.
 *
 * Throws an `InvalidParameterError` if the input is malformed, as `a=1&a[b]=2` is, and a
 * `LimitError` if it is too large.
 *
 * @example
 * ```ts
 * const form = new FormData();
 * form.append("user[name]", "Ada");
 * parseQuery(form); // => { user: { name: "Ada" } }
 * ```
 */
export function parseQuery(
  input: string | URLSearchParams | FormData | null | undefined,
  options?: ParseQueryOptions,
): ParsedQuery<string | File>;
export function parseQuery(
  input: unknown,
  options: ParseQueryOptions = {},
  array?: unknown,
): object {
  if (!isFromMap(options, array)) checkOptions("parseQuery", options, PARSE_QUERY_OPTIONS);
  const form = input ?? "";
  if (typeof form !== "string" && !isPairs(form)) {
    throw new TypeError(
      "parseQuery reads text, URLSearchParams or FormData. Pass the query string as it came, before anything parses it.",
    );
  }
  const repeat = repeatFor(options.duplicates);
  return new Parser(options, { createObject, read, repeat }).parse(form);
}

function createObject(): PlainObject {
  return {};
}

function read(object: PlainObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}
