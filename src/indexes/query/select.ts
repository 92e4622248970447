// From conditions to the selections that find their matches.

import type { SortOrder } from "../storage/sort-order.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import type { Alternatives, Condition } from "./conditions.js";
import { unionOf } from "./matches.js";
import { EVERY_KEY, isWithin, type Range } from "./ranges.js";
import {
  complementOf,
  KeySelection,
  PresenceSelection,
  RangeSelection,
  type Selection,
} from "./selections.js";

/** Selections that all hold the matches, and together nothing else. They are valid until the next write. */
export function select(table: Table<unknown>, alternatives: Alternatives): Selection[] {
  const each = alternatives.map((conditions) => selectAll(table, conditions));
  return each.length === 1 && each[0] ? each[0] : [unionOf(table, each)];
}

function selectAll(table: Table<unknown>, conditions: Condition[]): Selection[] {
  const selections: Selection[] = [];
  for (const condition of conditions) {
    const { index, keys, range, exists, excluded } = condition;
    if (keys || range || exists !== undefined) selections.push(selectFound(table, condition));
    if (excluded) selections.push(complementOf(table, new KeySelection(index, excluded)));
  }
  return selections;
}

/** What a condition finds before `ne` and `notIn` leave some out. */
function selectFound(table: Table<unknown>, { index, keys, range, exists }: Condition): Selection {
  const { order } = index;
  if (exists === false) {
    return keys || range ? new KeySelection(index, []) : new PresenceSelection(index, table, false);
  }
  if (keys)
    return range && order ? selectWithin(range, keys, index, order) : new KeySelection(index, keys);
  if (!order) return new PresenceSelection(index, table, true);

  const selection = new RangeSelection(index, order, range ?? EVERY_KEY);
  if (!range?.isInGap) return selection;
  const entries = order.entries(selection.start, selection.end);
  const between = new Set(entries.map((entry) => index.encodedKeyAt(entry)));
  return selectWithin(range, between, index, order);
}

function selectWithin(
  range: Range,
  keys: Set<unknown>,
  index: TableIndex,
  order: SortOrder,
): Selection {
  const within = [...keys].filter((encoded) => {
    const entry = index.buckets.first(encoded);
    return entry !== undefined && isWithin(range, order.keyAt(entry));
  });
  return new KeySelection(index, within);
}
