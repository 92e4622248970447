// The two views of a `ConstantLibrary`, and how each takes in values.

import { demand } from "../core/arguments.js";
import { LimitError } from "../core/errors.js";
import { join } from "../core/groups.js";
import { show } from "../core/printing.js";
import { LISTS, type StashArray } from "../core/stash-array.js";
import { demandStashable, Stash } from "../core/stash.js";
import { isSame } from "../core/values.js";

/** A library's values by key. Values with equal keys are stashed. */
export class ConstantIndex<K = unknown, V = unknown, Nil = undefined> extends Stash<K, V, Nil> {}

/** A library's values by position. Values with equal positions are stashed; gaps are `undefined`. */
export class ConstantCollection<V = unknown> extends Array<V | StashArray<V> | undefined> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  override toString(): string {
    return show(this);
  }
}

/** The half of a write that cannot fail. */
type Commit = () => void;

/** A view, and the half of adding values to it that runs the user's code and may throw. */
export interface Feed<View> {
  readonly view: View;
  prepare(values: unknown[]): Commit;
}

/** Gives the pair for one value, or nothing to skip it. */
export type Placer = (value: unknown) => readonly unknown[] | undefined;

/** Gaps are filled, so an id taken for a position would exhaust the memory. */
const MAX_POSITION = 10_000_000;

/** `place` gives `[key, value]`. */
export function feedIndex(
  view: ConstantIndex<unknown, unknown, unknown>,
  place: Placer,
): Feed<typeof view> {
  return feed(view, place, (key, value) => {
    demandStashable(value, view.nilValue);
    view.has(key); // Lets the normaliser throw now.
    return () => view.stash(key, value);
  });
}

/** `place` gives `[value]` or `[value, position]`. */
export function feedCollection(view: ConstantCollection, place: Placer): Feed<typeof view> {
  return feed(view, place, (value, ...rest) => {
    demandStashable(value);
    if (!rest.length) return () => view.push(value);
    const position = rest[0] as number;
    demand(Number.isInteger(position) && position >= 0, "a position to be a whole number from 0");
    if (position > MAX_POSITION) throw new LimitError("maxPosition", MAX_POSITION);
    return () => {
      while (view.length < position) view.push(undefined);
      view[position] = join(LISTS, view[position], value);
    };
  });
}

function feed<View>(view: View, place: Placer, check: (...pair: unknown[]) => Commit): Feed<View> {
  return {
    view,
    prepare(values) {
      const commits = values.flatMap((value) => {
        const pair = place(value);
        return pair ? check(...pair) : [];
      });
      return () => commits.forEach((commit) => commit());
    },
  };
}

/** Whether a key stands for "skip this value" under an index's options. */
export function isExcluded(key: unknown, { exclusionValue }: { exclusionValue?: unknown }) {
  return exclusionValue === undefined ? key == null : isSame(key, exclusionValue);
}
