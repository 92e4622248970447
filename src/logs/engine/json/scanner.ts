import { attempt } from "../../../support/attempt.js";
import { endOfQuoted, nextIndex, skip } from "../../../support/text.js";
import type { Cursor } from "../../../masking/cursor.js";
import { TRUNCATED } from "../../../masking/markers.js";
import { judgeAfter, type KeyVerdict } from "../../../masking/policy.js";
import { toJSONText } from "../../../masking/stringify.js";
import type { Clues } from "../clues.js";
import { HeldNames, isValueKey, nameOfElement, secretAmong } from "../../judge/held-names.js";
import type { Scan } from "../../scan/scan.js";
import { BACKSLASHES, decoded } from "../../syntax/encodings.js";
import { MAX_JSON_DEPTH } from "../../syntax/json.js";
import type { Span } from "../../syntax/values.js";

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /(?:true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?=[ \t\r\n]*(?:[,\]}]|$))/y;
const AFTER_VALUE = /[ \t\r\n]*[,\]}]/y;

/**
 * Reads JSON as text, and judges it as its data would be. Unlike `JSON.parse` it sees both of two
 * equal keys, as a child logger writes them, and it reads as far as broken JSON goes.
 */
export class JSONScanner {
  readonly #scan: Scan;
  readonly #clues: Clues;
  readonly #text: string;
  readonly #cursor: Cursor;
  #at = 0;
  /** Where the member or element that is being read starts. If it is broken, it is left to others. */
  #pieceStart = 0;
  #lineEnd = -1;

  constructor(scan: Scan, clues: Clues) {
    this.#clues = clues;
    this.#scan = scan;
    this.#text = scan.text;
    this.#cursor = scan.cursor;
  }

