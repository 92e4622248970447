// The typed forms, which never drop a value: they give it, or add an issue.

import { demand } from "../core/arguments.js";
import { isBlank, isGroup, isNumeric, isPlain, type PlainObject } from "../core/values.js";
import { fieldsOf, plainCopy, withTextKeys } from "./fields.js";
import { inIndexOrder, isScalar } from "./rails-rules.js";
import { DROP, FAILED, MISSING, type Check, type Key, type Run } from "./run.js";
import type { SchemaResult, StandardSchema } from "./standard-schema.js";

/** An `AllowList`'s own way in, which sees a form's repeats and reports to the outer run. */
export const NESTED = Symbol();

/** What `arrayOf`, `recordOf`, `nullable` and `required` make of their rule's check. */
export const WRAPPERS: Record<string, (inner: Check) => Check> = {
  arrayOf: (inner) => (value, key, run) => {
    if (value === undefined) return value;
    const list = run.options.form && value !== null && isScalar(value) ? [value] : value;
    if (Array.isArray(list)) return members(list, undefined, [], inner, key, run);
    const fields = fieldsOf(value);
    const keys = Object.keys(fields ?? {});
    if (!keys.length || !keys.every(isNumeric)) return run.fail([key], "must be an array");
    return members(fields!, inIndexOrder(keys), [], inner, key, run);
  },

  recordOf: (inner) => (value, key, run) => {
    if (value === undefined) return value;
    const source = fieldsOf(value);
    if (!source) return run.fail([key], "must be an object");
    const fields = withTextKeys(source);
    return members(fields, Object.keys(fields), {}, inner, key, run);
  },

  nullable: (inner) => (value, key, run) => {
    if (value === null) return value;
    const result = strictly(inner, value, key, run);
    return result === undefined && value !== undefined ? null : result;
  },

  required: (inner) => (value, key, run) => {
    const { length } = run.issues;
    const lone = isGroup(value) && value.length < 2 ? value[0] : value;
    // An object is judged by what is left of it, which saves counting the keys that are dropped.
    if (!isPlain(lone) && isEmpty(lone)) return MISSING;
    const result = inner(value, key, run);
    // A container may be empty only because its members failed, and that says more.
    return run.issues.length === length && (result === DROP || isEmpty(result)) ? MISSING : result;
  },
};

/** Blank, except that `false` is an answer. */
export function isEmpty(value: unknown): boolean {
  return value !== false && isBlank(value);
}

/** Asks a check, for which dropping is not an option. */
function strictly(check: Check, value: unknown, key: Key, run: Run): unknown {
  const result = check(value, key, run);
  return result === DROP ? run.fail([key], "has the wrong shape") : result;
}

/**
 * The checked members of the container at `key`, less the unfilled ones, in `kept`.
 *
 * @param names Their keys; none for an array.
 */
function members(
  source: object,
  names: string[] | undefined,
  kept: unknown[] | PlainObject,
  check: Check,
  key: Key,
  run: Run,
) {
  run.path.push(key);
  for (let i = 0; i < (names ?? (source as unknown[])).length; i++) {
    const name = names?.[i] ?? i;
    const result =
      name === "__proto__"
        ? run.drop(name)
        : strictly(check, (source as PlainObject)[name], name, run);
    if (result === MISSING) run.miss(name, source);
    else if (result === undefined) continue;
    else if (Array.isArray(kept)) kept.push(result);
    else kept[name] = result;
  }
  run.path.pop();
  return kept;
}

/** The check for a Standard Schema. */
export function schemaRule(
  schema: StandardSchema & { [NESTED]?(value: unknown, key: Key, run: Run): SchemaResult<unknown> },
): Check {
  return (value, key, run) => {
    const result =
      schema[NESTED]?.(value, key, run) ?? schema["~standard"].validate(plainCopy(value, "safe"));
    if ("then" in result) {
      result.then(null, () => {}); // A rejection that nobody handles would end the process.
      demand(false, `a synchronous schema for ${[...run.path, key].join(".")}`);
    }
    if (!result.issues) return result.value;
    for (const { path = [], message } of result.issues.length ? result.issues : [{ message: "" }]) {
      const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
      run.fail([key, ...(keys as Key[])], message, "is invalid");
    }
    return FAILED;
  };
}
