// The typed forms, which never drop a value: they give it, or add an issue.

import { fieldsOf, withTextKeys } from "../core/fields.js";
import { isArray, isBlank, isGroup, isNumeric, isPlain, type PlainObject } from "../core/values.js";
import { isForm, lastOf } from "../query/form.js";
import { isUnfilledFile } from "../query/parser.js";
import { DROP, fail, MISSING } from "./answers.js";
import { apply } from "./apply.js";
import { CASTS } from "./casts.js";
import { drop } from "./drop-list.js";
import { isScalar } from "./filters.js";
import { inIndexOrder } from "./numeric-keys.js";
import { inside, type Key, type Place } from "./place.js";
import type { CastNode, RuleNode } from "./tree.js";

/** `String`, `Number` and so on. Blank text is an unfilled field, except that `String` keeps it. */
export function applyCast({ kind }: CastNode, given: unknown, key: Key, place: Place): unknown {
  let value = oneValue(given, place);
  if (typeof value === "string") {
    if (kind === "string") return value;
    value = value.trim();
  }
  if (value === undefined || value === "") return undefined;
  if (kind === "file" && isUnfilledFile(value)) return undefined;
  const cast = CASTS[kind];
  return cast.convert(value) ?? fail(place, key, `must be ${cast.expected}`);
}

/** The last of a field's repeats, which under the option `form` are any array. */
function oneValue(value: unknown, place: Place): unknown {
  if (!isArray(value)) return value;
  return place.scope.options.form && value.length > 0 ? value.at(-1) : lastOf(value);
}

export function applyArrayOf(inner: RuleNode, value: unknown, key: Key, place: Place): unknown {
  if (value === undefined) return undefined;
  const list = isArray(value) ? value : isLoneFormField(value, place) ? [value] : undefined;
  const kept: unknown[] = [];
  const { issues } = place.scope;

  if (list) {
    const below = inside(place, key, list);
    for (let index = 0; index < list.length && !issues.truncated; index++) {
      const member = applyToMember(inner, list[index], index, below);
      if (member !== undefined) kept.push(member);
    }
    return kept;
  }

  const fields = fieldsOf(value) ?? {};
  const keys = Object.keys(fields);
  if (keys.length === 0 || !keys.every(isNumeric)) return fail(place, key, "must be an array");
  const below = inside(place, key, fields);
  for (const index of inIndexOrder(keys)) {
    if (issues.truncated) break;
    const member = applyToMember(inner, fields[index], index, below);
    if (member !== undefined) kept.push(member);
  }
  return kept;
}

/** A form cannot tell a list of one from a single value. */
function isLoneFormField(value: unknown, { container, scope }: Place): boolean {
  return value !== null && isScalar(value) && (!!scope.options.form || isForm(container));
}

export function applyRecordOf(inner: RuleNode, value: unknown, key: Key, place: Place): unknown {
  if (value === undefined) return undefined;
  const source = fieldsOf(value);
  if (!source) return fail(place, key, "must be an object");
  const fields = withTextKeys(source);
  const below = inside(place, key, fields);
  const kept: PlainObject = {};
  for (const name of Object.keys(fields)) {
    if (place.scope.issues.truncated) break;
    if (name === "__proto__") {
      drop(below, name);
      continue;
    }
    const member = applyToMember(inner, fields[name], name, below);
    if (member !== undefined) kept[name] = member;
  }
  return kept;
}

/** What to keep of one member of an array or a record; `undefined` for an unfilled one. */
function applyToMember(rule: RuleNode, value: unknown, key: Key, place: Place): unknown {
  const result = applyStrictly(rule, value, key, place);
  if (result !== MISSING) return result;
  place.scope.issues.addMissing(place, key);
  return undefined;
}

export function applyNullable(inner: RuleNode, value: unknown, key: Key, place: Place): unknown {
  if (value === null) return null;
  const result = applyStrictly(inner, value, key, place);
  const isUnfilled = result === undefined && value !== undefined;
  return isUnfilled ? null : result;
}

export function applyRequired(inner: RuleNode, value: unknown, key: Key, place: Place): unknown {
  const lone = isGroup(value) && value.length < 2 ? value[0] : value;
  // An object is judged by what is left of it, which saves counting the keys that are dropped.
  if (!isPlain(lone) && isEmpty(lone)) return MISSING;
  const { issues } = place.scope;
  const issuesBefore = issues.count;
  const result = apply(inner, value, key, place);
  // A container may be empty only because its members failed, and that says more.
  if (issues.count > issuesBefore) return result;
  return result === DROP || isEmpty(result) ? MISSING : result;
}

/** Blank, except that `false` is an answer. */
export function isEmpty(value: unknown): boolean {
  return value !== false && isBlank(value);
}

/** Runs a rule for which dropping is not an option. */
function applyStrictly(rule: RuleNode, value: unknown, key: Key, place: Place): unknown {
  const result = apply(rule, value, key, place);
  return result === DROP ? fail(place, key, "has the wrong shape") : result;
}
