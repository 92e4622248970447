import { checkFunction } from "../support/arguments.js";

/**
 * What a listener of an `IndexedSet` or an `Index` gets: the net change of one write or
 * transaction. An object that was added and removed again is in no array.
 */
export interface IndexChanges<T> {
  /** The objects that are new in the collection. */
  added: T[];
  /** The objects that were updated or replaced, as they are now. */
  updated: T[];
  /** The objects that are no longer in the collection. */
  removed: T[];
}

export type Listener<T> = (changes: IndexChanges<T>) => void;

/** Each subscription is an object, so that one function can have two. */
export interface Subscription<T> {
  /** Learns of a change before any listener can look at the table. It runs none of the user's code. */
  note?(changes: IndexChanges<T>): void;
  /** Hears of a change in its turn, or of a transaction that has ended without one. */
  listen(changes: IndexChanges<T> | undefined): void;
}

/** Tells the listeners of a table about its changes, one change at a time. */
export class Announcer<T> {
  readonly #subscriptions = new Set<Subscription<T>>();
  /** The round that is running, and those that its listeners have caused. */
  #rounds: { changes: IndexChanges<T> | undefined; subscriptions: Subscription<T>[] }[] = [];

  get hasListeners(): boolean {
    return this.#subscriptions.size > 0;
  }

  readonly subscribe = (listener: Listener<T>): (() => void) => {
    checkFunction(listener, "The listener");
    return this.add({ listen: (changes) => changes && listener(copyOf(changes)) });
  };

  /** Adds a subscription, and gives the function that removes it. */
  add(subscription: Subscription<T>): () => void {
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  announce(changes: IndexChanges<T> | undefined): void {
    if (!this.hasListeners) return;
    const subscriptions = [...this.#subscriptions];
    if (changes) for (const subscription of subscriptions) subscription.note?.(changes);
    const isRunning = this.#rounds.length > 0;
    this.#rounds.push({ changes, subscriptions });
    if (isRunning) return;
    try {
      for (const round of this.#rounds) {
        for (const subscription of round.subscriptions) {
          if (this.#subscriptions.has(subscription)) {
            logErrorOf(() => subscription.listen(round.changes));
          }
        }
      }
    } finally {
      this.#rounds = [];
    }
  }
}

/** Runs a listener. The write has happened, and the other listeners must hear of it whatever this throws. */
export function logErrorOf(listen: () => void): void {
  try {
    listen();
  } catch (error) {
    console.error(error);
  }
}

function copyOf<T>({ added, updated, removed }: IndexChanges<T>): IndexChanges<T> {
  return { added: [...added], updated: [...updated], removed: [...removed] };
}
