// The rule tree: what filters compile to. It is plain data, and each job is one function over it,
// with a case for every `kind`. `compile.ts` builds it, `run/` runs it, and `json-schema/`
// describes it.

import type { Choices } from "./choices.js";
import type { AllowListOptions } from "./options.js";
import type { StandardSchema } from "./standard-schema.js";

export type RuleNode =
  | RailsLeafNode
  | CastNode
  | ObjectNode
  | RowsNode
  | EitherNode
  | WrapperNode
  | ArrayOfNode
  | BoundedNode
  | DefaultNode
  | PipeNode
  | OneOfNode
  | SchemaNode
  | ListNode;

/** Rails' `"name"`, `[]` and `{}`. `"forbidden"` is the rule for `__proto__`, which allows nothing. */
export interface RailsLeafNode {
  readonly kind: "scalar" | "scalars" | "anyObject" | "forbidden";
}

/** `String`, `Number` and the other rules that convert one value. */
export interface CastNode {
  readonly kind: "string" | "number" | "integer" | "bigint" | "boolean" | "date" | "file";
}

/** `oneOf(values)` */
export interface OneOfNode {
  readonly kind: "oneOf";
  readonly choices: Choices;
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

/** `recordOf(rule)` and the other rules that take a rule and nothing more. */
export interface WrapperNode {
  readonly kind: "recordOf" | "nullable" | "required";
  readonly inner: RuleNode;
}

/** `arrayOf(rule, { delimiter })` */
export interface ArrayOfNode {
  readonly kind: "arrayOf";
  readonly inner: RuleNode;
  readonly delimiter: string | undefined;
}

/** `bounded(rule, { min, max })` */
export interface BoundedNode {
  readonly kind: "bounded";
  readonly inner: RuleNode;
  readonly min: Limit | undefined;
  readonly max: Limit | undefined;
}

export type Limit = number | bigint | Date;

/** `withDefault(rule, value)` */
export interface DefaultNode {
  readonly kind: "withDefault";
  readonly inner: RuleNode;
  /** The default, or a function that gives it. */
  readonly fallback: unknown;
}

/** `pipe(rule, schema)` */
export interface PipeNode {
  readonly kind: "pipe";
  readonly inner: RuleNode;
  readonly schema: StandardSchema;
}

/** A Standard Schema of another library. */
export interface SchemaNode {
  readonly kind: "schema";
  readonly schema: StandardSchema;
  /** Whether a `nullable` or a `withDefault` around it says what an unfilled field is. */
  readonly mayBeUnfilled: boolean;
}

/** An `AllowList`: an object with options of its own. */
export interface ListNode {
  readonly kind: "list";
  readonly object: ObjectNode;
  readonly options: AllowListOptions;
}

/** The property under which an `AllowList` has its `ListNode`, for a list around it to take. */
export const TREE = /* @__PURE__ */ Symbol("tree");

/** The rule inside one that only says more about the same value, as `required` does. */
function unwrapped(rule: RuleNode): RuleNode | undefined {
  switch (rule.kind) {
    case "required":
    case "nullable":
    case "bounded":
    case "withDefault":
    case "pipe":
      return rule.inner;
    default:
      return undefined;
  }
}

/** The rule that reads the input, inside all such rules. */
export function coreOf(rule: RuleNode): RuleNode {
  const inner = unwrapped(rule);
  return inner ? coreOf(inner) : rule;
}

/** Whether a rule, or one that it wraps, is of this kind. */
export function hasLayer(rule: RuleNode, kind: RuleNode["kind"]): boolean {
  const inner = unwrapped(rule);
  return rule.kind === kind || (inner !== undefined && hasLayer(inner, kind));
}

/** A rule with a default is never missing. */
export function requiredNode(inner: RuleNode): RuleNode {
  return hasLayer(inner, "withDefault") ? inner : { kind: "required", inner };
}
