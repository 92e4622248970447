import { isIterable, shadow } from "../core/values.js";
import type { Listener } from "./announcer.js";
import type { History } from "./history.js";
import { Members } from "./members.js";
import type { Table } from "./table.js";

/** A method of `Index` and `IndexedSet`: their history, whatever a subclass calls `version` or `subscribe`. */
export const HISTORY = /* @__PURE__ */ Symbol("history");

/** What `Index` and `IndexedSet` have in common: the members of a table, and the writes to it. */
export abstract class TableMembers<T> extends Members<T> {
  readonly #table: Table<T>;

  /** @internal */
  protected constructor(table: Table<T>) {
    super();
    this.#table = table;
  }

  /** The number of objects, with those filed under no key. */
  get size(): number {
    return this.#table.size;
  }

  /** A number that grows with each change. */
  get version(): number {
    return this.#table.history.version;
  }

  set version(own: number) {
    shadow(this, "version", own);
  }

  /**
   * Calls the listener once after each change, until the function that it returns is called. It works
   * detached. To follow the result of a query, use `liveQuery`.
   */
  get subscribe(): (listener: Listener<T>) => () => void {
    return this.#table.history.announcer.subscribe;
  }

  set subscribe(own: (listener: Listener<T>) => () => void) {
    shadow(this, "subscribe", own);
  }

  /** The objects, in the order added. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#table.objects();
  }

  /** Adds an object: `ObjectAlreadyInIndexError` or `UniqueConstraintError` if it cannot. */
  add(object: T): this {
    this.#table.add(object);
    return this;
  }

  /** Adds an object, files a changed one anew, or replaces the one with its primary key. */
  addOrUpdate(object: T): this {
    this.#table.addOrUpdate(object);
    return this;
  }

  /** Removes an object, even if it has changed: `ObjectNotInIndexError` if it is no member. */
  remove(object: T): this {
    this.#table.remove(object);
    return this;
  }

  /** Removes every object. */
  removeAll(): this;
  removeAll(objects?: unknown): this {
    if (isIterable(objects) || typeof objects === "string") {
      throw new TypeError(
        "removeAll empties the collection, and takes no objects. To remove some, call remove for each.",
      );
    }
    this.#table.clear();
    return this;
  }

  /** @internal */
  [HISTORY](): History<T> {
    return this.#table.history;
  }
}