  /** Whether a string starts here, and only white space follows it. */
  isWholeString(start: number): boolean {
    if (this.#text[start] !== '"') return false;
    const close = this.#endOfString(start);
    this.#lineEnd = -1;
    return this.#text[close] === '"' && skip(SPACE, this.#text, close + 1) === this.#text.length;
  }

  /** Reads the value at `start`, up to its end or to where it stops being JSON. */
  read(start: number): { end: number; isClosed: boolean } {
    this.#at = start;
    this.#pieceStart = start;
    const { length } = this.#cursor.path;
    const isClosed = this.#value(0, false);
    this.#cursor.path.cut(length);
    return { end: isClosed ? this.#at : this.#pieceStart, isClosed };
  }

  /** Reads a value, and tells whether it was whole. */
  #value(depth: number, isSecret: boolean): boolean {
    const start = this.#at;
    const first = this.#text[start];
    const isContainer = first === "{" || first === "[";
    const isCut =
      this.#cursor.isExhausted ||
      (isContainer && depth >= Math.min(this.#cursor.policy.maxDepth, MAX_JSON_DEPTH));
    if (isContainer && !isSecret && !isCut) {
      return first === "{" ? this.#object(depth + 1) : this.#array(depth + 1);
    }

    const isWhole = this.#pass(isSecret);
    if (this.#at === start) return false;
    if (isSecret) this.#hide([start, this.#at]);
    else if (isCut) this.#write([start, this.#at], TRUNCATED);
    else this.#leaf([start, this.#at], isWhole);
    this.#pieceStart = this.#at;
    return isWhole;
  }

  #object(depth: number): boolean {
    let names: [string, Span][] | undefined;
    let values: [string, Span][] | undefined;
    let isWhole: boolean;
    this.#at++;
    if (this.#take("}")) return true;
    let verdict: KeyVerdict | undefined;
    do {
      this.#pieceStart = this.#at;
      verdict = this.#key(verdict);
      isWhole = verdict !== undefined;
      if (verdict === undefined) break;
      const { key } = verdict;
      const start = this.#at;
      if (!verdict.isOrdinary || !this.#passHarmless()) {
        const { length } = this.#cursor.path;
        const isSecret = this.#cursor.descend(key, verdict.hides && this.#sampleAt(start));
        isWhole = this.#value(depth, isSecret);
        this.#cursor.path.cut(length);
        if (!verdict.isOrdinary && !isSecret && isValueKey(key)) {
          (values ??= []).push([key, [start, this.#at]]);
        }
      }
      if (verdict.holdsName) (names ??= []).push([key, [start, this.#at]]);
    } while (isWhole && this.#take(","));

    if (names && values) this.#hideNamedValues(new Map(names), values);
    return isWhole && this.#take("}");
  }

  #array(depth: number): boolean {
    let previous: string | undefined;
    this.#at++;
    if (this.#take("]")) return true;
    for (let index = 0; ; index++) {
      this.#skipSpace();
      const start = (this.#pieceStart = this.#at);
      const isWhole = this.#value(depth, false);
      const span: Span = [start, this.#at];
      const isLast = !isWhole || !this.#take(",");
      const value = this.#stringIn(span);
      const name = nameOfElement({
        previous,
        value,
        index,
        isLast,
        listKey: this.#cursor.path.key,
      });
      if (name !== undefined) this.#hideIfNamed(span, [name]);
      if (isLast) return isWhole && this.#take("]");
      previous = value;
    }
  }

  /** Reads a key and its colon, up to the value. */
  #key(previous: KeyVerdict | undefined): KeyVerdict | undefined {
    const text = this.#text;
    // Mostly it is the key that came here last time, which needs no search, decoding or look-up.
    const expected = previous?.next;
    if (
      expected?.isOrdinary &&
      text.slice(this.#at, this.#at + expected.inJSON.length) === expected.inJSON
    ) {
      this.#at += expected.inJSON.length;
      this.#skipSpace();
      return expected;
    }

    this.#skipSpace();
    const open = this.#at;
    if (text[open] !== '"') return undefined;
    const close = this.#endOfString(open);
    if (text[close] !== '"') return undefined;
    this.#at = close + 1;
    if (!this.#take(":")) return undefined;
    this.#skipSpace();
    const verdict = judgeAfter(
      previous,
      unescaped(text.slice(open + 1, close)),
      this.#cursor.policy,
    );
    if (!verdict.isOrdinary && this.#clues.areIn(verdict.key)) {
      this.#scan.readEncoded(open + 1, close, BACKSLASHES);
    }
    return verdict;
  }

  /** Moves past a primitive with no clue in it, and tells whether there was one. Most values are. */
  #passHarmless(): boolean {
    const text = this.#text;
    const start = this.#at;
    const clues = this.#clues;
    if (text.charCodeAt(start) === QUOTE_CODE) {
      const close = this.#closeIfHarmless(start + 1);
      if (close >= 0) this.#at = close + 1;
    } else if (!clues.known.secrets) {
      this.#at = skip(LITERAL, text, start);
    }
    return this.#at > start;
  }

  #closeIfHarmless(start: number): number {
    const plainClose = this.#clues.closeIfPlain(this.#text, start);
    if (plainClose >= 0) return plainClose;
    // If this quote is escaped, its backslash is a clue.
    const close = nextIndex(this.#text, '"', start);
    const isHarmless =
      close < this.#lineEnd && !this.#clues.mayBeIn(this.#text.slice(start, close));
    return isHarmless ? close : -1;
  }

  /** Moves past a value without judging it, and tells whether it was whole. */
  #pass(isSecret: boolean): boolean {
    const text = this.#text;
    const start = this.#at;
    const first = text[start];
    if (first === "{" || first === "[") {
      const { end, isClosed } = this.#scan.enclosures.at(start);
      this.#at = end;
      return isClosed;
    }
    if (first !== '"') {
      this.#at = skip(LITERAL, text, start);
      return this.#at > start;
    }
    const close = this.#endOfString(start);
    if (text[close] === '"') {
      this.#at = close + 1;
      return true;
    }
    // A secret may have been pasted in with its line ends, or the next line may be another record.
    const rest = isSecret ? this.#scan.enclosures.at(start) : undefined;
    const isWhole = rest?.isClosed === true && skip(AFTER_VALUE, text, rest.end) > rest.end;
    this.#at = isWhole ? rest.end : close - Number(text[close - 1] === "\r");
    return isWhole;
  }

  #leaf(span: Span, isWhole: boolean): void {
    const [start, end] = span;
    const clues = this.#clues;
    if (this.#cursor.policy.callbacks.length > 0) {
      const value = this.#valueIn(span);
      const result = this.#cursor.afterCallbacks(value);
      if (result !== value)
        return this.#write(span, typeof result === "string" ? this.#scan.masked(result) : result);
    }
    if (this.#text[start] === '"') {
      const contentEnd = isWhole ? end - 1 : end;
      if (this.#clues.mayBeIn(this.#text.slice(start + 1, contentEnd))) {
        this.#scan.readEncoded(start + 1, contentEnd, BACKSLASHES);
      }
    } else if (clues.known.secrets && clues.known.hasNumber(this.#valueIn(span))) {
      this.#hide(span);
    }
  }

  /** Masks the members of an object to which others give a secret's name. */
  #hideNamedValues(names: Map<string, Span>, values: [string, Span][]): void {
    const valueUnder = (key: string) => {
      const span = names.get(key);
      return span && this.#text[span[0]] !== "{" ? this.#valueIn(span) : undefined;
    };
    const held = new HeldNames({ keys: () => names.keys(), valueUnder }, this.#cursor.policy);
    for (const [key, span] of values) this.#hideIfNamed(span, held.of(key));
  }

  #hideIfNamed(span: Span, names: string[]): void {
    if (names.length === 0) return;
    const name = secretAmong(names, this.#sampleAt(span[0]), this.#cursor);
    if (name !== undefined && span[1] > span[0]) {
      this.#write(span, this.#cursor.maskedAs(name, this.#valueIn(span)));
    }
  }

  #hide(span: Span): void {
    if (!this.#scan.isMasked(...span)) this.#write(span, this.#cursor.masked(this.#valueIn(span)));
  }

  #write([start, end]: Span, value: unknown): void {
    const json = toJSONText(value, typeof value !== "string");
    const isCutOff =
      this.#text[start] === '"' && endOfQuoted(this.#text.slice(start, end), 0) === end - start;
    this.#scan.replace(
      start,
      end,
      isCutOff && typeof value === "string" ? json.slice(0, -1) : json,
    );
  }

  /** The value that starts here, for the judge, which does not look into a container. */
  #sampleAt(start: number): unknown {
    const text = this.#text;
    const first = text[start];
    if (first === '"') return unescaped(text.slice(start + 1, this.#endOfString(start)));
    if (first === "t" || first === "f") return true;
    if (first === "n") return null;
    if (first === "{" || first === "[") return first === "{" ? {} : [];
    return Number(text.slice(start, skip(LITERAL, text, start)));
  }

  #valueIn(span: Span): unknown {
    const raw = this.#text.slice(...span);
    return this.#stringIn(span) ?? attempt((): unknown => JSON.parse(raw), raw);
  }

  #stringIn(span: Span | undefined): string | undefined {
    if (!span || this.#text[span[0]] !== '"') return undefined;
    const raw = this.#text.slice(...span);
    return unescaped(raw.slice(1, endOfQuoted(raw, 0)));
  }

  /** The closing quote, or the end of the line for a string that is cut off. */
  #endOfString(open: number): number {
    if (this.#lineEnd < open) this.#lineEnd = nextIndex(this.#text, "\n", open);
    return Math.min(endOfQuoted(this.#text, open), this.#lineEnd);
  }

  /** Moves past white space, and then past the token if it stands there. */
  #take(token: string): boolean {
    if (this.#text[this.#at] !== token) {
      this.#skipSpace();
      if (this.#text[this.#at] !== token) return false;
    }
    this.#at++;
    return true;
  }

  #skipSpace(): void {
    if (this.#text.charCodeAt(this.#at) <= SPACE_CODE) this.#at = skip(SPACE, this.#text, this.#at);
  }
}

const SPACE_CODE = 0x20;
const QUOTE_CODE = 0x22;

function unescaped(raw: string): string {
  return raw.includes("\\") ? decoded(raw, BACKSLASHES) : raw;
}
