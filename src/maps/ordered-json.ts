import { DATA_TOP } from "../support/depth.js";
import { isPlain } from "../support/values.js";
import { objectOf, type Entry } from "../core/entries.js";
import { foldSymbol } from "../core/normalizers.js";
import { rebuildValue } from "./deep.js";
import { JSONReader, type OrderedJSON } from "./json-reader.js";

/**
 * Parses JSON, and returns each object as an `OrderedMap` with its keys in the text's order. A
 * plain object would put its numeric keys first.
 *
 * Throws a `SyntaxError` with a `position` for malformed text, and a `LimitError` past 1,000
 * levels.
 *
 * @example
 * ```ts
 * const scores = parseOrderedJSON('{"10":"a","9":"b"}');
 * scores instanceof OrderedMap && [...scores.keys()]; // => ["10", "9"]
 * ```
 */
export function parseOrderedJSON(text: string): OrderedJSON {
  if (typeof text !== "string") {
    throw new TypeError("parseOrderedJSON reads text. Decode bytes with a TextDecoder first.");
  }
  return new JSONReader(text).document();
}

/**
 * Writes a value as JSON, in which each map is an object with its keys in the map's order. `indent`
 * is a number of spaces, or the text to indent with. Throws a `TypeError` if the value itself is
 * `undefined`, a function or a symbol.
 *
 * @example
 * ```ts
 * stringifyOrderedJSON(OrderedMap.of("10", "a", "9", "b")); // => '{"10":"a","9":"b"}'
 * ```
 */
export function stringifyOrderedJSON(value: unknown, indent?: number | string): string {
  const data = rebuildValue(value, { build: orderedObject }, DATA_TOP);
  const text: string | undefined = JSON.stringify(data, null, indent);
  if (text === undefined) {
    throw new TypeError("JSON cannot hold undefined, a function or a symbol. Pass null for none.");
  }
  return text;
}

function orderedObject(entries: Entry[], source: object): object {
  if (isPlain(source)) return objectOf(entries);
  const named = entries.map(([key, child]): [string, unknown] => [String(foldSymbol(key)), child]);
  // An object lists its numeric keys first; a proxy lists them in any order.
  return new Proxy(objectOf(named), { ownKeys: () => named.map(([key]) => key) });
}
