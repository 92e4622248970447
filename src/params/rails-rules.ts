// Rails' forms, which drop a value of the wrong shape.

import { enter, MAX_PARAMETER_DEPTH, type Trail } from "../core/depth.js";
import { isBlob, isDate, isList, isNumeric, type PlainObject } from "../core/values.js";
import { fieldsOf, lastOf, withTextKeys } from "./fields.js";
import type { ObjectRule } from "./object-rule.js";
import { DROP, type Check, type Key, type Run } from "./run.js";

export function isScalar(value: unknown): boolean {
  const type = typeof value;
  if (type === "object") return value === null || isDate(value) || isBlob(value);
  return type === "string" || type === "number" || type === "boolean" || type === "bigint";
}

/** `permit` asks this of every nested object, so it makes no list of keys. */
function hasNumericKey(fields: PlainObject): boolean {
  for (const key in fields) if (isNumeric(key)) return true;
  return false;
}

/** Numeric keys in index order. Objects order only those below 2^32, and timestamps are larger. */
export function inIndexOrder(keys: string[]): string[] {
  return keys.sort((a, b) => +a - +b);
}

/** Runs `fn` inside the container at `key`. */
function inside<T>(key: Key, run: Run, fn: () => T): T {
  run.path.push(key);
  const result = fn();
  run.path.pop();
  return result;
}

/** `"name"` */
export const scalar: Check = (value) => {
  value = lastOf(value);
  return value === undefined || isScalar(value) ? value : DROP;
};

/** `{ tags: [] }` */
export const scalars: Check = (value) => {
  if (value === undefined) return value;
  const copy = isList(value) && [...value];
  return copy && copy.every(isScalar) ? copy : DROP;
};

/** `{ prefs: {} }` */
export const anyObject: Check = (value, key, run) => {
  if (value === undefined) return value;
  return fieldsOf(value) ? anyValue(value, key, run, [run, ...run.path]) : DROP;
};

/** `trail` starts with a stand-in for each level above, so that depth counts from the top. */
function anyValue(value: unknown, key: Key, run: Run, trail: Trail): unknown {
  const source = isList(value) ? value : fieldsOf(value);
  if (!source) return scalar(value, key, run);
  const below = enter(trail, value, MAX_PARAMETER_DEPTH);
  return inside(key, run, () => {
    const entries = Array.isArray(source) ? source.entries() : Object.entries(withTextKeys(source));
    const kept: [Key, unknown][] = [];
    for (const [name, child] of entries) {
      const copy = name === "__proto__" ? DROP : anyValue(child, name, run, below);
      if (copy === DROP) run.drop(name);
      else if (copy !== undefined) kept.push([name, copy]);
    }
    return Array.isArray(source) ? kept.map(([, copy]) => copy) : Object.fromEntries(kept);
  });
}

/** `{ user: ["name"] }` */
export function object(rule: ObjectRule): Check {
  return (value, key, run) => {
    if (value === undefined) return value;
    const fields = fieldsOf(value);
    if (!fields) return DROP;
    run.path.push(key);
    const result = rule(fields, run);
    run.path.pop();
    return result;
  };
}

/**
 * `{ rows: [["name"]] }`: objects in an array, or under numeric keys.
 *
 * @param numeric What becomes of numeric keys: an `"array"`, or they are `"kept"`, or `"none"` do.
 */
export function rows(row: Check, numeric: "array" | "kept" | "none"): Check {
  return (value, key, run) => {
    if (value === undefined) return value;
    const listed = isList(value);
    const source = (listed ? value : numeric !== "none" && fieldsOf(value)) as PlainObject;
    if (!source || (!listed && !hasNumericKey(source))) return DROP;
    const keys: Key[] = listed ? [...value.keys()] : Object.keys(source);
    const isRow = (name: Key) => (listed || isNumeric(name as string)) && fieldsOf(source[name]);
    const names = keys.filter(isRow);
    if (!listed && !names.length) return DROP;
    return inside(key, run, () => {
      if (!listed) inIndexOrder(names as string[]);
      const results = names.map((name) => row(source[name], name, run));
      if (names.length < keys.length) for (const name of keys) if (!isRow(name)) run.drop(name);
      if (listed || numeric === "array") return results;
      return Object.fromEntries(names.map((name, i) => [name, results[i]]));
    });
  };
}

/** The first of two checks that has something to say of the value. */
export function either(first: Check, second: Check): Check {
  return (value, key, run) => {
    const result = first(value, key, run);
    return result === DROP || result === undefined ? second(value, key, run) : result;
  };
}
