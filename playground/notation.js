// Reads what is typed into the playground's three boxes.

import {
  arrayOf,
  nullable,
  recordOf,
  required,
  SENSITIVE_KEYS,
  StrongParameters,
} from "keyed-collections";

const CASTS = { $String: String, $Number: Number, $Boolean: Boolean, $Date: Date };
const WRAPPERS = {
  $arrayOf: arrayOf,
  $recordOf: recordOf,
  $nullable: nullable,
  $required: required,
};

const linesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

function named(table, name) {
  if (Object.hasOwn(table, name)) return table[name];
  throw new TypeError(`unknown ${name}: use ${Object.keys(table).join(", ")}`);
}

export function readParameters(text) {
  return /^\s*[{[]/.test(text)
    ? new StrongParameters(JSON.parse(text.trim()))
    : StrongParameters.fromQuery(linesOf(text).join("&"));
}

export function readFilters(text) {
  const filters = JSON.parse(text.trim() || "[]", (_, value) => {
    if (typeof value === "string") return value.startsWith("$") ? named(CASTS, value) : value;
    const [key, ...others] = Object.keys(value ?? {});
    return key?.startsWith("$") && !others.length ? named(WRAPPERS, key)(value[key]) : value;
  });
  return Array.isArray(filters) ? filters : [filters];
}

export function readMasks(text) {
  return linesOf(text).flatMap((line) => {
    const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(line) ?? [];
    return source ? new RegExp(source, flags) : line === "SENSITIVE_KEYS" ? SENSITIVE_KEYS : line;
  });
}
