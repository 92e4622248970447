// Writing a masked value as JSON, with what `JSON.stringify` would lose or refuse.

import { attempt } from "../support/attempt.js";
import { show } from "../support/printing.js";
import {
  isFunction,
  isMap,
  isObject,
  isPlain,
  isReference,
  isSet,
  propertyOf,
  tagOf,
} from "../support/values.js";
import { foldSymbol } from "../core/normalizers.js";
import { UNREADABLE } from "./markers.js";

/** Always valid JSON. Without `needsReplacer` it first tries the quick way, which most data takes. */
export function toJSONText(masked: unknown, needsReplacer = true): string {
  const quick = needsReplacer ? undefined : attempt(() => JSON.stringify(masked), undefined);
  const text: string | undefined =
    quick ?? attempt(() => JSON.stringify(masked, replacer), JSON.stringify(UNREADABLE));
  return text ?? "null";
}

function replacer(this: object, key: string, json: unknown): unknown {
  // `json` is what the value's `toJSON` gave, if it has one.
  const value = propertyOf(this, key);
  if (!isObject(value)) return typeof json === "bigint" ? String(json) : json;
  if (tagOf(value) === "Error" || value instanceof Error) return errorFields(value, json);
  if (isMap(value))
    return Object.fromEntries([...value].map(([name, child]) => [nameOf(name), child]));
  if (isSet(value)) return [...value];
  return tagOf(value) === "BigInt" ? String(value) : json;
}

/** The parts of an error that are not enumerable. */
const HIDDEN_PARTS = ["name", "message", "stack", "cause", "errors"];

function errorFields(error: object, json: unknown): object {
  const parts = HIDDEN_PARTS.map((part): [string, unknown] => [part, propertyOf(error, part)]);
  const own = Object.entries(error).filter(([, value]) => !isFunction(value));
  return { ...Object.fromEntries([...parts, ...own]), ...(isPlain(json) ? json : {}) };
}

function nameOf(key: unknown): string {
  return isReference(key) ? show(key) : String(foldSymbol(key));
}
