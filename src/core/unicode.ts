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
