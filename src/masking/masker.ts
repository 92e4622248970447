import { attempt } from "../support/attempt.js";
import { INSPECT } from "../support/marks.js";
import { isReference } from "../support/values.js";
import { foldSymbol } from "../core/normalizers.js";
import { copy } from "./copy/copy.js";
import type { MaskerLike } from "./copy/masker-like.js";
import { keysIn, type Cursor } from "./cursor.js";
import { CIRCULAR, TRUNCATED, UNREADABLE } from "./markers.js";
import type { KeyVerdict } from "./policy.js";
import { maskUrl } from "./url.js";

/**
 * One pass over data. It walks within the limits, and asks its cursor what is a secret. How each
 * kind of object is copied is in `copy/`, which calls back for every value inside. `MaskerLike` says
 * what each member does.
 */
export class Masker implements MaskerLike {
  readonly cursor: Cursor;
  shares = false;
  needsReplacer = false;
  readonly readsText: boolean = false;
  readValue: (value: unknown) => unknown = asItIs;

  /** The objects from the input down to the current value. */
  readonly #trail: object[] = [];

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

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

  keeps(verdict: KeyVerdict, value: unknown): boolean {
    const { cursor } = this;
    if (!verdict.isOrdinary || isReference(value) || cursor.addsSensitiveKeys) return false;
    return this.isHarmless(value) && cursor.count();
  }

  field(key: unknown, value: unknown, _holder?: object): unknown {
    // A copied hook would hand the logger the original.
    if (typeof value === "function" && (key === "toJSON" || key === INSPECT)) return undefined;
    const name = typeof key === "string" ? key : attempt(() => String(foldSymbol(key)), "");
    const { length } = this.cursor.path;
    const result = this.visit(value, this.cursor.descend(name, value));
    this.cursor.path.cut(length);
    return result;
  }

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

  url(url: string): string {
    return maskUrl(url, {
      field: (name, value) => this.formField(name, value),
      password: (password) => this.cursor.maskedAs("password", password),
    });
  }

  urlField(url: string): unknown {
    return this.field("url", this.url(url));
  }

  withSensitiveKeys<T>(fn: () => T): T {
    const before = this.cursor.addsSensitiveKeys;
    this.cursor.addsSensitiveKeys = true;
    try {
      return fn();
    } finally {
      this.cursor.addsSensitiveKeys = before;
    }
  }

  element(value: unknown, _list: unknown[], _index: number): unknown {
    return this.visit(value);
  }

  leaf(value: unknown): unknown {
    return this.cursor.afterCallbacks(value);
  }

  key(key: string): string {
    return key;
  }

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
