// Running a query: its options, and the page of its matches.

import { checkFunctionOption } from "../../core/arguments.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import { firstOf, matches, matchesWithoutKey, orderedMatches, type Ordering } from "./plan.js";
import { RangeSelection, type Selection, type Span } from "./selections.js";

/** The options of `Index#range`. */
export interface IndexRangeOptions {
  /** Gives the exact reverse of the order. */
  descending?: boolean | undefined;
  /** How many matches to pass over. */
  offset?: number | undefined;
  /** The most matches to give. */
  limit?: number | undefined;
}

export interface PageOptions<T> extends IndexRangeOptions {
  /** Keeps only the matches that it accepts. It runs before `offset` and `limit`. */
  filter?: ((object: T) => unknown) | undefined;
}

/** The objects that all the selections hold. `orderBy` is a sorted index without `multi`. */
export function runQuery<T>(
  table: Table<T>,
  selections: Selection[],
  orderBy: TableIndex | undefined,
  options: PageOptions<T>,
): T[] {
  const { descending = false, offset = 0, limit = Infinity, filter } = options;
  checkCount(offset, "offset");
  if (limit !== Infinity) checkCount(limit, "limit");
  checkFunctionOption(filter, "filter");

  const [only] = selections;
  const range =
    selections.length === 1 && only instanceof RangeSelection && !only.index.isMulti
      ? only
      : undefined;
  const index = orderBy ?? range?.index;
  const ordering = index?.order && { index, order: index.order, descending };
  if (!ordering)
    return pageOf(table, matches(table, selections, descending), offset, limit, filter);

  if (!filter && range?.index === index)
    return pageByPosition(table, ordering, range, offset, limit);
  if (!filter && !only) {
    const { size } = ordering.order;
    const page = pageByPosition(table, ordering, { start: 0, end: size }, offset, limit);
    if (page.length === limit) return page;
    const rest = matchesWithoutKey(table, [], ordering.index);
    return page.concat(pageOf(table, rest, Math.max(0, offset - size), limit - page.length));
  }
  return pageOf(
    table,
    orderedMatches(table, selections, ordering, offset + limit),
    offset,
    limit,
    filter,
  );
}

export function countMatches(table: Table<unknown>, selections: Selection[]): number {
  const [only] = selections;
  if (!only) return table.size;
  return (
    (selections.length === 1 ? only.count : undefined) ?? [...matches(table, selections)].length
  );
}

/** Where every member of a span matches, the tree's counts lead straight to the page. */
function pageByPosition<T>(
  table: Table<T>,
  { order, descending }: Ordering,
  span: Span,
  offset: number,
  limit: number,
): T[] {
  const afterOffset = firstOf(span, Math.max(0, span.end - span.start - offset), !descending);
  const { start, end } = firstOf(afterOffset, limit, descending);
  const page = order.entries(start, end).map((row) => table.objectIn(row));
  return descending ? page.reverse() : page;
}

function pageOf<T>(
  table: Table<T>,
  rows: Iterable<number>,
  offset: number,
  limit: number,
  filter?: (object: T) => unknown,
): T[] {
  const page: T[] = [];
  const { writes } = table.history;
  let toSkip = offset;
  for (const row of limit > 0 ? rows : []) {
    const object = table.objectIn(row);
    const isAccepted = !filter || filter(object);
    if (table.history.writes !== writes) {
      throw new TypeError(
        "A query's filter must not write to the set. Write to it once the query has returned.",
      );
    }
    if (!isAccepted) continue;
    if (toSkip > 0) toSkip--;
    else page.push(object);
    if (page.length === limit) break;
  }
  return page;
}

function checkCount(count: number, option: string): void {
  if (!Number.isInteger(count) || count < 0) {
    throw new TypeError(
      `The option ${option} must be a whole number from 0. Pass one, or leave it out.`,
    );
  }
}
