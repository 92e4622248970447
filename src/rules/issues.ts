// What can be wrong with a value, as a code with details and in words.

import type { Issue } from "../core/errors.js";

/** An issue of a strict list. Its `code` tells which details it has, and all of it is valid JSON. */
export type DetailedIssue = Issue & Details;

type Details =
  | { readonly code: "required" }
  | { readonly code: "unpermitted" }
  | { readonly code: "wrong_type"; readonly expected: ExpectedType }
  /** A bigint is given as its digits, and a date in ISO 8601. */
  | { readonly code: "too_small"; readonly min: number | string; readonly unit?: Unit }
  | { readonly code: "too_large"; readonly max: number | string; readonly unit?: Unit }
  | { readonly code: "not_one_of"; readonly members: (string | number | boolean)[] }
  | { readonly code: "schema" }
  | { readonly code: "malformed" };

export type ExpectedType =
  | "string"
  | "number"
  | "integer"
  | "bigint"
  | "boolean"
  | "date"
  | "file"
  | "array"
  | "object"
  | "json";

export type Unit = "characters" | "items" | "bytes";

/** An issue before it has a path. */
export type Fault = Details & { readonly message: string };

/** Gives an issue's message, or `undefined` to keep the one that it has. */
export type Wording = (issue: DetailedIssue) => string | undefined;

export function wrongType(expected: ExpectedType, message: string): Fault {
  return { code: "wrong_type", expected, message };
}

export function malformed(message: string): Fault {
  return { code: "malformed", message };
}

export const REQUIRED: Fault = { code: "required", message: "is required" };
export const UNPERMITTED: Fault = { code: "unpermitted", message: "is not permitted" };
export const NO_ARRAY = /* @__PURE__ */ wrongType("array", "must be an array");
export const NO_OBJECT = /* @__PURE__ */ wrongType("object", "must be an object");
export const NO_JSON = /* @__PURE__ */ wrongType("json", "must be text that holds JSON");
