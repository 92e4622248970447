// The rules for one value.

import { isBlob, propertyOf } from "../../../core/values.js";
import { isUnfilledFile } from "../../../forms/files.js";
import { fail } from "../answers.js";
import { CASTS } from "../../casts.js";
import { isBlankText, isFromForm, oneValue } from "../form-text.js";
import type { Key, Place } from "../place.js";
import type { CastNode, OneOfNode } from "../../tree.js";

/** `String`, `Number` and so on. Blank text is an unfilled field, except that `String` keeps it. */
export function applyCast({ kind }: CastNode, given: unknown, key: Key, place: Place): unknown {
  let value = oneValue(given, place);
  if (typeof value === "string") {
    if (kind === "string") return value;
    value = value.trim();
  }
  if (value === undefined || value === "") return undefined;
  if (kind === "file" && isNoFile(value, place)) return undefined;
  const { convert, expected, ifRounded = expected } = CASTS[kind];
  return convert(value) ?? fail(place, key, `must be ${isRounded(value) ? ifRounded : expected}`);
}

/** Outside a form, an empty blob is a value that a program meant. */
function isNoFile(value: unknown, place: Place): boolean {
  if (!isBlob(value) || !isUnfilledFile(value)) return false;
  return propertyOf(value, "name") === "" || isFromForm(value, place);
}

function isRounded(value: unknown): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

export function applyOneOf(
  { choices }: OneOfNode,
  given: unknown,
  key: Key,
  place: Place,
): unknown {
  const value = oneValue(given, place);
  const member = choices.find(value);
  if (member !== undefined || value === undefined || isBlankText(value)) return member;
  return fail(place, key, `must be ${choices.expected}`);
}
