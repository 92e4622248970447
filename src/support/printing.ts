import { CONTENT } from "./marks.js";
import { isIterable, isMap, isObject, isParameters, tagOf } from "./values.js";

/** The arguments that Node passes to its inspection hook. */
export type Inspection = [
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
];

/** The objects being printed now: meeting one of them again is a cycle. */
const open = /* @__PURE__ */ new Set<object>();

const MAX_PRINTED_DEPTH = 100;

function print(object: object, text: () => string): string {
  if (open.has(object) || open.size > MAX_PRINTED_DEPTH) return "…";
  open.add(object);
  try {
    return text();
  } finally {
    open.delete(object);
  }
}

/** The kinds of value that show as their JSON, in quotes. */
const QUOTED = ["String", "Date", "URL"];

/** The kinds of object that have a telling `toString`. */
const SELF_DESCRIBING = ["Error", "RegExp"];

/** A value on one line, for `String()`. */
export function show(value: unknown): string {
  const tag = tagOf(value);
  if (QUOTED.includes(tag)) return JSON.stringify(value);
  if (!isObject(value) || isParameters(value) || SELF_DESCRIBING.includes(tag)) {
    return String(value);
  }
  return print(value, () => {
    if (isIterable(value) && !isMap(value)) return `[${Array.from(value, show).join(", ")}]`;
    const entries = isMap(value) ? [...value] : Object.entries(value);
    return `{${entries.map(([key, child]) => `${show(key)}: ${show(child)}`).join(", ")}}`;
  });
}

/** A collection for `console.log`: its class, then `content` as Node prints it. */
export function inspected(self: object, content: unknown, inspection: Inspection): string {
  const [depth, options, inspect] = inspection;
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
