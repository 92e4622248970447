// The two views of a `ConstantLibrary`.

import { show } from "../core/printing.js";
import type { StashArray } from "../core/stash-array.js";
import { Stash } from "../core/stash.js";

/** A library's values by key. Values with equal keys are stashed. */
export class ConstantIndex<K = unknown, V = unknown, Nil = undefined> extends Stash<K, V, Nil> {}

/** A library's values by position. Values with equal positions are stashed; gaps are `undefined`. */
export class ConstantCollection<V = unknown> extends Array<V | StashArray<V> | undefined> {
  /** `map`, `filter` and `slice` give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  override toString(): string {
    return show(this);
  }
}
