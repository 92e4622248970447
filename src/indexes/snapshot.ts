import { isArray, isMap } from "../support/values.js";
import type { IndexChanges } from "./announcer.js";

/** A result of a live query, which can tell whether a later result shows the same. */
export class Snapshot<T> {
  readonly value: T;
  readonly #kind: "array" | "map" | "single";
  /** An array's members, a map's keys and values, or else the value. A copy, since the user has those. */
  readonly #parts: unknown[];
  #partSet: Set<unknown> | undefined;
  /** The parts that a write has removed. One that comes back may have changed meanwhile. */
  readonly #removed = new Set<unknown>();
  #hasUpdatedPart = false;

  constructor(value: T) {
    this.value = value;
    if (isArray(value)) [this.#kind, this.#parts] = ["array", [...value]];
    else if (isMap(value)) [this.#kind, this.#parts] = ["map", [...value].flat()];
    else [this.#kind, this.#parts] = ["single", [value]];
  }

  /** Looks out for a part that is updated in place, which no comparison would show. */
  note({ added, updated, removed }: IndexChanges<unknown>): void {
    const parts = (this.#partSet ??= new Set(this.#parts));
    for (const member of removed) if (parts.has(member)) this.#removed.add(member);
    this.#hasUpdatedPart ||=
      updated.some((member) => parts.has(member)) ||
      added.some((member) => this.#removed.has(member));
  }

  showsSameAs(later: Snapshot<T>): boolean {
    return (
      !this.#hasUpdatedPart &&
      this.#kind === later.#kind &&
      this.#parts.length === later.#parts.length &&
      this.#parts.every((part, i) => Object.is(part, later.#parts[i]))
    );
  }
}
