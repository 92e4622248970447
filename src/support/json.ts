// JSON that a client sent, as a body or inside a field.

import { LimitError } from "./errors.js";
import { endOfQuoted, skip } from "./text.js";
import { isNumeric } from "./values.js";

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

function checkContainers(text: string, max: number): void {
  let depth = 0;
  let containers = 0;
  let strings = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      at = endOfQuoted(text, at);
      strings++;
    } else if (character === "[" || character === "{") {
      if (++depth > MAX_DEPTH) throw new LimitError("maxDepth", MAX_DEPTH, 400);
      containers++;
    } else if (character === "]" || character === "}") {
      if (--depth < 0) break; // `JSON.parse` gets no further either.
    }
  }
  // Most text is within the limit whatever its keys are, and is spared a look at them.
  if (containers + strings * ODD_KEY_WEIGHT <= max) return;
  if (containers > max || containers + weightOfKeys(text) > max) {
    throw new LimitError("maxContainers", max, 413);
  }
}

// Objects with the same keys share a description of their shape. An object has its own, or a second
// table, from its first odd key on: a number, or a name past as many as the engine keeps track of.
const USUAL_NAMES = 1000;
const ODD_KEY_WEIGHT = 3;
const LATER_KEY_WEIGHT = 1;

const COLON = /\s*:/y;

/** The memory that objects with odd keys take besides, as a number of containers. */
function weightOfKeys(text: string): number {
  const usualNames = new Set<string>();
  const isOdd = (key: string) => {
    if (isNumeric(key) || key.includes("\\u003")) return true;
    if (usualNames.size < USUAL_NAMES) usualNames.add(key);
    return !usualNames.has(key);
  };
  /** For each open object, whether it has had an odd key. */
  const hasOddKey: boolean[] = [];
  let weight = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "{") hasOddKey.push(false);
    else if (character === "}") hasOddKey.pop();
    else if (character === '"') {
      const start = at + 1;
      at = endOfQuoted(text, at);
      const isKey = hasOddKey.length > 0 && skip(COLON, text, at + 1) > at + 1;
      if (isKey && hasOddKey.at(-1)) weight += LATER_KEY_WEIGHT;
      else if (isKey && isOdd(text.slice(start, at))) {
        hasOddKey[hasOddKey.length - 1] = true;
        weight += ODD_KEY_WEIGHT;
      }
    }
  }
  return weight;
}
