import { foldSymbol } from "../core/normalizers.js";
import type { PlainObject } from "../core/values.js";
import { withTextKeys } from "./fields.js";
import { DROP, FAILED, MISSING, type Check, type Run } from "./run.js";

export interface Field {
  readonly name: string;
  check: Check;
  /** In `permit`, the check for the field's date parts, such as `name(1i)`. */
  parts?: Check | undefined;
}

/** Gives the result for the fields of the object at `run.path`. */
export type ObjectRule = (fields: PlainObject, run: Run) => PlainObject;

/**
 * Picks the named fields. It looks at other keys only to normalise them, to find date parts, or to
 * report them, which `quiet` turns off.
 */
export function objectRule(list: Field[], quiet = false): ObjectRule {
  const hasParts = list.some((field) => field.parts);
  return (fields, run) => {
    const { normalize } = run.options;
    const result: PlainObject = {};
    const used = run.dropped && !quiet ? new Set<string>() : undefined;
    let spellings: Map<unknown, string> | undefined;
    if (normalize) fields = withTextKeys(fields);

    for (const { name, check } of list) {
      let key: string | undefined = name;
      if (!Object.hasOwn(fields, name)) {
        // An exact spelling wins; among the others, the last.
        if (normalize && normalize !== foldSymbol) {
          spellings ??= new Map(Object.keys(fields).map((own) => [normalize(own), own]));
        }
        key = spellings?.get(normalize!(name));
      }
      const value = check(key === undefined ? key : fields[key], name, run);
      if (typeof value === "symbol") {
        if (value === MISSING) run.miss(name, fields);
        if (value === DROP || value === MISSING || value === FAILED) continue;
      }
      if (value !== undefined) result[name] = value;
      used?.add(key!);
    }

    if (!used && !hasParts) return result;
    for (const key of Object.keys(fields)) {
      if (used?.has(key)) continue;
      if (!(hasParts && key.endsWith(")") && keepPart(list, fields, key, result, run))) {
        if (used) run.drop(key);
      }
    }
    return result;
  };
}

/** Copies a date part of one of the listed fields to the result, and tells whether it was one. */
function keepPart(list: Field[], fields: PlainObject, key: string, result: PlainObject, run: Run) {
  const { normalize = String } = run.options;
  const at = key.search(/\(\d+[if]?\)$/);
  const base = at < 0 ? undefined : normalize(key.slice(0, at));
  const field = list.find(({ name, parts }) => parts && normalize(name) === base);
  const value = field ? field.parts!(fields[key], key, run) : DROP;
  if (value !== DROP && value !== undefined) result[field!.name + key.slice(at)] = value;
  return value !== DROP;
}
