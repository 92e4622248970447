// The filters that users write.

import { isBlob, isDate, isPlain } from "../core/values.js";
import type { StandardSchema } from "./standard-schema.js";

/** What Rails' filter `"name"` allows. */
export type Scalar = string | number | bigint | boolean | null | Date | Blob;

export function isScalar(value: unknown): value is Scalar {
  const type = typeof value;
  if (type === "object") return value === null || isDate(value) || isBlob(value);
  return type === "string" || type === "number" || type === "boolean" || type === "bigint";
}

export type Cast =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | DateConstructor
  | typeof File
  | typeof Blob;

/** The key that marks the result of `arrayOf`, `recordOf`, `nullable` and `required`. */
export const TYPED = "~keyed-collections";

// An alias, not an interface: users' declaration files can then spell it out without an export.
export type Typed<Kind extends string = string, Inner = unknown> = {
  readonly [TYPED]: Kind;
  readonly rule: Inner;
};

export function isTyped(rule: unknown): rule is Typed {
  return isPlain(rule) && Object.hasOwn(rule, TYPED);
}

/** A key that may hold a scalar, keys with their rules, or a list of filters. */
export type Filter = string | symbol | { readonly [key: string]: Rule } | readonly Filter[];

/** What a key may hold. */
export type Rule = Filter | Cast | StandardSchema | Typed;

/** An array of any rule. Numeric keys count as one, and so do the repeats of a form field. */
export function arrayOf<const R extends Rule>(rule: R): Typed<"arrayOf", R> {
  return { [TYPED]: "arrayOf", rule };
}

/** An object with any keys, whose values follow the rule. */
export function recordOf<const R extends Rule>(rule: R): Typed<"recordOf", R> {
  return { [TYPED]: "recordOf", rule };
}

/** The rule, or `null`, which an unfilled field becomes too. */
export function nullable<const R extends Rule>(rule: R): Typed<"nullable", R> {
  return { [TYPED]: "nullable", rule };
}

/** Makes an absent or blank value a `ParameterMissingError`. Without a rule, allows a scalar. */
export function required(): Typed<"required", undefined>;
export function required<const R extends Rule>(rule: R): Typed<"required", R>;
export function required(...rule: [Rule?]): Typed<"required"> {
  // An explicit `undefined` is a mistake, such as a circular import, so it gets a rule that fails.
  return { [TYPED]: "required", rule: rule.length ? (rule[0] ?? null) : undefined };
}
