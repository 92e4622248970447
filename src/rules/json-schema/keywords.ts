// Narrowing and widening a JSON Schema by keywords.

import { isArray, isPlain } from "../../support/values.js";
import type { JSONSchema } from "../standard-schema.js";
import { coreOf, hasLayer, type BoundedNode, type RequiredNode } from "../tree.js";
import { fillsItself } from "./presence.js";

export function orNull(schema: JSONSchema, hasNullType: boolean): JSONSchema {
  if (!hasNullType && typeof schema.type === "string" && !("enum" in schema || "oneOf" in schema)) {
    return { ...schema, nullable: true };
  }
  return { anyOf: [...branchesOf(schema), nullSchema(hasNullType)] };
}

/** In OpenAPI 3.0, `nullable` needs some type beside it. */
function nullSchema(hasNullType: boolean): JSONSchema {
  return hasNullType ? { type: "null" } : { type: "string", nullable: true, enum: [null] };
}

/** The schemas of which a value must fit any. */
function branchesOf(schema: JSONSchema): JSONSchema[] {
  const { anyOf } = schema;
  return isArray(anyOf) && Object.keys(schema).length === 1 ? anyOf.filter(isPlain) : [schema];
}

/** The schema of `required(rule)`, from that of the rule. */
export function notBlank(
  schema: JSONSchema,
  { inner: rule, mayBeEmpty }: RequiredNode,
  hasNullType: boolean,
): JSONSchema {
  const takesEmptyObject = mayBeEmpty || fillsItself(rule);
  const blanks = [
    nullSchema(hasNullType),
    { type: "string", pattern: "^\\s*$" },
    { type: "array", maxItems: 0, items: {} },
    ...(takesEmptyObject ? [] : [{ type: "object", maxProperties: 0 }]),
  ];
  // What another library wrote may have any keywords, so it is left as it is.
  if (coreOf(rule).kind === "schema" || hasLayer(rule, "pipe"))
    return { allOf: [schema], not: { anyOf: blanks } };

  const isNull = (branch: JSONSchema) =>
    branch.type === "null" || (isArray(branch.enum) && branch.enum[0] === null);
  const branches = branchesOf(schema)
    .filter((branch) => !isNull(branch))
    .map((branch) => {
      const narrowed = Object.fromEntries(
        Object.entries(branch).filter(([keyword]) => keyword !== "nullable"),
      );
      if (mayBeEmpty) return narrowed;
      if (branch.type === "array") return tightened(narrowed, "minItems", 1, Math.max);
      if (branch.type === "object" && !takesEmptyObject) return { ...narrowed, minProperties: 1 };
      const mayBeBlank =
        branch.type === "string" && !("pattern" in branch) && !("format" in branch);
      return mayBeBlank ? { ...narrowed, pattern: "\\S" } : narrowed;
    });
  return branches.length > 1 ? { anyOf: branches } : (branches[0] ?? { not: {} });
}

const BOUND_KEYWORDS = new Map<unknown, [min: string, max: string]>([
  ["number", ["minimum", "maximum"]],
  ["integer", ["minimum", "maximum"]],
  ["string", ["minLength", "maxLength"]],
  ["array", ["minItems", "maxItems"]],
]);

/** JSON Schema has no bounds for a date, a file's bytes, or digits in text. */
export function withinBounds(schema: JSONSchema, rule: BoundedNode): JSONSchema {
  const [only, ...others] = branchesOf(schema).map((branch) => {
    const [minKeyword, maxKeyword] = BOUND_KEYWORDS.get(branch.type) ?? [];
    const isText =
      !["date", "file", "bigint"].includes(coreOf(rule).kind) &&
      typeof (rule.min ?? rule.max) !== "object";
    if (!minKeyword || !maxKeyword || (branch.type === "string" && !isText)) return branch;
    const [min, max] = [Number(rule.min ?? -Infinity), Number(rule.max ?? Infinity)];
    if (minKeyword === "minimum") {
      return tightened(tightened(branch, minKeyword, min, Math.max), maxKeyword, max, Math.min);
    }
    // A count is a whole number from 0.
    if (max < 0) return { not: {} };
    const withMin = min > 0 ? tightened(branch, minKeyword, Math.ceil(min), Math.max) : branch;
    return tightened(withMin, maxKeyword, Math.floor(max), Math.min);
  });
  return only && others.length === 0 ? only : { anyOf: [only, ...others] };
}

/** The schema with a limit, unless it has a stricter one. */
function tightened(
  schema: JSONSchema,
  keyword: string,
  limit: number,
  stricter: (a: number, b: number) => number,
): JSONSchema {
  if (!Number.isFinite(limit)) return schema;
  const own = schema[keyword];
  return { ...schema, [keyword]: typeof own === "number" ? stricter(own, limit) : limit };
}
