// The type of a strict list. At run time it is an `AllowList` like any other.

import type { Typed } from "../rules/filters.js";
import type { DetailedIssue } from "../rules/issues.js";
import type { ValidationResult } from "../rules/run/run.js";
import type { JSONSchemaConverter, SchemaResult } from "../rules/standard-schema.js";
import type { Flatten } from "../rules/types/infer.js";
import type { AllowList } from "./allow-list.js";

/**
 * What `AllowList.strict` and `partial` give, named by its result. `Input` is what `InferInput`
 * gives, and `SchemaInput` what other libraries take for its input, which `asSchema()` sets.
 *
 * @example
 * export const post: StrictAllowList<{ title: string }> = AllowList.strict({
 *   title: required(String),
 * });
 */
export interface StrictAllowList<
  Result = Record<string, unknown>,
  Input = Record<string, unknown>,
  SchemaInput = unknown,
> extends AllowList {
  // `Flatten` lets an interface count as the `Record<string, unknown>` that any `AllowList` gives.

  /** Only a type, which says that the list stays absent where it is nested. */
  readonly "~strict"?: true;
  readonly "~input"?: Flatten<Input>;
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "keyed-collections";
    readonly validate: (value: unknown) => SchemaResult<Flatten<Result>>;
    readonly jsonSchema: JSONSchemaConverter;
    readonly types?: { readonly input: SchemaInput; readonly output: Flatten<Result> };
  };

  /** The list's fields from a plain object, a map, a form or `StrongParameters`, or else an `InvalidParameterError`. */
  parse(input: unknown): Flatten<Result>;

  /** As `parse`, but gives `{ value }` or `{ issues }`, and never throws for bad input. */
  validate(input: unknown): ValidationResult<Flatten<Result>, DetailedIssue>;

  /** This list, with the input type that form libraries and typed clients need. */
  asSchema(): StrictAllowList<Result, Input, Flatten<Input>>;
}

/** Marks the list of a variant, which `partial` refuses. For other fields it adds nothing. */
export type VariantMark<Fields> =
  Fields extends Typed<"variant"> ? { readonly "~variant"?: true } : unknown;

/** Refuses the mark, with a sentence for the compiler's error to quote. */
export type NoVariant = {
  readonly "~variant"?: "A variant cannot be partial. Make each of its cases partial instead.";
};
