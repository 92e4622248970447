// Finds the secrets that their format gives away, whatever stands around them.

import { attempt } from "../../core/attempt.js";
import { forEachMatch, nextIndex, skipAll } from "../../core/text.js";
import { CARD_NUMBER, isCardNumber } from "./cards.js";
import { hasLongWord } from "../text/long-word.js";
import type { Scan } from "../text/scan.js";
import { secretIn, tokenPattern } from "./tokens.js";

/** `Bearer` or `Basic` and the word after it, which is no name, as in `Bearer realm="x"`. */
const CREDENTIALS = /\b(bearer|basic) +(?![a-z_]{1,30}(?:="|: ))([\w.~+/|:-]*[\w+/-]=*)(?![\w=])/gi;

const PRIVATE_KEY = /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;

/** A line of a key's text, after any kind of line end. */
const KEY_LINE = /(?:\s|\\[nr]){1,10}[A-Za-z\d+/=]{8,}/y;

/** Whether a text has one of the formats that are written without spaces. */
export function hasFormat(text: string): boolean {
  return hasLongWord(text) && (text.search(tokenPattern()) >= 0 || text.search(CARD_NUMBER) >= 0);
}

export function readFormats(scan: Scan): void {
  const { text } = scan;
  const mayHaveToken = hasLongWord(text);
  if (mayHaveToken) {
    forEachMatch(tokenPattern(), text, (match) => {
      const end = match.index + match[0].length;
      scan.hide(end - secretIn(match).length, end);
    });
  }
  if (!mayHaveToken && !text.includes(" ")) return;
  forEachMatch(CARD_NUMBER, text, ({ 0: number, index }) => {
    // What looks like a last group of three may be the security code of a shorter number.
    const card = [number, number.replace(/[ -]\d{3}$/, "")].find(isCardNumber);
    if (card) scan.hide(index, index + card.length);
  });
  forEachMatch(CREDENTIALS, text, ({ 0: match, 1: scheme = "", 2: word = "", index }) => {
    const isSecret =
      scheme.toLowerCase() === "basic" ? isBasicCredentials(word) : isBearerToken(word);
    if (isSecret) scan.hide(index + match.length - word.length, index + match.length);
  });
  readPrivateKeys(scan);
}

/** Not the next word of a sentence, as in "a Bearer token is required". */
function isBearerToken(word: string): boolean {
  const isProse = /^(?:[A-Z]?[a-z]{1,15}|[A-Z]{1,6}s?|OAuth2?)(?:[-/][A-Za-z]{1,15})?$/.test(word);
  return !isProse && word.length >= 3;
}

/** Base64 of `user:password`, or a long mix of letters and digits, and not "Basic usage". */
function isBasicCredentials(word: string): boolean {
  if (word.length >= 8 && /^(?=.*\d)(?=.*[A-Z])[A-Za-z\d+/]+=*$/.test(word)) return true;
  if (!/^[A-Za-z\d+/]+=*$/.test(word) || /^[A-Z]?[a-z]+$/.test(word)) return false;
  return /^[ -9;-~\x80-\xff]*:[ -~\x80-\xff]*$/.test(attempt(() => atob(word), ""));
}

/** A PEM block, from its first line to its last, or as far as its text goes if it is cut off. */
function readPrivateKeys(scan: Scan): void {
  const { text } = scan;
  let lastLine = -1;
  forEachMatch(PRIVATE_KEY, text, ({ 0: firstLine, index }) => {
    const start = index + firstLine.length;
    if (lastLine < start) lastLine = nextIndex(text, "-----END ", start);
    const closing = /^-----END [A-Z\d ]{0,50}-----/.exec(text.slice(lastLine, lastLine + 70));
    const end = closing ? lastLine + closing[0].length : skipAll(KEY_LINE, text, start);
    if (end > start) scan.hide(index, end);
  });
}
