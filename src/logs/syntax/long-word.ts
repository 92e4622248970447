import { skip } from "../../support/text.js";

/** Every token's format has this many letters, digits, `_` or `-` in a row. */
const TOKEN_LENGTH = 16;

/** The shortest card number. */
const NUMBER_LENGTH = 13;

const DIGITS = /\d{1,19}/y;

const IS_IN_WORD = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w-]/.test(String.fromCharCode(code))),
);

/** Whether a text has a word that is long enough for a token or a card number, which few have. */
export function hasLongWord(text: string, from = 0, end = text.length): boolean {
  return nextLongWord(text, from, end) >= 0;
}

/** The characters that a token, or the path before one, can have. */
const RUN = /[\w.+/=%:-]*/y;

/** Whether a test passes for the run of such characters around any long word. */
export function someLongWord(text: string, test: (run: string) => boolean): boolean {
  for (let start, end = 0; (start = nextLongWord(text, end, text.length)) >= 0;) {
    end = skip(RUN, text, start);
    while (start > 0 && (isInWord(text, start - 1) || ".+/=%:".includes(text.charAt(start - 1))))
      start--;
    if (test(text.slice(start, end))) return true;
  }
  return false;
}

/**
 * Where the next long word starts, or -1. It
 * looks a word's length ahead and reads backwards, so that it passes over most characters, in a
 * quarter of the time that a regular expression takes.
 */
function nextLongWord(text: string, from: number, end: number): number {
  for (let start = from; start + NUMBER_LENGTH <= end;) {
    let at = start + NUMBER_LENGTH - 1;
    while (at >= start && isInWord(text, at)) at--;
    if (at < start) {
      at = start + NUMBER_LENGTH;
      while (at < end && at < start + TOKEN_LENGTH && isInWord(text, at)) at++;
      if (at === start + TOKEN_LENGTH || skip(DIGITS, text, start) >= start + NUMBER_LENGTH)
        return start;
    }
    start = at + 1;
  }
  return -1;
}

function isInWord(text: string, at: number): boolean {
  return IS_IN_WORD[text.charCodeAt(at)] === 1;
}
