import type { Cursor } from "../cursor.js";
import type { KeyVerdict } from "../policy.js";

/** What copying an object needs of the `Masker` that asks for it. */
export interface MaskerLike {
  readonly cursor: Cursor;
  /** Whether the result may share what has no secret with the input. */
  readonly shares: boolean;
  /** Whether the result has anything that `JSON.stringify` would not write as it should. */
  needsReplacer: boolean;
  /** Whether secrets are also found inside text, so that a body which is kept as text is safe. */
  readonly readsText: boolean;
  /** What a field reads as, where the collection around it has a say in that. */
  readValue: (value: unknown) => unknown;

  /** The masked copy of a value at the current path. */
  visit(value: unknown): unknown;
  /** Whether a field is a primitive that stays as it is. Most are, and this saves them the path. */
  keeps(verdict: KeyVerdict, value: unknown): boolean;
  /** The masked copy of the value under a key of `holder`. */
  field(key: unknown, value: unknown, holder?: object): unknown;
  /** As `field`, for a form or a URL, whose names are paths: `card[code]`. */
  formField(name: string, value: unknown): unknown;
  /** A URL with its password and its secret fields masked. */
  url(url: string): string;
  /** The `url` of a request's summary, which is judged as a URL, and then as any field. */
  urlField(url: string): unknown;
  /** Runs `fn` with `SENSITIVE_KEYS` among the key patterns. */
  withSensitiveKeys<T>(fn: () => T): T;
  /** The masked copy of the element at an index of `list`. */
  element(value: unknown, list: unknown[], index: number): unknown;
  /** What becomes of a value that is not looked into. */
  leaf(value: unknown): unknown;
  /** What a key itself becomes. */
  key(key: string): string;
  /** What becomes of text that no key pattern hides, such as an error's message. */
  text(text: string): string;
}
