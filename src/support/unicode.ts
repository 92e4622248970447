/** The longest run of combining marks in Unicode's stream-safe text format (UAX #15). */
const MAX_MARKS = 30;

/** Text this short is quick to normalise, whatever it holds. */
const SHORT = 128;

/**
 * The text in Unicode's composed form, NFC. `normalize` sorts a run of combining marks in quadratic
 * time, so a run longer than any that a language writes is normalised in pieces.
 */
export function composed(text: string): string {
  if (text.length <= SHORT) return text.normalize();
  const pieces: string[] = [];
  let start = 0;
  for (const run of text.matchAll(new RegExp(`\\p{M}{${MAX_MARKS}}(?=\\p{M})`, "gu"))) {
    const end = run.index + run[0].length;
    pieces.push(text.slice(start, end).normalize());
    start = end;
  }
  pieces.push(text.slice(start).normalize());
  return pieces.join("");
}

const NOT_ASCII = /[^\0-\x7f]/;
const OTHER_LETTER = /(?![a-z])(?=\p{L})[\p{Script=Latin}\p{Script=Greek}]/gu;
const LOOSE_MARKS = /(?<=[\p{Script=Latin}\p{Script=Greek}])\p{M}+/gu;

/** Unicode takes no stroke off a letter, and has the dotless i as one of its own. */
const STROKED = "łøđðħŧıƀǥɨƶ";
const UNSTROKED = "loddhtibgiz";

/** Text in lower case, with each Latin or Greek letter as its base letter. */
export function withoutAccents(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text.replace(OTHER_LETTER, baseLetterOf).replace(LOOSE_MARKS, "");
}

function baseLetterOf(letter: string): string {
  const [base = letter] = letter.normalize("NFD");
  return UNSTROKED[STROKED.indexOf(base)] ?? base;
}
