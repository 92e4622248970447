import { isFunction, isPlain, propertyOf } from "../support/values.js";

/** A property's value, or for a method its result. A plain object has only its own properties. */
export function attributeOf(object: unknown, name: PropertyKey): unknown {
  if (object === null || object === undefined) return undefined;
  const value = propertyOf(object, name);
  if (value === undefined || (!Object.hasOwn(object, name) && isPlain(object))) return undefined;
  return isFunction(value) ? value.call(object) : value;
}
