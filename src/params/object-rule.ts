import { foldSymbol, type Normalizer } from "../core/normalizers.js";
import { ownKeys, ownSymbols, type PlainObject } from "../core/values.js";
import { nameOf } from "./fields.js";
import { DROP, FAILED, MISSING, type Check, type Run } from "./run.js";

export interface Field {
  readonly name: string;
  readonly check: Check;
  /** Whether the check gives any text back as it is. */
  readonly keepsText?: boolean;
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
    const used = run.dropped && !quiet ? new Set<PropertyKey | undefined>() : undefined;
    let spellings: Map<unknown, PropertyKey> | undefined;

    for (let i = 0; i < list.length; i++) {
      const { name, check, keepsText } = list[i]!;
      let key: PropertyKey | undefined = name;
      // An exact spelling wins; among the others, the last.
      if (!Object.prototype.hasOwnProperty.call(fields, name)) {
        key = normalize && (spellings ??= spellingsIn(fields, normalize)).get(normalize(name));
      }
      const given = key === undefined ? key : fields[key];
      // Text is the commonest value, and this saves its call.
      const value = keepsText && typeof given === "string" ? given : check(given, name, run);
      if (typeof value === "symbol") {
        if (value === MISSING) run.miss(name, fields);
        if (value === DROP || value === MISSING || value === FAILED) continue;
      }
      if (value !== undefined) result[name] = value;
      used?.add(key);
    }

    if (hasParts) {
      for (const key in fields) {
        if (key.charCodeAt(key.length - 1) !== 41 || !Object.hasOwn(fields, key)) continue; // `)`
        if (!used?.has(key) && keepPart(list, fields, key, result, run)) used?.add(key);
      }
    }
    if (used) for (const key of ownKeys(fields)) if (!used.has(key)) run.drop(nameOf(key));
    return result;
  };
}

/** The keys by their canonical form. Under `foldSymbol`, text has no other spelling than itself. */
function spellingsIn(fields: PlainObject, normalize: Normalizer<string>) {
  const keys = normalize === foldSymbol ? ownSymbols(fields) : ownKeys(fields);
  return new Map(keys.map((key) => [normalize(nameOf(key)), key]));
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
