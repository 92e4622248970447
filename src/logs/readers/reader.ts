import type { Scan } from "../scan/scan.js";
import type { Opening } from "../syntax/follower.js";
import type { Keyword } from "../syntax/keywords.js";

/** In place of `signs`, for a format: the text has 16 word characters, or 13 digits, in a row. */
export const LONG_WORD = /* @__PURE__ */ Symbol("long word");

export type Signs = string | typeof LONG_WORD;

/**
 * What every text has in which a reader finds something. Most strings in a log pass no reader's
 * quick test, and are spared all reading.
 */
export interface QuickTest {
  /**
   * The text has one of these characters. A space stands for any white space. The colon of `://`
   * or of a time does not count, and neither does the `=` or `==` that pads Base64 at the text's end.
   */
  readonly signs: Signs;
  /** The text matches this too. Beside `signs` it is joined with others, under the flag `i`. */
  readonly clue: RegExp;
}

/** What a reader says of itself, beside how it reads. */
export interface Row extends QuickTest {
  /**
   * The text has one of these wherever the reader finds something without a secret's name in it. Leave
   * them out if it needs such a name, or has `LONG_WORD`. A missing keyword is a silent leak.
   */
  readonly keywords?: readonly Keyword[];
  /** How it follows a value over lines, if it reads across any. */
  readonly openings?: readonly Opening[];
}

/** Finds the secrets of one kind: values under a name, which it offers to the judge, or a format. */
export interface Reader extends Row {
  read(scan: Scan): void;
}

/** The `=` and the colon that `signs` means. */
export const EQUALS = "=(?!=?$)";
export const COLON = ":(?!//|(?<=\\d[T:+-]\\d\\d:)\\d\\d)";
