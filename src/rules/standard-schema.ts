// The part of https://standardschema.dev (version 1) that this library reads and implements.

import { isObject, isReference, propertyOf } from "../core/values.js";

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[]; readonly truncated?: true };

export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

export function isSchema(rule: unknown): rule is StandardSchema {
  const standard = isReference(rule) ? propertyOf(rule, "~standard") : undefined;
  return isObject(standard) && typeof propertyOf(standard, "validate") === "function";
}

export type JSONSchema = Record<string, unknown>;

export interface JSONSchemaOptions {
  readonly target: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {});
  /** Handed on to the schemas inside. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** What a Standard JSON Schema has under `jsonSchema`. */
export interface JSONSchemaConverter {
  readonly input: (options: JSONSchemaOptions) => JSONSchema;
  readonly output: (options: JSONSchemaOptions) => JSONSchema;
}
