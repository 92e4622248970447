import { checkFunction } from "../support/arguments.js";
import { isArray, isObject } from "../support/values.js";
import { logErrorOf, type IndexChanges } from "./announcer.js";
import type { History } from "./history.js";
import { Snapshot } from "./snapshot.js";
import { HISTORY, type TableMembers } from "./table-members.js";

/**
 * The result of a query, kept up to date, which `liveQuery` returns. Its two functions need no
 * `this`, so you can pass them on.
 */
export interface LiveQuery<T> {
  /** Returns the current result, which is the very same value until it changes. */
  readonly get: () => T;
  /**
   * Calls a listener with the result at once and after each change, and returns a function that
   * unsubscribes.
   */
  readonly subscribe: (listener: (value: T) => void) => () => void;
}

/** An `IndexedSet` or an `Index`, whatever it holds, and whatever a subclass calls `version` or `subscribe`. */
type LiveSource = Pick<TableMembers<unknown>, "size" | "addOrUpdate">;

/**
 * Follows the result of `read`, and tells its listeners only when that result changes. `source` is
 * what `read` looks at: an `IndexedSet`, an `Index` or an array of them. `read` must not write to
 * those.
 *
 * It returns `{ get, subscribe }`, which is a store for Svelte and fits React's
 * `useSyncExternalStore`.
 *
 * @example
 * ```ts
 * const orders = new IndexedSet<{ total: number }>().index("total", { sorted: true });
 * const large = liveQuery(orders, () => orders.count({ total: { gte: 100 } }));
 *
 * const heard: number[] = [];
 * const unsubscribe = large.subscribe((count) => heard.push(count));
 * orders.add({ total: 250 }).add({ total: 40 });
 * heard; // => [0, 1]
 * unsubscribe();
 * ```
 */
export function liveQuery<T>(
  source: LiveSource | readonly LiveSource[],
  read: () => T,
): LiveQuery<T> {
  const histories = (isArray(source) ? source : [source]).map(historyOf);
  checkFunction(read, "The second argument of liveQuery");
  const follower = new Follower([...new Set(histories)], read);
  return { get: () => follower.get(), subscribe: (listener) => follower.subscribe(listener) };
}

function historyOf(source: unknown): History<unknown> {
  if (hasHistory(source)) return source[HISTORY]();
  throw new TypeError(
    "liveQuery follows an IndexedSet, an Index or an array of them. Pass those that the query reads.",
  );
}

function hasHistory(source: unknown): source is TableMembers<unknown> {
  return isObject(source) && HISTORY in source;
}

interface Subscriber<T> {
  readonly listener: (value: T) => void;
  heard: Snapshot<T>;
}

/** Keeps the latest result of `read`, and tells its subscribers of a new one. */
class Follower<T> {
  readonly #histories: History<unknown>[];
  readonly #read: () => T;

  #kept: Snapshot<T> | undefined;
  /** The sources' version at the last read. */
  #readVersion = 0;
  /** How many changes it has been told of since then. Any other may have updated anything. */
  #notedChanges = 0;

  readonly #subscribers = new Set<Subscriber<T>>();
  #unsubscribers: (() => void)[] = [];
  /** Whether some subscriber may not have heard the latest result. */
  #isBehind = false;
  #isTelling = false;

  constructor(histories: History<unknown>[], read: () => T) {
    this.#histories = histories;
    this.#read = read;
  }

  get(): T {
    return this.#current().value;
  }

  subscribe(listener: (value: T) => void): () => void {
    checkFunction(listener, "The listener");
    const subscriber = { listener, heard: this.#current() };
    if (this.#subscribers.size === 0) this.#follow();
    this.#subscribers.add(subscriber);
    // What it hears inside a transaction may yet be undone.
    this.#isBehind ||= this.#isMidChange;
    this.#telling(() => listener(subscriber.heard.value));
    this.#catchUp();
    return () => {
      this.#subscribers.delete(subscriber);
      if (this.#subscribers.size === 0) this.#unfollow();
    };
  }

  // The result

  /** Grows by one with each change of any source. */
  get #version(): number {
    return this.#histories.reduce((sum, { version }) => sum + version, 0);
  }

  get #isMidChange(): boolean {
    return this.#histories.some((history) => history.isInBatch);
  }

  #current(): Snapshot<T> {
    const read = this.#read;
    if (this.#isMidChange) return new Snapshot(read());
    const version = this.#version;
    if (this.#kept && version === this.#readVersion) return this.#kept;

    const fresh = new Snapshot(read());
    if (this.#version !== version) {
      throw new TypeError("A live query must not write to what it follows. Write outside it.");
    }
    const hasNotedAll = version === this.#readVersion + this.#notedChanges;
    this.#kept = hasNotedAll && this.#kept?.showsSameAs(fresh) ? this.#kept : fresh;
    this.#readVersion = version;
    this.#notedChanges = 0;
    return this.#kept;
  }

  // The sources

  #follow(): void {
    this.#unsubscribers = this.#histories.map(({ announcer }) =>
      announcer.add({ note: (changes) => this.#note(changes), listen: () => this.#catchUp() }),
    );
  }

  #unfollow(): void {
    for (const unsubscribe of this.#unsubscribers.splice(0)) unsubscribe();
    this.#isBehind = false;
  }

  #note(changes: IndexChanges<unknown>): void {
    this.#kept?.note(changes);
    this.#notedChanges++;
    this.#isBehind = true;
  }

  // The subscribers

  /** Waits for a listener that is running, and for every source's transaction, each of which calls it again. */
  #catchUp(): void {
    while (this.#isBehind && !this.#isTelling && !this.#isMidChange) {
      this.#telling(() => this.#tellAll());
    }
  }

  #tellAll(): void {
    let current: Snapshot<T>;
    try {
      current = this.#current();
    } finally {
      this.#isBehind = false; // Only now, or a `read` that writes would be run for ever.
    }
    for (const subscriber of [...this.#subscribers]) {
      if (subscriber.heard === current || !this.#subscribers.has(subscriber)) continue;
      const { listener } = subscriber;
      subscriber.heard = current;
      logErrorOf(() => listener(current.value));
    }
  }

  /** Runs listeners. What they write is told afterwards, so that each hears the results in order. */
  #telling(tell: () => void): void {
    const wasTelling = this.#isTelling;
    this.#isTelling = true;
    try {
      logErrorOf(tell);
    } finally {
      this.#isTelling = wasTelling;
    }
  }
}
