// Finds URLs and query strings in a text, and reads them with the reader that `filterUrl` uses.

import { forEachMatch } from "../../support/text.js";
import { decodeLeniently } from "../../forms/decode.js";
import { encodeValue, nextField, passwordIn, widened } from "../../masking/url.js";
import { textOfMask, type Scan } from "../scan/scan.js";
import { hasEscape, PERCENT } from "../syntax/encodings.js";
import { typedValue, withoutClosers, type Span } from "../syntax/values.js";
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

/** The slashes after a scheme, or without one. */
const URL_START = /:\/\/(?<=([a-z\d+]{0,30}):\/\/)|^\/\//gi;

const USER_ALONE = /^([a-z\d+]*:\/\/)([^/?#:@]+):?@(?![^/?#]*@)/i;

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
    else if (word.includes("@")) hideCredentials(scan, [start, end], false);
  });
}

export function readUrl(scan: Scan, { start: offset, end, isUrl }: UrlPart): void {
  const url = scan.text.slice(offset, end);
  if (url.includes("@")) hideCredentials(scan, [offset, end], isUrl && url === scan.text);
  const { path } = scan.cursor;
  const { length } = path;
  for (let field = nextField(url); field; field = nextField(url, field)) {
    readEscapes(scan, [offset + field.start, offset + field.nameEnd]);
    if (field.nameEnd === field.end) continue;
    const name = decodeLeniently(url.slice(field.start, field.nameEnd));
    const value: Span = [offset + field.nameEnd + 1, offset + field.end];
    const replacement = readValue(scan, name, value, isUrl);
    path.cut(length);
    if (replacement === undefined) continue;
    field = widened(url, field);
    scan.replace(value[0], offset + field.end, () => encodeValue(textOfMask(replacement())));
  }
}

/** Steps into a field's name, and gives what stands for its value, or else reads inside that. */
function readValue(
  scan: Scan,
  name: string,
  span: Span,
  isUrl: boolean,
): (() => unknown) | undefined {
  const { cursor } = scan;
  const value = decodeLeniently(scan.text.slice(...span));
  const isSecret =
    cursor.descendName(name, typedValue(value, 0, value.length)) ||
    cursor.isExhausted ||
    (isUrl && isSecretInUrl(scan, name));
  // What only looks like a value may be the padding of Base64.
  if (value === "" || value === "=" || value === cursor.policy.mask) return undefined;
  if (isSecret && scan.isMasked(...span)) return undefined;
  if (isSecret) return cursor.maskLater(value);
  const result = cursor.afterCallbacks(value);
  if (result !== value) return () => result;
  readEscapes(scan, span);
  return undefined;
}

export function isSecretInUrl({ cursor }: Scan, name: string): boolean {
  return URL_NAME.test(name) && !cursor.policy.judgeKey(name).isExcepted;
}

/** With backslashes, a URL's own escapes are left to the layer below, so that none is read twice. */
function readEscapes(scan: Scan, [start, end]: Span): void {
  if (!scan.hasBackslashes && hasEscape(scan.text.slice(start, end), PERCENT)) {
    scan.readEncoded(start, end, PERCENT);
  }
}

function hideCredentials(scan: Scan, [offset, wordEnd]: Span, isKnownUrl: boolean): void {
  const word = scan.text.slice(offset, wordEnd);
  for (const [start, end] of credentialsIn(word, isKnownUrl)) {
    if (start === end || scan.isMasked(offset + start, offset + end)) continue;
    const mask = scan.cursor.maskLater(word.slice(start, end), "password");
    scan.replace(offset + start, offset + end, () => encodeValue(textOfMask(mask())));
  }
}

/** The password of each URL in a word, or its user name if it has no password. */
function credentialsIn(word: string, isKnownUrl: boolean): Span[] {
  const starts: number[] = [];
  forEachMatch(URL_START, word, ({ 1: scheme = "", index }) => starts.push(index - scheme.length));
  if (starts.length === 0) {
    const start = isKnownUrl ? 0 : word.slice(0, MAX_BARE_LENGTH).search(BARE_CREDENTIALS);
    if (start >= 0) starts.push(start);
  }
  return starts.flatMap((start, at): Span[] => {
    const url = word.slice(start, starts[at + 1]);
    const span = userAloneIn(url) ?? passwordIn(url);
    return span ? [[start + span[0], start + span[1]]] : [];
  });
}

function userAloneIn(url: string): Span | undefined {
  const [, before = "", user] = USER_ALONE.exec(url) ?? [];
  // Every repository that is reached over SSH has the user `git`.
  if (user === undefined || user === "git") return undefined;
  return [before.length, before.length + user.length];
}

/** Without a scheme to start from, the search for credentials is not linear, so it has a bound. */
const MAX_BARE_LENGTH = 500;
