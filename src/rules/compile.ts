// Turns filters into a rule tree, for `permit`, `expect` and `AllowList`.

import { PARAMETERS_TOP } from "../core/depth.js";
import { foldSymbol } from "../core/normalizers.js";
import { isArray, isNumeric, isPlain, ownKeys, type PlainObject } from "../core/values.js";
import { boundedNode } from "./bounds.js";
import { castFor } from "./casts.js";
import { isChoices } from "./choices.js";
import { isTyped, TYPED, type Typed } from "./filters.js";
import { isSchema, type StandardSchema } from "./standard-schema.js";
import {
  requiredNode,
  TREE,
  type Field,
  type ListNode,
  type ObjectNode,
  type RuleNode,
} from "./tree.js";

/** Where in the filters the compiler is. */
interface Position {
  /** Whether shapes are exact. Only `permit` lets an object's filter match rows too. */
  readonly exact: boolean;
  /** The keys from the top, as a stack that the whole compilation shares. */
  readonly path: string[];
  readonly depth: number;
}

const SCALAR: RuleNode = { kind: "scalar" };

/** The fields that filters name, one for each naming. A malformed filter is a `TypeError`. */
export function compileFields(filters: readonly unknown[], exact: boolean): Field[] {
  return fieldsIn(filters, { exact, path: [], depth: 0 }, []);
}

/** The rule for an object with these fields. */
export function objectNode(fields: Field[]): ObjectNode {
  return {
    kind: "object",
    fields: hasRepeatedName(fields) ? mergedByName(fields) : fields,
    hasDateParts: fields.some((field) => field.dateParts),
  };
}

/** `permit` compiles on every call, and for a few fields comparing all is quicker than a set. */
function hasRepeatedName(fields: Field[]): boolean {
  if (fields.length > 16) return new Set(fields.map(({ name }) => name)).size < fields.length;
  for (let later = 1; later < fields.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (fields[earlier]?.name === fields[later]?.name) return true;
    }
  }
  return false;
}

/** As in Rails, the last filter for a name that fits the value decides. */
function mergedByName(fields: Field[]): Field[] {
  const byName = new Map<string, Field>();
  for (const { name, rule, dateParts } of fields) {
    const earlier = byName.get(name);
    const merged: RuleNode = earlier ? { kind: "either", first: rule, second: earlier.rule } : rule;
    byName.set(name, fieldOf(name, merged, dateParts || earlier?.dateParts === true));
  }
  return [...byName.values()];
}

/** Adds the fields that a filter names to `fields`. */
function fieldsIn(filter: unknown, position: Position, fields: Field[]): Field[] {
  const name = foldSymbol(filter);
  if (typeof name === "string") {
    fields.push(namedField(name, SCALAR, !position.exact));
  } else if (isArray(filter)) {
    const below = deeper(position, position.exact);
    for (const member of filter) fieldsIn(member, below, fields);
  } else if (isKeyMap(filter)) {
    const below = deeper(position, position.exact);
    for (const key of ownKeys(filter)) {
      const keyName = String(foldSymbol(key));
      position.path.push(keyName);
      fields.push(namedField(keyName, nodeFor(filter[key], below), false));
      position.path.pop();
    }
  } else {
    throw malformed(position, '"name", { name: rule } or a list of them');
  }
  return fields;
}

/** No filter can allow `__proto__`, which would set the result's prototype. */
function namedField(name: string, rule: RuleNode, dateParts: boolean): Field {
  return name === "__proto__"
    ? fieldOf(name, { kind: "forbidden" })
    : fieldOf(name, rule, dateParts);
}

export function fieldOf(name: string, rule: RuleNode, dateParts = false): Field {
  return { name, rule, dateParts, kind: rule.kind };
}

