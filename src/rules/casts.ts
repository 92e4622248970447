// The rules that convert one value. Each gives `undefined` for a value that it refuses.

import { isBlob, isDate, propertyOf } from "../support/values.js";
import { coreOf, type CastNode, type RuleNode } from "./tree.js";

interface Cast {
  /** Ends the message "must be …". */
  readonly expected: string;
  /** Takes the place of `expected` for a whole number too large to be exact. */
  readonly ifRounded?: string;
  /** All but that of `String` refuse text that is blank or not trimmed. */
  readonly convert: (value: unknown) => unknown;
}

export const CASTS: Record<CastNode["kind"], Cast> = {
  string: { expected: "text", convert: (value) => (typeof value === "string" ? value : undefined) },
  number: { expected: "a number", convert: toNumber },
  integer: {
    expected: "a whole number",
    ifRounded: "a whole number that is small enough to be exact",
    convert: toInteger,
  },
  bigint: {
    expected: "a whole number of at most 100 digits",
    ifRounded: "sent as text, since JSON rounds a number this large",
    convert: toBigInt,
  },
  boolean: { expected: "true or false", convert: toBoolean },
  date: { expected: "an ISO 8601 date", convert: toDate },
  file: { expected: "a file", convert: (value) => (isBlob(value) ? value : undefined) },
};

/** Whether a rule converts one value, whatever else it says about that. */
export function isCast(rule: RuleNode): boolean {
  const { kind } = coreOf(rule);
  return kind === "oneOf" || kind in CASTS;
}

const CONSTRUCTORS: [name: string, node: CastNode][] = [
  ["String", { kind: "string" }],
  ["Number", { kind: "number" }],
  ["BigInt", { kind: "bigint" }],
  ["Boolean", { kind: "boolean" }],
  ["Date", { kind: "date" }],
  ["File", { kind: "file" }],
  ["Blob", { kind: "file" }],
];

/** The cast for a constructor: by name, for another realm's, or as the global, for a fake `Date`. */
export function castFor(rule: unknown): CastNode | undefined {
  if (typeof rule !== "function") return undefined;
  const isRule = (name: string) => rule.name === name || rule === propertyOf(globalThis, name);
  return CONSTRUCTORS.find(([name]) => isRule(name))?.[1];
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function toNumber(value: unknown): unknown {
  if (typeof value !== "string") return Number.isFinite(value) ? value : undefined;
  if (!DECIMAL.test(value)) return undefined;
  const number = Number(value);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  // Digits are lost here, which only a writer of exponents expects.
  return Number.isFinite(number) && /e/i.test(value) ? number : undefined;
}

function toInteger(value: unknown): number | undefined {
  const number = typeof value === "string" && /^[+-]?\d+$/.test(value) ? Number(value) : value;
  if (typeof number !== "number" || !Number.isSafeInteger(number)) return undefined;
  return number === 0 ? 0 : number; // Not -0.
}

/** Reading digits takes more than linear time, so their count has a limit. */
export const BIGINT_DIGITS = /^[+-]?\d{1,100}$/;

function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === "string") return BIGINT_DIGITS.test(value) ? BigInt(value) : undefined;
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : undefined;
  return typeof value === "bigint" ? value : undefined;
}

const TRUE_WORDS = ["1", "true", "on", "yes"];
const FALSE_WORDS = ["0", "false", "off", "no"];

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const word = String(value).toLowerCase();
  if (TRUE_WORDS.includes(word)) return true;
  return FALSE_WORDS.includes(word) ? false : undefined;
}

/** A day, then perhaps a time, then perhaps a zone's hours and minutes. */
const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;

function toDate(value: unknown): Date | undefined {
  const date = typeof value === "string" ? parseDate(value) : value;
  return isDate(date) && !Number.isNaN(date.getTime()) ? date : undefined;
}

function parseDate(text: string): Date | undefined {
  const [, day, time = "00:00", zoneHours = "+00", zoneMinutes = "00"] = ISO_DATE.exec(text) ?? [];
  // `Date` would roll 30 February over into March.
  if (day === undefined || new Date(day).getUTCDate() !== Number(day.slice(-2))) return undefined;
  return new Date(`${day}T${time.replace(",", ".")}${zoneHours}:${zoneMinutes}`);
}
