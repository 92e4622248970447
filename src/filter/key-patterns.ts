import { demand } from "../core/arguments.js";
import { foldSymbol } from "../core/normalizers.js";

/** Where a word may begin or end: beside a non-letter, in `aB`, and after the `A` of `ABc`. */
const BOUNDARY = "(?:(?<!\\p{L})|(?!\\p{L})|(?<!\\p{Lu})(?=\\p{Lu})|(?=\\p{Lu}\\p{Ll}))";

/**
 * Matches a key that is this name, in any case or style.
 *
 * @example
 * exactKey("api_key"); // apiKey and API-KEY, but not api_key_id
 */
export function exactKey(name: string | symbol): RegExp {
  const text = textOf(name);
  // As in `foldStyle`, only inner separators are style: `_id` is not `id`.
  const [before, after] = [/^[-_ ]*/.exec(text), /[-_ ]*$/.exec(text)];
  return new RegExp(`^${before}${spelled(text)}${after}$`, "u");
}

/**
 * Matches a key that has this word, or these words in a row, in any case or style.
 *
 * @example
 * wordKey("ssn"); // userSSN and user_ssn, but not className
 */
export function wordKey(word: string | symbol): RegExp {
  return anyWordKey([textOf(word)]);
}

/** One pattern for many words, since each `BOUNDARY` takes a millisecond or so to compile. */
export function anyWordKey(words: string[]): RegExp {
  return new RegExp(`${BOUNDARY}(?:${words.map(spelled).join("|")})${BOUNDARY}`, "u");
}

function textOf(name: string | symbol): string {
  const text = foldSymbol(name);
  demand(typeof text === "string" && /[^-_ ]/.test(text), "a key's name");
  return text.normalize();
}

/** A pattern for the name in any case and style. The flag `i` would blind `BOUNDARY` to case. */
function spelled(name: string): string {
  return Array.from(name.replace(/[-_ ]/g, ""), (letter) =>
    /\p{L}/u.test(letter)
      ? `(?:${letter.toLowerCase()}|${letter.toUpperCase()})`
      : `\\u{${letter.codePointAt(0)!.toString(16)}}`,
  ).join("[-_ ]*");
}
