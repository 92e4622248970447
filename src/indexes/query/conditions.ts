// From a condition to its selection. A forgotten value must not widen a query, so each is checked.

import { isArray, isPlain, isSet } from "../../support/values.js";
import { encodeKey } from "../storage/key-encoding.js";
import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import {
  boundRange,
  EVERY_KEY,
  firstPartsRange,
  intersection,
  isWithin,
  textPrefixRange,
  type Range,
} from "./ranges.js";
import { KeySelection, PresenceSelection, RangeSelection, type Selection } from "./selections.js";

const OPERATORS = "eq, in, gt, gte, lt, lte, prefix or exists";

const RANGE_OPERATORS = ["gt", "gte", "lt", "lte", "prefix"] as const;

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
  if (!order) return new PresenceSelection(index, table, true);

  const selection = new RangeSelection(index, order, range ?? EVERY_KEY);
  if (!range?.isInGap) return selection;
  const entries = order.entries(selection.start, selection.end);
  const between = new Set(entries.map((entry) => index.encodedKeyAt(entry)));
  return new KeySelection(index, keysWithin(range, [...between], index, order));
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

function rangeFor(index: TableIndex, name: string, operand: unknown): Range {
  const operator = RANGE_OPERATORS.find((known) => known === name);
  if (!operator) throw wrong(index, `Use ${OPERATORS}, not ${name}`);
  const { order } = index;
  if (!order || (operator === "prefix" && !order.isNatural)) {
    throw wrong(index, `To use ${operator}, give the index the option sorted: true`);
  }
  const key = keyFor(index, operator, operand);
  if (operator !== "prefix") return boundRange(order, operator, index.boundOf(order, operand));
  if (typeof key === "string") return textPrefixRange(index, key);
  if (isArray(key)) return firstPartsRange(index.boundOf(order, operand));
  throw wrong(index, "Give prefix text, or the first parts of a key");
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
