import { isPlain } from "../core/values.js";

/** A property's value, or for a method its result. A plain object has only its own properties. */
export function attributeOf(object: unknown, name: PropertyKey): unknown {
  const value = (object as Record<PropertyKey, unknown> | null | undefined)?.[name];
  if (value === undefined || (!Object.hasOwn(object!, name) && isPlain(object))) return undefined;
  return typeof value === "function" ? value.call(object) : value;
}
