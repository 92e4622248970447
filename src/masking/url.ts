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
  `^(?!mailto:(?!//))(${BEFORE_PASSWORD})(${PASSWORD})(?=@)`,
  "i",
);

/** Up to the last `@` that could end a password, in the same item of any list. */
const TO_LAST_AT = /[^\s"',]*@(?=[\w[])/y;
const FIRST_FIELD = /[?&#;][\w.%[\]-]{1,100}=/;

/** The URLs whose paths have an `@` of their own, as for a scope, a version or an address. */
const HAS_PATHS =
  /^(?![\w+.-]*:\/\/)|^(?:\w*\+)?(?:https?|wss?|s?ftps?|ssh|git|docker|oci|s3)?:\/\//i;

/** What is surely a host: it has a domain, four numbers, a port or a protocol. */
const SURE_HOST =
  /(?:[\w.-]+\.[a-z]{2,}(?![\w.-])|(?:\d{1,3}\.){3}\d|[\w.-]+:\d+(?!\w)|localhost\b|\[|tcp\(|unix\()/iy;

/** As `TO_LAST_AT`, where that could be part of a path too. */
const TO_SURE_HOST = /* @__PURE__ */ new RegExp(`[^\\s"',]*(?<!/)@(?=${SURE_HOST.source})`, "iy");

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
  if (credentials === undefined) return undefined;
  return [before?.length ?? 0, endOfPassword(url, credentials.length)];
}

/** In `u:a@b/c@db` the password is `a@b/c`, unless `b` is the likelier host and `/c@db` its path. */
function endOfPassword(url: string, first: number): number {
  const [rest = ""] = url.slice(first + 1).split(FIRST_FIELD, 1);
  if (!HAS_PATHS.test(url)) return first + skip(TO_LAST_AT, rest, 0);
  return skip(SURE_HOST, rest, 0) > 0 ? first : first + skip(TO_SURE_HOST, rest, 0);
}

/** A piece of a URL between its separators: a path, or a name with or without a value. */
export interface Field {
  readonly start: number;
  /** Where the `=` before its value stands. Without a value, this is its end. */
  readonly nameEnd: number;
  readonly end: number;
  readonly isInQueryString: boolean;
}

/** The first field in the path, the query string, the fragment or the settings, or the one after another. */
export function nextField(url: string, previous?: Field): Field | undefined {
  const from = previous?.end ?? 0;
  if (from >= url.length) return undefined;
  const separator = SEPARATORS.includes(url.charAt(from)) ? url.charAt(from) : "";
  const start = from + separator.length;
  const nameEnd = skip(NAME, url, start);
  const end = skip(VALUE, url, nameEnd);
  const isPath = separator === "" && url.slice(start, nameEnd).includes("/");
  const isInQueryString = previous?.isInQueryString || separator === "?" || separator === "#";
  return { start, nameEnd: isPath ? end : nameEnd, end, isInQueryString };
}

/** A field with all that may be the rest of its value, which a mask must cover too. */
export function widened(url: string, field: Field): Field {
  const end = field.isInQueryString
    ? skip(REST_IN_QUERY_STRING, url, field.end)
    : skipAll(MORE_OF_SETTING, url, field.end);
  return { ...field, end };
}

/** Replaces the password of a URL, and the values for which the judge gives something else. */
export function maskUrl(given: string, judge: UrlJudge): string {
  const url = withoutPassword(given, judge);
  const editor = new Editor(url);
  for (let field = nextField(url); field; field = nextField(url, field)) {
    const { start, nameEnd, end } = field;
    if (nameEnd === end) continue;
    const value = decodeLeniently(url.slice(nameEnd + 1, end));
    const result = judge.field(decodeLeniently(url.slice(start, nameEnd)), value);
    if (result === value) continue;
    field = widened(url, field);
    editor.replace(nameEnd + 1, field.end, encodeValue(result));
  }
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
