import { INSPECT } from "../core/marks.js";
import { exposeContent, inspected, show, type Inspection } from "../core/printing.js";

/** A collection whose content is a list of members: how it prints, serialises and compares. */
export abstract class Members<T> implements Iterable<T> {
  protected constructor() {
    exposeContent(this, members);
  }

  abstract [Symbol.iterator](): IterableIterator<T>;

  /** The members in an array. */
  toJSON(): T[] {
    return [...this];
  }

  toString(): string {
    return `${this.constructor.name} ${show(this)}`;
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return inspected(this, [...this], inspection);
  }
}

function members(this: Iterable<unknown>): unknown[] {
  return [...this];
}
