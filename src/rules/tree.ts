// The rule tree: what a list compiles to. It is plain data, and each job is one function over it,
// with a case for every `kind`. `compile/` builds it, `run/` runs it, and `json-schema/`
// describes it.

import { isObject } from "../support/values.js";
import type { Choices } from "./choices.js";
import type { StrictAllowListOptions } from "./options.js";
import type { StandardSchema } from "./standard-schema.js";

export type RuleNode =
  | RailsLeafNode
  | CastNode
  | ObjectNode
  | RowsNode
  | EitherNode
  | WrapperNode
  | JsonOfNode
  | RequiredNode
  | ArrayOfNode
  | BoundedNode
  | DefaultNode
  | PipeNode
  | OneOfNode
  | SchemaNode
  | ListNode
  | StrictNode;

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
  /** The part of the rule that decides on a value which is of the right type already. */
  readonly direct: RuleNode;
  /** The kind of `direct`. Nodes have many layouts, which makes theirs slower to read. */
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
  readonly kind: "recordOf" | "nullable";
  readonly inner: RuleNode;
}

/** `jsonOf(rule)` */
export interface JsonOfNode {
  readonly kind: "jsonOf";
  readonly inner: RuleNode;
}

/** `required(rule)` */
export interface RequiredNode {
  readonly kind: "required";
  readonly inner: RuleNode;
  /** Whether the value need only be there, as a strict object does, and not hold anything. */
  readonly mayBeEmpty: boolean;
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
  /**
   * What to do if it cannot take a form's blank text: ask it about an absent value; leave the field
   * absent, for a `nullable` or a `withDefault` around it; or refuse, in a list for updates.
   */
  readonly ifUnfilled: "ask" | "absent" | "refuse";
}

/** An `AllowList`: an object with options of its own. */
export interface ListNode {
  readonly kind: "list" | "strictList";
  readonly object: ObjectNode | VariantNode;
  readonly options: StrictAllowListOptions;
}

/** `variant(key, cases)`, which stands only at the top level of a strict list or of another's case. */
export interface VariantNode {
  readonly kind: "variant";
  readonly key: string;
  /** An object of only the key, whose rule allows any tag. */
  readonly selector: ObjectNode;
  /** The rule for each tag, with the key among its fields. */
  readonly cases: ReadonlyMap<string, ShapeNode>;
  /** The fields that any case has. */
  readonly fields: readonly Field[];
}

/** A rule for the fields of an object. */
export type ShapeNode = ObjectNode | VariantNode | ListNode;

/** The nodes by which a strict list differs. Each changes one thing about the rule inside it. */
export type StrictNode = StrictWrapperNode | FilledNode | UnfillableNode | MemberNode;

/**
 * - `strictObject` refuses a value of another shape, which its object would drop.
 * - `oneFile` refuses a second file, and makes a `File` of a `Blob`.
 * - `ifSent` is a field of `partial`: absent if it was not sent, and else never.
 */
export interface StrictWrapperNode {
  readonly kind: "strictObject" | "oneFile" | "ifSent";
  readonly inner: RuleNode;
}

/** Refuses blank text, which its rule would take for an unfilled field. */
export interface FilledNode {
  readonly kind: "filled";
  readonly inner: CastNode | OneOfNode | JsonOfNode;
}

/** If its rule refuses a form's blank text, asks it about an absent value instead, or about `null`. */
export interface UnfillableNode {
  readonly kind: "unfillable";
  readonly inner: RuleNode;
  readonly becomesNull: boolean;
}

/** A member of an array, which JSON never loses, and a form only if it is blank. */
export interface MemberNode {
  readonly kind: "member";
  readonly inner: RuleNode;
  /** Whether the rule is asked about a form's blank member too. */
  readonly keepsBlank: boolean;
}

/** The property under which an `AllowList` has its `ListNode`, for a list around it to take. */
export const TREE = /* @__PURE__ */ Symbol("tree");

/** The tree of a value, if it is an `AllowList` of this copy of the package. */
export function treeOf(value: unknown): ListNode | undefined {
  const list: { readonly [TREE]?: ListNode } = isObject(value) ? value : {};
  return list[TREE];
}

/** The rule inside one that only says more about the same value, as `required` does. */
export function innerOf(rule: RuleNode): RuleNode | undefined {
  switch (rule.kind) {
    case "required":
    case "nullable":
    case "bounded":
    case "withDefault":
    case "pipe":
    case "strictObject":
    case "oneFile":
    case "ifSent":
    case "filled":
    case "unfillable":
    case "member":
      return rule.inner;
    default:
      return undefined;
  }
}

/** The rule that reads the input, inside all such rules. */
export function coreOf(rule: RuleNode): RuleNode {
  const inner = innerOf(rule);
  return inner ? coreOf(inner) : rule;
}

/** The rule inside all those that hand a value of its own type straight through. */
export function directOf(rule: RuleNode): RuleNode {
  switch (rule.kind) {
    case "unfillable":
    case "filled":
    case "strictObject":
    case "nullable":
    case "ifSent":
      return directOf(rule.inner);
    default:
      return rule;
  }
}

/** Whether a rule, or one that it wraps, is of this kind. */
export function hasLayer(rule: RuleNode, kind: RuleNode["kind"]): boolean {
  const inner = innerOf(rule);
  return rule.kind === kind || (inner !== undefined && hasLayer(inner, kind));
}

/** Whether a rule's value is made by a schema or a parser, and so may be nothing like its input. */
export function isConverted(rule: RuleNode): boolean {
  return hasLayer(rule, "pipe") || hasLayer(rule, "jsonOf");
}

/** A rule with a default is never missing. */
export function requiredNode(inner: RuleNode): RuleNode {
  if (hasLayer(inner, "withDefault")) return inner;
  return { kind: "required", inner, mayBeEmpty: isStrictObject(inner) };
}

function isStrictObject(rule: RuleNode): boolean {
  const core = coreOf(rule);
  if (core.kind === "jsonOf") return isStrictObject(core.inner);
  return core.kind === "strictList" || hasLayer(rule, "strictObject");
}
