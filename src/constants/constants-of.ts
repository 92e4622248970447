import { isReference, propertyOf } from "../support/values.js";

/**
 * The named constants of an object, a module namespace, an `enum` or a class. Without a predicate,
 * a class gives its static members that are instances of it.
 */
export function constantsOf(
  source: object,
  predicate?: (value: unknown, name: string) => unknown,
): [name: string, value: unknown][] {
  if (!isReference(source)) {
    throw new TypeError(
      "addConstantsFrom reads an object, a module namespace, an enum or a class. For single values, use add.",
    );
  }
  const isClass = typeof source === "function";
  const names = isClass ? staticNames(source) : Object.keys(source);
  const accepts = predicate ?? ((value) => !isClass || value instanceof source);
  return names
    .map((name): [string, unknown] => [name, propertyOf(source, name)])
    .filter(([name, value]) => !isReverseEntry(source, name, value) && accepts(value, name));
}

/** Static getters are not enumerable; neither are methods, nor what every function has. */
function staticNames(source: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(source))
    .filter(([, member]) => member.enumerable || member.get !== undefined)
    .map(([name]) => name);
}

/** `enum Level { Low }` compiles to `{ Low: 0, 0: "Low" }`. */
function isReverseEntry(source: object, name: string, value: unknown): boolean {
  if (typeof value !== "string" || !Object.hasOwn(source, value)) return false;
  const member = propertyOf(source, value);
  return typeof member === "number" && String(member) === name;
}
