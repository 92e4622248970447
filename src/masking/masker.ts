import { attempt } from "../support/attempt.js";
import { INSPECT } from "../support/marks.js";
import { isReference } from "../support/values.js";
import { foldSymbol } from "../core/normalizers.js";
import { copy } from "./copy/copy.js";
import { keysIn, type Cursor } from "./cursor.js";
import { CIRCULAR, TRUNCATED, UNREADABLE } from "./markers.js";
import type { KeyVerdict } from "./policy.js";
import { maskUrl } from "./url.js";

/**
 * One pass over data. It walks within the limits, and asks its cursor what is a secret. How each
 * kind of object is copied is in `copy/`, which calls back for every value inside.
 */
export class Masker {
  readonly cursor: Cursor;
  /** Whether the result may share what has no secret with the input. */
  shares = false;
  /** Whether the result has anything that `JSON.stringify` would not write as it should. */
  needsReplacer = false;
  /** Whether secrets are also found inside text, so that a body which is kept as text is safe. */
  readonly readsText: boolean = false;
  /** What a field reads as, where the collection around it has a say in that. */
  readValue: (value: unknown) => unknown = asItIs;

  /** The objects from the input down to the current value. */
  readonly #trail: object[] = [];

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  /** The masked copy of a value at the current path. */
  visit(value: unknown, isSecret = false): unknown {
    const { cursor } = this;
    if (!cursor.count()) return TRUNCATED;
    if (isSecret) return cursor.masked(value);
    if (!isReference(value)) return this.leaf(value);
    if (this.#trail.includes(value)) return CIRCULAR;
    if (this.#trail.length >= cursor.policy.maxDepth) return TRUNCATED;
    const { length } = cursor.path;
    this.#trail.push(value);
    try {
      return copy(this, value);
    } catch {
      cursor.path.cut(length);
      return UNREADABLE;
    } finally {
      this.#trail.pop();
    }
  }

  /** Whether a field is a primitive that stays as it is. Most are, and this saves them the path. */
  keeps(verdict: KeyVerdict, value: unknown): boolean {
    const { cursor } = this;
    if (!verdict.isOrdinary || isReference(value) || cursor.addsSensitiveKeys) return false;
    return this.isHarmless(value) && cursor.count();
  }

  /** The masked copy of the value under a key of `_holder`. */
  field(key: unknown, value: unknown, _holder?: object): unknown {
    // A copied hook would hand the logger the original.
    if (typeof value === "function" && (key === "toJSON" || key === INSPECT)) return undefined;
    const name = typeof key === "string" ? key : attempt(() => String(foldSymbol(key)), "");
    const { length } = this.cursor.path;
    const result = this.visit(value, this.cursor.descend(name, value));
    this.cursor.path.cut(length);
    return result;
  }

  /** As `field`, for a form or a URL, whose names are paths: `card[code]`. */
  formField(name: string, value: unknown): unknown {
    const { cursor } = this;
    const { maxDepth } = cursor.policy;
    const hasBrackets = name.includes("[") || name.includes("]");
    if (!hasBrackets && this.keeps(cursor.policy.judgeKey(name), value)) return value;
    if (cursor.isExhausted || (hasBrackets && keysIn(name, maxDepth).length > maxDepth)) {
      return TRUNCATED;
    }
    const { length } = cursor.path;
    const result = this.visit(value, cursor.descendName(name, value));
    cursor.path.cut(length);
    return result;
  }

  /** A URL with its password and its secret fields masked. */
  url(url: string): string {
    return maskUrl(url, {
      field: (name, value) => this.formField(name, value),
      password: (password) => this.cursor.maskedAs("password", password),
    });
  }

  /** The `url` of a request's summary, which is judged as a URL, and then as any field. */
  urlField(url: string): unknown {
    return this.field("url", this.url(url));
  }

  /** Runs `fn` with `SENSITIVE_KEYS` among the key patterns. */
  withSensitiveKeys<T>(fn: () => T): T {
    const before = this.cursor.addsSensitiveKeys;
    this.cursor.addsSensitiveKeys = true;
    try {
      return fn();
    } finally {
      this.cursor.addsSensitiveKeys = before;
    }
  }

  /** The masked copy of the element at an index of `_list`. */
  element(value: unknown, _list: unknown[], _index: number): unknown {
    return this.visit(value);
  }

  /** What becomes of a value that is not looked into. */
  leaf(value: unknown): unknown {
    return this.cursor.afterCallbacks(value);
  }

  /** What a key itself becomes. */
  key(key: string): string {
    return key;
  }

  /** What becomes of text that no key pattern hides, such as an error's message. */
  text(text: string): string {
    return text;
  }

  /** Whether `leaf` would leave a primitive as it is, callbacks aside. */
  protected isHarmless(_value: unknown): boolean {
    return true;
  }
}

function asItIs(value: unknown): unknown {
  return value;
}
