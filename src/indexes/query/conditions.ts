// From a condition to its selection. A forgotten value must not widen a query, so each is checked.

import { isArray, isPlain, isSet } from "../../core/values.js";
import type { Filing } from "../filing/filing.js";
import { codeOf } from "../filing/key-codes.js";
import { hasPrefix } from "../filing/natural-order.js";
import type { SortOrder } from "../filing/sort-order.js";
import type { Table } from "../table.js";
import {
  isWithin,
  KeySelection,
  PresenceSelection,
  RangeSelection,
  type Range,
  type Selection,
} from "./selections.js";

const OPERATORS = "eq, in, gt, gte, lt, lte, prefix or exists";

const EVERY_KEY: Range = { isBelow: () => false, isAbove: () => false };

export function selectionFor(table: Table<unknown>, filing: Filing, condition: unknown): Selection {
  const operators = isPlain(condition) ? Object.entries(condition) : [];
  if (operators.length === 0)
    throw wrong(filing, `Write it as an object with ${OPERATORS}, such as { eq: key }`);
  let codes: unknown[] | undefined;
  let range: Range | undefined;
  let exists = true;

  for (const [operator, operand] of operators) {
    if (operator === "eq" || operator === "in") {
      const listed = new Set(keysFor(filing, operator, operand).map(codeOf));
      codes = codes ? codes.filter((code) => listed.has(code)) : [...listed];
    } else if (operator === "exists") {
      if (typeof operand !== "boolean") throw wrong(filing, "Give exists true or false");
      exists = operand;
    } else {
      const bound = rangeFor(filing, operator, operand);
      range = range ? intersection(range, bound) : bound;
    }
  }

  const { order } = filing;
  if (!exists)
    return codes || range
      ? new KeySelection(filing, [])
      : new PresenceSelection(filing, table, false);
  if (codes)
    return new KeySelection(
      filing,
      range && order ? codesWithin(range, codes, filing, order) : codes,
    );
  return order
    ? new RangeSelection(filing, order, range ?? EVERY_KEY)
    : new PresenceSelection(filing, table, true);
}

/** The normalised keys of `eq` or `in`. */
function keysFor(filing: Filing, operator: "eq" | "in", operand: unknown): unknown[] {
  if (operator === "eq") return [keyFor(filing, operator, operand)];
  if (!isArray(operand) && !isSet(operand)) throw wrong(filing, "Give in an array of keys");
  return Array.from(operand, (key) => keyFor(filing, operator, key));
}

function keyFor(filing: Filing, operator: string, operand: unknown): unknown {
  const key = filing.normalized(operand);
  if (codeOf(key) !== undefined) return key;
  throw wrong(
    filing,
    `Give ${operator} a key without null or undefined, or leave it out. For objects without a key, use { exists: false }`,
  );
}

function rangeFor(filing: Filing, operator: string, operand: unknown): Range {
  if (!["gt", "gte", "lt", "lte", "prefix"].includes(operator))
    throw wrong(filing, `Use ${OPERATORS}, not ${operator}`);
  const { order } = filing;
  if (!order || (operator === "prefix" && !order.isNatural)) {
    throw wrong(filing, `To use ${operator}, give the index the option sorted: true`);
  }
  const bound = order.checked(keyFor(filing, operator, operand));
  const { compare } = order;
  const never = EVERY_KEY.isBelow;
  switch (operator) {
    case "gt":
      return { isBelow: (key) => compare(key, bound) <= 0, isAbove: never };
    case "gte":
      return { isBelow: (key) => compare(key, bound) < 0, isAbove: never };
    case "lt":
      return { isBelow: never, isAbove: (key) => compare(key, bound) >= 0 };
    case "lte":
      return { isBelow: never, isAbove: (key) => compare(key, bound) > 0 };
    default:
      if (typeof bound !== "string" && !isArray(bound))
        throw wrong(filing, "Give prefix text, or the first parts of a key");
      return {
        isBelow: (key) => compare(key, bound) < 0,
        isAbove: (key) => compare(key, bound) > 0 && !hasPrefix(key, bound),
      };
  }
}

function intersection(a: Range, b: Range): Range {
  return {
    isBelow: (key) => a.isBelow(key) || b.isBelow(key),
    isAbove: (key) => a.isAbove(key) || b.isAbove(key),
  };
}

function codesWithin(range: Range, codes: unknown[], filing: Filing, order: SortOrder): unknown[] {
  return codes.filter((code) => {
    const link = filing.groups.first(code);
    return link !== undefined && isWithin(range, order.keyAt(link));
  });
}

function wrong({ name }: Filing, advice: string): TypeError {
  return new TypeError(`The condition for the index ${name} is not valid. ${advice}.`);
}
