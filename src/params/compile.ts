// The one rule engine: turns filters into checks, for `permit`, `expect` and `AllowList`.

import { demand } from "../core/arguments.js";
import { MAX_PARAMETER_DEPTH } from "../core/depth.js";
import { foldSymbol } from "../core/normalizers.js";
import { isNumeric, isPlain, ownKeys } from "../core/values.js";
import { castFor, text } from "./casts.js";
import { TYPED, type Typed } from "./filters.js";
import { objectRule, type Field } from "./object-rule.js";
import { anyObject, either, object, rows, scalar, scalars } from "./rails-rules.js";
import { DROP, type Check } from "./run.js";
import type { StandardSchema } from "./standard-schema.js";
import { schemaRule, WRAPPERS } from "./typed-rules.js";

/** Where in the filters the compiler is. */
interface Place {
  /** Whether shapes are exact. Only `permit` lets an object's filter match rows too. */
  readonly exact: boolean;
  /** The keys from the top, as a stack that the whole compilation shares. */
  readonly path: string[];
  readonly depth: number;
}

const FILTERS = '"name", { name: rule } or a list of them';
const RULES =
  '["name"], [["name"]], [], {}, String, Number, Boolean, Date, File, a schema, arrayOf(rule), recordOf(rule), nullable(rule) or required(rule)';

/** The fields that filters name, one for each naming. A malformed filter is a `TypeError`. */
export function compile(filters: unknown, exact: boolean): Field[] {
  return fieldsIn(filters, { exact, path: [], depth: 0 });
}

/** Merges the fields of one name. As in Rails, the last filter that fits the value decides. */
export function distinct(fields: Field[]): Field[] {
  if (fields.length < 16 && !hasRepeat(fields)) return fields; // The usual case needs no table.
  const byName = new Map<string, Field>();
  for (const field of fields) {
    const { name, check, parts } = field;
    const earlier = byName.get(name);
    byName.set(
      name,
      earlier
        ? { name, check: either(check, earlier.check), parts: parts ?? earlier.parts }
        : field,
    );
  }
  return [...byName.values()];
}

function hasRepeat(fields: Field[]): boolean {
  for (let i = 1; i < fields.length; i++) {
    for (let j = 0; j < i; j++) if (fields[i]!.name === fields[j]!.name) return true;
  }
  return false;
}

function fieldsIn(filter: unknown, place: Place, fields: Field[] = []): Field[] {
  const name = foldSymbol(filter);
  if (typeof name === "string") {
    fields.push(fieldOf(name, scalar, place.exact ? undefined : scalar));
  } else if (Array.isArray(filter)) {
    const below = deeper(place);
    for (const member of filter) fieldsIn(member, below, fields);
  } else {
    if (!isKeyMap(filter)) malformed(place, FILTERS);
    for (const key of ownKeys(filter)) {
      const keyName = String(foldSymbol(key));
      place.path.push(keyName);
      fields.push(fieldOf(keyName, checkFor(filter[key], deeper(place))));
      place.path.pop();
    }
  }
  return fields;
}

function fieldOf(name: string, check: Check, parts?: Check): Field {
  if (name === "__proto__") return { name, check: () => DROP };
  return { name, check, parts, keepsText: check === scalar || check === text };
}

function checkFor(rule: unknown, place: Place): Check {
  if (Array.isArray(rule)) return rule.length ? nestedCheck(rule, place) : scalars;
  if (isSchema(rule)) return schemaRule(rule);
  if (typeof rule === "function") return castFor(rule) ?? malformed(place, RULES);
  if (isTyped(rule)) {
    const kind = rule[TYPED];
    const isBare = kind === "required" && rule.rule === undefined;
    return WRAPPERS[kind]!(isBare ? scalar : checkFor(rule.rule, deeper(place, true)));
  }
  if (isPlain(rule)) return ownKeys(rule).length ? nestedCheck(rule, place) : anyObject;
  return typeof foldSymbol(rule) === "string" ? nestedCheck(rule, place) : malformed(place, RULES);
}

/** The check for filters under a key: an object, rows, or in `permit` either. */
function nestedCheck(rule: unknown, place: Place): Check {
  const fields = distinct(fieldsIn(rule, place));
  const one = object(objectRule(fields));
  const rowsOnly = Array.isArray(rule) && rule.length === 1 && Array.isArray(rule[0]);
  if (place.exact && !rowsOnly) return one;
  const namesNumbers = fields.some((field) => isNumeric(field.name));
  const many = rows(one, namesNumbers ? "none" : place.exact ? "array" : "kept");
  return rowsOnly ? many : either(many, one);
}

function isSchema(rule: unknown): rule is StandardSchema {
  return typeof (rule as StandardSchema | null)?.["~standard"]?.validate === "function";
}

function isTyped(rule: unknown): rule is Typed {
  return isPlain(rule) && Object.hasOwn(rule, TYPED);
}

function isKeyMap(filter: unknown): filter is Record<PropertyKey, unknown> {
  return isPlain(filter) && !isTyped(filter) && !isSchema(filter);
}

/** A level of input takes up to four of filters: `{ a: arrayOf([[…]]) }`. */
function deeper(place: Place, exact = place.exact): Place {
  if (place.depth > 4 * MAX_PARAMETER_DEPTH) demand(false, "filters without a cycle, less deep");
  return { exact, path: place.path, depth: place.depth + 1 };
}

function malformed({ path }: Place, forms: string): never {
  demand(false, `the filter at ${path.join(".") || "the top level"} to be ${forms}`);
}
