import { present } from "../../support/values.js";
import type { GroupKind } from "../../core/groups.js";
import { copied, roomFor } from "./room.js";

/** Two or more entries under one key. */
export interface List {
  first: number;
  size: number;
}

/**
 * Buckets of numbered entries, each in a circle. A `Set` would not do: V8 leaves a hole for each
 * deleted member, so finding the first, or adding one again, can cost O(n).
 */
export class LinkedLists implements GroupKind<number, List> {
  /** How many entries to make room for, once any list is needed. */
  expectedCount = 0;
  #next = new Int32Array(0);
  #previous = new Int32Array(0);

  is(held: unknown): held is List {
    return typeof held === "object";
  }

  of(first: number, second: number): List {
    this.#connect(first, first);
    return this.add({ first, size: 1 }, second);
  }

  first(list: List): number {
    return list.first;
  }

  add(list: List, entry: number): List {
    this.#connect(present(this.#previous[list.first]), entry);
    this.#connect(entry, list.first);
    list.size++;
    return list;
  }

  remove(list: List, entry: number): number {
    const next = present(this.#next[entry]);
    if (list.first === entry) list.first = next;
    this.#connect(present(this.#previous[entry]), next);
    list.size--;
    return list.size;
  }

  /** Moves the list's last entry to just before another. */
  moveLastBefore(list: List, successor: number): void {
    const entry = present(this.#previous[list.first]);
    if (successor === list.first) {
      list.first = entry;
      return;
    }
    this.#connect(present(this.#previous[entry]), list.first);
    this.#connect(present(this.#previous[successor]), entry);
    this.#connect(entry, successor);
  }

  next(entry: number): number {
    return present(this.#next[entry]);
  }

  previous(entry: number): number {
    return present(this.#previous[entry]);
  }

  #connect(from: number, to: number): void {
    const highest = Math.max(from, to);
    if (highest >= this.#next.length) {
      const room = Math.max(2 * (highest + 1), roomFor(this.expectedCount));
      this.#next = copied(this.#next, new Int32Array(room));
      this.#previous = copied(this.#previous, new Int32Array(room));
    }
    this.#next[from] = to;
    this.#previous[to] = from;
  }
}
