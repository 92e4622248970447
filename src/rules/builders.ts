// The functions with which users build rules. They only note their arguments, which `compile/` checks.

import { Choices } from "./choices.js";
import { TYPED, type Detailed, type Typed } from "./filters.js";
import type { RuleArgument, VariantCases } from "./types/advice.js";
import type { ChoiceIn, ChoiceSource, DefaultFor, LimitFor } from "./types/arguments.js";
import type { StandardSchema } from "./standard-schema.js";

/** A whole number that is exact, or its digits. */
export const Integer: Typed<"integer", undefined> = { [TYPED]: "integer", rule: undefined };

/** The options of `arrayOf`. */
export interface ArrayOfOptions {
  /** Also allows text, which is split here: `ids=1,2`. */
  delimiter?: string | undefined;
}

/** An array of any rule. Numeric keys count as one, and so do the repeats of a form field. */
export function arrayOf<const R>(
  rule: RuleArgument<R>,
  options?: ArrayOfOptions,
): Typed<"arrayOf", R>;
export function arrayOf(rule: unknown, options?: ArrayOfOptions): Typed<"arrayOf"> {
  const built = { [TYPED]: "arrayOf", rule } as const;
  return options?.delimiter === undefined
    ? built
    : Object.assign(built, { detail: options.delimiter });
}

/** An object with any keys, whose values follow the rule. */
export function recordOf<const R>(rule: RuleArgument<R>): Typed<"recordOf", R>;
export function recordOf(rule: unknown): Typed<"recordOf"> {
  return { [TYPED]: "recordOf", rule };
}

/** The rule, or `null`, which an unfilled field becomes too. */
export function nullable<const R>(rule: RuleArgument<R>): Typed<"nullable", R>;
export function nullable(rule: unknown): Typed<"nullable"> {
  return { [TYPED]: "nullable", rule };
}

/** Makes an absent or blank value a `ParameterMissingError`. Without a rule, allows a scalar. */
export function required(): Typed<"required", undefined>;
export function required<const R>(rule: RuleArgument<R>): Typed<"required", R>;
export function required(...rule: [unknown?]): Typed<"required"> {
  // An explicit `undefined` is a mistake, such as a circular import, so it gets a rule that fails.
  return { [TYPED]: "required", rule: rule.length ? (rule[0] ?? null) : undefined };
}

/**
 * A member of a list, an `enum` or a `ConstantLibrary`, or its text.
 *
 * @example
 * oneOf([10, 50]); // allows 10 and "10", and gives 10
 */
export function oneOf<const Values extends ChoiceSource>(
  values: Values,
): Detailed<"oneOf", undefined, { readonly members: ChoiceIn<Values>[] }>;
export function oneOf(values: unknown): Detailed<"oneOf", undefined, unknown> {
  return { [TYPED]: "oneOf", rule: undefined, detail: new Choices(values) };
}

/** The bounds of `bounded`, which are inclusive. */
export interface Bounds<Limit = number> {
  min?: Limit | undefined;
  max?: Limit | undefined;
}

/** Bounds on a number or a date, the code points of text, an array's length or a file's bytes. */
export function bounded<const R>(
  rule: RuleArgument<R>,
  bounds: [LimitFor<R>] extends [never] ? never : Bounds<LimitFor<R>>,
): Typed<"bounded", R>;
export function bounded(rule: unknown, bounds: unknown): Detailed<"bounded", unknown, unknown> {
  return { [TYPED]: "bounded", rule, detail: bounds };
}

/**
 * The rule's value, or for an absent or unfilled one the default, which a function may give.
 *
 * @example
 * withDefault(Date, () => new Date());
 */
export function withDefault<const R>(
  rule: RuleArgument<R>,
  value: NoInfer<DefaultFor<R> | (() => DefaultFor<R>)>,
): Typed<"withDefault", R>;
export function withDefault(
  rule: unknown,
  value: unknown,
): Detailed<"withDefault", unknown, unknown> {
  return { [TYPED]: "withDefault", rule, detail: value };
}

/**
 * The rule's value, then checked and transformed by a Standard Schema.
 *
 * @example
 * pipe(Number, z.number().multipleOf(0.01));
 */
export function pipe<const R, Schema extends StandardSchema>(
  rule: RuleArgument<R>,
  schema: Schema,
): Detailed<"pipe", R, Schema>;
export function pipe(rule: unknown, schema: unknown): Detailed<"pipe", unknown, unknown> {
  return { [TYPED]: "pipe", rule, detail: schema };
}

/**
 * An object whose `key` says which fields it has. It is strict, in any list.
 *
 * @example
 * variant("type", { card: { number: required(String) }, cash: {} });
 */
export function variant<const Key extends string, const Cases extends object>(
  key: Key,
  cases: VariantCases<Key, Cases>,
): Detailed<"variant", Cases, Key>;
export function variant(key: string, cases: unknown): Detailed<"variant", unknown, string> {
  return { [TYPED]: "variant", rule: cases, detail: key };
}

/**
 * Text that holds JSON, whose value follows the rule.
 *
 * @example
 * jsonOf({ user: { id: required(String) } });
 */
export function jsonOf<const R>(rule: RuleArgument<R>): Typed<"jsonOf", R>;
export function jsonOf(rule: unknown): Typed<"jsonOf"> {
  return { [TYPED]: "jsonOf", rule };
}
