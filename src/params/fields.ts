// Reading input, which may be plain objects, maps, forms or parameters, in any mix.

import { enter, MAX_PARAMETER_DEPTH, type Trail } from "../core/depth.js";
import { InvalidParameterKeyError, UnfilteredParametersError } from "../core/errors.js";
import { FIELDS } from "../core/marks.js";
import { foldSymbol } from "../core/normalizers.js";
import { groupOf } from "../core/stash-array.js";
import { assign, isGroup, isMap, isParameters, isPlain, ownSymbols } from "../core/values.js";
import type { PlainObject } from "../core/values.js";
import { invalid, type Combine } from "../query/nest.js";
import { isForm, parse, type Pairs, type ParseQueryOptions } from "../query/parse-query.js";

/** A parameter's key as text. */
export function nameOf(key: unknown): string {
  const name = foldSymbol(key);
  if (typeof name !== "string") throw new InvalidParameterKeyError(typeof key);
  return name;
}

/** An object's fields, to read but not to change, or `undefined` for any other value. */
export function fieldsOf(value: unknown): PlainObject | undefined {
  if (isPlain(value)) return value;
  if (isParameters(value)) return value[FIELDS]();
  return isMap(value) ? named(value) : undefined;
}

/** A plain object of the entries, with symbols as their descriptions. */
export function named(entries: Iterable<readonly [unknown, unknown]>): PlainObject {
  const fields: PlainObject = {};
  for (const [key, value] of entries) assign(fields, nameOf(key), value);
  return fields;
}

/** The fields with their symbol keys as text. A text key wins over a symbol for it. */
export function withTextKeys(fields: PlainObject): PlainObject {
  const symbols = ownSymbols(fields);
  if (!symbols.length) return fields;
  return named([...symbols, ...Object.keys(fields)].map((key) => [key, fields[key]]));
}

/** The top level of what `StrongParameters` and `AllowList` take. */
export function readInput(input: unknown): PlainObject {
  const fields = fieldsOf(input ?? {}) ?? (isForm(input) && parseForm(input));
  if (!fields) throw invalid([], "the input must be an object");
  return fields;
}

/**
 * Parses form input so that each plain field is a `StashArray` of its one or more values. That marks
 * it as a form's wherever it is copied to, and `lastOf` gives the value that Rails would have.
 */
export function parseForm(
  input: string | Pairs,
  options: ParseQueryOptions = {},
  combine = repeat,
) {
  return parse(input, options, combine);
}

const repeat: Combine = (value, held) => {
  if (value === null) return value;
  if (!isGroup(held)) return groupOf([value]);
  held.push(value);
  return held;
};

/** The value of a form field with repeats, or any other value as it is. */
export function lastOf(value: unknown): unknown {
  return isGroup(value) ? value.at(-1) : value;
}

/**
 * A deep copy as plain objects and arrays.
 *
 * @param keep `"all"` of it; or all but `__proto__`; or that, and only if it is `"permitted"`.
 */
export function plainCopy(
  value: unknown,
  keep: "all" | "safe" | "permitted",
  trail: Trail = [],
): unknown {
  if (typeof value !== "object") return value;
  if (isGroup(value)) return plainCopy(value.at(-1), keep, trail);
  if (Array.isArray(value)) {
    const inside = enter(trail, value, MAX_PARAMETER_DEPTH);
    return [...value].map((item) => plainCopy(item, keep, inside));
  }
  const source = fieldsOf(value);
  if (!source) return value;
  if (keep === "permitted" && source !== value && isParameters(value) && !value.permitted) {
    throw new UnfilteredParametersError();
  }
  const inside = enter(trail, value, MAX_PARAMETER_DEPTH);
  const copy: PlainObject = {};
  const fields = withTextKeys(source);
  for (const key in fields) {
    if (!Object.prototype.hasOwnProperty.call(fields, key)) continue;
    if (keep === "all" || key !== "__proto__")
      assign(copy, key, plainCopy(fields[key], keep, inside));
  }
  return copy;
}
