// The JSON Schema of each rule. It describes JSON in the shape of the input type or of the result,
// and so says nothing of the text that a form may send for a number.

import { attempt } from "../../support/attempt.js";
import { isFunction } from "../../support/values.js";
import { BIGINT_DIGITS } from "../casts.js";
import type { Choice } from "../choices.js";
import type { JSONSchema, StandardSchema } from "../standard-schema.js";
import {
  isConverted,
  type DefaultNode,
  type ObjectNode,
  type RuleNode,
  type ShapeNode,
} from "../tree.js";
import { notBlank, orNull, withinBounds } from "./keywords.js";
import { isAlwaysThere, keepsItsInput, outcomeOf } from "./presence.js";

export type Side = "input" | "output";

export interface Writer {
  readonly side: Side;
  /** OpenAPI 3.0 has `nullable` in its place. */
  readonly hasNullType: boolean;
  /** Whether an unknown key in the input is an error. */
  readonly isClosed: boolean;
  /** The JSON Schema of another library's schema. */
  readonly foreign: (schema: StandardSchema) => JSONSchema;
}

export function describe(rule: RuleNode, writer: Writer): JSONSchema {
  switch (rule.kind) {
    case "string":
    case "number":
    case "boolean":
      return { type: rule.kind };
    case "integer":
      return {
        type: "integer",
        minimum: Number.MIN_SAFE_INTEGER,
        maximum: Number.MAX_SAFE_INTEGER,
      };
    case "bigint":
      return {
        anyOf: [
          describe({ kind: "integer" }, writer),
          { type: "string", pattern: BIGINT_DIGITS.source },
        ],
      };
    case "date":
      return { type: "string", format: "date-time" };
    case "file":
      return { type: "string", format: "binary" };
    case "oneOf":
      return describeChoices(rule.choices.members);
    case "scalar":
      return orNull(
        { anyOf: [{ type: "string" }, { type: "number" }, { type: "boolean" }] },
        writer.hasNullType,
      );
    case "scalars":
      return { type: "array", items: describe({ kind: "scalar" }, writer) };
    case "anyObject":
      return { type: "object" };
    case "object":
      return describeObject(rule, writer, writer.isClosed);
    case "list":
    case "strictList":
      return describeShape(rule, writer, writer.isClosed);
    case "strictObject":
    case "oneFile":
    case "ifSent":
    case "filled":
    case "unfillable":
    case "member":
      return describe(rule.inner, writer);
    case "jsonOf":
      if (writer.side === "output") return describe(rule.inner, writer);
      // OpenAPI 3.0, the one dialect without a null type, lacks this keyword too.
      return {
        type: "string",
        ...(writer.hasNullType && { contentMediaType: "application/json" }),
      };
    case "rows":
      return { type: "array", items: describe(rule.row, writer) };
    case "arrayOf":
      return { type: "array", items: describe(rule.inner, writer) };
    case "recordOf":
      return { type: "object", additionalProperties: describe(rule.inner, writer) };
    case "either":
      return { anyOf: [describe(rule.first, writer), describe(rule.second, writer)] };
    case "nullable":
      return orNull(describe(rule.inner, writer), writer.hasNullType);
    case "required":
      return notBlank(describe(rule.inner, writer), rule, writer.hasNullType);
    case "bounded": {
      const inner = describe(rule.inner, writer);
      // The bounds are then on what a schema or a parser made of the input.
      return writer.side === "input" && isConverted(rule.inner) ? inner : withinBounds(inner, rule);
    }
    case "withDefault":
      return describeDefault(rule, writer);
    case "pipe": {
      if (writer.side === "output") return writer.foreign(rule.schema);
      const inner = describe(rule.inner, writer);
      return keepsItsInput(rule.inner) ? { allOf: [inner, writer.foreign(rule.schema)] } : inner;
    }
    case "schema":
      return writer.foreign(rule.schema);
    case "forbidden":
      return { not: {} };
  }
}

function describeChoices(members: Choice[]): JSONSchema {
  const types = [...new Set(members.map((member) => typeof member))];
  const byType = types.map((type) => ({
    type,
    enum: members.filter((member) => typeof member === type),
  }));
  return byType.length > 1 ? { anyOf: byType } : (byType[0] ?? { not: {} });
}

/** `isClosed` is for the shape's own level, at which a list may always permit some keys. */
function describeShape(rule: ShapeNode, writer: Writer, isClosed: boolean): JSONSchema {
  if (rule.kind === "object") return describeObject(rule, writer, isClosed);
  if (rule.kind === "variant") {
    const cases = Array.from(rule.cases.values(), (one) => describeShape(one, writer, isClosed));
    return { type: "object", oneOf: cases };
  }
  const { onUnpermitted, normalize, alwaysPermitted } = rule.options;
  // With a normaliser, a key has spellings that no schema can list.
  const refusesOthers = onUnpermitted === "throw" && !normalize;
  return describeShape(
    rule.object,
    { ...writer, isClosed: writer.isClosed || refusesOthers },
    (isClosed || refusesOthers) && !alwaysPermitted?.length,
  );
}

function describeObject(rule: ObjectNode, writer: Writer, isClosed: boolean): JSONSchema {
  const fields = rule.fields.filter(({ kind }) => kind !== "forbidden");
  const required = fields
    .filter((field) => isAlwaysThere(field.rule, writer.side))
    .map(({ name }) => name);
  return {
    type: "object",
    properties: Object.fromEntries(
      fields.map((field) => [field.name, describe(field.rule, writer)]),
    ),
    ...(required.length > 0 && { required }),
    ...((isClosed || writer.side === "output") && { additionalProperties: false }),
  };
}

function describeDefault({ inner, fallback }: DefaultNode, writer: Writer): JSONSchema {
  const schema = describe(inner, writer);
  const json = isFunction(fallback) ? undefined : asJSON(fallback);
  if (json === undefined) return schema;
  const fits = outcomeOf(inner, json) === "value";
  // No rule checks a default, so a result may have one that its rule would refuse.
  if (writer.side === "output") return fits ? schema : { anyOf: [schema, { enum: [json] }] };
  return fits ? { ...schema, default: json } : schema;
}

function asJSON(value: unknown): unknown {
  const replacer = (_key: string, child: unknown) =>
    typeof child === "bigint" ? String(child) : child;
  return attempt((): unknown => JSON.parse(JSON.stringify(value, replacer)), undefined);
}
