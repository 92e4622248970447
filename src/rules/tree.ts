// The rule tree: what filters compile to. It is plain data, and each job is one function over it,
// with a case for every `kind`. `compile.ts` builds it, and `apply.ts` runs it.

import type { AllowListOptions } from "./options.js";
import type { StandardSchema } from "./standard-schema.js";

export type RuleNode =
  | RailsLeafNode
  | CastNode
  | ObjectNode
  | RowsNode
  | EitherNode
  | WrapperNode
  | SchemaNode
  | ListNode;

/** Rails' `"name"`, `[]` and `{}`. `"forbidden"` is the rule for `__proto__`, which allows nothing. */
export interface RailsLeafNode {
  readonly kind: "scalar" | "scalars" | "anyObject" | "forbidden";
}

/** `String`, `Number` and the other rules that convert one value. */
export interface CastNode {
  readonly kind: "string" | "number" | "boolean" | "date" | "file";
}

/** `["name", { age: Number }]`: an object with these fields, each name once. */
export interface ObjectNode {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** Whether any field has `dateParts`, without which the input's other keys need no look. */
  readonly hasDateParts: boolean;
}

export interface Field {
  readonly name: string;
  readonly rule: RuleNode;
  /** Whether Rails' date parts, such as `name(1i)`, pass too. They do for a scalar in `permit`. */
  readonly dateParts: boolean;
  /** The rule's kind again. Nodes have many layouts, which makes theirs slower to read. */
  readonly kind: RuleNode["kind"];
}

/** `[["name"]]`: objects in an array, or under numeric keys. */
export interface RowsNode {
  readonly kind: "rows";
  readonly row: ObjectNode;
  /** Whether rows under numeric keys become an array, keep those keys, or are no rows. */
  readonly numericKeys: "array" | "keep" | "refuse";
}

/** Two rules for one value. The second is asked if the first has nothing to say. */
export interface EitherNode {
  readonly kind: "either";
  readonly first: RuleNode;
  readonly second: RuleNode;
}

/** `arrayOf(rule)` and the other forms that take a rule. */
export interface WrapperNode {
  readonly kind: "arrayOf" | "recordOf" | "nullable" | "required";
  readonly inner: RuleNode;
}

/** A Standard Schema of another library. */
export interface SchemaNode {
  readonly kind: "schema";
  readonly schema: StandardSchema;
}

/** An `AllowList`: an object with options of its own. */
export interface ListNode {
  readonly kind: "list";
  readonly object: ObjectNode;
  readonly options: AllowListOptions;
}

/** The property under which an `AllowList` has its `ListNode`, for a list around it to take. */
export const TREE = /* @__PURE__ */ Symbol("tree");
