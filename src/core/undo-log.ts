import type { Entry } from "./entries.js";

/** A map whose writes can be undone. */
export interface Undoable {
  /** The log that is open already, if this call is part of another. */
  readonly log: UndoLog | undefined;
  /** Makes the map tell this log of its writes. */
  readonly use: (log: UndoLog | undefined) => void;
  /** Gives the entries as they are stored, in order. */
  readonly entries: () => Iterable<Entry>;
  readonly refill: (entries: Entry[]) => void;
}

/** Runs `write`, and puts the map back as it was if that throws. */
export function atomically(
  { log: outer, use, entries, refill }: Undoable,
  write: () => void,
): void {
  const log = new UndoLog(entries, outer);
  use(log);
  try {
    write();
  } catch (error) {
    if (!log.isEmpty) refill(log.entriesBefore());
    throw error;
  } finally {
    use(outer);
  }
}

/**
 * What it takes to put a map back as it was, after writes that a subclass may have added to. It copies
 * the entries only if one is deleted or moved.
 */
export class UndoLog {
  /** The log of a call that this one is part of. */
  readonly #outer: UndoLog | undefined;
  readonly #entries: () => Iterable<Entry>;
  readonly #overwritten: { key: unknown; existed: boolean; value: unknown }[] = [];
  #copy: Entry[] | undefined;

  constructor(entries: () => Iterable<Entry>, outer: UndoLog | undefined) {
    this.#entries = entries;
    this.#outer = outer;
  }

  get isEmpty(): boolean {
    return !this.#copy && this.#overwritten.length === 0;
  }

  /** Call this before a value is stored under a key, in its stored spelling. */
  beforeSet(key: unknown, existed: boolean, value: unknown): void {
    if (!this.#copy) this.#overwritten.push({ key, existed, value });
    this.#outer?.beforeSet(key, existed, value);
  }

  /** Call this before any other change. */
  beforeChange(): void {
    this.#copy ??= [...this.#entries()];
    this.#outer?.beforeChange();
  }

  /** The entries from when the log began. */
  entriesBefore(): Entry[] {
    const entries = new Map(this.#copy ?? this.#entries());
    for (const { key, existed, value } of [...this.#overwritten].reverse()) {
      if (existed) entries.set(key, value);
      else entries.delete(key);
    }
    return [...entries];
  }
}
