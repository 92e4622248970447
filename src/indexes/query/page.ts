import { checkFunctionOption } from "../../support/arguments.js";
import type { Table } from "../table.js";
import type { Visit } from "./selections.js";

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

/** The result of a query. It is offered the matches in order, and keeps those that the options ask for. */
export class Page<T> {
  readonly objects: T[] = [];
  /** Tells whether the option `filter` keeps a row, if there is that option. */
  readonly filter: ((row: number) => unknown) | undefined;
  /** How many matches are still to be passed over. */
  toSkip: number;
  readonly #table: Table<T>;
  readonly #limit: number;
  #length = 0;

  constructor(table: Table<T>, { offset = 0, limit = Infinity, filter }: PageOptions<T>) {
    checkCount(offset, "offset");
    if (limit !== Infinity) checkCount(limit, "limit");
    this.filter = filterOfRows(table, filter);
    this.toSkip = offset;
    this.#table = table;
    this.#limit = limit;
  }

  get isFull(): boolean {
    return this.#length === this.#limit;
  }

  /** How many more matches it needs, unless the filter refuses some. */
  get wanted(): number {
    return this.toSkip + this.#limit - this.#length;
  }

  /** Makes room for its share of this many matches, all of which it will be offered. */
  expect(count: number): void {
    this.objects.length = Math.min(this.#limit, this.#length + Math.max(0, count - this.toSkip));
  }

  /** Takes the next match, and tells whether the page is now full. */
  readonly take: Visit = (row) => {
    if (this.filter && !this.filter(row)) return false;
    if (this.toSkip > 0) this.toSkip--;
    else this.objects[this.#length++] = this.#table.objectIn(row);
    return this.isFull;
  };
}

/** The option `filter` as a test of rows. */
export function filterOfRows<T>(
  table: Table<T>,
  filter: PageOptions<T>["filter"],
): Page<T>["filter"] {
  checkFunctionOption(filter, "filter");
  if (!filter) return undefined;
  return (row) => {
    const { writes } = table.history;
    const verdict = filter(table.objectIn(row));
    if (table.history.writes === writes) return verdict;
    throw new TypeError(
      "The option filter must not write to the set. Write to it once the query has returned.",
    );
  };
}

function checkCount(count: number, option: string): void {
  if (!Number.isInteger(count) || count < 0) {
    throw new TypeError(
      `The option ${option} must be a whole number from 0. Pass one, or leave it out.`,
    );
  }
}
