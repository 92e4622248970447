import { checkFunction } from "../support/arguments.js";
import { isFunction, isReference, propertyOf, tagOf } from "../support/values.js";
import { Announcer, type Change } from "./announcer.js";

/** A member, and the encoded key of the primary key that it was indexed under. */
interface Member<T> {
  readonly id: unknown;
  readonly object: T;
}

/** One write to one row. */
export interface Step<T> {
  readonly before: Member<T> | undefined;
  readonly after: Member<T> | undefined;
  /** Only a step inside a transaction can be undone. */
  readonly undo: (() => void) | undefined;
}

/** Gathers a table's writes into changes, which it announces, or else undoes. */
export class History<T> {
  readonly announcer = new Announcer<T>();
  version = 0;
  /** Counts every write and every undoing, so that a reader can tell that it was disturbed. */
  writes = 0;
  readonly #steps: Step<T>[] = [];
  /** Whether there has been a write that nobody needed the step of. */
  #hasOtherWrites = false;
  #openBatches = 0;
  #openTransactions = 0;

  /** Whether a change is under way, whose writes `version` does not count yet. */
  get isInBatch(): boolean {
    return this.#openBatches > 0;
  }

  get hasUnfinishedWrites(): boolean {
    return this.#steps.length > 0 || this.#hasOtherWrites;
  }

  /** Names what the table holds now. Unlike `version`, it changes with each write of a transaction. */
  get state(): number {
    return this.hasUnfinishedWrites ? -this.writes : this.version;
  }

  get isInTransaction(): boolean {
    return this.#openTransactions > 0;
  }

  /** Whether some write that has been made may still be undone. */
  get mayUndo(): boolean {
    return this.#steps.length > 0;
  }

  get needsSteps(): boolean {
    return this.#openTransactions > 0 || this.announcer.hasListeners;
  }

  /** Notes a write that has been made. */
  add(step: Step<T> | undefined): void {
    this.writes++;
    if (step) this.#steps.push(step);
    else this.#hasOtherWrites = true;
    if (this.#openBatches === 0) this.#finish();
  }

  /** Runs `fn`, whose writes count as one. If it throws, it must have taken them back. */
  batch<R>(fn: () => R): R {
    const hadOtherWrites = this.#hasOtherWrites;
    this.#openBatches++;
    try {
      return fn();
    } catch (error) {
      this.#hasOtherWrites = hadOtherWrites;
      throw error;
    } finally {
      this.#openBatches--;
      if (this.#openBatches === 0) this.#finish();
    }
  }

  /** As `batch`, but undoes the writes if `fn` throws. */
  transaction<R>(fn: () => R): R {
    checkFunction(fn, "A transaction");
    if (tagOf(fn) !== "Function") throw notSynchronous();
    return this.batch(() => {
      const start = this.#steps.length;
      this.#openTransactions++;
      try {
        return synchronous(fn());
      } catch (error) {
        for (const { undo } of this.#steps.splice(start).reverse()) undo?.();
        this.writes++;
        throw error;
      } finally {
        this.#openTransactions--;
      }
    });
  }

  #finish(): void {
    const change = this.#steps.length > 0 ? netChange(this.#steps.splice(0)) : undefined;
    if (change || this.#hasOtherWrites) this.version++;
    this.#hasOtherWrites = false;
    this.announcer.announce(change);
  }
}

function netChange<T>(steps: Step<T>[]): Change<T> | undefined {
  const byId = new Map<unknown, { first: T | undefined; last: T | undefined }>();
  const note = (id: unknown, first: T | undefined, last: T | undefined) => {
    byId.set(id, { first: (byId.get(id) ?? { first }).first, last });
  };
  for (const { before, after } of steps) {
    if (before) note(before.id, before.object, undefined);
    if (after) note(after.id, undefined, after.object);
  }
  const [added, updated, removed] = [new Set<T>(), new Map<T, T>(), new Set<T>()];
  for (const { first, last } of byId.values()) {
    if (first !== undefined && last !== undefined) updated.set(last, first);
    else if (last !== undefined) added.add(last);
    else if (first !== undefined) removed.add(first);
  }
  return added.size + updated.size + removed.size > 0 ? { added, updated, removed } : undefined;
}

function synchronous<R>(result: R): R {
  if (!isReference(result) || !isFunction(propertyOf(result, "then"))) return result;
  // The caller never gets this promise, and a rejection that nobody handles would end the process.
  if (result instanceof Promise) result.catch(() => {});
  throw notSynchronous();
}

function notSynchronous(): TypeError {
  return new TypeError(
    "A transaction cannot wait, so its function must not be async or a generator, or return a promise. Await what you need first, and then write.",
  );
}
