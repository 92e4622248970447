import type { GroupKind } from "../../core/groups.js";
import { present } from "../../core/values.js";

/** Two or more links under one key. */
export interface Ring {
  first: number;
  size: number;
}

/**
 * Groups of numbered links, each in a circle. A `Set` would not do: V8 leaves a hole for each
 * deleted member, so finding the first, or adding one again, can cost O(n).
 */
export class Rings implements GroupKind<number, Ring> {
  #next = new Int32Array(0);
  #previous = new Int32Array(0);

  is(held: unknown): held is Ring {
    return typeof held === "object";
  }

  of(first: number, second: number): Ring {
    this.#connect(first, first);
    return this.add({ first, size: 1 }, second);
  }

  first(ring: Ring): number {
    return ring.first;
  }

  add(ring: Ring, link: number): Ring {
    this.#connect(present(this.#previous[ring.first]), link);
    this.#connect(link, ring.first);
    ring.size++;
    return ring;
  }

  remove(ring: Ring, link: number): number {
    const next = present(this.#next[link]);
    if (ring.first === link) ring.first = next;
    this.#connect(present(this.#previous[link]), next);
    ring.size--;
    return ring.size;
  }

  /** Moves the ring's last link to just before another. */
  moveLastBefore(ring: Ring, successor: number): void {
    const link = present(this.#previous[ring.first]);
    if (successor === ring.first) {
      ring.first = link;
      return;
    }
    this.#connect(present(this.#previous[link]), ring.first);
    this.#connect(present(this.#previous[successor]), link);
    this.#connect(link, successor);
  }

  next(link: number): number {
    return present(this.#next[link]);
  }

  previous(link: number): number {
    return present(this.#previous[link]);
  }

  #connect(from: number, to: number): void {
    const highest = Math.max(from, to);
    if (highest >= this.#next.length) {
      this.#next = enlarged(this.#next, highest);
      this.#previous = enlarged(this.#previous, highest);
    }
    this.#next[from] = to;
    this.#previous[to] = from;
  }
}

function enlarged(links: Int32Array, highest: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * (highest + 1));
  larger.set(links);
  return larger;
}
