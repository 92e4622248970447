// A `Map` compares dates and arrays by identity, so an index encodes them as text that starts with a
// null character. Text that already does is escaped, so no two keys collide.
//
//   a date            \0 and seven bytes, of which the first is below 64
//   a compound key    \0[ its parts ]
//   escaped text      \0t and the text

import { DATA_TOP, enter } from "../../support/depth.js";
import { isArray, isDate, isReference } from "../../support/values.js";

const ENCODING_MARK = "\0";
const COMPOUND_MARK = "\0[";
const TEXT_MARK = "\0t";

const TWO_TO_THE_32 = 2 ** 32;
/** Added to the upper half of a date's time, so that none is negative. */
const DATE_BIAS = 2 ** 21;

type Normalize = (part: unknown) => unknown;

/** A key encoded so that a `Map` can compare it; `undefined` if it, or a part of it, is missing. */
export function encodeKey(key: unknown): unknown {
  if (typeof key === "string") return key[0] === ENCODING_MARK ? TEXT_MARK + key : key;
  if (isDate(key)) return encodeDate(key);
  if (!isArray(key)) return key ?? undefined;
  return textOf(mapParts(key)); // The copy is checked for its depth.
}

/**
 * A key as the order of `sorted: true` holds it, which shares no array with it. Its dates are encoded,
 * which takes a quarter of a `Date`'s memory. They then sort by time, and before all text once even
 * the empty text is escaped.
 */
export function toSortKey(key: unknown): unknown {
  if (isArray(key)) return key.map(toSortKey);
  return key === "" ? TEXT_MARK : encodeKey(key);
}

/** The key that a sort key stands for. It also decodes any encoded key that is not compound. */
export function fromSortKey(sortKey: unknown): unknown {
  if (isArray(sortKey)) return sortKey.map(fromSortKey);
  if (typeof sortKey !== "string" || sortKey[0] !== ENCODING_MARK) return sortKey;
  return sortKey.startsWith(TEXT_MARK) ? sortKey.slice(TEXT_MARK.length) : decodeDate(sortKey);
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

/** An invalid date gives zeros, which decode to a time that is too early to be valid. */
function encodeDate(date: Date): string {
  const time = date.getTime();
  const upper = Math.floor(time / TWO_TO_THE_32) + DATE_BIAS;
  const byte = (half: number, index: number) => (half >>> (8 * index)) & 0xff;
  // prettier-ignore
  return String.fromCharCode(
    0,
    byte(upper, 2), byte(upper, 1), byte(upper, 0),
    byte(time, 3), byte(time, 2), byte(time, 1), byte(time, 0),
  );
}

function decodeDate(encoded: string): Date {
  const numberAt = (...places: number[]) =>
    places.reduce((sum, at) => sum * 256 + encoded.charCodeAt(at), 0);
  return new Date((numberAt(1, 2, 3) - DATE_BIAS) * TWO_TO_THE_32 + numberAt(4, 5, 6, 7));
}

function textOf(part: unknown): string | undefined {
  if (part === null || part === undefined) return undefined;
  if (typeof part === "string") return JSON.stringify(part);
  if (isArray(part)) {
    const parts = Array.from(part, textOf);
    // `join` makes one string, where `+` would keep its pieces.
    return parts.includes(undefined) ? undefined : [COMPOUND_MARK, parts.join(), "]"].join("");
  }
  if (typeof part === "number") return String(part);
  if (isDate(part)) return encodeDate(part);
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
