import type { GroupKind } from "../core/groups.js";

/** A slot's place under one key. */
export interface Link {
  readonly slot: number;
  previous: Link | undefined;
  next: Link | undefined;
}

/**
 * The links under one key, in a circle through the ring itself. A `Set` would not do: V8 leaves a
 * hole for each deleted member, so finding the first, or adding one again, can cost O(n).
 */
export class Ring implements Link {
  readonly slot = -1;
  previous: Link = this;
  next: Link = this;
  size = 0;

  add(link: Link): this {
    link.previous = this.previous;
    link.next = this;
    this.previous = this.previous.next = link;
    this.size++;
    return this;
  }
}

/** Groups as rings. */
export const RINGS: GroupKind<Link, Ring> = {
  is: (held) => held instanceof Ring,
  of: (first, second) => new Ring().add(first).add(second),
  first: (ring) => ring.next,
  add: (ring, link) => ring.add(link),
  remove(ring, { previous, next }) {
    previous!.next = next;
    next!.previous = previous;
    return --ring.size;
  },
};
