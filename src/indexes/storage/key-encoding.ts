// A `Map` compares dates and arrays by identity, so an index keeps them under an encoded key: text that
// starts with a null character. Text that already does gets an encoded key too, so no two keys collide.

import { DATA_TOP, enter } from "../../core/depth.js";
import { isArray, isDate, isReference } from "../../core/values.js";

const ENCODING_MARK = "\0";

type Normalize = (part: unknown) => unknown;

/** A key in a form that a `Map` can compare; `undefined` if it, or a part of it, is missing. */
export function encodeKey(key: unknown): unknown {
  const needsNoEncoding =
    typeof key === "string" ? key[0] !== ENCODING_MARK : !isArray(key) && !isDate(key);
  if (needsNoEncoding) return key ?? undefined;
  const text = textOf(mapParts(key)); // The copy is checked for its depth.
  return text === undefined ? undefined : ENCODING_MARK + text;
}

/** A copy of a key that shares no array or date with it, with `fn` applied to its other parts. */
export function mapParts(key: unknown, fn?: Normalize, depth = DATA_TOP): unknown {
  if (isArray(key)) {
    const inside = enter(depth, key);
    return key.map((part) => mapParts(part, fn, inside));
  }
  if (isDate(key)) return new Date(key);
  return fn && key !== null && key !== undefined ? fn(key) : key;
}

function textOf(part: unknown): string | undefined {
  if (part === null || part === undefined) return undefined;
  if (typeof part === "string") return JSON.stringify(part);
  if (isArray(part)) {
    const parts = Array.from(part, textOf);
    return parts.includes(undefined) ? undefined : `[${parts.join()}]`;
  }
  if (isDate(part)) return `date${part.getTime()}`;
  if (isReference(part) || isUniqueSymbol(part)) return `#${idOf(part)}`;
  return typeof part + JSON.stringify(String(part));
}

function isUniqueSymbol(part: unknown): part is symbol {
  return typeof part === "symbol" && Symbol.keyFor(part) === undefined;
}

/** Numbers for the parts that are the same only as themselves. */
const ids = /* @__PURE__ */ new WeakMap<WeakKey, number>();
let lastId = 0;

function idOf(part: WeakKey): number {
  const id = ids.get(part) ?? ++lastId;
  ids.set(part, id);
  return id;
}
