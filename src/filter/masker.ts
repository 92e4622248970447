import { EMPTY, FIELDS, INSPECT } from "../core/marks.js";
import { foldSymbol } from "../core/normalizers.js";
import {
  assign,
  isGroup,
  isMap,
  isNumeric,
  isParameters,
  isSet,
  ownSymbols,
  tagOf,
  type PlainObject,
} from "../core/values.js";
import { keepLayout } from "./caches.js";
import { copyError } from "./copy-error.js";
import type { FilterCallback } from "./patterns.js";
import { maskUrl } from "./url.js";

export const FILTERED = "[FILTERED]";
export const UNREADABLE = "[Unreadable]";
const TRUNCATED = "[Truncated]";

/** The kinds of object that are kept as they are, besides views of binary data. */
const LEAVES = /^(Date|RegExp|Blob|File|(Shared)?ArrayBuffer|String|Number|Boolean|Symbol|BigInt)$/;

/** A `ParameterFilter`, compiled. */
export interface Rules {
  matchesKey(key: string): boolean;
  matchesPath: ((path: string) => boolean) | undefined;
  callbacks: FilterCallback[];
  mask: unknown;
  maxDepth: number;
  maxNodes: number;
}

/** `fn`'s result, or `fallback` if it throws. */
export function attempt<T, F>(fn: () => T, fallback: F): T | F {
  try {
    return fn();
  } catch {
    return fallback;
  }
}

