import { isArray, isFunction } from "../../support/values.js";
import { attributeOf } from "../attribute.js";

/** Gives an object's key. */
export type KeyReader = (object: unknown) => unknown;

/** The reader for the option `key` or `primaryKey`. */
export function readerOf(key: unknown): KeyReader {
  if (isFunction(key)) return key;
  if (isName(key)) return (object) => attributeOf(object, key);
  if (isArray(key) && key.length > 0 && key.every(isName)) {
    const names = [...key];
    return (object) => names.map((name) => attributeOf(object, name));
  }
  throw new TypeError(
    "An index cannot read this key. Pass a property's name, a list of names or a function.",
  );
}

function isName(key: unknown): key is PropertyKey {
  return typeof key === "string" || typeof key === "number" || typeof key === "symbol";
}
