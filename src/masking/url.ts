// Masks a URL as text, since `URL` refuses malformed input and rewrites the rest.

import { Editor, skip } from "../core/text.js";
import { decodeLeniently } from "../query/decode.js";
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

/** Replaces the password of a URL, and the values for which the judge gives something else. */
export function maskUrl(url: string, judge: UrlJudge): string {
  return maskFields(maskPassword(url, judge), judge);
}

function maskPassword(url: string, judge: UrlJudge): string {
  return url.replace(
    CREDENTIALS,
    (_, before: string, password: string) => before + encode(judge.password(password)),
  );
}

function maskFields(url: string, judge: UrlJudge): string {
  const editor = new Editor(url);
  let isInQuery = false;
  let isHiding = false;
  for (let start = 0, end: number; start < url.length; start = end) {
    const separator = SEPARATORS.includes(url.charAt(start)) ? url.charAt(start) : "";
    const nameStart = start + separator.length;
    const nameEnd = skip(NAME, url, nameStart);
    const hasValue = url[nameEnd] === "=";
    end = hasValue ? skip(VALUE, url, nameEnd) : nameEnd;

    // A masked value goes on through a `;` or `?` in a query, and elsewhere up to the next setting.
    const goesOn = isInQuery
      ? separator === ";" || separator === "?"
      : nameEnd > nameStart && !hasValue;
    if (isHiding && goesOn) {
      editor.replace(start, end, "");
      continue;
    }
    isInQuery ||= separator === "?" || separator === "#";
    isHiding = false;
    const name = url.slice(nameStart, nameEnd);
    const isPath = separator === "" && name.includes("/");
    if (!hasValue || isPath) continue;

    const value = decodeLeniently(url.slice(nameEnd + 1, end));
    const result = judge.field(decodeLeniently(name), value);
    isHiding = result !== value;
    if (isHiding) editor.replace(nameEnd + 1, end, encode(result));
  }
  return editor.toString();
}

/** Keeps a replacement from reading as more of the URL, and the mask legible. */
function encode(value: unknown): string {
  if (value === FILTERED || value === TRUNCATED) return value;
  return String(value).replace(/[%&#+/;=?@\s]/g, encodeURIComponent);
}
