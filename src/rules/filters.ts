// The filters and rules that users write.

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
  | BigIntConstructor
  | BooleanConstructor
  | DateConstructor
  | typeof File
  | typeof Blob;

/** The key that marks the result of `arrayOf`, `required` and the other functions in `builders.ts`. */
export const TYPED = "~keyed-collections";

// An alias, not an interface: users' declaration files can then spell it out without an export.
export type Typed<Kind extends string = string, Inner = unknown> = {
  readonly [TYPED]: Kind;
  readonly rule: Inner;
};

/** A rule that has more than another rule in it, such as bounds or a default. */
export type Detailed<Kind extends string, Inner, Detail> = {
  readonly [TYPED]: Kind;
  readonly rule: Inner;
  readonly detail: Detail;
};

export function isTyped(rule: unknown): rule is Typed & { readonly detail?: unknown } {
  return isPlain(rule) && Object.hasOwn(rule, TYPED);
}

/** A key that may hold a scalar, keys with their rules, or a list of filters. */
export type Filter = string | symbol | { readonly [key: string]: Rule } | readonly Filter[];

/** What a key may hold. */
export type Rule = Filter | Cast | StandardSchema | Typed;
