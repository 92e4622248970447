import { checkFunction } from "../../support/arguments.js";
import { logErrorOf, type Subscription } from "../announcer.js";
import type { History } from "../history.js";
import { haveSameItems, Snapshot } from "./snapshot.js";

/** A table, or the part of one that a view shows. */
export interface Root {
  readonly history: History<unknown>;
  /** Differs from an earlier one if what there is to read may differ. */
  readonly state: number;
  /** Has a subscription told of each change to the state, and gives the function that ends this. */
  follow(subscription: Subscription<unknown>): () => void;
}

/** Another follower, as the one that reads its result sees it. */
interface Upstream {
  readonly roots: Root[];
  current(): object;
  subscribe(listener: () => void): () => void;
}

export type Source = Root | Upstream;

/** A result, and what it was read from. */
interface Reading<T> {
  readonly snapshot: Snapshot<T>;
  /** The state of each root. */
  readonly states: number[];
  /** The state or the result of each source. */
  readonly inputs: unknown[];
}

interface Subscriber<T> {
  readonly listener: (value: T) => void;
  heard: Snapshot<T>;
}

/**
 * Keeps the latest result of `read`, and tells its subscribers of a new one. A write only alerts it.
 * It then asks its sources for their results, so it never mixes a new one with an old one.
 */
export class Follower<T> {
  /** The roots among its sources, and theirs. */
  readonly roots: Root[];
  readonly #sources: Source[];
  readonly #read: () => T;
  readonly #equals: ((old: T, value: T) => unknown) | undefined;

  #kept: Reading<T> | undefined;
  /** What it read in the middle of a change, which may yet be undone. */
  #draft: Reading<T> | undefined;
  /** Whether the kept result has been told of every change since it was current. */
  #hasNotedAll = false;

  readonly #subscribers = new Set<Subscriber<T>>();
  #unsubscribers: (() => void)[] = [];
  /** Whether some subscriber may not have heard the latest result. */
  #isBehind = false;
  #isTelling = false;

  readonly #subscription: Subscription<unknown> = {
    note: (change) => {
      this.#kept?.snapshot.note(change);
      this.#isBehind = this.#subscribers.size > 0;
    },
    listen: () => this.#catchUp(),
  };

  constructor(sources: Source[], read: () => T, equals?: (old: T, value: T) => unknown) {
    this.roots = [
      ...new Set(sources.flatMap((source) => ("roots" in source ? source.roots : source))),
    ];
    this.#sources = sources;
    this.#read = read;
    this.#equals = equals;
  }

  /** The result, which is the same snapshot for as long as it does not change. */
  current(): Snapshot<T> {
    const states = this.roots.map(({ state }) => state);
    const isCurrent = (reading: Reading<T>) => haveSameItems(reading.states, states);
    const isMidChange = this.#unfinished() !== undefined;
    if (!isMidChange) this.#draft = undefined;
    if (!this.#kept || !isCurrent(this.#kept)) {
      if (isMidChange) {
        if (!this.#draft || !isCurrent(this.#draft)) {
          this.#draft = this.#readAfter(this.#draft ?? this.#kept, states, false);
        }
        return this.#draft.snapshot;
      }
      this.#kept = this.#readAfter(this.#kept, states, this.#hasNotedAll);
    }
    this.#hasNotedAll = this.#subscribers.size > 0;
    return this.#kept.snapshot;
  }

  subscribe(listener: (value: T) => void): () => void {
    checkFunction(listener, "The listener");
    const subscriber = { listener, heard: this.current() };
    this.#subscribers.add(subscriber);
    if (this.#subscribers.size === 1) this.#follow();
    // What it hears inside a transaction may yet be undone.
    if (this.#unfinished()) this.#isBehind = true;
    this.#telling(() => listener(subscriber.heard.value));
    this.#catchUp();
    return () => {
      if (this.#subscribers.delete(subscriber) && this.#subscribers.size === 0) this.#unfollow();
    };
  }

  // The result

  #readAfter(last: Reading<T> | undefined, states: number[], hasNotedAll: boolean): Reading<T> {
    const inputs = this.#sources.map((source) =>
      "roots" in source ? source.current() : source.state,
    );
    if (last && haveSameItems(last.inputs, inputs)) return { ...last, states };

    const [read, equals, version] = [this.#read, this.#equals, this.#version()];
    const fresh = new Snapshot(read());
    if (this.#version() !== version) {
      throw new TypeError("A live query must not write to what it follows. Write outside it.");
    }
    const old = last?.snapshot;
    const isSame =
      old && (equals ? equals(old.value, fresh.value) : old.showsSameAs(fresh, hasNotedAll));
    return { snapshot: isSame ? old : fresh, states, inputs };
  }

  // The sources

  /** Grows with each change of any table. */
  #version(): number {
    return this.roots.reduce((sum, { history }) => sum + history.version, 0);
  }

  /** The history of a table that is in the middle of a change, if there is one. */
  #unfinished(): History<unknown> | undefined {
    return this.roots.find(({ history }) => history.isInBatch)?.history;
  }

  /** Another follower can only tell that its result is unchanged while it has a subscriber. */
  #follow(): void {
    this.#unsubscribers = [
      ...this.#sources.flatMap((source) => ("roots" in source ? source.subscribe(() => {}) : [])),
      ...this.roots.map((root) => root.follow(this.#subscription)),
    ];
    this.current(); // Confirms that the kept result has missed nothing so far.
  }

  #unfollow(): void {
    for (const unsubscribe of this.#unsubscribers.splice(0)) unsubscribe();
    this.#isBehind = false;
    this.#hasNotedAll = false;
  }

  // The subscribers

  /** Waits for a listener that is running, and for every table's transaction, each of which calls it again. */
  #catchUp(): void {
    while (this.#isBehind && !this.#isTelling) {
      const unfinished = this.#unfinished();
      if (unfinished) return unfinished.announcer.addOnce(this.#subscription);
      this.#telling(() => this.#tellAll());
    }
  }

  #tellAll(): void {
    let current: Snapshot<T>;
    try {
      current = this.current();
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
