import { demand } from "../core/arguments.js";

/**
 * The named constants of an object, a module namespace, an `enum` or a class. Without a predicate,
 * a class gives its static members that are instances of it.
 */
export function constantsOf(
  source: object,
  predicate?: (value: unknown, name: string) => unknown,
): [name: string, value: unknown][] {
  demand(Object(source) === source, "an object, a module namespace, an enum or a class");
  const members = source as Record<string, unknown>;
  const isClass = typeof source === "function";
  const names = isClass ? staticNames(source) : Object.keys(source);
  const accepts = predicate ?? ((value) => !isClass || value instanceof source);
  return names
    .map((name): [string, unknown] => [name, members[name]])
    .filter(([name, value]) => !isReverseEntry(members, name, value) && accepts(value, name));
}

/** Static getters are not enumerable; neither are methods, nor what every function has. */
function staticNames(source: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(source))
    .filter(([, member]) => member.enumerable || member.get)
    .map(([name]) => name);
}

/** `enum Level { Low }` compiles to `{ Low: 0, 0: "Low" }`. */
function isReverseEntry(members: Record<string, unknown>, name: string, value: unknown): boolean {
  if (typeof value !== "string" || !Object.hasOwn(members, value)) return false;
  return typeof members[value] === "number" && String(members[value]) === name;
}
