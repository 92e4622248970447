import { isRegExp } from "../support/values.js";
import { foldSymbol, splitOuterSeparators } from "../core/normalizers.js";

/** Where a word may begin or end: beside a non-letter, in `aB`, and after the `A` of `ABc`. */
const BOUNDARY = "(?:(?<!\\p{L})|(?!\\p{L})|(?<!\\p{Lu})(?=\\p{Lu})|(?=\\p{Lu}\\p{Ll}))";

/**
 * Returns a key pattern for a `ParameterFilter` or a `LogFilter` that matches this whole name, in
 * any letter case and with or without inner `_`, `-` and spaces. Plain text would match every key
 * that contains it.
 *
 * @example
 * ```ts
 * const masker = new ParameterFilter([exactKey("api_key")]);
 * masker.filter({ apiKey: "x", api_key_id: 7 }); // => { apiKey: "[FILTERED]", api_key_id: 7 }
 * ```
 */
export function exactKey(name: string | symbol): RegExp {
  const [before, inner, after] = splitOuterSeparators(textOf(name));
  return forName(inner, new RegExp(`^${before}${spelled(inner)}${after}$`, "u"));
}

/**
 * Returns a key pattern for a `ParameterFilter` or a `LogFilter` that matches a key with this word
 * in it, or with these words in a row, in any letter case. Plain text would also match inside
 * another word.
 *
 * @example
 * ```ts
 * const masker = new ParameterFilter([wordKey("ssn")]);
 * masker.filter({ userSSN: "x", className: "a" }); // => { userSSN: "[FILTERED]", className: "a" }
 * ```
 */
export function wordKey(word: string | symbol): RegExp {
  return forName(textOf(word), anyWordKey([textOf(word)]));
}

/** The name that each result of `exactKey` and `wordKey` was made for. */
const names = /* @__PURE__ */ new WeakMap<RegExp, string>();

function forName(name: string, pattern: RegExp): RegExp {
  names.set(pattern, name);
  return pattern;
}

/** What every key that a pattern matches has, if that is known: a part in any letter case, or a word. */
export function keywordOfPattern(keyPattern: unknown): RegExp | string | undefined {
  const word = isRegExp(keyPattern) ? names.get(keyPattern)?.replace(/[-_ ]/g, "") : undefined;
  if (word !== undefined) return /^[a-z\d]{2,}$/i.test(word) ? word : undefined;
  // A regular expression is understood only if it is plain text, perhaps with anchors.
  const text = isRegExp(keyPattern)
    ? /^\^?([\w-]+)\$?$/.exec(keyPattern.source)?.[1]
    : foldSymbol(keyPattern);
  if (typeof text !== "string") return undefined;
  const runs = text.normalize().match(/[a-z\d]+/gi) ?? [];
  const [longest] = runs.sort((a, b) => b.length - a.length);
  return longest ? new RegExp(longest) : undefined;
}

/** One pattern for many words, since each `BOUNDARY` takes a millisecond or so to compile. */
export function anyWordKey(words: string[]): RegExp {
  return new RegExp(`${BOUNDARY}(?:${words.map(spelled).join("|")})${BOUNDARY}`, "u");
}

/** One pattern for many, in any letter case. A space in one stands for any separator, or none. */
export function anyPartKey(parts: string[]): RegExp {
  return new RegExp(parts.join("|").replaceAll(" ", "[-_ ]?"), "i");
}

function textOf(name: string | symbol): string {
  const text = foldSymbol(name);
  if (typeof text !== "string" || !/[^-_ ]/.test(text)) {
    throw new TypeError('A key pattern needs a name. Pass one with a letter in it, such as "pin".');
  }
  return text.normalize();
}

/** A pattern for the name in any case and style. The flag `i` would blind `BOUNDARY` to case. */
function spelled(name: string): string {
  return Array.from(name.replace(/[-_ ]/g, ""), inAnyCase).join("[-_ ]*");
}

function inAnyCase(character: string): string {
  // By its code point, since an escaped dot would make this a pattern for paths.
  if (!/\p{L}/u.test(character)) return `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `(?:${character.toLowerCase()}|${character.toUpperCase()})`;
}