/** One pass over one input, and the places where it can start. */
export function masker(rules: Rules, original: unknown) {
  const { matchesKey, matchesPath, callbacks, mask, maxDepth } = rules;
  /** The keys, and the objects, from the input down to the current value. */
  const path: string[] = [];
  const trail: unknown[] = [];
  let nodesLeft = rules.maxNodes;
  const byKeyAlone = !matchesPath && !callbacks.length;

  const masked = (value: unknown): unknown =>
    typeof mask === "function"
      ? attempt(() => mask(value, path.at(-1) ?? "", [...path]), FILTERED)
      : mask;

  /** Steps into a key, and tells whether its value is a secret. */
  const descend = (key: string): boolean => {
    path.push(key);
    if (matchesKey(key)) return true;
    if (!matchesPath || nodesLeft < 0) return false;
    const dotted = path.join(".");
    nodesLeft -= dotted.length >> 8; // A huge key above many small ones must not take for ever.
    return matchesPath(dotted) || matchesPath(path.filter((step) => !isNumeric(step)).join("."));
  };

  const field = (key: unknown, value: unknown): unknown => {
    // A copied hook would hand the logger the original.
    if (typeof value === "function" && (key === "toJSON" || key === INSPECT)) return;
    const name = typeof key === "string" ? key : attempt(() => String(foldSymbol(key)), "");
    const result = visit(value, descend(name));
    path.pop();
    return result;
  };

  /** A field of a form or a URL, whose name is a path: `card[code]`. */
  const formField = (name: string, value: unknown): unknown => {
    const keys = name.match(/[^[\]]+/g) ?? [name];
    if (keys.length > maxDepth) return TRUNCATED;
    const secret = keys.map(descend).includes(true) || matchesKey(name);
    const result = visit(value, secret);
    path.length -= keys.length;
    return result;
  };

  const url = (text: unknown): string =>
    maskUrl(String(text), formField, (password) => {
      path.push("password");
      const result = masked(password);
      path.pop();
      return result;
    });

  const leaf = (value: unknown): unknown => {
    for (const callback of callbacks) {
      const verdict = attempt(() => callback(path.at(-1) ?? "", value, original, [...path]), true);
      if (verdict === true) return masked(value);
      if (verdict !== false && verdict !== undefined) value = verdict;
    }
    return value;
  };

  const visit = (value: unknown, secret?: boolean): unknown => {
    if (--nodesLeft < 0) return TRUNCATED;
    if (secret) return masked(value);
    if (!isReference(value)) return leaf(value);
    if (trail.includes(value)) return "[Circular]";
    const { length } = path;
    if (trail.length >= maxDepth) return TRUNCATED;
    trail.push(value);
    try {
      return copy(value as PlainObject);
    } catch {
      path.length = length;
      return UNREADABLE;
    } finally {
      trail.pop();
    }
  };

  const copy = (value: PlainObject): unknown => {
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      if (Array.isArray(value)) return copyArray(value);
      const tag = tagOf(value);
      const isBareFunction = typeof value === "function" && !Object.keys(value).length;
      if (LEAVES.test(tag) || ArrayBuffer.isView(value) || isBareFunction) return leaf(value);
      if (isParameters(value)) return copy(value[FIELDS]());
      if (isMap(value)) return copyMap(value);
      if (isSet(value)) {
        return sameKind(value, Set, each(value, visit), (set, member) => set.add(member));
      }
      if (tag === "URL") return url(value);
      if (/^(Headers|URLSearchParams|FormData)$/.test(tag)) return copyForm(value as never);
      if (/^(Error|DOMException)$/.test(tag) || value instanceof Error) {
        return copyError(
          value as never,
          (key) => {
            const part = read(value, key);
            const kept = typeof part === "string" && /^(name|message|stack)$/.test(String(key));
            return kept ? part : field(key, part);
          },
          () => attempt(() => copyJSON(value), UNREADABLE),
        );
      }
      // A Node stream buffers raw protocol text, in which no key marks the secrets.
      if (value.pipe && value._events) return copyMessage(value);
    }
    return copyJSON(value);
  };

  const copyJSON = (value: PlainObject): unknown => {
    const { toJSON } = value;
    const json: unknown = typeof toJSON === "function" ? toJSON.call(value) : value;
    return json === value ? copyFields(value) : visit(json);
  };

  const copyFields = (source: PlainObject): PlainObject => {
    const fields: PlainObject = {};
    let count = 0;
    let last = "";
    for (const key in source) {
      // In this form, and not as `Object.hasOwn`, V8 answers it for free inside `for…in`.
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      let value: unknown;
      try {
        value = source[key];
      } catch {
        value = UNREADABLE;
      }
      // Most fields are primitives that stay as they are, and need no path.
      const stays = byKeyAlone && !isReference(value) && !matchesKey(key) && --nodesLeft >= 0;
      assign(fields, key, stays ? value : field(key, value));
      count++;
      last = key;
    }
    if (count > 15 && count < 128) keepLayout(last + count, fields);
    for (const key of ownSymbols(source)) fields[key] = field(key, read(source, key));
    return fields;
  };

  /** Maps `items` until the nodes run out. The last result then shows the cut. */
  const each = <T, R>(items: Iterable<T>, fn: (item: T) => R): R[] => {
    const results: R[] = [];
    for (const item of items) {
      results.push(fn(item));
      if (nodesLeft < 0) break;
    }
    return results;
  };

  const copyArray = (array: unknown[]): unknown => {
    // In parameters, a group holds the repeats of a form field, whose value is the last.
    const repeats = isGroup(array) && trail.some(isParameters) && !isMap(trail.at(-2));
    if (repeats) return visit(array.at(-1));
    const items = each([].keys.call(array), (index) => visit(read(array, index)));
    if (array.constructor === Array) return items;
    return sameKind(array, Array<unknown>, items, (copy, item) => copy.push(item));
  };

  const copyMap = (map: Map<unknown, unknown>): unknown => {
    const entries = each(map, ([key, value]) => [
      isReference(key) ? visit(key) : key,
      field(key, value),
    ]);
    return sameKind(map, Map, entries, (copy, [key, value]) => copy.set(key, value));
  };

  const copyForm = (form: Iterable<[string, unknown]>): unknown => {
    const fields = new Map<string, unknown[]>();
    each(form, ([name, value]) => {
      if (!fields.has(name)) fields.set(name, []);
      fields.get(name)!.push(formField(name, value));
    });
    return Object.fromEntries(
      [...fields].map(([name, all]) => [name, all.length > 1 ? all : all[0]]),
    );
  };

  const copyMessage = (message: PlainObject & { getHeaders?(): unknown }): unknown => {
    const { method, statusCode, headers = message.getHeaders?.() } = message;
    const target = message.url || (method && message.path);
    return copyFields({ method, url: target ? url(target) : undefined, statusCode, headers });
  };

  return { visit, field, url };
}

function isReference(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

function read(object: object, key: PropertyKey): unknown {
  try {
    return object[key as never];
  } catch {
    return UNREADABLE;
  }
}

/** The items in a container of the model's class, or of `Base` if that class will not have them. */
function sameKind<C extends object, T>(
  model: object & { [EMPTY]?(): C },
  Base: new () => C,
  items: T[],
  add: (container: C, item: T) => unknown,
): C {
  const fill = (container: C) => (items.forEach((item) => add(container, item)), container);
  const own = () => {
    const empty = model[EMPTY]?.() ?? new (model.constructor as new () => C)();
    return empty instanceof Base && ![...(empty as never)].length && fill(empty);
  };
  return attempt(own, false as const) || fill(new Base());
}
