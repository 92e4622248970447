// What the look of a value says about it, whatever its name.

const SHORTEST_KEY = 16;

/** Enough of a word to tell, so that the time does not grow with it. */
const SAMPLE_LENGTH = 200;

/** The characters of hex, of both kinds of Base64, and of a prefix such as `sk_`. */
const KEY = /^[\w+/-]+={0,2}$/;
const HEX = /^(?=.*\d)(?=.*[a-f])[\da-f-]+$/i;
const DATE = /\d{4}-?[01]\d-?[0-3]\dT\d/;

/** A word as an identifier spells it, an abbreviation, or a number. */
const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const PRONOUNCEABLE = /^(?=.{3})(?!.*[^aeiouy]{5})(?=.*[aeiouy])[a-z]+$/i;
const DIGIT_BEFORE_LETTER = /\d[a-z]/gi;

/** Whether a word looks generated, as a key does, and not written, as a name, a path or a date does. */
export function looksRandom(word: string): boolean {
  const sample = word.slice(0, SAMPLE_LENGTH);
  if (sample.length < SHORTEST_KEY || !KEY.test(sample) || DATE.test(sample)) return false;
  if (HEX.test(sample)) return true;
  const pieces = sample.match(PIECE) ?? [];
  const inWords = pieces.filter((piece) => PRONOUNCEABLE.test(piece)).join("");
  const shareOfWords = inWords.length / pieces.join("").length;
  // In a key, letters and digits take turns. Failing that, its letter case changes all the time.
  if ((sample.match(DIGIT_BEFORE_LETTER)?.length ?? 0) >= 2) return shareOfWords < 0.75;
  const changes = pieces.length - sample.split(/[_/+-]+/).length;
  return changes >= sample.length / 4 && shareOfWords < 0.55;
}

/** A word in any style of identifier, with a short number after it; a number; or an abbreviation. */
const WRITTEN_PIECE =
  /^(?:(?:[A-Z]?[a-z]{1,15}(?:[A-Z][a-z]{2,15})*|[A-Z]{1,15})\d{0,3}|\d{1,4}|.{0,3})$/;

/** Whether every part of a name or a path is one that a person would write. */
export function looksWritten(text: string): boolean {
  const isWritten = (piece: string) => WRITTEN_PIECE.test(piece);
  return (
    text.length <= SAMPLE_LENGTH &&
    text.split(/[^a-z\d]/i).every(isWritten) &&
    !text.split(/[/\\.]/).some(looksRandom)
  );
}

const PATH = /^(?:[A-Z]:)?[\w.@~/\\-]+$/;
const USUAL_ROOT =
  /^\/(?:app|builds?|code|data|etc|github|home|mnt|opt|private|root|run|src|srv|tmp|Users|usr|var|work|workspaces?)(?:\/|$)/;
const FILE_IN_FOLDER = /[/\\][\w.-]*\.[a-z][a-z\d]{1,4}$/;

/** Whether a text is a file's path. A slash alone does not say so, since a password may have one. */
export function looksLikePath(text: string): boolean {
  return (
    looksWritten(text) && PATH.test(text) && (USUAL_ROOT.test(text) || FILE_IN_FOLDER.test(text))
  );
}
