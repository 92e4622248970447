import { enter, type Trail } from "../core/depth.js";
import type { Normalizer } from "../core/normalizers.js";
import { isDate } from "../core/values.js";

/** Numbers for the objects and symbols inside compound keys. */
const ids = new WeakMap<WeakKey, number>();
let lastId = 0;

/**
 * A key in a form that a `Map` can compare, or `undefined` if it, or a part of it, is `null` or
 * `undefined`. Dates and arrays become text that starts with `\0`, and so does text that already
 * does, so no two keys collide.
 */
export function codeOf(key: unknown, normalize?: Normalizer<unknown>): unknown {
  if (normalize) key = mapParts(key, normalize);
  if (typeof key === "string" ? key.charCodeAt(0) !== 0 : !Array.isArray(key) && !isDate(key)) {
    return key ?? undefined;
  }
  let complete = true;
  const write = (part: unknown): string => {
    complete &&= part != null;
    if (Array.isArray(part)) return `[${Array.from(part, write)}]`;
    if (typeof part === "string") return JSON.stringify(part);
    if (isDate(part)) return `date${+part}`;
    if (typeof part === "symbol" ? Symbol.keyFor(part) !== undefined : Object(part) !== part) {
      return typeof part + write(String(part));
    }
    if (!ids.has(part as WeakKey)) ids.set(part as WeakKey, ++lastId);
    return `#${ids.get(part as WeakKey)}`;
  };
  const text = write(mapParts(key));
  return complete ? `\0${text}` : undefined;
}

/** A copy of a key that shares no array or date with it, with `fn` applied to its other parts. */
export function mapParts(key: unknown, fn?: Normalizer<unknown>, trail: Trail = []): unknown {
  if (Array.isArray(key)) {
    const inside = enter(trail, key);
    return key.map((part) => mapParts(part, fn, inside));
  }
  return isDate(key) ? new Date(key) : fn && key != null ? fn(key) : key;
}
