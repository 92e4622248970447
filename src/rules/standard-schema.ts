// The part of https://standardschema.dev (version 1) that this library reads and implements.

import { isObject, isReference, propertyOf } from "../support/values.js";

export interface SchemaIssue {
  /** What is wrong with the value. */
  readonly message: string;
  /** The keys and positions that lead to the value. */
  readonly path?:
    | readonly (
        | PropertyKey
        | {
            /** The key or the position of one step in the path. */
            readonly key: PropertyKey;
          }
      )[]
    | undefined;
}

export type SchemaResult<Output> =
  | {
      /** The data, if the input is valid. */
      readonly value: Output;
      /** Is absent if the input is valid. */
      readonly issues?: undefined;
    }
  | {
      /** The faults that were found, if the input is not valid. */
      readonly issues: readonly SchemaIssue[];
      /** Is `true` if the input had more faults than `issues` lists. */
      readonly truncated?: true;
    };

export interface StandardSchema<Output = unknown> {
  /**
   * What makes this a [Standard Schema](https://standardschema.dev), which other libraries can run.
   */
  readonly "~standard": {
    /** The version of the Standard Schema specification. */
    readonly version: 1;
    /** The name of the library that made the schema. */
    readonly vendor: string;
    /**
     * Checks a value, and returns `{ value }` or `{ issues }`. A list refuses a promise from it.
     */
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    /**
     * Carries the types of the input and the result. Exists only for the compiler, and has no value
     * at run time.
     */
    readonly types?:
      | {
          /** The type that the schema takes. */
          readonly input: unknown;
          /** The type that the schema gives. */
          readonly output: Output;
        }
      | undefined;
  };
}

export function isSchema(rule: unknown): rule is StandardSchema {
  const standard = isReference(rule) ? propertyOf(rule, "~standard") : undefined;
  return isObject(standard) && typeof propertyOf(standard, "validate") === "function";
}

export type JSONSchema = Record<string, unknown>;

export interface JSONSchemaOptions {
  /** The dialect to write: `"draft-2020-12"`, `"draft-07"` or `"openapi-3.0"`. */
  readonly target: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {});
  /** Options to hand on to the schemas of other libraries that stand inside the list. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** What a Standard JSON Schema has under `jsonSchema`. */
export interface JSONSchemaConverter {
  /** Returns a JSON Schema of what a client may send. */
  readonly input: (options: JSONSchemaOptions) => JSONSchema;
  /** Returns a JSON Schema of the result. */
  readonly output: (options: JSONSchemaOptions) => JSONSchema;
}
