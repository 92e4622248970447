// JSON that a client sent, as a body or inside a field.

import { LimitError } from "./errors.js";
import { endOfQuoted } from "./text.js";

/**
 * How deep JSON may nest anywhere. Parameters have a lower limit, but only where a rule reads them,
 * and `JSON.parse` would run out of memory on megabytes of `[` long before that.
 */
const MAX_DEPTH = 1000;

/** The value of JSON text, or `undefined` if it is not valid. Text past a limit is a `LimitError`. */
export function parseUntrustedJSON(text: string): unknown {
  checkDepth(text);
  try {
    return JSON.parse(text);
  } catch {
    return undefined; // The parser's own message quotes the text.
  }
}

function checkDepth(text: string): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfQuoted(text, at);
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
    if (depth > MAX_DEPTH) throw new LimitError("maxDepth", MAX_DEPTH, 400);
  }
}
