// Reads what is typed into the playground's boxes.

import {
  arrayOf,
  bounded,
  Integer,
  nullable,
  oneOf,
  pipe,
  recordOf,
  required,
  SENSITIVE_KEYS,
  StrongParameters,
  withDefault,
} from "keyed-collections";

const CASTS = {
  $String: String,
  $Number: Number,
  $Integer: Integer,
  $BigInt: BigInt,
  $Boolean: Boolean,
  $Date: Date,
};

/** Each gets what stands under its name, and the object's other keys. */
const FORMS = {
  $required: (rule) => required(ruleOf(rule)),
  $nullable: (rule) => nullable(ruleOf(rule)),
  $recordOf: (rule) => recordOf(ruleOf(rule)),
  $arrayOf: (rule, options) => arrayOf(ruleOf(rule), options),
  $oneOf: (values) => oneOf(values),
  $bounded: (rule, { min, max }) => bounded(ruleOf(rule), { min: limitOf(min), max: limitOf(max) }),
  $withDefault: (rule, { value }) => withDefault(ruleOf(rule), value),
  $pipe: (rule, { pattern }) => pipe(ruleOf(rule), matching(new RegExp(pattern))),
};

/** JSON has no dates, so a bound that is text stands for one. */
const limitOf = (limit) => (typeof limit === "string" ? new Date(limit) : limit);

/** A small Standard Schema, in place of one from Zod or Valibot. */
function matching(pattern) {
  const validate = (value) =>
    pattern.test(value) ? { value } : { issues: [{ message: `must match ${pattern}` }] };
  return { "~standard": { version: 1, vendor: "playground", validate } };
}

const linesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

function named(table, name) {
  if (Object.hasOwn(table, name)) return table[name];
  throw new TypeError(`unknown ${name}: use ${Object.keys(table).join(", ")}`);
}

function ruleOf(json) {
  if (typeof json === "string") return json.startsWith("$") ? named(CASTS, json) : json;
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(ruleOf);
  const form = Object.keys(json).find((key) => key.startsWith("$"));
  if (form) return named(FORMS, form)(json[form], json);
  return Object.fromEntries(Object.entries(json).map(([key, rule]) => [key, ruleOf(rule)]));
}

export function readParameters(text, options) {
  return /^\s*[{[]/.test(text)
    ? new StrongParameters(JSON.parse(text.trim()), options)
    : StrongParameters.fromQuery(linesOf(text).join("&"), options);
}

export function readFilters(text) {
  const filters = ruleOf(JSON.parse(text.trim() || "[]"));
  return Array.isArray(filters) ? filters : [filters];
}

export function readMasks(text) {
  return linesOf(text).flatMap((line) => {
    const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(line) ?? [];
    return source ? new RegExp(source, flags) : line === "SENSITIVE_KEYS" ? SENSITIVE_KEYS : line;
  });
}
