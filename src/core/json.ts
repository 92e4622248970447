// JSON that a client sent, as a body or inside a field.

import { LimitError } from "./errors.js";
import { endOfQuoted, skip } from "./text.js";

/**
 * How deep JSON may nest anywhere. Parameters have a lower limit, but only where a rule reads them,
 * and `JSON.parse` would run out of memory on megabytes of `[` long before that.
 */
const MAX_DEPTH = 1000;

/** The most bytes of a request's body, unless an option says otherwise. */
export const MAX_BODY_SIZE = 10 * 1024 * 1024;

/**
 * An array or object takes as little as two bytes of JSON, and about 60 of memory in each copy. One for
 * every five bytes lets a body be all pairs such as `[1,2],`, and its three copies fit in 512 MB.
 */
const BYTES_PER_CONTAINER = 5;

/** An object with a number for a key has a second table, and takes the memory of this many. */
const NUMBERED_OBJECT = 4;
const NUMBER_KEY = /"(?:\d|\\u003\d){1,10}"\s*:/y;

/**
 * The value of JSON text, or `undefined` if it is not valid. Text past a limit is a `LimitError`.
 * A `maxSize` above the default raises the limit on arrays and objects in proportion.
 */
export function parseUntrustedJSON(text: string, maxSize = text.length): unknown {
  checkContainers(text, Math.floor(Math.max(maxSize, MAX_BODY_SIZE) / BYTES_PER_CONTAINER));
  try {
    return JSON.parse(text);
  } catch {
    return undefined; // The parser's own message quotes the text.
  }
}

function checkContainers(text: string, maxCount: number): void {
  let depth = 0;
  let count = 0;
  /** For each open container, whether it has had a number for a key. */
  const isNumbered: boolean[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      if (isNumbered[depth] === false && isNumberKey(text, at)) {
        isNumbered[depth] = true;
        count += NUMBERED_OBJECT - 1;
      }
      at = endOfQuoted(text, at);
    } else if (character === "[" || character === "{") {
      if (++depth > MAX_DEPTH) throw new LimitError("maxDepth", MAX_DEPTH, 400);
      isNumbered[depth] = false;
      count++;
    } else if (depth > 0 && (character === "]" || character === "}")) depth--;
  }
  if (count > maxCount) throw new LimitError("maxContainers", maxCount, 413);
}

function isNumberKey(text: string, quote: number): boolean {
  // Letters come after the digits, so a word is spared the regular expression.
  const first = text.charAt(quote + 1);
  return (first <= "9" || first === "\\") && skip(NUMBER_KEY, text, quote) > quote;
}
