// Masks a URL as text, since `URL` refuses malformed input and rewrites the rest.

import { Editor, skip, skipAll } from "../support/text.js";
import { decodeLeniently } from "../forms/decode.js";
import { FILTERED, TRUNCATED } from "./markers.js";

/** Gives what to write for the parts of a URL that may be secret. */
export interface UrlJudge {
  /** The value itself, to leave it as it is. */
  field(name: string, value: string): unknown;
  password(password: string): unknown;
}

/** `scheme://user:`, or `user:` alone. */
const BEFORE_PASSWORD = "[^/?#]*//[^/?#:[]*:|[^/?#:]*:(?!/)";

/**
 * A password, up to its `@`. People leave `/`, `?` and `#` in one unescaped, so it runs on to an `@`
 * past them, unless it starts like a port.
 */
const PASSWORD = "[^/?#]*|(?!\\d+[/?#])[^@]*(?:@[^/?#]*)?";

const CREDENTIALS = /* @__PURE__ */ new RegExp(
  `^(?!mailto:)(${BEFORE_PASSWORD})(${PASSWORD})(?=@)`,
  "i",
);

// `;` parts the settings of a connection string.
const SEPARATORS = "?&#;";
const NAME = /[^?&#;=]*/y;
const VALUE = /[^?&#;]*/y;

// A masked value goes on through a `;` or `?` in a query string, and elsewhere to the next setting.
const REST_IN_QUERY_STRING = /[^&#]*/y;
const MORE_OF_SETTING = /[?&#;][^?&#;=]+(?=[?&#;]|$)/y;

/** Where the password of a URL starts and ends, if it has one. */
export function passwordIn(url: string): [start: number, end: number] | undefined {
  const [credentials, before] = CREDENTIALS.exec(url) ?? [];
  return credentials === undefined ? undefined : [before?.length ?? 0, credentials.length];
}

/** Hears of each piece of a URL between its separators. */
export interface FieldVisitor {
  /** A path, or a name with or without a value. */
  name?(start: number, end: number): void;
  /** Gives the text to write in place of a value, or `undefined` to leave it. */
  value(name: string, start: number, end: number): string | undefined;
  replace(start: number, end: number, replacement: string): void;
}

/** Reads the fields in the query string, the fragment and the settings of a URL. */
export function readFields(url: string, visitor: FieldVisitor): void {
  let isInQueryString = false;
  for (let start = 0, end: number; start < url.length; start = end) {
    const separator = SEPARATORS.includes(url.charAt(start)) ? url.charAt(start) : "";
    isInQueryString ||= separator === "?" || separator === "#";
    const nameStart = start + separator.length;
    const nameEnd = skip(NAME, url, nameStart);
    end = skip(VALUE, url, nameEnd);
    const name = url.slice(nameStart, nameEnd);
    const isPath = separator === "" && name.includes("/");
    visitor.name?.(nameStart, isPath ? end : nameEnd);
    if (end === nameEnd || isPath) continue;

    const replacement = visitor.value(decodeLeniently(name), nameEnd + 1, end);
    if (replacement === undefined) continue;
    end = isInQueryString
      ? skip(REST_IN_QUERY_STRING, url, end)
      : skipAll(MORE_OF_SETTING, url, end);
    visitor.replace(nameEnd + 1, end, replacement);
  }
}

/** Replaces the password of a URL, and the values for which the judge gives something else. */
export function maskUrl(given: string, judge: UrlJudge): string {
  const url = withoutPassword(given, judge);
  const editor = new Editor(url);
  readFields(url, {
    value(name, start, end) {
      const value = decodeLeniently(url.slice(start, end));
      const result = judge.field(name, value);
      return result === value ? undefined : encodeValue(result);
    },
    replace: (start, end, replacement) => editor.replace(start, end, replacement),
  });
  return editor.toString();
}

function withoutPassword(url: string, judge: UrlJudge): string {
  const [start, end] = passwordIn(url) ?? [];
  if (start === undefined) return url;
  return url.slice(0, start) + encodeValue(judge.password(url.slice(start, end))) + url.slice(end);
}

/** Keeps a replacement from reading as more of the URL, and the mask legible. */
export function encodeValue(value: unknown): string {
  if (value === FILTERED || value === TRUNCATED) return value;
  return String(value).replace(/[%&#+/;=?@\s]/g, encodeURIComponent);
}
