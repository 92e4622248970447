import type { GroupKind } from "../core/groups.js";
import { present } from "../core/values.js";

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
  readonly #next: number[] = [];
  readonly #previous: number[] = [];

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

  /** The links of a ring, in the order added. */
  links(ring: Ring): number[] {
    const links: number[] = [];
    for (let link = ring.first; links.length < ring.size; link = present(this.#next[link])) {
      links.push(link);
    }
    return links;
  }

  #connect(from: number, to: number): void {
    // Without gaps, the arrays stay arrays and do not become dictionaries.
    while (this.#next.length <= Math.max(from, to)) {
      this.#next.push(0);
      this.#previous.push(0);
    }
    this.#next[from] = to;
    this.#previous[to] = from;
  }
}
