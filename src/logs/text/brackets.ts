import { endOfQuoted } from "../../core/text.js";

/** Where the bracket at `open` is closed, past any in quotes; the text's end if it never is. */
export function endOfBrackets(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    const character = text[at];
    if (character === '"' || (character === "'" && !/\w/.test(text.charAt(at - 1)))) {
      at = endOfQuoted(text, at);
    } else if (character === "{" || character === "[") {
      depth++;
    } else if (character === "}" || character === "]") {
      depth--;
      if (depth === 0) return at + 1;
    }
  }
  return text.length;
}