/** The node for what stands under a key. */
function nodeFor(rule: unknown, position: Position): RuleNode {
  if (isArray(rule)) return rule.length === 0 ? { kind: "scalars" } : nestedNode(rule, position);
  if (isSchema(rule)) return schemaNode(rule);
  if (isTyped(rule)) return typedNode(rule, position);
  if (isPlain(rule) && ownKeys(rule).length === 0) return { kind: "anyObject" };
  if (isPlain(rule) || typeof foldSymbol(rule) === "string") return nestedNode(rule, position);
  const cast = castFor(rule);
  if (!cast) throw malformed(position, RULES);
  return cast;
}

const RULES =
  '["name"], [["name"]], [], {}, a cast such as String or Number, a schema, or a rule such as arrayOf(rule) or required(rule)';

function schemaNode(schema: StandardSchema & { readonly [TREE]?: ListNode }): RuleNode {
  return schema[TREE] ?? { kind: "schema", schema, mayBeUnfilled: false };
}

/** Inside `arrayOf` and its like, shapes are exact in `permit` too. */
function typedNode(typed: Typed & { readonly detail?: unknown }, position: Position): RuleNode {
  const { [TYPED]: kind, detail } = typed;
  const inner = () => nodeFor(typed.rule, deeper(position, true));
  switch (kind) {
    case "integer":
      return { kind };
    case "required":
      return requiredNode(typed.rule === undefined ? SCALAR : inner());
    case "recordOf":
      return { kind, inner: inner() };
    case "nullable":
      return { kind, inner: allowingUnfilled(inner()) };
    case "arrayOf":
      if (detail === undefined || (typeof detail === "string" && detail !== "")) {
        return { kind, inner: inner(), delimiter: detail };
      }
      throw malformed(position, 'arrayOf with a delimiter that is text, such as ","');
    case "oneOf":
      if (isChoices(detail)) return { kind, choices: detail };
      throw malformed(position, RULES);
    case "bounded":
      return boundedNode(inner(), detail, position.path.join("."));
    case "withDefault":
      if (detail !== undefined) return { kind, inner: allowingUnfilled(inner()), fallback: detail };
      throw malformed(position, "withDefault(rule, value), with a value that is not undefined");
    case "pipe":
      if (isSchema(detail)) return { kind, inner: inner(), schema: detail };
      throw malformed(position, "pipe(rule, schema), with a Standard Schema");
    default:
      throw malformed(position, RULES);
  }
}

/** The rule, inside one that has a value of its own for an unfilled field. */
function allowingUnfilled(rule: RuleNode): RuleNode {
  if (rule.kind === "schema") return { ...rule, mayBeUnfilled: true };
  const passesItOn = rule.kind === "bounded" || rule.kind === "pipe";
  return passesItOn ? { ...rule, inner: allowingUnfilled(rule.inner) } : rule;
}

/** The node for filters under a key: an object, rows, or in `permit` either. */
function nestedNode(filters: unknown, position: Position): RuleNode {
  const row = objectNode(fieldsIn(filters, position, []));
  const isRowsOnly = isArray(filters) && filters.length === 1 && isArray(filters[0]);
  if (position.exact && !isRowsOnly) return row;
  const namesNumbers = row.fields.some(({ name }) => isNumeric(name));
  const numericKeys = namesNumbers ? "refuse" : position.exact ? "array" : "keep";
  const rows: RuleNode = { kind: "rows", row, numericKeys };
  return isRowsOnly ? rows : { kind: "either", first: rows, second: row };
}

function isKeyMap(filter: unknown): filter is PlainObject {
  return isPlain(filter) && !isTyped(filter) && !isSchema(filter);
}

function deeper({ path, depth }: Position, exact: boolean): Position {
  // A level of input takes up to four of filters: `{ a: arrayOf([[…]]) }`.
  if (depth > 4 * PARAMETERS_TOP.max) {
    throw new TypeError("The filters nest too deep, or contain themselves. Remove the cycle.");
  }
  return { exact, path, depth: depth + 1 };
}

function malformed({ path }: Position, expected: string): TypeError {
  const where = path.length > 0 ? path.join(".") : "the top level";
  return new TypeError(`This is no filter. Change the filter at ${where} to be ${expected}.`);
}
