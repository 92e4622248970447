// From what `StrongParameters` and `AllowList` take, a form or data, to its fields.

import { invalid } from "../support/errors.js";
import {
  isFunction,
  isObject,
  isParameters,
  isPlain,
  propertyOf,
  tagOf,
  type PlainObject,
} from "../support/values.js";
import { fieldsOf } from "./fields.js";
import { withNestedNames } from "./flat-names.js";
import { isForm, parseForm } from "./form.js";
import { isPairs } from "./parser.js";

/** The options that say how to read an input. */
export interface InputOptions {
  /**
   * Says that the input is an object which a framework parsed from a form or a query string. An
   * array then stands for a repeated name, a blank input may count as not filled in, and a name
   * such as `page[size]` is nested. `URLSearchParams`, `FormData` and requests need no such option.
   */
  form?: boolean | undefined;
  /**
   * Reads a form's `user.name` as `user[name]`. By default, a dot before any bracket is part of the
   * name.
   */
  dots?: boolean | undefined;
}

/** The fields of an input, or `undefined` if it is neither a form nor an object. */
export function inputFields(
  input: unknown,
  { form, dots }: InputOptions = {},
): PlainObject | undefined {
  const fields = fieldsOf(input ?? {});
  if (!fields) return isPairs(input) ? parseForm(input, { dots }) : undefined;
  const mayBeFlat = dots && (form || (isParameters(input) && isForm(fields)));
  return mayBeFlat ? withNestedNames(fields, { dots }) : fields;
}

/** As `inputFields`, but any other input is an `InvalidParameterError`. */
export function readInput(input: unknown, options?: InputOptions): PlainObject {
  const fields = inputFields(input, options);
  if (!fields) throw invalid([], whyNoObject(input));
  return fields;
}

/** As `readInput`, but `null` is no object, and a step that the programmer forgot is a `TypeError`. */
export function readStrictInput(input: unknown, options: InputOptions): PlainObject {
  const fields = input === null ? undefined : inputFields(input, options);
  if (fields) return fields;
  const advice = adviceFor(input);
  if (advice) throw new TypeError(`A list takes an object or a form, but its input is ${advice}.`);
  throw invalid([], whyNoObject(input));
}

const NOT_AN_OBJECT = "the input must be an object";

/** The message for an input that has no fields. */
export function whyNoObject(input: unknown): string {
  const advice = adviceFor(input);
  if (advice) return `${NOT_AN_OBJECT}, but is ${advice}`;
  const isInstance = isObject(input) && tagOf(input) === "Object";
  return isInstance
    ? `${NOT_AN_OBJECT}, but is not a plain one; copy its fields with { ...input }`
    : NOT_AN_OBJECT;
}

function adviceFor(input: unknown): string | undefined {
  if (!isObject(input) || isPlain(input)) return undefined;
  if (isFunction(propertyOf(input, "then"))) return "a promise; await it first";
  const isRequest = "method" in input && "url" in input;
  return isRequest
    ? "a request; read it with await StrongParameters.fromRequest(request), or fromBody"
    : undefined;
}
