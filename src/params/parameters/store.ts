import type { Entry } from "../../core/entries.js";
import { foldSymbol, type Normalizer } from "../../core/normalizers.js";
import { isGroup } from "../../core/stash-array.js";
import { Stash } from "../../core/stash.js";
import { atomically, type UndoLog } from "../../core/undo-log.js";

/**
 * One level of parameters, once it is read. Unlike a map, it keeps every spelling that the input had
 * of a key, so that `get` and a filter agree on the value: an exact spelling wins, else the last.
 */
export class ParameterStore {
  readonly values = new Map<string, unknown>();
  readonly #spellings: Stash<string, string> | undefined;
  #undoLog: UndoLog | undefined;

  constructor(normalize: Normalizer<string> | undefined) {
    if (normalize !== foldSymbol) this.#spellings = new Stash(null, { normalize });
  }

  /** The spelling under which a key is stored, or would be. */
  spelling(key: unknown): string {
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- another key is just not found
    const name = foldSymbol(key) as string;
    return this.values.has(name) ? name : (this.#spellings?.getAll(name).at(-1) ?? name);
  }

  /** Whether a key is stored in more than one spelling. */
  hasTwins(name: string): boolean {
    return isGroup(this.#spellings?.get(name));
  }

  /** Stores a value under this very spelling, beside any others. */
  add(name: string, value: unknown): void {
    if (!this.values.has(name)) this.#spellings?.stash(name, name);
    this.values.set(name, value);
  }

  /** Stores a value under the key's spelling, in place of all others. */
  set(name: string, value: unknown): void {
    const spelling = this.spelling(name);
    this.#deleteOthers(spelling);
    this.#undoLog?.beforeSet(spelling, this.values.has(spelling), this.values.get(spelling));
    this.#spellings?.set(spelling, spelling);
    this.values.set(spelling, value);
  }

  /** Deletes a key in all its spellings. */
  delete(key: unknown): boolean {
    const spelling = this.spelling(key);
    this.#deleteOthers(spelling);
    this.#undoLog?.beforeChange();
    this.#spellings?.delete(spelling);
    return this.values.delete(spelling);
  }

  clear(): void {
    this.#undoLog?.beforeChange();
    this.values.clear();
    this.#spellings?.clear();
  }

  /** Runs `write`, and undoes its writes if it throws. */
  atomically(write: () => void): void {
    const refill = (entries: Entry[]) => {
      this.clear();
      for (const [name, value] of entries) this.add(String(name), value);
    };
    const entries = () => this.values;
    atomically({ log: this.#undoLog, use: (log) => (this.#undoLog = log), entries, refill }, write);
  }

  #deleteOthers(spelling: string): void {
    for (const other of this.#spellings?.getAll(spelling) ?? []) {
      if (other === spelling) continue;
      this.#undoLog?.beforeChange();
      this.values.delete(other);
    }
  }
}
