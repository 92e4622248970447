// Running a query: its options, and the page of its matches.

import { checkFunctionOption } from "../../support/arguments.js";
import type { TableIndex } from "../storage/table-index.js";
import type { Table } from "../table.js";
import {
  firstOf,
  someMatch,
  someMatchInOrder,
  someMatchWithoutKey,
  type Ordering,
} from "./plan.js";
import { RangeSelection, type Selection, type Span, type Visit } from "./selections.js";

/** The options of `Index#range`. */
export interface IndexRangeOptions {
  /** Reverses the order of the result, so that a sorted index gives its largest key first. */
  descending?: boolean | undefined;
  /** How many matches to skip before the first one that is returned. The default is 0. */
  offset?: number | undefined;
  /** The most matches to return. By default, all are returned. */
  limit?: number | undefined;
}

export interface PageOptions<T> extends IndexRangeOptions {
  /**
   * Keeps only the matches for which it is truthy. It runs before `offset` and `limit`, and must
   * not write to the set.
   */
  filter?: ((object: T) => unknown) | undefined;
}

/** The options, once they are checked. */
interface Page<T> extends Pick<PageOptions<T>, "filter"> {
  readonly offset: number;
  readonly limit: number;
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
  const page: Page<T> = { offset, limit, filter };
  if (!ordering)
    return pageOf(table, page, (visit) => someMatch(table, selections, descending, visit));

  if (!filter && range?.index === index)
    return pageByPosition(table, ordering, range, offset, limit);
  if (!filter && !only) {
    const { size } = ordering.order;
    const keyed = pageByPosition(table, ordering, { start: 0, end: size }, offset, limit);
    if (keyed.length === limit) return keyed;
    const rest = { offset: Math.max(0, offset - size), limit: limit - keyed.length };
    return keyed.concat(
      pageOf(table, rest, (visit) =>
        someMatchWithoutKey(table, [], ordering.index, offset + limit, visit),
      ),
    );
  }
  return pageOf(table, page, (visit) =>
    someMatchInOrder(table, selections, ordering, offset + limit, visit),
  );
}

export function countMatches(table: Table<unknown>, selections: Selection[]): number {
  const [only] = selections;
  if (!only) return table.size;
  if (selections.length === 1 && only.count !== undefined) return only.count;
  let count = 0;
  someMatch(table, selections, false, () => {
    count++;
    return false;
  });
  return count;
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
  const page = new Array<T>(end - start);
  let length = 0;
  order.some(start, end, descending, (row) => {
    page[length++] = table.objectIn(row);
    return false;
  });
  return page;
}

/** The page of the rows that a search visits. */
function pageOf<T>(
  table: Table<T>,
  { offset, limit, filter }: Page<T>,
  search: (visit: Visit) => unknown,
): T[] {
  const objects: T[] = [];
  const { writes } = table.history;
  let toSkip = offset;

  const isAccepted = (row: number) => {
    const verdict = filter?.(table.objectIn(row));
    if (table.history.writes === writes) return verdict;
    throw new TypeError(
      "The option filter must not write to the set. Write to it once the query has returned.",
    );
  };
  const take: Visit = (row) => {
    if (filter && !isAccepted(row)) return false;
    if (toSkip > 0) toSkip--;
    else objects.push(table.objectIn(row));
    return objects.length === limit;
  };

  if (limit > 0) search(take);
  return objects;
}

function checkCount(count: number, option: string): void {
  if (!Number.isInteger(count) || count < 0) {
    throw new TypeError(
      `The option ${option} must be a whole number from 0. Pass one, or leave it out.`,
    );
  }
}
