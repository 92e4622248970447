import { cached } from "../core/cached.js";
import { InvalidParameterError, LimitError } from "../core/errors.js";
import { isList, isPlain, type PlainObject } from "../core/values.js";

/** The keys in a name: `a[b][]` is `["a", "b", ""]`. An empty key appends to an array. */
export type Keys = readonly string[];

/** Gives what to store for a plain name, from its new value and what it `held` before. */
export type Combine = (value: unknown, held: unknown, keys: Keys) => unknown;

export function invalid(path: Keys, message: string): InvalidParameterError {
  return new InvalidParameterError([{ path: path.filter(Boolean), message }]);
}

/** Splits a name as Rails does: what is not a well-formed `[key]` is an ordinary name. */
function split(name: string, maxDepth: number): Keys {
  let at = name.indexOf("[", 1);
  if (at < 0 || at === name.length - 1) at = name.length;
  const keys = [name.slice(0, at)];
  let depth = 1;
  while (at < name.length && depth <= maxDepth) {
    const close = name[at] === "[" ? name.indexOf("]", at) : -1;
    const whole = close < 0 || (close > at + 1 && close === name.length - 2 && name.endsWith("["));
    // `[]` and the key after it are one level: the row.
    const key = whole ? name.slice(at) : name.slice(at + 1, close);
    if (key || !keys[keys.length - 1]) depth++;
    keys.push(key);
    at = whole ? name.length : close + 1;
  }
  if (depth > maxDepth) throw new LimitError("maxDepth", maxDepth, 400);
  return keys;
}

const remembered = /* @__PURE__ */ cached(1024, (name) => split(name, Infinity));

/**
 * The keys in a name. An application's forms send the same names again and again, and a string that
 * has been a property's name is found faster than a new one, so those too short to be too deep are
 * remembered.
 */
export function keysOf(name: string, maxDepth: number): Keys {
  return name.length < maxDepth ? remembered(name) : split(name, maxDepth);
}

/** Stores one parameter in the tree. */
export function place(root: PlainObject, keys: Keys, value: unknown, combine?: Combine): void {
  if (keys.includes("__proto__")) throw invalid(keys, "has the forbidden key __proto__");
  const last = keys.length - 1;
  let node: PlainObject | unknown[] = root;
  for (let at = 0; at < last; at++) {
    const key = keys[at]!;
    const appends = !keys[at + 1];
    let child: unknown;
    if (Array.isArray(node)) {
      child = node.at(-1);
      if (appends || !isPlain(child) || hasPath(child, keys, at + 1)) {
        node.push((child = appends ? [] : {}));
      }
    } else {
      child = (Object.hasOwn(node, key) ? node[key] : null) ?? (node[key] = appends ? [] : {});
      if (appends ? !isList(child) : !isPlain(child)) {
        throw invalid(keys.slice(0, at + 1), "is given as two kinds of value");
      }
    }
    node = child as PlainObject | unknown[];
  }
  const key = keys[last]!;
  if (Array.isArray(node)) {
    if (value !== null) node.push(value);
  } else {
    node[key] = combine
      ? combine(value, Object.hasOwn(node, key) ? node[key] : undefined, keys)
      : value;
  }
}

/** Whether a row has the path from `keys[from]` on. One with `[]` in it always takes more. */
function hasPath(row: unknown, keys: Keys, from: number): boolean {
  return keys.slice(from).every((key) => {
    const found = isPlain(row) && Object.hasOwn(row, key);
    if (found) row = (row as PlainObject)[key];
    return found;
  });
}
