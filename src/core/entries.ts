import { demand } from "./arguments.js";
import { keyText } from "./errors.js";
import { assign, isObject, isParameters, isPlain, ownKeys, type PlainObject } from "./values.js";

export type Entry = [key: unknown, value: unknown];

/** The pairs of a plain object, a map, permitted parameters or an iterable of pairs. */
export function entriesOf(source: unknown): Entry[] {
  if (isParameters(source)) source = source.toObject();
  const expected = "a plain object, a Map or [key, value] pairs";
  if (isObject(source) && Symbol.iterator in source) {
    const pairs = [...(source as Iterable<unknown>)];
    for (const pair of pairs) demand(Array.isArray(pair) && pair.length === 2, expected);
    return pairs as Entry[];
  }
  demand(isPlain(source), expected);
  const object = source;
  return ownKeys(object).map((key) => [key, object[key]]);
}

/** A plain object of the pairs. Keys that would share a property, as `1` and `"1"`, are refused. */
export function objectOf(entries: Iterable<Entry>): PlainObject {
  const object: PlainObject = {};
  for (const [key, value] of entries) {
    const name = typeof key === "symbol" ? key : String(key);
    if (Object.hasOwn(object, name)) demand(false, `keys that differ as text: ${keyText(key)}`);
    assign(object, name, value);
  }
  return object;
}
