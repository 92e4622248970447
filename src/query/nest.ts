import { InvalidParameterError, LimitError } from "../core/errors.js";
import { GROUP } from "../core/marks.js";
import { isPlain, type PlainObject } from "../core/values.js";

/** The keys in a name: `a[b][]` is `["a", "b", ""]`. An empty key appends to an array. */
export type Keys = string[];

/** Gives what to store for a plain name, from its new value and what it `held` before. */
export type Combine = (value: unknown, held: unknown, keys: Keys) => unknown;

export function invalid(path: string[], message: string): InvalidParameterError {
  return new InvalidParameterError([{ path: path.filter(Boolean), message }]);
}

/** Splits a name as Rails does: what is not a well-formed `[key]` is an ordinary name. */
export function keysOf(name: string, maxDepth: number, previous: Keys): Keys {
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
  // A string that has been a property name is found faster than an equal new one.
  for (let i = 0; i < keys.length && keys[i] === previous[i]; i++) keys[i] = previous[i]!;
  return keys;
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

/** An array that `[]` made, as opposed to the repeats of a plain name. */
function isList(value: unknown): boolean {
  return Array.isArray(value) && !(GROUP in value);
}

/** Whether a row has the path from `keys[from]` on. One with `[]` in it always takes more. */
function hasPath(row: unknown, keys: Keys, from: number): boolean {
  return keys.slice(from).every((key) => {
    const found = isPlain(row) && Object.hasOwn(row, key);
    if (found) row = (row as PlainObject)[key];
    return found;
  });
}
