// Asking another library's Standard Schema.

import { FAILED } from "./answers.js";
import { pathTo, type Key, type Place } from "./place.js";
import { plainCopy } from "./plain-copy.js";
import type { SchemaIssue, StandardSchema } from "./standard-schema.js";

export function applySchema(
  schema: StandardSchema,
  value: unknown,
  key: Key,
  place: Place,
): unknown {
  const result = schema["~standard"].validate(plainCopy(value, "safe"));
  if ("then" in result) {
    result.then(null, () => {}); // A rejection that nobody handles would end the process.
    const path = [...pathTo(place), key].join(".");
    throw new TypeError(
      `Filters cannot wait for a promise. Use a synchronous schema for ${path}, and make other checks after parsing.`,
    );
  }
  if (!result.issues) return result.value;

  const { issues } = place.scope;
  // A schema that refuses without a reason has still refused.
  for (const issue of result.issues.length > 0 ? result.issues : [{ message: "" }]) {
    issues.add(place, [key, ...keysOf(issue)], issue.message, false);
    if (issues.truncated) break;
  }
  return FAILED;
}

function keysOf({ path = [] }: SchemaIssue): Key[] {
  return Array.from(path, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "symbol" ? String(key) : key;
  });
}
