// Finds the credentials after `Bearer` or `Basic`.

import { attempt } from "../../support/attempt.js";
import { forEachMatch } from "../../support/text.js";
import type { Reader } from "./reader.js";

/** `Bearer` or `Basic` and the word after it, which is no name, as in `Bearer realm="x"`. */
const CREDENTIALS = /\b(bearer|basic) +(?![a-z_]{1,30}(?:="|: ))([\w.~+/|:-]*[\w+/-]=*)(?![\w=])/gi;

export const schemes: Reader = {
  signs: " ",
  clue: / (?<=(?:bearer|basic) )/i,
  keywords: [/bearer /, /basic /],
  read(scan) {
    forEachMatch(CREDENTIALS, scan.text, ({ 0: match, 1: scheme = "", 2: word = "", index }) => {
      const isSecret =
        scheme.toLowerCase() === "basic" ? isBasicCredentials(word) : isBearerToken(word);
      if (isSecret) scan.hide(index + match.length - word.length, index + match.length);
    });
  },
};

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
