import { isNumeric } from "../support/values.js";

/** The keys from the top of the input down to the current value. Positions are no part of it. */
export class KeyPath {
  readonly #keys: string[] = [];
  /** For each level that has been asked about, the path up to it, so that it is joined once. */
  readonly #dotted: Dotted[] = [];

  get length(): number {
    return this.#keys.length;
  }

  /** The last key. */
  get key(): string {
    return this.#keys.at(-1) ?? "";
  }

  /** The keys, in an array that the user's functions may keep. */
  toArray(): string[] {
    return [...this.#keys];
  }

  push(key: string): void {
    this.#keys.push(key);
  }

  /** Goes back up until `length` keys are left. */
  cut(length: number): void {
    while (this.#keys.length > length) this.#keys.pop();
    while (this.#dotted.length > length) this.#dotted.pop();
  }

  dotted(): Dotted {
    let path = this.#dotted.at(-1) ?? { whole: undefined, withoutNumbers: undefined };
    for (const key of this.#keys.slice(this.#dotted.length)) {
      path = {
        whole: extended(path.whole, key),
        withoutNumbers: isNumeric(key) ? path.withoutNumbers : extended(path.withoutNumbers, key),
      };
      this.#dotted.push(path);
    }
    return path;
  }
}

/** A path as text, with and without its numeric keys. It is `undefined` if it has no key. */
interface Dotted {
  readonly whole: string | undefined;
  readonly withoutNumbers: string | undefined;
}

function extended(path: string | undefined, key: string): string {
  return path === undefined ? key : `${path}.${key}`;
}
