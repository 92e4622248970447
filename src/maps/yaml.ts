import { demand } from "../core/arguments.js";
import { enter, type Trail } from "../core/depth.js";
import { entriesOf } from "../core/entries.js";
import { ORDERED } from "../core/marks.js";
import { foldSymbol } from "../core/normalizers.js";
import { isDate, isKeyed, isObject } from "../core/values.js";

/** A YAML document in block style, with each `OrderedMap` tagged `!!omap`. */
export function toYAML(value: unknown): string {
  return `---${node(value, "", [])}\n`;
}

/** What follows a `-`, `?` or `:`. Its own lines start with `indent`. */
function node(value: unknown, indent: string, trail: Trail): string {
  if (!isObject(value) || isDate(value)) return ` ${scalar(value)}`;
  const inside = enter(trail, value);
  const line = `\n${indent}`;
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => `${line}-${node(item, `${indent}  `, inside)}`);
    return items.join("") || " []";
  }
  if (!isKeyed(value)) {
    demand("toJSON" in value, "YAML values to be plain data, or to have toJSON");
    return node((value as Date).toJSON(), indent, inside);
  }
  const ordered = ORDERED in value;
  const margin = ordered ? `${indent}  ` : indent;
  const pairs = entriesOf(value).map(([key, child]) => {
    const name = node(key, `${margin}  `, inside);
    // YAML allows a key without `?` only on one line of up to 1,024 characters.
    const head = isObject(key) || name.length > 1000 ? `?${name}\n${margin}` : name.slice(1);
    return `${line}${ordered ? "- " : ""}${head}:${node(child, `${margin}  `, inside)}`;
  });
  return ordered ? ` !!omap${pairs.join("") || " []"}` : pairs.join("") || " {}";
}

function scalar(value: unknown): string {
  value = foldSymbol(value) ?? null;
  if (typeof value === "string") {
    // Quoted, no text reads as `no`, `1:30` or `*x`. JSON leaves a few characters that YAML does not.
    return JSON.stringify(value).replace(
      /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
      (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
  if (typeof value === "number") {
    if (Object.is(value, -0)) return "-0.0";
    // YAML 1.1 reads an exponent only after a decimal point.
    return String(value)
      .replace(/^-?\d(?=e)/, "$&.0")
      .replace("NaN", ".nan")
      .replace("Infinity", ".inf");
  }
  if (isDate(value)) {
    demand(/^\d/.test(value.toJSON()), "YAML dates to be valid, in the years 0 to 9999");
    return `!!timestamp ${value.toJSON()}`;
  }
  demand(!/function|symbol/.test(typeof value), "YAML values to be plain data");
  return String(value);
}
