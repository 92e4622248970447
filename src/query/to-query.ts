import { demand } from "../core/arguments.js";
import { enter, type Trail } from "../core/depth.js";
import { entriesOf } from "../core/entries.js";
import { foldSymbol } from "../core/normalizers.js";
import { isKeyed, isObject } from "../core/values.js";

export interface ToQueryOptions {
  /** A name to put every key under: `user[name]` for `"user"`. */
  namespace?: string | undefined;
  /** `"indexed"` writes `a[0][x]` for `a[][x]`, so that rows of different shapes stay apart. */
  arrays?: "brackets" | "indexed" | undefined;
}

/**
 * Writes nested data as a query string, as Rails' `to_query` does.
 *
 * @example
 * toQuery({ q: "a b", tags: ["x"] }); // "q=a+b&tags%5B%5D=x"
 */
export function toQuery(value: unknown, options: ToQueryOptions = {}): string {
  const { namespace, arrays = "brackets" } = options;
  demand(/^(brackets|indexed)$/.test(arrays), 'arrays to be "brackets" or "indexed"');
  demand(namespace || isKeyed(value), "an object or a map, or a namespace");

  const write = (name: string | undefined, value: unknown, trail: Trail): string => {
    let parts: string[];
    if (Array.isArray(value)) {
      const inside = enter(trail, value);
      // Rails leaves out an empty array under a key, but writes one that stands elsewhere.
      parts = (value.length ? value : [null]).map((element, index) =>
        write(`${name}[${arrays === "indexed" ? index : ""}]`, element, inside),
      );
    } else if (isKeyed(value)) {
      const inside = enter(trail, value);
      parts = entriesOf(value).map(([key, child]) =>
        Array.isArray(child) && !child.length
          ? ""
          : write(name === undefined ? textOf(key) : `${name}[${textOf(key)}]`, child, inside),
      );
      if (!name?.includes("[]")) parts.sort();
    } else {
      if (value === undefined) return "";
      return escape(name!) + (value === null ? "" : `=${escape(textOf(value))}`);
    }
    return parts.filter(Boolean).join("&");
  };
  return write(namespace || undefined, value, []);
}

/** A key or a leaf as text. Dates and URLs come through `toJSON`. */
function textOf(value: unknown): string {
  if (isObject(value)) value = (value as Partial<Date>).toJSON?.() ?? value;
  demand(Object(value) !== value, "query values to be text, numbers, booleans or valid dates");
  return String(foldSymbol(value));
}

/** Ruby's `CGI.escape`. */
function escape(text: string): string {
  demand(!/\p{Cs}/u.test(text), "query text without a lone surrogate");
  return encodeURIComponent(text).replace(/[!'()*]|%20/g, (found) =>
    found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
