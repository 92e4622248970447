import { DATA_TOP, enter, type Depth } from "../support/depth.js";
import { isArray, isDate, isFunction, isKeyed, isObject, propertyOf } from "../support/values.js";
import { entriesOf } from "../core/entries.js";
import { foldSymbol } from "../core/normalizers.js";
import { isOrdered } from "./deep.js";

/** YAML allows a key without `?` only on one line of up to 1,024 characters. */
const MAX_SIMPLE_KEY = 1000;

/** A YAML document in block style, with each `OrderedMap` tagged `!!omap`. */
export function toYAML(value: unknown): string {
  return `---${node(value, "", DATA_TOP)}\n`;
}

/** What follows a `-`, `?` or `:`. Its own lines start with `indent`. */
function node(value: unknown, indent: string, depth: Depth): string {
  if (!isObject(value) || isDate(value)) return ` ${scalar(foldSymbol(value))}`;
  const inside = enter(depth, value);
  if (isArray(value)) {
    const items = Array.from(value, (item) => `\n${indent}-${node(item, `${indent}  `, inside)}`);
    return items.join("") || " []";
  }
  if (isKeyed(value)) return mapping(value, indent, inside);
  const toJSON = propertyOf(value, "toJSON");
  if (!isFunction(toJSON)) throw notData();
  return node(toJSON.call(value), indent, inside);
}

function mapping(source: object, indent: string, inside: Depth): string {
  const ordered = isOrdered(source);
  const margin = ordered ? `${indent}  ` : indent;
  const pairs = entriesOf(source).map(([key, child]) => {
    const name = node(key, `${margin}  `, inside);
    const isSimple = !isObject(key) && name.length <= MAX_SIMPLE_KEY;
    const head = isSimple ? name.slice(1) : `?${name}\n${margin}`;
    return `\n${indent}${ordered ? "- " : ""}${head}:${node(child, `${margin}  `, inside)}`;
  });
  return ordered ? ` !!omap${pairs.join("") || " []"}` : pairs.join("") || " {}";
}

function scalar(value: unknown): string {
  if (value === null || value === undefined) return "null";
  if (typeof value === "string") return quoted(value);
  if (typeof value === "number") return number(value);
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (isDate(value)) return timestamp(value);
  throw notData();
}

/** The characters that JSON leaves as they are, but YAML reads as line ends or does not allow. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Quoted, no text reads as `no`, `1:30` or `*x`. */
function quoted(text: string): string {
  const escape = (found: string) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

function number(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  if (Number.isNaN(value)) return ".nan";
  if (!Number.isFinite(value)) return value > 0 ? ".inf" : "-.inf";
  // YAML 1.1 reads an exponent only after a decimal point.
  return String(value).replace(/^-?\d(?=e)/, "$&.0");
}

function timestamp(date: Date): string {
  const year = date.getUTCFullYear();
  if (year >= 0 && year <= 9999) return `!!timestamp ${date.toISOString()}`;
  throw new TypeError(
    "YAML holds only valid dates in the years 0 to 9999. Store another as text or a number.",
  );
}

function notData(): TypeError {
  return new TypeError(
    "YAML holds only plain data, dates, maps and objects with toJSON. Convert other values first.",
  );
}
