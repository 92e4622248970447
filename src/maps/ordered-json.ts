import { DATA_TOP } from "../core/depth.js";
import { objectOf, type Entry } from "../core/entries.js";
import { foldSymbol } from "../core/normalizers.js";
import { isPlain } from "../core/values.js";
import { rebuildValue } from "./deep.js";
import { JSONReader, type OrderedJSON } from "./json-reader.js";

/**
 * Reads JSON with every object as an `OrderedMap` in the text's order, numeric keys too.
 * Malformed text is a `SyntaxError` with a `position`.
 */
export function parseOrderedJSON(text: string): OrderedJSON {
  if (typeof text !== "string") {
    throw new TypeError("parseOrderedJSON reads text. Decode bytes with a TextDecoder first.");
  }
  return new JSONReader(text).document();
}

/** As `JSON.stringify`, writing every map as an object with its keys in the map's order. */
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
