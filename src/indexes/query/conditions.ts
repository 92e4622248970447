// From a condition to its selection. A forgotten value must not widen a query, so each is checked.

import { isArray, isPlain, isSet } from "../../core/values.js";
import type { TableIndex } from "../storage/table-index.js";
import { encodeKey } from "../storage/key-encoding.js";
import { hasPrefix } from "../storage/natural-order.js";
import type { SortOrder } from "../storage/sort-order.js";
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

export function selectionFor(
  table: Table<unknown>,
  index: TableIndex,
  condition: unknown,
): Selection {
  const operators = isPlain(condition) ? Object.entries(condition) : [];
  if (operators.length === 0)
    throw wrong(index, `Write it as an object with ${OPERATORS}, such as { eq: key }`);
  let encodedKeys: unknown[] | undefined;
  let range: Range | undefined;
  let exists = true;

  for (const [operator, operand] of operators) {
    if (operator === "eq" || operator === "in") {
      const listed = new Set(keysFor(index, operator, operand).map(encodeKey));
      encodedKeys = encodedKeys
        ? encodedKeys.filter((encoded) => listed.has(encoded))
        : [...listed];
    } else if (operator === "exists") {
      if (typeof operand !== "boolean") throw wrong(index, "Give exists true or false");
      exists = operand;
    } else {
      const bound = rangeFor(index, operator, operand);
      range = range ? intersection(range, bound) : bound;
    }
  }

  const { order } = index;
  if (!exists)
    return encodedKeys || range
      ? new KeySelection(index, [])
      : new PresenceSelection(index, table, false);
  if (encodedKeys)
    return new KeySelection(
      index,
      range && order ? keysWithin(range, encodedKeys, index, order) : encodedKeys,
    );
  return order
    ? new RangeSelection(index, order, range ?? EVERY_KEY)
    : new PresenceSelection(index, table, true);
}

/** The normalised keys of `eq` or `in`. */
function keysFor(index: TableIndex, operator: "eq" | "in", operand: unknown): unknown[] {
  if (operator === "eq") return [keyFor(index, operator, operand)];
  if (!isArray(operand) && !isSet(operand)) throw wrong(index, "Give in an array of keys");
  return Array.from(operand, (key) => keyFor(index, operator, key));
}

function keyFor(index: TableIndex, operator: string, operand: unknown): unknown {
  const key = index.normalized(operand);
  if (encodeKey(key) !== undefined) return key;
  throw wrong(
    index,
    `Give ${operator} a key without null or undefined, or leave it out. For objects without a key, use { exists: false }`,
  );
}

function rangeFor(index: TableIndex, operator: string, operand: unknown): Range {
  if (!["gt", "gte", "lt", "lte", "prefix"].includes(operator))
    throw wrong(index, `Use ${OPERATORS}, not ${operator}`);
  const { order } = index;
  if (!order || (operator === "prefix" && !order.isNatural)) {
    throw wrong(index, `To use ${operator}, give the index the option sorted: true`);
  }
  keyFor(index, operator, operand); // Refuses a missing one.
  const bound = index.boundOf(order, operand);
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
        throw wrong(index, "Give prefix text, or the first parts of a key");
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

function keysWithin(
  range: Range,
  encodedKeys: unknown[],
  index: TableIndex,
  order: SortOrder,
): unknown[] {
  return encodedKeys.filter((encoded) => {
    const entry = index.buckets.first(encoded);
    return entry !== undefined && isWithin(range, order.keyAt(entry));
  });
}

function wrong({ name }: TableIndex, advice: string): TypeError {
  return new TypeError(`The condition for the index ${name} is not valid. ${advice}.`);
}
