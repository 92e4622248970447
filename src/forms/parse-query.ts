import type { PlainObject } from "../core/values.js";
import { repeatFor } from "./nest.js";
import { isPairs, Parser, type ParseQueryOptions } from "./parser.js";

/** What `parseQuery` gives. Only its top level is typed, since the client chooses the shape. */
export type ParsedQuery<Leaf = string> = Record<
  string,
  Leaf | null | unknown[] | Record<string, unknown> | undefined
>;

/**
 * Turns a query string or a form into nested data, as Rails does.
 *
 * @example
 * parseQuery("user[name]=Ada&tags[]=a"); // { user: { name: "Ada" }, tags: ["a"] }
 */
export function parseQuery(
  input: string | URLSearchParams | null | undefined,
  options?: ParseQueryOptions,
): ParsedQuery;
export function parseQuery(
  input: string | URLSearchParams | FormData | null | undefined,
  options?: ParseQueryOptions,
): ParsedQuery<string | File>;
export function parseQuery(input: unknown, options: ParseQueryOptions = {}): object {
  const query = input ?? "";
  if (typeof query !== "string" && !isPairs(query)) {
    throw new TypeError(
      "parseQuery reads text, URLSearchParams or FormData. Pass the query string as it came, before anything parses it.",
    );
  }
  const repeat = repeatFor(options.duplicates);
  return new Parser(options, { createObject, read, repeat }).parse(query);
}

function createObject(): PlainObject {
  return {};
}

function read(object: PlainObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}
