import type { GroupKind } from "../core/groups.js";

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
    this.#connect(this.#previous[ring.first]!, link);
    this.#connect(link, ring.first);
    ring.size++;
    return ring;
  }

  remove(ring: Ring, link: number): number {
    if (ring.first === link) ring.first = this.#next[link]!;
    this.#connect(this.#previous[link]!, this.#next[link]!);
    return --ring.size;
  }

  /** The links of a ring, in the order added. */
  links({ first, size }: Ring): number[] {
    const links = [first];
    while (links.length < size) links.push((first = this.#next[first]!));
    return links;
  }

  #connect(from: number, to: number): void {
    // Without gaps, the arrays stay arrays and do not become dictionaries.
    while (this.#next.length <= Math.max(from, to)) this.#previous.push(this.#next.push(0));
    this.#next[from] = to;
    this.#previous[to] = from;
  }
}
