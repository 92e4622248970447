// OpenAPI 3.0 has no definitions inside a schema, and its references count from the root of a
// document that we never see. So a schema that may stand anywhere has its references written out.

import { attempt } from "../../support/attempt.js";
import { isArray, isPlain } from "../../support/values.js";
import type { JSONSchema } from "../standard-schema.js";
import { orNull } from "./keywords.js";

/** How many levels of a recursive schema are written out. */
const LEVELS = 2;
/** Schemas that all refer to each other would need a copy for every path among them. */
const MAX_COPIES = 1000;
/** How many references deep to write, tried in turn until the copies are few enough. */
const DEPTHS = [64, 16, 8, 4, 3, 2];

/** OpenAPI's keywords that hold a schema or an array of schemas. */
const NESTING_KEYWORDS = ["items", "additionalProperties", "allOf", "anyOf", "oneOf", "not"];

interface Inlining {
  readonly root: JSONSchema;
  readonly maxDepth: number;
  readonly maxCopies: number;
  copies: number;
  /** How many references got only an outline. */
  outlines: number;
}

/** The schema without references into itself. It accepts all that the given one does, or more. */
export function withInlinedReferences(root: JSONSchema): JSONSchema {
  for (const maxDepth of DEPTHS) {
    const inlining = { root, maxDepth, maxCopies: MAX_COPIES, copies: 0, outlines: 0 };
    const schema = inlined(root, [root], inlining);
    if (inlining.copies < MAX_COPIES) return schema;
  }
  return inlined(root, [root], { root, maxDepth: 1, maxCopies: Infinity, copies: 0, outlines: 0 });
}

/** `path` is the root, and the targets of the references that led here. */
function inlined(schema: JSONSchema, path: JSONSchema[], inlining: Inlining): JSONSchema {
  const inline = (value: unknown): unknown => {
    if (isArray(value)) return value.map(inline);
    return isPlain(value) ? inlined(value, path, inlining) : value;
  };
  const target = targetOf(schema.$ref, inlining.root);
  const kept = new Map<string, unknown>();
  /** What a value must fit as well. */
  const parts: JSONSchema[] = target ? [copyOf(target, path, inlining)] : [];

  for (const [keyword, value] of Object.entries(schema)) {
    if (keyword === "definitions" || keyword === "$defs") continue;
    if (keyword === "$ref" && target) continue;
    const outlinesBefore = inlining.outlines;
    let written = NESTING_KEYWORDS.includes(keyword) ? inline(value) : value;
    if (keyword === "properties" && isPlain(value)) {
      const fields = Object.entries(value).map(([name, field]) => [name, inline(field)]);
      written = Object.fromEntries(fields);
    }
    // An outline fits more than its schema, which would make these two keywords refuse more.
    const isLoose = inlining.outlines > outlinesBefore;
    if (isLoose && keyword === "oneOf") parts.push({ anyOf: written });
    else if (!isLoose || keyword !== "not") kept.set(keyword, written);
  }

  // Zod puts `nullable` beside a reference, but it counts only beside a type.
  const lacksType = kept.get("nullable") === true && !kept.has("type");
  if (lacksType) kept.delete("nullable");
  const whole = joined(Object.fromEntries(kept), parts);
  return lacksType ? orNull(whole, false) : whole;
}

function copyOf(target: JSONSchema, path: JSONSchema[], inlining: Inlining): JSONSchema {
  const levels = path.filter((outer) => outer === target).length;
  if (levels < LEVELS && path.length <= inlining.maxDepth && inlining.copies < inlining.maxCopies) {
    inlining.copies++;
    return inlined(target, [...path, target], inlining);
  }
  inlining.outlines++;
  return outlineOf(target);
}

/** A schema's type alone. */
function outlineOf({ type, nullable }: JSONSchema): JSONSchema {
  if (typeof type !== "string") return {};
  return { type, ...(nullable === true && { nullable }), ...(type === "array" && { items: {} }) };
}

/** One schema for what fits the keywords and every part. */
function joined({ allOf, ...keywords }: JSONSchema, parts: JSONSchema[]): JSONSchema {
  const all = [...(isArray(allOf) ? allOf : []), ...parts];
  const [first] = all;
  if (all.length === 1 && isPlain(first) && Object.keys(keywords).length === 0) return first;
  return all.length > 0 ? { ...keywords, allOf: all } : keywords;
}

/** What a reference such as `#/definitions/Node` points at, if that is inside the root. */
function targetOf(reference: unknown, root: JSONSchema): JSONSchema | undefined {
  if (typeof reference !== "string" || !/^#(?:\/|$)/.test(reference)) return undefined;
  // Zod leaves the percent sign of an id as it is, where others escape it.
  const decoded = attempt(() => decodeURIComponent(reference), reference);
  return [reference, decoded].map((pointer) => valueAt(pointer, root)).find(isPlain);
}

function valueAt(pointer: string, root: JSONSchema): unknown {
  let value: unknown = root;
  for (const step of pointer.split("/").slice(1)) {
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    if (isArray(value)) value = value[Number(key)];
    else value = isPlain(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return value;
}
