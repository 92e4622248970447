import { attempt } from "../../support/attempt.js";
import { isArray, isPlain, isSet } from "../../support/values.js";
import { checkOptions, refuse } from "../../support/warnings.js";
import type { Subscription } from "../announcer.js";
import type { History } from "../history.js";
import { alternativesOf, meets, type Alternatives } from "../query/conditions.js";
import { QUERY_OPTIONS } from "../query/options.js";
import { orderAdded, orderingOf, type Ordering } from "../query/ordering.js";
import { Page, type PageOptions } from "../query/page.js";
import { runQuery } from "../query/run.js";
import { select } from "../query/select.js";
import type { IndexQueryOptions } from "../query/types.js";
import { mapParts } from "../storage/key-encoding.js";
import type { Table } from "../table.js";
import type { Route, Watcher } from "../watchers.js";
import type { Root } from "./follower.js";

const CALL = "IndexedSet#live";

/** What the query found, for as long as no write can have changed that. */
interface Shown<T> {
  /** The table's state when the query ran. */
  readonly state: number;
  /** The latest state in which it is known to hold, while nobody follows the view. */
  checkedState: number;
  readonly objects: T[];
  /** The row of the last object, if the page is full. */
  readonly lastRow: number | undefined;
}

/** A query that can tell which writes cannot change its result. */
export class View<T> implements Root, Watcher {
  readonly history: History<T>;
  readonly #table: Table<T>;
  readonly #conditions: unknown;
  readonly #alternatives: Alternatives;
  readonly #ordering: Ordering;
  readonly #options: PageOptions<T>;
  readonly #filter: Page<T>["filter"];
  /** Whether only a write to a match can change the result. */
  readonly #isSteady: boolean;

  #shown: Shown<T> | undefined;
  readonly #subscriptions = new Set<Subscription<T>>();
  #stopWatching: (() => void) | undefined;

  constructor(table: Table<T>, conditions: unknown, options: IndexQueryOptions<T, unknown>) {
    checkOptions(CALL, options, QUERY_OPTIONS, { report: refuse });
    const { descending, offset, limit, filter } = options;
    this.history = table.history;
    this.#table = table;
    this.#alternatives = alternativesOf(CALL, table, conditions);
    this.#conditions = copyOf(conditions);
    this.#ordering = orderingOf(CALL, table, options, refuse) ?? orderAdded(table, descending);
    this.#options = { offset, limit, filter };
    this.#filter = new Page(table, this.#options).filter;
    this.#isSteady = this.#alternatives.flat().every(({ isSteady }) => isSteady);
  }

  get state(): number {
    return this.#stillShown()?.state ?? this.history.state;
  }

  /** Runs the query. It reads the conditions again, since only a set with members can warn of them. */
  read(): T[] {
    const [table, { history, state }] = [this.#table, this];
    const selections = select(table, alternativesOf(CALL, table, this.#conditions));
    const objects = runQuery(table, selections, this.#ordering, this.#options);
    if (!history.hasUnfinishedWrites) {
      const last = objects.length === this.#options.limit ? objects.at(-1) : undefined;
      const lastRow = last === undefined ? undefined : table.rowOf(last);
      this.#shown = { state, checkedState: history.state, objects: [...objects], lastRow };
    }
    return objects;
  }

  follow(subscription: Subscription<T>): () => void {
    this.#shown = this.#stillShown();
    this.#stopWatching ??= this.#table.watchers.add(this, this.#routes());
    this.#subscriptions.add(subscription);
    return () => {
      this.#subscriptions.delete(subscription);
      if (this.#subscriptions.size > 0) return;
      this.#stopWatching?.();
      this.#stopWatching = undefined;
      if (this.#shown) this.#shown.checkedState = this.history.state;
    };
  }

  notice(row: number, isWritten: boolean): void {
    const shown = this.#shown;
    // If the user's function throws here, it does so again in the query, where that can be reported.
    if (shown && !attempt(() => this.#mayChange(shown, row, isWritten), true)) return;
    this.#shown = undefined;
    for (const subscription of this.#subscriptions) this.history.announcer.addOnce(subscription);
  }

  #stillShown(): Shown<T> | undefined {
    const isKnown =
      this.#subscriptions.size > 0 || this.#shown?.checkedState === this.history.state;
    return isKnown ? this.#shown : undefined;
  }

  /** For each alternative, the keys of which a match must have one. */
  #routes(): Route[][] {
    if (!this.#isSteady) return [[]];
    return this.#alternatives.map((conditions) =>
      conditions.flatMap(({ index, keys }) => (keys ? { index, keys } : [])),
    );
  }

  #mayChange({ objects, lastRow }: Shown<T>, row: number, isWritten: boolean): unknown {
    if (!this.#isSteady) return true;
    if (!this.#alternatives.some((all) => all.every((condition) => meets(row, condition))))
      return false;
    if (lastRow !== undefined && this.#ordering.compare(row, lastRow) > 0) return false;
    if (!this.#filter) return true;
    if (isWritten) return this.#filter(row);
    // The object may have changed in place, so only the result tells what the filter made of it.
    return this.#options.offset || objects.includes(this.#table.objectIn(row));
  }
}

/** Checked conditions, as they are now, whatever their owner does to them later. */
function copyOf(conditions: unknown): unknown {
  if (isArray(conditions)) return conditions.map(copyOf);
  return mapValues(conditions, (condition) =>
    mapValues(condition, (operand, operator) => {
      const isList = operator === "in" || operator === "notIn";
      return mapParts(isList && isSet(operand) ? [...operand] : operand);
    }),
  );
}

function mapValues(object: unknown, fn: (value: unknown, name: string) => unknown): unknown {
  const entries = isPlain(object) ? Object.entries(object) : [];
  return Object.fromEntries(entries.map(([name, value]) => [name, fn(value, name)]));
}
