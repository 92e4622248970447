import { isFunction, isPlain, isReference, propertyOf } from "../support/values.js";
import { warn } from "../support/warnings.js";

/** A property's value, or for a method its result. A plain object has only its own properties. */
export function attributeOf(object: unknown, name: PropertyKey): unknown {
  if (object === null || object === undefined) return undefined;
  const value = propertyOf(object, name);
  if (value === undefined || (!Object.hasOwn(object, name) && isPlain(object))) return undefined;
  return isFunction(value) ? value.call(object) : value;
}

/** Reads the attribute that `call` was told to index. It warns if the first object shows that to be a path. */
export function attributeReader(call: string, name: PropertyKey): (object: unknown) => unknown {
  if (typeof name !== "string" || !name.includes(".")) return (object) => attributeOf(object, name);
  const start = name.slice(0, name.indexOf("."));
  let isFirst = true;
  return (object) => {
    if (isFirst && isReference(object) && start in object && !(name in object)) {
      warn(
        call,
        "dotted name",
        `takes ${name} for the name of one property, not for a path. Read the key with a function, such as (object) => object.${name}.`,
      );
    }
    isFirst = false;
    return attributeOf(object, name);
  };
}
