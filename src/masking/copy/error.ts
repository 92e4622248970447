import { attempt } from "../../support/attempt.js";
import { INSPECT } from "../../support/marks.js";
import { define, isObject } from "../../support/values.js";
import { UNREADABLE } from "../markers.js";
import { read } from "../safely.js";
import type { MaskerLike } from "./masker-like.js";

/** What an error is, as text. No key pattern hides these. */
const DESCRIPTION: PropertyKey[] = ["name", "message", "stack"];

/**
 * A copy of an error, of the same class, that needs none of the class's private state: what its
 * getters and `toJSON` give is stored on the copy.
 *
 * @param copyJSON Gives the masked result of the error's `toJSON`.
 */
export function copyError(masker: MaskerLike, error: object, copyJSON: () => unknown): Error {
  const copy = new Error();
  Object.setPrototypeOf(copy, prototypeOf(error));
  delete copy.stack;

  for (const owner of withClasses(error)) {
    for (const key of Reflect.ownKeys(owner)) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const isOwn = owner === error;
      if (!isOwn && (typeof descriptor.value === "function" || Object.hasOwn(copy, key))) continue;
      const value = read(error, key);
      const describes = typeof value === "string" && DESCRIPTION.includes(key);
      const isEnumerable = descriptor.enumerable && (isOwn || descriptor.get !== undefined);
      define(
        copy,
        key,
        describes ? masker.text(value) : masker.field(key, value, error),
        isEnumerable,
      );
    }
  }

  // The class's own ways to print would reach for its private state.
  define(copy, INSPECT, undefined);
  define(copy, "toString", () => Error.prototype.toString.call(copy));
  if ("toJSON" in error) {
    const json = attempt(copyJSON, UNREADABLE);
    define(copy, "toJSON", () => json);
  }
  return copy;
}

/** An object and its prototypes, up to but without `Object.prototype`. */
function withClasses(object: object): object[] {
  const prototype = prototypeOf(object);
  return prototype ? [object, ...withClasses(prototype)] : [];
}

function prototypeOf(object: object): object | null {
  const prototype: unknown = Object.getPrototypeOf(object);
  return isObject(prototype) ? prototype : null;
}
