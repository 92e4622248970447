import type { TableIndex } from "./storage/table-index.js";

export interface Watcher {
  /** Is shown a member's row just before a write, and again once it `isWritten`. It must not throw. */
  notice(row: number, isWritten: boolean): void;
}

/** The rows under some encoded keys of an index. */
export interface Route {
  readonly index: TableIndex;
  readonly keys: Set<unknown>;
}

/** Those who watch some of a table's rows, by key, so that a write costs nothing for all others. */
export class Watchers {
  #size = 0;
  readonly #byKey = new Map<TableIndex, Map<unknown, Set<Watcher>>>();
  readonly #ofEveryRow = new Set<Watcher>();

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  /**
   * Adds a watcher, and gives the function that removes it. Each row that it cares about lies on all
   * the routes of one of the choices, so one route of each will do. An empty choice stands for every row.
   */
  add(watcher: Watcher, choices: Route[][]): () => void {
    const routes = choices.flatMap((choice) => this.#leastWatched(choice) ?? []);
    const isRouted = routes.length === choices.length;
    if (isRouted) for (const route of routes) this.#join(watcher, route);
    else this.#ofEveryRow.add(watcher);
    this.#size++;
    return () => {
      for (const route of routes) this.#leave(watcher, route);
      this.#ofEveryRow.delete(watcher);
      this.#size--;
    };
  }

  /** Shows a row to those who watch one of the keys that it has now. */
  show(row: number, isWritten: boolean): void {
    for (const watcher of this.#ofEveryRow) watcher.notice(row, isWritten);
    for (const [index, byKey] of this.#byKey) {
      for (const entry of index.entriesOf(row)) {
        byKey.get(index.encodedKeyAt(entry))?.forEach((watcher) => watcher.notice(row, isWritten));
      }
    }
  }

  /** Views that all ask for one status, and each for its own customer, thus end up by customer. */
  #leastWatched(routes: Route[]): Route | undefined {
    const crowdOn = ({ index, keys }: Route) =>
      [...keys].reduce(
        (sum: number, key) => sum + (this.#byKey.get(index)?.get(key)?.size ?? 0),
        0,
      );
    return [...routes].sort((a, b) => crowdOn(a) - crowdOn(b))[0];
  }

  #join(watcher: Watcher, { index, keys }: Route): void {
    const byKey = this.#byKey.get(index) ?? new Map<unknown, Set<Watcher>>();
    for (const key of keys) byKey.set(key, (byKey.get(key) ?? new Set()).add(watcher));
    this.#byKey.set(index, byKey);
  }

  #leave(watcher: Watcher, { index, keys }: Route): void {
    const byKey = this.#byKey.get(index);
    for (const key of keys) {
      const watchers = byKey?.get(key);
      watchers?.delete(watcher);
      if (watchers?.size === 0) byKey?.delete(key);
    }
    if (byKey?.size === 0) this.#byKey.delete(index);
  }
}
