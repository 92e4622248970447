import { forEachMatch } from "../../support/text.js";
import type { Scan } from "../scan/scan.js";
import { LONG_WORD, type Reader } from "./reader.js";

/** 13 to 19 digits that stand alone: in one run, or grouped as cards print them. */
const UNSPACED =
  /(?<![\w.-])[2-6]\d{3}(?:\d{9,15}|-\d{4}-\d{4}-\d{4}(?:-\d{3}(?!\d))?|-\d{6}-\d{4,5})(?![\w-]|\.\d)/g;
const SPACED =
  /(?<![\w.-])[2-6]\d{3} (?:\d{4} \d{4} \d{4}(?: \d{3}(?!\d))?|\d{6} \d{4,5})(?![\w-]|\.\d)/g;

export const cards: Reader = {
  signs: LONG_WORD,
  clue: UNSPACED,
  read: (scan) => readCards(scan, UNSPACED),
};

export const spacedCards: Reader = {
  signs: " ",
  clue: / (?<=\d{4} )\d{4}/,
  keywords: [/\d \d(?<=\d{4} \d)\d{3}/],
  read: (scan) => readCards(scan, SPACED),
};

function readCards(scan: Scan, pattern: RegExp): void {
  forEachMatch(pattern, scan.text, ({ 0: number, index }) => {
    // What looks like a last group of three may be the security code of a shorter number.
    const card = [number, number.replace(/[ -]\d{3}$/, "")].find(isCardNumber);
    if (card) scan.hide(index, index + card.length);
  });
}

/** The first digits of each network's numbers, and their lengths. */
const NETWORKS: Record<string, [prefix: RegExp, lengths: number[]]> = {
  Visa: [/^4/, [13, 16, 19]],
  Mastercard: [/^(?:5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, [16]],
  "American Express": [/^3[47]/, [15]],
  "Diners Club": [/^3(?:0[0-5]|[689])/, [14, 16]],
  Discover: [/^6(?:011|4[4-9]|5)/, [16, 19]],
  JCB: [/^35(?:2[89]|[3-8])/, [16, 19]],
  UnionPay: [/^62/, [16, 17, 18, 19]],
};

function isCardNumber(text: string): boolean {
  const digits = text.replace(/[ -]/g, "");
  const isIssued = Object.values(NETWORKS).some(
    ([prefix, lengths]) => prefix.test(digits) && lengths.includes(digits.length),
  );
  return isIssued && hasRightCheckDigit(digits);
}

/** Luhn's formula: with every second digit from the right doubled, all digits add up to tens. */
function hasRightCheckDigit(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, at) => {
    const value = Number(digit) * (at % 2 === 0 ? 1 : 2);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0;
}
