import type { GroupKind } from "./groups.js";
import { GROUP } from "./marks.js";
import { show } from "./printing.js";
import { isGroup, isSame, present } from "./values.js";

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

/** The elements in an array of the model's kind: a group if it is one, else a plain array. */
export function arrayLike(model: unknown[], elements: unknown[]): unknown[] {
  return isGroup(model) ? groupOf(elements) : elements;
}

/** Groups as `StashArray`s. */
export function lists<V>(): GroupKind<V, StashArray<V>> {
  return LISTS;
}

const LISTS = {
  is: isGroup,
  of: <V>(first: V, second: V) => groupOf([first, second]),
  first: <V>(group: StashArray<V>) => present(group[0]),
  add: <V>(group: StashArray<V>, value: V) => group.push(value),
  remove<V>(group: StashArray<V>, value: V): number {
    const at = group.findIndex((member) => isSame(member, value));
    group.splice(at, 1);
    return group.length;
  },
};
