import { checkChoice } from "../support/arguments.js";
import { DATA_TOP, enter, type Depth } from "../support/depth.js";
import {
  isArray,
  isFunction,
  isKeyed,
  isObject,
  isReference,
  propertyOf,
} from "../support/values.js";
import { checkOptions, isFromMap, type KnownOptions } from "../support/warnings.js";
import { entriesOf } from "../core/entries.js";
import { foldSymbol } from "../core/normalizers.js";

/** The options of `toQuery`. */
export interface ToQueryOptions {
  /** A name to put every key under. With `"user"`, the key `name` is written as `user[name]`. */
  namespace?: string | undefined;
  /**
   * How to write an array. `"brackets"`, the default, writes `a[]`. `"indexed"` writes `a[0]`, so
   * that objects with different keys stay apart when they are read back.
   */
  arrays?: "brackets" | "indexed" | undefined;
}

const KNOWN_OPTIONS: KnownOptions<ToQueryOptions> = { namespace: "value", arrays: "value" };

/**
 * Writes an object or a map as a query string, without a leading `?`. Nested data gets names such
 * as `a[b]` and `a[]`, and the keys are sorted, except inside `a[]`.
 *
 * A date is written in ISO 8601, and `null` as a name without `=`. `undefined` and empty objects
 * and arrays are left out. An instance of another class needs a `toJSON`, or it is a `TypeError`.
 *
 * @example
 * ```ts
 * toQuery({ q: "a b", page: 2 }); // => "page=2&q=a+b"
 * decodeURI(toQuery({ user: { tags: ["x"] } })); // => "user[tags][]=x"
 * ```
 */
export function toQuery(value: unknown, options?: ToQueryOptions): string;
export function toQuery(value: unknown, options: ToQueryOptions = {}, array?: unknown): string {
  return writeQuery("toQuery", value, isFromMap(options, array) ? {} : options);
}

/** As `toQuery`, for the function or the method that `call` names. */
export function writeQuery(call: string, value: unknown, options: ToQueryOptions = {}): string {
  checkOptions(call, options, KNOWN_OPTIONS);
  const { namespace, arrays = "brackets" } = options;
  checkChoice(arrays, ["brackets", "indexed"], "arrays");
  const indexed = arrays === "indexed";
  if (namespace) return write(namespace, value, indexed, DATA_TOP);
  if (isKeyed(value)) return writeEntries(undefined, value, indexed, DATA_TOP);
  throw new TypeError(
    "A query string's values need names. Pass an object or a map, or name the value with the option namespace.",
  );
}

function write(name: string, value: unknown, indexed: boolean, depth: Depth): string {
  if (isArray(value)) return writeElements(name, value, indexed, depth);
  if (isKeyed(value)) return writeEntries(name, value, indexed, depth);
  if (value === undefined) return "";
  return value === null ? escape(name) : `${escape(name)}=${escape(textOf(value))}`;
}

function writeElements(name: string, array: unknown[], indexed: boolean, depth: Depth): string {
  const inside = enter(depth, array);
  // Rails leaves out an empty array under a key, but writes one that stands elsewhere.
  const elements = array.length > 0 ? array : [null];
  return joined(
    elements.map((element, at) => write(`${name}[${indexed ? at : ""}]`, element, indexed, inside)),
  );
}

function writeEntries(name: string | undefined, source: object, indexed: boolean, depth: Depth) {
  const inside = enter(depth, source);
  const parts = entriesOf(source).map(([key, child]): string => {
    if (isArray(child) && child.length === 0) return "";
    const childName = name === undefined ? textOf(key) : `${name}[${textOf(key)}]`;
    return write(childName, child, indexed, inside);
  });
  // Inside a row, the order of the keys tells the reader where the next row starts.
  return joined(name?.includes("[]") ? parts : parts.sort());
}

function joined(parts: string[]): string {
  return parts.filter((part) => part !== "").join("&");
}

/** A key or a leaf as text. Dates and URLs come through `toJSON`. */
function textOf(value: unknown): string {
  const toJSON = isObject(value) ? propertyOf(value, "toJSON") : undefined;
  const leaf = isFunction(toJSON) ? (toJSON.call(value) ?? value) : value;
  if (isReference(leaf)) {
    throw new TypeError(
      "A query string holds only text, numbers, booleans and valid dates. Convert other values first.",
    );
  }
  return String(foldSymbol(leaf));
}

/** Ruby's `CGI.escape`. */
function escape(text: string): string {
  if (/\p{Surrogate}/u.test(text)) {
    throw new TypeError(
      "A query string cannot hold half of a surrogate pair. Mend the text with toWellFormed() first.",
    );
  }
  return encodeURIComponent(text).replace(/[!'()*]|%20/g, (found) =>
    found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
