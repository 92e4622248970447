import { INSPECT } from "../core/marks.js";
import { define } from "../core/values.js";

/**
 * A copy of an error, of the same class, that needs none of the class's private state: what its
 * getters and `toJSON` give is stored on the copy.
 *
 * @param read Gives the filtered value of one of the error's properties.
 * @param json Gives the filtered result of its `toJSON`.
 */
export function copyError(
  error: Error,
  read: (key: string | symbol) => unknown,
  json: () => unknown,
): Error {
  const copy: Error = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
  delete copy.stack;
  // Up to, but without, `Object.prototype`.
  for (let owner = error; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      const { enumerable, value, get } = Object.getOwnPropertyDescriptor(owner, key)!;
      if (owner === error || (typeof value !== "function" && !Object.hasOwn(copy, key))) {
        define(copy, key, read(key), enumerable && (owner === error || !!get));
      }
    }
  }
  define(copy, INSPECT, undefined);
  define(copy, "toString", Error.prototype.toString);
  if ("toJSON" in error) {
    const filtered = json();
    define(copy, "toJSON", () => filtered);
  }
  return copy;
}
