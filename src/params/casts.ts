import { isBlob, isDate } from "../core/values.js";
import { isUnfilledFile } from "../query/parse-query.js";
import { lastOf } from "./fields.js";
import type { Check } from "./run.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const ISO_DATE =
  /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;

/** The one value that a cast sees: the last of a form field's repeats. */
function single(value: unknown, form: boolean | undefined): unknown {
  return form && Array.isArray(value) && value.length ? value.at(-1) : lastOf(value);
}

/** A check from a function of trimmed text, or any other value, that gives `undefined` to refuse. */
function cast(expected: string, convert: (value: unknown) => unknown): Check {
  return (value, key, run) => {
    if (typeof value === "object") value = single(value, run.options.form);
    if (typeof value === "string") value = value.trim() || undefined; // Blank is an unfilled field.
    if (value === undefined || (convert === toFile && isUnfilledFile(value))) return undefined;
    return convert(value) ?? run.fail([key], `must be ${expected}`);
  };
}

export const text: Check = (value, key, run) => {
  if (typeof value === "object") value = single(value, run.options.form);
  return typeof value === "string" || value === undefined ? value : run.fail([key], "must be text");
};

const anyNumber = /* @__PURE__ */ cast("a number", (value) => {
  if (typeof value !== "string") return Number.isFinite(value) ? value : undefined;
  const match = DECIMAL.exec(value);
  // Past 2^53 digits would be lost, which only a writer of exponents expects.
  return match && Math.abs(+value) < (match[1] ? Infinity : 2 ** 53) ? +value : undefined;
});

/** Spares JSON's numbers the steps that are for text. */
const number: Check = (value, key, run) =>
  Number.isFinite(value) ? value : anyNumber(value, key, run);

const boolean = /* @__PURE__ */ cast("true or false", (value) => {
  if (typeof value === "boolean") return value;
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const match = /^(?:(true|1|on|yes)|false|0|off|no)$/i.exec(`${value}`);
  return match ? !!match[1] : undefined;
});

const date = /* @__PURE__ */ cast("an ISO 8601 date", (value) => {
  const match = typeof value === "string" && ISO_DATE.exec(value);
  if (match) {
    const [, day = "", dayOfMonth = "", time = "00:00", hours = "+00", minutes = "00"] = match;
    // `Date` rolls 30 February over into March.
    if (new Date(day).getUTCDate() !== +dayOfMonth) return undefined;
    value = new Date(`${day}T${time.replace(",", ".")}${hours}:${minutes}`);
  }
  return isDate(value) && !isNaN(+value) ? value : undefined;
});

const toFile = (value: unknown) => (isBlob(value) ? value : undefined);
const file = /* @__PURE__ */ cast("a file", toFile);

const CASTS = /* @__PURE__ */ Object.entries({
  String: text,
  Number: number,
  Boolean: boolean,
  Date: date,
  File: file,
  Blob: file,
});

/** The check for a constructor: by name, for another realm's, or as the global, for a fake `Date`. */
export function castFor(rule: { name: string }): Check | undefined {
  return CASTS.find(([name]) => rule.name === name || rule === globalThis[name as never])?.[1];
}
