import { isArray, isMap, isReference } from "../../support/values.js";
import type { Change } from "../announcer.js";

/** A result of a live query, which can tell whether a later result shows the same. */
export class Snapshot<T> {
  readonly value: T;
  readonly #kind: "array" | "map" | "single";
  /** An array's members, a map's keys and values, or else the value. A copy, since the user has those. */
  readonly #parts: unknown[];
  /** The parts that a write has removed. One that comes back may have changed meanwhile. */
  #removed: Set<unknown> | undefined;
  #hasUpdatedPart = false;

  constructor(value: T) {
    this.value = value;
    if (isArray(value)) [this.#kind, this.#parts] = ["array", [...value]];
    else if (isMap(value)) [this.#kind, this.#parts] = ["map", [...value].flat()];
    else [this.#kind, this.#parts] = ["single", [value]];
  }

  /** Looks out for a part that is updated in place, which no comparison would show. */
  note({ added, updated, removed }: Change<unknown>): void {
    this.#hasUpdatedPart ||= this.#parts.some((part) => {
      if (removed.has(part)) (this.#removed ??= new Set()).add(part);
      return updated.has(part) || (this.#removed?.has(part) && added.has(part));
    });
  }

  /** Unless it `hasNotedAll` changes, any of its parts may have been updated. */
  showsSameAs(later: Snapshot<T>, hasNotedAll: boolean): boolean {
    if (!isReference(this.value)) return Object.is(this.value, later.value);
    return (
      hasNotedAll &&
      !this.#hasUpdatedPart &&
      this.#kind === later.#kind &&
      haveSameItems(this.#parts, later.#parts)
    );
  }
}

export function haveSameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}
