// Finds URLs and query strings in a text, and reads them with the reader that `filterUrl` uses.

import { forEachMatch } from "../../support/text.js";
import { decodeLeniently } from "../../forms/decode.js";
import { encodeValue, passwordIn, readFields } from "../../masking/url.js";
import { textOfMask, type Scan } from "../scan/scan.js";
import { hasEscape, PERCENT } from "../syntax/encodings.js";
import { typedValue, withoutClosers } from "../syntax/values.js";
import type { Reader } from "./reader.js";

/** A run of the characters that a URL can have, with one in it that a plain word does not. */
const WORD = /[=%@](?<=([^\s"<>`]*).)[^\s"<>`]*/g;

/** A scheme, a field after a separator, or a path with a setting. */
const URL_SIGN = /:\/\/|[?&#][^?&#=]*=|^\/.*;/;

/** The names that are secret only in a URL. Elsewhere they are an error's code, or a map's key. */
export const URL_NAMES = "code|key|sig|(?:[\\w-]*[-_])?signature";
export const URL_KEYWORDS = [/code=/, /key=/, /sig=/, /signature=/];
const URL_NAME = /* @__PURE__ */ new RegExp(`^(?:${URL_NAMES})$`, "i");

/** `user:password@` without a scheme, before a host that has a port, a database or a protocol. */
const BARE_CREDENTIALS =
  /(?<![^=('[])(?!jdbc:oracle:\w+:@)[\w.-]+:(?!\/\/)[^/@]+@(?:tcp\(|unix\(|[\w.-]+(?::\d+(?!\w)|\/\w))/;

const USER_ALONE = /^(:\/\/)([^/?#:@]+):?@(?![^/?#]*@)/;

interface UrlPart {
  readonly start: number;
  readonly end: number;
  /** False for a word that is only percent-encoded. */
  readonly isUrl: boolean;
}

/** A web address with no credentials, escapes or settings, and the same for its fields. */
const PLAIN_URL = /^https?:\/\/[\w./-]*\?\w{1,50}=[\w.-]*(?:&\w{1,50}=[\w.-]*){0,20}$/;

/** Whether a text is a plain URL whose names are all ordinary. Many are, and need no reading. */
export function isOrdinaryUrl(text: string, isOrdinary: (name: string) => boolean): boolean {
  if (!PLAIN_URL.test(text)) return false;
  for (let start = text.indexOf("?"); start >= 0; start = text.indexOf("&", start + 1)) {
    const name = text.slice(start + 1, text.indexOf("=", start));
    if (!isOrdinary(name) || URL_NAME.test(name)) return false;
  }
  return true;
}

export const urls: Reader = {
  signs: "=%@",
  clue: /%|=(?!=?$)|@(?<=(?::|\/\/)[^\s@]*@)/,
  keywords: [...URL_KEYWORDS, /@(?<=(?::|\/\/)[^\s@]*@)/],
  read: readUrls,
};

function readUrls(scan: Scan): void {
  const { text } = scan;
  // The two halves of a link in Markdown are words of their own.
  forEachMatch(WORD, text.replaceAll("](", "  "), ({ 0: rest, 1: before = "", index }) => {
    const start = index - before.length;
    const word = text.slice(start, index + rest.length);
    const isUrl = URL_SIGN.test(word);
    // In a sentence, the punctuation after a URL is not part of it.
    const end =
      word.length === text.length ? text.length : withoutClosers(text, start, start + word.length);
    if (isUrl || /%[\da-f]{2}/i.test(word)) readUrl(scan, { start, end, isUrl });
    else if (word.includes("@")) readCredentials(scan, start, text.slice(start, end), false);
  });
}

export function readUrl(scan: Scan, { start: offset, end, isUrl }: UrlPart): void {
  const { cursor } = scan;
  const url = scan.text.slice(offset, end);
  if (url.includes("@"))
    readCredentials(scan, offset, url, url.length === scan.text.length && isUrl);

  // With backslashes, a URL's own escapes are left to the layer below, so that none is read twice.
  const readInside = (start: number, end: number) => {
    if (!scan.hasBackslashes && hasEscape(url.slice(start, end), PERCENT)) {
      scan.readEncoded(offset + start, offset + end, PERCENT);
    }
  };
  const judge = (name: string, start: number, end: number): string | undefined => {
    const value = decodeLeniently(url.slice(start, end));
    const isSecret =
      cursor.descendName(name, typedValue(value, 0, value.length)) ||
      cursor.isExhausted ||
      (isUrl && URL_NAME.test(name) && !cursor.policy.judgeKey(name).isExcepted);
    // What only looks like a value may be the padding of Base64.
    if (value === "" || value === "=" || value === cursor.policy.mask) return undefined;
    if (isSecret && scan.isMasked(offset + start, offset + end)) return undefined;
    const result = isSecret ? cursor.masked(value) : cursor.afterCallbacks(value);
    if (result !== value) return encodeValue(textOfMask(result));
    readInside(start, end);
    return undefined;
  };

  readFields(url, {
    name: readInside,
    value(name, start, end) {
      const { length } = cursor.path;
      const replacement = judge(name, start, end);
      cursor.path.cut(length);
      return replacement;
    },
    replace: (start, end, replacement) => scan.replace(offset + start, offset + end, replacement),
  });
}

/** Masks the password of each URL in a word, or its user name if it has no password. */
function readCredentials(scan: Scan, offset: number, word: string, isKnownUrl: boolean): void {
  const hide = (start: number, end: number) => {
    if (start === end || scan.isMasked(offset + start, offset + end)) return;
    const mask = scan.cursor.maskedAs("password", word.slice(start, end));
    scan.replace(offset + start, offset + end, encodeValue(textOfMask(mask)));
  };
  const hidePassword = (start: number, end: number) => {
    const password = passwordIn(word.slice(start, end));
    if (password) hide(start + password[0], start + password[1]);
  };

  const starts: number[] = [];
  forEachMatch(/:\/\/|^\/\//g, word, ({ index }) => starts.push(index));
  if (starts.length === 0) {
    const start = isKnownUrl ? 0 : word.slice(0, MAX_BARE_LENGTH).search(BARE_CREDENTIALS);
    if (start >= 0) hidePassword(start, word.length);
  }
  starts.forEach((start, at) => {
    const end = starts[at + 1] ?? word.length;
    const [, slashes = "", user] = USER_ALONE.exec(word.slice(start, end)) ?? [];
    if (user === undefined) hidePassword(start, end);
    // Every repository that is reached over SSH has this user.
    else if (user !== "git") hide(start + slashes.length, start + slashes.length + user.length);
  });
}

/** Without a scheme to start from, the search for credentials is not linear, so it has a bound. */
const MAX_BARE_LENGTH = 500;
