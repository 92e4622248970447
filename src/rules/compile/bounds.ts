// Checking the bounds of `bounded`, once.

import { isDate, isPlain } from "../../support/values.js";
import { coreOf, isConverted, type BoundedNode, type Limit, type RuleNode } from "../tree.js";

/** The rules whose values have a size, or may have one. */
const SIZED: RuleNode["kind"][] = [
  ...(["string", "number", "integer", "bigint", "date", "file", "oneOf"] as const),
  ...(["arrayOf", "rows", "scalars", "scalar", "schema"] as const),
];

/** The node for the rule at `path`. Bounds that cannot hold are a `TypeError`. */
export function boundedNode(inner: RuleNode, bounds: unknown, path: string): BoundedNode {
  const wrong = (advice: string) =>
    new TypeError(`The bounds at ${path} cannot be checked. ${advice}.`);
  const kind = isConverted(inner) ? "schema" : coreOf(inner).kind;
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
