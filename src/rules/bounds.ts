// `bounded`: checking its bounds once, and then each value.

import { isArray, isBlob, isDate, isPlain } from "../core/values.js";
import { coreOf, hasLayer, type BoundedNode, type Limit, type RuleNode } from "./tree.js";

/** The rules whose values have a size, or may have one. */
const SIZED: RuleNode["kind"][] = [
  ...(["string", "number", "integer", "bigint", "date", "file", "oneOf"] as const),
  ...(["arrayOf", "rows", "scalars", "scalar", "schema"] as const),
];

/** The node for the filter at `path`. Bounds that cannot hold are a `TypeError`. */
export function boundedNode(inner: RuleNode, bounds: unknown, path: string): BoundedNode {
  const wrong = (advice: string) =>
    new TypeError(`The bounds at ${path} cannot be checked. ${advice}.`);
  const kind = hasLayer(inner, "pipe") ? "schema" : coreOf(inner).kind;
  if (!SIZED.includes(kind)) throw wrong("Bound only a number, a date, text, an array or a file");
  if (!isPlain(bounds) || Object.keys(bounds).some((key) => key !== "min" && key !== "max")) {
    throw wrong("Write them as { min, max }");
  }
  const [min, max] = [bounds.min, bounds.max].map((limit) => {
    if (limit === undefined) return undefined;
    const fits = kind === "schema" || isDate(limit) === (kind === "date");
    if (!isLimit(limit) || !fits)
      throw wrong(`Make min and max ${kind === "date" ? "dates" : "numbers"}`);
    return isDate(limit) ? new Date(limit) : limit;
  });
  if (min !== undefined && max !== undefined && min > max) throw wrong("Make min no more than max");
  return { kind: "bounded", inner, min, max };
}

function isLimit(limit: unknown): limit is Limit {
  const isOrdered = typeof limit === "number" || typeof limit === "bigint" || isDate(limit);
  return isOrdered && !Number.isNaN(Number(limit));
}

/** The message for a value that is out of bounds. */
export function breachOf({ min, max }: BoundedNode, value: unknown): string | undefined {
  const size = sizeOf(value);
  if (size === undefined) return "must be a number, a date, text, an array or a file";
  if (min !== undefined && !(size >= min)) return message("least", min, unitOf(value));
  return max !== undefined && !(size <= max) ? message("most", max, unitOf(value)) : undefined;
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

function unitOf(value: unknown): string | undefined {
  if (typeof value === "string") return "character";
  if (isArray(value)) return "item";
  return isBlob(value) ? "byte" : undefined;
}

function message(end: "least" | "most", limit: Limit, unit: string | undefined): string {
  if (isDate(limit))
    return `must not be ${end === "least" ? "before" : "after"} ${limit.toISOString()}`;
  if (unit === undefined) return `must be at ${end} ${limit}`;
  return `must have at ${end} ${limit} ${unit}${Number(limit) === 1 ? "" : "s"}`;
}
