import { attempt } from "../support/attempt.js";
import { isObject, tagOf } from "../support/values.js";
import type { Cursor } from "../masking/cursor.js";
import { UNREADABLE } from "../masking/markers.js";
import { Masker } from "../masking/masker.js";
import { read } from "../masking/safely.js";
import type { Clues } from "./engine/clues.js";
import { maskText, type TextKind } from "./engine/stages.js";
import { HeldNames, isValueKey, nameOfElement, secretAmong } from "./judge/held-names.js";
import { Command } from "./judge/programs.js";

/** A pass that also reads every string, and the names that are held as data. */
export class LogMasker extends Masker {
  override readonly readsText = true;
  readonly #clues: Clues;
  /** For each length of the path, the last object there that had a value's key, and its names. */
  readonly #holders: { readonly holder: object; readonly names: HeldNames }[] = [];
  #arguments: { readonly list: unknown[]; readonly command: Command } | undefined;

  constructor(cursor: Cursor, clues: Clues) {
    super(cursor);
    this.#clues = clues;
  }

  /** A text that is not part of any data. */
  document(text: string): string {
    return maskText(text, "document", this.cursor, this.#clues);
  }

  override field(key: unknown, value: unknown, holder?: object): unknown {
    if (!holder || typeof key !== "string") return super.field(key, value);
    const { cursor } = this;
    if (cursor.policy.judgeKey(key).isOrdinary || !isValueKey(key)) return super.field(key, value);
    return super.field(this.#nameOf(key, value, holder), value);
  }

  override element(value: unknown, list: unknown[], index: number): unknown {
    const name = this.#isPassword(value, list, index)
      ? "password"
      : nameOfElement({
          previous: index > 0 ? read(list, index - 1) : undefined,
          value,
          index,
          isLast: index === list.length - 1,
          listKey: this.cursor.path.key,
        });
    const secretName = name === undefined ? undefined : secretAmong([name], value, this.cursor);
    return secretName === undefined ? this.visit(value) : super.field(secretName, value);
  }

  override leaf(given: unknown): unknown {
    const value = super.leaf(given);
    if (typeof value === "string") return this.text(value);
    if (isObject(value) && tagOf(value) === "String") return this.text(String(value));
    return this.#clues.known.hasNumber(value) ? this.cursor.masked(value) : value;
  }

  override key(key: string): string {
    return this.cursor.policy.judgeKey(key).isOrdinary ? key : this.text(key);
  }

  override text(text: string): string {
    return this.#clues.areIn(text) ? this.#scan(text, "text") : text;
  }

  override url(url: string): string {
    return this.#scan(url, "url");
  }

  /** Reading the URL as text again would hand a mask function its own result. */
  override urlField(url: string): unknown {
    return secretAmong(["url"], url, this.cursor) ? this.field("url", url) : this.url(url);
  }

  /** The built-in names include `SENSITIVE_KEYS`, and know better which of their values to spare. */
  override withSensitiveKeys<T>(fn: () => T): T {
    return fn();
  }

  protected override isHarmless(value: unknown): boolean {
    return typeof value === "string"
      ? !this.#clues.areIn(value)
      : !this.#clues.known.hasNumber(value);
  }

  /** The name under which a value is a secret, or else its key. */
  #nameOf(key: string, value: unknown, holder: object): string {
    const names = attempt(() => this.#namesIn(holder).of(key), []);
    return names.length > 0 ? (secretAmong([key, ...names], value, this.cursor) ?? key) : key;
  }

  #namesIn(holder: object): HeldNames {
    const { path, policy } = this.cursor;
    const last = this.#holders[path.length];
    if (last?.holder === holder) return last.names;
    const fields = {
      keys: () => Object.keys(holder),
      valueUnder: (key: string) => read(holder, key),
    };
    const names = new HeldNames(fields, policy);
    this.#holders[path.length] = { holder, names };
    return names;
  }

  /** Whether an element is the password in a command's arguments. Elements come in order. */
  #isPassword(value: unknown, list: unknown[], index: number): boolean {
    if (index === 0 || this.#arguments?.list !== list) {
      this.#arguments = { list, command: new Command() };
    }
    return this.#arguments.command.isPassword(value);
  }

  #scan(text: string, kind: TextKind): string {
    const { length } = this.cursor.path;
    const masked = attempt(() => maskText(text, kind, this.cursor, this.#clues), UNREADABLE);
    this.cursor.path.cut(length);
    return masked;
  }
}
