// Forms that a framework has parsed without nesting them, as to `{ "user[name]": "Ada" }`.

import { enter, PARAMETERS_TOP, type Depth } from "../support/depth.js";
import { isArray, isPlain, propertyOf, type PlainObject } from "../support/values.js";
import { arrayLike } from "../core/stash-array.js";
import { emptyForm } from "./form.js";
import { invalidField, split } from "./names.js";
import { place, type Nesting } from "./nest.js";
import type { ParseQueryOptions } from "./parser.js";

/** Ends the message for rows that have lost the order of their fields. */
export const MERGED_ROWS =
  "has rows that the framework's form parser has merged into one; number them, as in rows[0][name], or let fromBody read the body";

/** The fields with each name nested as the parser would nest it, in a copy if any changes. */
export function withNestedNames(fields: PlainObject, options: ParseQueryOptions): PlainObject {
  const { dots = false, maxDepth = PARAMETERS_TOP.max } = options;
  const named = Object.keys(fields).map((name) => ({ name, keys: split(name, maxDepth, dots) }));
  if (named.every(({ keys }) => keys.length === 1)) return fields;

  const nesting: Nesting = { createObject: emptyForm, read: propertyOf, repeat: undefined };
  const root = emptyForm();
  // An object that is nested already must be in place before a longer name adds to it.
  for (const { name, keys } of named.sort((a, b) => a.keys.length - b.keys.length)) {
    const value = formCopy(fields[name], PARAMETERS_TOP);
    const appends = keys.length > 1 && keys.at(-1) === "";
    if (isArray(value) && keys.slice(1, -1).includes("")) {
      throw invalidField(keys.slice(0, keys.indexOf("", 1)), MERGED_ROWS);
    }
    for (const one of appends && isArray(value) ? value : [value]) place(root, keys, one, nesting);
  }
  return root;
}

/** A copy that `place` may add to. */
function formCopy(value: unknown, depth: Depth): unknown {
  if (!isArray(value) && !isPlain(value)) return value;
  const inside = enter(depth, value);
  if (isArray(value))
    return arrayLike(
      value,
      value.map((element) => formCopy(element, inside)),
    );
  const copy = emptyForm();
  for (const key of Object.keys(value)) copy[key] = formCopy(value[key], inside);
  return copy;
}
