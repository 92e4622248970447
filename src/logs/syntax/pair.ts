// A name and the separator after it, as they stand in a text.

import { decodeLeniently } from "../../forms/decode.js";
import { isQuote } from "./values.js";

export interface Pair {
  readonly text: string;
  readonly name: string;
  readonly nameStart: number;
  /** What stands between the name and the value, such as `: `. */
  readonly separator: string;
  /** Where the value starts. */
  readonly start: number;
}

/** A character of a name: of a word in any script, a path of keys, or an escape. */
export const NAME_CHARACTER = "[\\w$%.[\\]\\-\\u00c0-\\u1fff\\u3040-\\ud7ff]";

/** No pattern needs more of what stands before a name. */
const CONTEXT_LENGTH = 20;

/** What stands before a name. The text's start reads as that of a line. */
export function textBefore({ text, nameStart }: Pair): string {
  const start = nameStart - CONTEXT_LENGTH;
  return start > 0 ? text.slice(start, nameStart) : `\n${text.slice(0, nameStart)}`;
}

/** Whether the quote at which the value would start closes one, as in `"token=" + token`. */
export function closesQuote({ text, name, nameStart, start }: Pair): boolean {
  const before = text[nameStart - 1];
  return isQuote(before) && text[start] === before && text[nameStart + name.length] !== before;
}

/** The names that prose writes as two words, of which the second alone says nothing. */
const TWO_WORDS =
  /\b(?:(?:api|access|secret|private|signing|encryption|master|license) key|session id|card number|(?:recovery|seed|pass) phrase|(?:security|verification|recovery|backup|auth) code)$/i;

/** The key that a pair's name stands for. */
export function keyOf(pair: Pair): string {
  const { text, name, nameStart } = pair;
  if (name.includes("%")) return decodeLeniently(name);
  const twoWords = text[nameStart - 1] === " " && TWO_WORDS.exec(textBefore(pair) + name);
  return twoWords ? twoWords[0] : name.replace(/^-+/, "");
}

/** The names that HTTP uses, as far as a secret's name can be one. */
const HEADER = /^(?:authorization|cookie|[a-z\d]+(?:-[a-z\d]+){1,9})$/i;

export function isHeaderName(name: string): boolean {
  return HEADER.test(name);
}
