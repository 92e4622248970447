import { isArray, isFunction } from "../../support/values.js";
import { attributeReader } from "../attribute.js";

/** Gives an object's key. */
export type KeyReader = (object: unknown) => unknown;

/** The reader for the option `key` or `primaryKey` of `call`. */
export function readerOf(call: string, key: unknown): KeyReader {
  if (isFunction(key)) return key;
  if (isName(key)) return attributeReader(call, key);
  if (isArray(key) && key.length > 0 && key.every(isName)) {
    const readers = key.map((name) => attributeReader(call, name));
    return (object) => readers.map((read) => read(object));
  }
  throw new TypeError(
    "An index cannot read this key. Pass a property's name, a list of names or a function.",
  );
}

function isName(key: unknown): key is PropertyKey {
  return typeof key === "string" || typeof key === "number" || typeof key === "symbol";
}
