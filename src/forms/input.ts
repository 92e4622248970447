// From what `StrongParameters` and `AllowList` take, a form or data, to its fields.

import { invalid } from "../core/errors.js";
import { fieldsOf } from "../core/fields.js";
import { isParameters, type PlainObject } from "../core/values.js";
import { withNestedNames } from "./flat-names.js";
import { isForm, parseForm } from "./form.js";
import { isPairs } from "./parser.js";

/** The options that say how to read an input. */
export interface InputOptions {
  /** Marks input that a framework parsed from a form or a query string, where an array means repeats. */
  form?: boolean | undefined;
  /** Reads a form's `user.name` as `user[name]`. */
  dots?: boolean | undefined;
}

export const NOT_AN_OBJECT = "the input must be an object";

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
  if (!fields) throw invalid([], NOT_AN_OBJECT);
  return fields;
}
