import type { GroupKind } from "./groups.js";
import { GROUP } from "./marks.js";
import { show } from "./printing.js";
import { isGroup, isSame } from "./values.js";

/** The values that share a key. Its class tells it from a plain array, which is one value. */
export class StashArray<T> extends Array<T> {
  /** `map`, `filter` and `slice` give plain arrays, which can be stashed in turn. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** @internal */
  get [GROUP](): true {
    return true;
  }

  override toString(): string {
    return show(this);
  }
}

export function groupOf<T>(values: Iterable<T>): StashArray<T> {
  const group = new StashArray<T>();
  for (const value of values) group.push(value);
  return group;
}

/** Groups as `StashArray`s. */
export const LISTS: GroupKind<unknown, StashArray<unknown>> = {
  is: isGroup,
  of: (first, second) => groupOf([first, second]),
  first: (group) => group[0],
  add: (group, value) => group.push(value),
  remove(group, value) {
    const at = group.findIndex((member) => isSame(member, value));
    group.splice(at, 1);
    return group.length;
  },
};
