import { checkFunction } from "../core/arguments.js";

/** The net change of a write, by primary key. */
export interface IndexChanges<T> {
  added: T[];
  /** The members as they are now. */
  updated: T[];
  removed: T[];
}

export type Listener<T> = (changes: IndexChanges<T>) => void;

/** Each subscription is an object, so that one function can have two. */
interface Subscription<T> {
  listen(changes: IndexChanges<T>): void;
}

/** Tells the listeners of a table about its changes, one change at a time. */
export class Announcer<T> {
  readonly #subscriptions = new Set<Subscription<T>>();
  /** The round that is running, and those that its listeners have caused. */
  #rounds: { changes: IndexChanges<T>; subscriptions: Subscription<T>[] }[] = [];

  get hasListeners(): boolean {
    return this.#subscriptions.size > 0;
  }

  readonly subscribe = (listener: Listener<T>): (() => void) => {
    checkFunction(listener, "The listener");
    const subscription = { listen: (changes: IndexChanges<T>) => listener(changes) };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  };

  announce(changes: IndexChanges<T>): void {
    const isRunning = this.#rounds.length > 0;
    this.#rounds.push({ changes, subscriptions: [...this.#subscriptions] });
    if (isRunning) return;
    try {
      for (const round of this.#rounds) {
        for (const subscription of round.subscriptions) this.#tell(subscription, round.changes);
      }
    } finally {
      this.#rounds = [];
    }
  }

  #tell(subscription: Subscription<T>, { added, updated, removed }: IndexChanges<T>): void {
    if (!this.#subscriptions.has(subscription)) return;
    try {
      subscription.listen({ added: [...added], updated: [...updated], removed: [...removed] });
    } catch (error) {
      console.error(error); // The write has happened, and the other listeners must hear of it.
    }
  }
}
