// Checking a value against the bounds of `bounded`.

import { isArray, isBlob, isDate } from "../../support/values.js";
import { wrongType, type Fault, type Unit } from "../issues.js";
import type { BoundedNode, Limit } from "../tree.js";

/** What is wrong with a value that is out of bounds. */
export function breachOf({ min, max }: BoundedNode, value: unknown): Fault | undefined {
  const size = sizeOf(value);
  if (size === undefined) {
    return wrongType("number", "must be a number, a date, text, an array or a file");
  }
  if (min !== undefined && !(size >= min)) {
    return { code: "too_small", min: asJSON(min), ...words("least", min, unitOf(value)) };
  }
  if (max !== undefined && !(size <= max)) {
    return { code: "too_large", max: asJSON(max), ...words("most", max, unitOf(value)) };
  }
  return undefined;
}

function sizeOf(value: unknown): Limit | undefined {
  if (typeof value === "number" || typeof value === "bigint" || isDate(value)) return value;
  if (typeof value === "string") return codePointsIn(value);
  if (isArray(value)) return value.length;
  return isBlob(value) ? value.size : undefined;
}

const LAST_IN_ONE_UNIT = 0xffff;

function codePointsIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) {
    at += (text.codePointAt(at) ?? 0) > LAST_IN_ONE_UNIT ? 2 : 1;
  }
  return count;
}

function unitOf(value: unknown): Unit | undefined {
  if (typeof value === "string") return "characters";
  if (isArray(value)) return "items";
  return isBlob(value) ? "bytes" : undefined;
}

function asJSON(limit: Limit): number | string {
  if (isDate(limit)) return limit.toISOString();
  return typeof limit === "number" && Number.isFinite(limit) ? limit : String(limit);
}

function words(end: "least" | "most", limit: Limit, unit: Unit | undefined) {
  if (isDate(limit)) {
    return { message: `must not be ${end === "least" ? "before" : "after"} ${asJSON(limit)}` };
  }
  if (unit === undefined) return { message: `must be at ${end} ${limit}` };
  const noun = Number(limit) === 1 ? unit.slice(0, -1) : unit;
  return { unit, message: `must have at ${end} ${limit} ${noun}` };
}
