import { CONTENT } from "./marks.js";
import { isMap, isObject, isParameters, tagOf } from "./values.js";

/** The arguments that Node passes to its inspection hook. */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
];

/** The objects being printed now: meeting one of them again is a cycle. */
const open = new Set<object>();

function print(object: object, text: () => string): string {
  if (open.has(object) || open.size > 100) return "…";
  open.add(object);
  try {
    return text();
  } finally {
    open.delete(object);
  }
}

/** A value on one line, for `String()`. */
export function show(value: unknown): string {
  const tag = tagOf(value);
  if (/String|Date|URL$/.test(tag)) return JSON.stringify(value);
  if (!isObject(value) || isParameters(value) || /Error|RegExp/.test(tag)) return String(value);
  return print(value, () => {
    if (Symbol.iterator in value && !isMap(value)) {
      return `[${Array.from(value as Iterable<unknown>, show).join(", ")}]`;
    }
    const entries = isMap(value) ? value : Object.entries(value);
    return `{${Array.from(entries, (entry) => entry.map(show).join(": ")).join(", ")}}`;
  });
}

/** A collection for `console.log`: its class, then `content` as Node prints it. */
export function inspected(self: object, content: object, [depth, options, inspect]: Inspection) {
  return print(self, () => {
    const text = inspect(content, { ...options, depth }).replace(/^Map\S* /, "");
    return `${self.constructor.name} ${text}`;
  });
}

/**
 * Lets deep-equality checks, which compare own properties, see a collection's content. `get` should
 * be shared by all instances, or each gets a hidden class of its own.
 */
export function exposeContent<T>(collection: T, get: (this: T) => unknown): void {
  Object.defineProperty(collection, CONTENT, { get, enumerable: true });
}
