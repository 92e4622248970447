// Warnings about keys and bounds that cannot find what the caller meant.

import { attempt } from "../support/attempt.js";
import { isArray, isDate, isPlain, isReference } from "../support/values.js";
import { warn } from "../support/warnings.js";
import { encodeKey } from "./storage/key-encoding.js";
import type { KeyTypes } from "./storage/key-types.js";
import type { TableIndex } from "./storage/table-index.js";

export const OPERATORS = ["eq", "ne", "in", "notIn", "gt", "gte", "lt", "lte", "prefix", "exists"];

/** What the warnings need of a table. */
interface Members {
  rowOf(object: unknown): number | undefined;
}

/** The encoded form of a key that `call` was given to look up. */
export function encodedKeyFor(
  call: string,
  table: Members,
  index: TableIndex,
  given: unknown,
): unknown {
  const key = index.normalized(given);
  const encoded = encodeKey(key);
  const isDoubtful = encoded !== undefined && !index.keyTypes.areAllLike(key);
  if (isDoubtful && index.rowCount > 0 && index.first(encoded) === undefined) {
    const cause = causeOfMiss(table, index, key);
    if (cause) warn(call, "wrong key", `found nothing in the index ${index.name}, ${cause}.`);
  }
  return encoded;
}

/** Warns of a normalised bound, which would let all keys through or none. */
export function checkBound(
  call: string,
  index: TableIndex,
  operator: string,
  bound: unknown,
): void {
  if (index.rowCount === 0 || index.keyTypes.includes(bound)) return;
  warn(
    call,
    "wrong bound",
    `got a bound for ${operator} of a type that no key of the index ${index.name} has. Convert it to the type of the keys.`,
  );
}

function causeOfMiss(table: Members, index: TableIndex, key: unknown): string | undefined {
  const { keyTypes } = index;
  if (isPlain(key) && Object.keys(key).some((name) => OPERATORS.includes(name))) {
    return "since it takes a key and got a condition. Pass the key, or give the condition to query or range";
  }
  if (isReference(key) && !keyTypes.includes(key) && isMember(table, key)) {
    return "since it takes a key and got a member. Pass the member's key";
  }
  const isThere = (other: unknown) => index.first(encodeKey(other)) !== undefined;
  return conversionsOf(key, keyTypes).some(isThere)
    ? "but would with a key of another type. Convert it to the number, date or text that the index has"
    : undefined;
}

function isMember(table: Members, object: unknown): boolean {
  return attempt(() => table.rowOf(object), undefined) !== undefined;
}

/** The key as each other type that the index has. In a compound key, the parts of a wrong type change. */
function conversionsOf(key: unknown, types: KeyTypes): unknown[] {
  if (!isArray(key)) return otherFormsOf(key).filter((other) => types.includes(other));
  const converted = key.map((part, at) => {
    const ofPart = types.partAt(at);
    return !ofPart || ofPart.includes(part) ? part : conversionsOf(part, ofPart)[0];
  });
  return [converted];
}

function otherFormsOf(key: unknown): unknown[] {
  if (typeof key === "number") return [String(key), new Date(key)];
  if (typeof key === "bigint") return [String(key)];
  if (isDate(key))
    return [key.getTime(), key.toJSON(), key.toJSON()?.slice(0, "2000-01-01".length)];
  if (typeof key !== "string" || key.trim() === "") return [];
  if (/^-?\d{1,100}$/.test(key)) return [Number(key), BigInt(key), new Date(Number(key))];
  return [Number(key), new Date(key)].filter((other) => !Number.isNaN(Number(other)));
}
