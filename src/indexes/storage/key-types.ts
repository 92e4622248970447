import { isArray, isDate } from "../../support/values.js";

/** A bit for each type of key. A bigint counts as a number. */
const [TEXT, NUMBER, BOOLEAN, DATE, COMPOUND, OTHER] = [1, 2, 4, 8, 16, 32];

/** The types that an index's keys have had, also part by part. They show a key of a wrong type. */
export class KeyTypes {
  #types = 0;
  readonly #parts: KeyTypes[] = [];

  add(key: unknown): void {
    this.#types |= typeOf(key);
    if (!isArray(key)) return;
    for (let at = 0; at < key.length; at++) (this.#parts[at] ??= new KeyTypes()).add(key[at]);
  }

  /** The types of one part of the compound keys, if any key has had that many. */
  partAt(at: number): KeyTypes | undefined {
    return this.#parts[at];
  }

  /** Whether some key has had this one's type, and each of its parts' types. */
  includes(key: unknown): boolean {
    if ((this.#types & typeOf(key)) === 0) return false;
    return !isArray(key) || key.every((part, at) => this.#parts[at]?.includes(part) ?? true);
  }

  /** Whether all keys have had this one's type, which is no arbitrary object's. */
  areAllLike(key: unknown): boolean {
    const type = typeOf(key);
    if (this.#types !== type || type === OTHER) return false;
    return !isArray(key) || this.#arePartsAllLike(key);
  }

  #arePartsAllLike(key: unknown[]): boolean {
    return key.every((part, at) => this.#parts[at]?.areAllLike(part));
  }
}

function typeOf(key: unknown): number {
  if (typeof key === "string") return TEXT;
  if (typeof key === "number" || typeof key === "bigint") return NUMBER;
  if (typeof key === "boolean") return BOOLEAN;
  if (isArray(key)) return COMPOUND;
  return key instanceof Date || isDate(key) ? DATE : OTHER;
}
