// Reading a condition. A forgotten value must not widen a query, so each is checked.

import { isArray, isPlain, isSet } from "../../support/values.js";
import { checkBound, encodedKeyFor, OPERATORS } from "../lookups.js";
import { encodeKey } from "../storage/key-encoding.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import {
  boundRange,
  firstPartsRange,
  intersection,
  isWithin,
  textPrefixRange,
  type Range,
} from "./ranges.js";

/** What a query asks of one index. Its keys are encoded. */
export interface Condition {
  readonly index: TableIndex;
  /** The keys of `eq` and `in`. */
  keys: Set<unknown> | undefined;
  range: Range | undefined;
  exists: boolean | undefined;
  /** The keys of `ne` and `notIn`. */
  excluded: Set<unknown> | undefined;
  /** Whether it means the same whatever the index holds. */
  isSteady: boolean;
}

/** The matches of a query are the members that meet all the conditions of any one alternative. */
export type Alternatives = Condition[][];

const RANGE_OPERATORS = ["gt", "gte", "lt", "lte", "prefix"] as const;

/** Reads conditions by index name, or an array of such. `call` is the method that was given them. */
export function alternativesOf(call: string, table: Table<unknown>, given: unknown): Alternatives {
  return (isArray(given) ? [...given] : [given]).map((byName) => {
    if (!isPlain(byName)) {
      throw new TypeError(
        'A query takes conditions by index name. Write them as { team: { eq: "core" } }, or as {} for all objects.',
      );
    }
    return Object.keys(byName).map((name) =>
      conditionOf(call, table, table.indexNamed(name), byName[name]),
    );
  });
}

export function conditionOf(
  call: string,
  table: Table<unknown>,
  index: TableIndex,
  given: unknown,
): Condition {
  const operators = isPlain(given) ? Object.entries(given) : [];
  if (operators.length === 0) {
    throw wrong(index, `Write it as an object with ${operatorList()}, such as { eq: key }`);
  }
  const condition: Condition = {
    index,
    keys: undefined,
    range: undefined,
    exists: undefined,
    excluded: undefined,
    isSteady: true,
  };
  const keysOf = (operator: string, operand: unknown): unknown[] =>
    keysIn(index, operator, operand).map(
      (key) => encodedKeyFor(call, table, index, key) ?? refuseMissing(index, operator),
    );

  for (const [operator, operand] of operators) {
    const { keys, range, excluded } = condition;
    if (operator === "eq" || operator === "in") {
      const listed = new Set(keysOf(operator, operand));
      condition.keys = keys ? new Set([...keys].filter((key) => listed.has(key))) : listed;
    } else if (operator === "ne" || operator === "notIn") {
      condition.excluded = new Set([...(excluded ?? []), ...keysOf(operator, operand)]);
    } else if (operator === "exists") {
      if (typeof operand !== "boolean") throw wrong(index, "Give exists true or false");
      condition.exists = operand;
    } else {
      const bound = rangeFor(call, index, operator, operand);
      condition.range = range ? intersection(range, bound) : bound;
      condition.isSteady &&= index.isSteadyBound(operand);
    }
  }
  return condition;
}

/** Tests one row, without the search that a selection of all matches begins with. */
export function meets(row: number, { index, keys, range, exists, excluded }: Condition): boolean {
  if (excluded && index.someEntry(row, (entry) => excluded.has(index.encodedKeyAt(entry)))) {
    return false;
  }
  if (!keys && !range) return exists === undefined || exists === index.hasKey(row);
  const isFound = (entry: number) =>
    (!keys || keys.has(index.encodedKeyAt(entry))) &&
    (!range || isWithin(range, index.order?.keyAt(entry)));
  return exists !== false && index.someEntry(row, isFound);
}

function keysIn(index: TableIndex, operator: string, operand: unknown): unknown[] {
  if (operator === "eq" || operator === "ne") return [operand];
  if (!isArray(operand) && !isSet(operand)) throw wrong(index, `Give ${operator} an array of keys`);
  return [...operand];
}

function rangeFor(call: string, index: TableIndex, name: string, operand: unknown): Range {
  const operator = RANGE_OPERATORS.find((known) => known === name);
  if (!operator) throw wrong(index, `Use ${operatorList()}, not ${name}`);
  const { order } = index;
  if (!order || (operator === "prefix" && !order.isNatural)) {
    throw wrong(index, `To use ${operator}, give the index the option sorted: true`);
  }
  const key = index.normalized(operand);
  if (encodeKey(key) === undefined) refuseMissing(index, operator);
  if (operator === "prefix" && typeof key !== "string" && !isArray(key)) {
    throw wrong(index, "Give prefix text, or the first parts of a key");
  }
  checkBound(call, index, operator, key);
  if (operator !== "prefix") return boundRange(order, operator, index.boundOf(order, operand));
  return typeof key === "string"
    ? textPrefixRange(index, key)
    : firstPartsRange(index.boundOf(order, operand));
}

function refuseMissing(index: TableIndex, operator: string): never {
  throw wrong(
    index,
    `Give ${operator} a key without null or undefined, or leave it out. For objects without a key, use { exists: false }`,
  );
}

function operatorList(): string {
  return `${OPERATORS.slice(0, -1).join(", ")} or ${OPERATORS.at(-1)}`;
}

function wrong({ name }: TableIndex, advice: string): TypeError {
  return new TypeError(`The condition for the index ${name} is not valid. ${advice}.`);
}
