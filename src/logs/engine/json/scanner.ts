import { endOfQuoted, nextIndex, skip } from "../../../support/text.js";
import type { Cursor } from "../../../masking/cursor.js";
import { TRUNCATED } from "../../../masking/markers.js";
import { judgeAfter, type KeyVerdict } from "../../../masking/policy.js";
import { toJSONText } from "../../../masking/stringify.js";
import type { Clues } from "../clues.js";
import { HeldNames, isValueKey, nameOfElement, secretAmong } from "../../judge/held-names.js";
import { Command } from "../../judge/programs.js";
import type { Scan } from "../../scan/scan.js";
import { BACKSLASHES } from "../../syntax/encodings.js";
import { JSONTokens, MAX_JSON_DEPTH, unescaped } from "../../syntax/json-tokens.js";
import type { Span } from "../../syntax/values.js";

const QUOTE_CODE = 0x22;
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
  readonly #tokens: JSONTokens;
  /** Where the member or element that is being read starts. If it is broken, it is left to others. */
  #pieceStart = 0;

  constructor(scan: Scan, clues: Clues) {
    this.#clues = clues;
    this.#scan = scan;
    this.#text = scan.text;
    this.#tokens = new JSONTokens(scan.text);
    this.#cursor = scan.cursor;
  }

  /** Reads the value at `start`, up to its end or to where it stops being JSON. */
  read(start: number): { end: number; isClosed: boolean } {
    this.#tokens.at = start;
    this.#pieceStart = start;
    const { length } = this.#cursor.path;
    const isClosed = this.#value(0, false);
    this.#cursor.path.cut(length);
    return { end: isClosed ? this.#tokens.at : this.#pieceStart, isClosed };
  }

  /** Reads a value, and tells whether it was whole. */
  #value(depth: number, isSecret: boolean): boolean {
    const start = this.#tokens.at;
    const first = this.#text[start];
    const isContainer = first === "{" || first === "[";
    const isCut =
      this.#cursor.isExhausted ||
      (isContainer && depth >= Math.min(this.#cursor.policy.maxDepth, MAX_JSON_DEPTH));
    if (isContainer && !isSecret && !isCut) {
      return first === "{" ? this.#object(depth + 1) : this.#array(depth + 1);
    }

    const isWhole = this.#pass(isSecret);
    if (this.#tokens.at === start) return false;
    if (isSecret) this.#hide([start, this.#tokens.at]);
    else if (isCut) this.#write([start, this.#tokens.at], () => TRUNCATED);
    else this.#leaf([start, this.#tokens.at], isWhole);
    this.#pieceStart = this.#tokens.at;
    return isWhole;
  }

  #object(depth: number): boolean {
    let names: [string, Span][] | undefined;
    let values: [string, Span][] | undefined;
    let isWhole: boolean;
    this.#tokens.at++;
    if (this.#tokens.take("}")) return true;
    let verdict: KeyVerdict | undefined;
    do {
      this.#pieceStart = this.#tokens.at;
      verdict = this.#key(verdict);
      isWhole = verdict !== undefined;
      if (verdict === undefined) break;
      const { key } = verdict;
      const start = this.#tokens.at;
      if (!verdict.isOrdinary || !this.#passHarmless()) {
        const { length } = this.#cursor.path;
        const isSecret = this.#cursor.descend(key, verdict.hides && this.#tokens.sampleAt(start));
        isWhole = this.#value(depth, isSecret);
        this.#cursor.path.cut(length);
        if (!verdict.isOrdinary && !isSecret && isValueKey(key)) {
          (values ??= []).push([key, [start, this.#tokens.at]]);
        }
      }
      if (verdict.holdsName) (names ??= []).push([key, [start, this.#tokens.at]]);
    } while (isWhole && this.#tokens.take(","));

    if (names && values) this.#hideNamedValues(new Map(names), values);
    return isWhole && this.#tokens.take("}");
  }

  #array(depth: number): boolean {
    const command = new Command();
    let previous: string | undefined;
    this.#tokens.at++;
    if (this.#tokens.take("]")) return true;
    for (let index = 0; ; index++) {
      this.#tokens.skipSpace();
      const start = (this.#pieceStart = this.#tokens.at);
      const isWhole = this.#value(depth, false);
      const span: Span = [start, this.#tokens.at];
      const isLast = !isWhole || !this.#tokens.take(",");
      const value = this.#tokens.stringIn(span);
      const name = command.isPassword(value)
        ? "password"
        : nameOfElement({
            previous,
            value,
            index,
            isLast,
            listKey: this.#cursor.path.key,
          });
      if (name !== undefined) this.#hideIfNamed(span, [name]);
      if (isLast) return isWhole && this.#tokens.take("]");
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
      text.slice(this.#tokens.at, this.#tokens.at + expected.inJSON.length) === expected.inJSON
    ) {
      this.#tokens.at += expected.inJSON.length;
      this.#tokens.skipSpace();
      return expected;
    }

    this.#tokens.skipSpace();
    const open = this.#tokens.at;
    if (text[open] !== '"') return undefined;
    if (!this.#tokens.takeString()) return undefined;
    const close = this.#tokens.at - 1;
    if (!this.#tokens.take(":")) return undefined;
    this.#tokens.skipSpace();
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
    const start = this.#tokens.at;
    const clues = this.#clues;
    if (text.charCodeAt(start) === QUOTE_CODE) {
      const close = this.#closeIfHarmless(start + 1);
      if (close >= 0) this.#tokens.at = close + 1;
    } else if (!clues.known.secrets) {
      this.#tokens.takeLiteral();
    }
    return this.#tokens.at > start;
  }

  #closeIfHarmless(start: number): number {
    const plainClose = this.#clues.closeIfPlain(this.#text, start);
    if (plainClose >= 0) return plainClose;
    // If this quote is escaped, its backslash is a clue.
    const close = nextIndex(this.#text, '"', start);
    const isHarmless =
      close < this.#tokens.lineEndAfter(start) &&
      !this.#clues.mayBeIn(this.#text.slice(start, close));
    return isHarmless ? close : -1;
  }

  /** Moves past a value without judging it, and tells whether it was whole. */
  #pass(isSecret: boolean): boolean {
    const text = this.#text;
    const start = this.#tokens.at;
    const first = text[start];
    if (first === "{" || first === "[") {
      const { end, isClosed } = this.#scan.enclosures.at(start);
      this.#tokens.at = end;
      return isClosed;
    }
    if (first !== '"') return this.#tokens.takeLiteral();
    if (this.#tokens.takeString()) return true;
    // A secret may have been pasted in with its line ends, or the next line may be another record.
    const rest = isSecret ? this.#scan.enclosures.at(start) : undefined;
    const isWhole = rest?.isClosed === true && skip(AFTER_VALUE, text, rest.end) > rest.end;
    if (isWhole) this.#tokens.at = rest.end;
    return isWhole;
  }

  #leaf(span: Span, isWhole: boolean): void {
    const [start, end] = span;
    const clues = this.#clues;
    if (this.#cursor.policy.callbacks.length > 0) {
      const value = this.#tokens.valueIn(span);
      const result = this.#cursor.afterCallbacks(value);
      if (result !== value) {
        const written = typeof result === "string" ? this.#scan.masked(result) : result;
        return this.#write(span, () => written);
      }
    }
    if (this.#text[start] === '"') {
      const contentEnd = isWhole ? end - 1 : end;
      if (this.#clues.mayBeIn(this.#text.slice(start + 1, contentEnd))) {
        this.#scan.readEncoded(start + 1, contentEnd, BACKSLASHES);
      }
    } else if (clues.known.secrets && clues.known.hasNumber(this.#tokens.valueIn(span))) {
      this.#hide(span);
    }
  }

  /** Masks the members of an object to which others give a secret's name. */
  #hideNamedValues(names: Map<string, Span>, values: [string, Span][]): void {
    const valueUnder = (key: string) => {
      const span = names.get(key);
      return span && this.#text[span[0]] !== "{" ? this.#tokens.valueIn(span) : undefined;
    };
    const held = new HeldNames({ keys: () => names.keys(), valueUnder }, this.#cursor.policy);
    for (const [key, span] of values) this.#hideIfNamed(span, held.of(key));
  }

  #hideIfNamed(span: Span, names: string[]): void {
    if (names.length === 0) return;
    const name = secretAmong(names, this.#tokens.sampleAt(span[0]), this.#cursor);
    if (name !== undefined && span[1] > span[0]) {
      this.#write(span, this.#cursor.maskLater(this.#tokens.valueIn(span), name));
    }
  }

  #hide(span: Span): void {
    if (!this.#scan.isMasked(...span))
      this.#write(span, this.#cursor.maskLater(this.#tokens.valueIn(span)));
  }

  #write([start, end]: Span, getValue: () => unknown): void {
    const isCutOff =
      this.#text[start] === '"' && endOfQuoted(this.#text.slice(start, end), 0) === end - start;
    this.#scan.replace(start, end, () => {
      const value = getValue();
      const json = toJSONText(value, typeof value !== "string");
      return isCutOff && typeof value === "string" ? json.slice(0, -1) : json;
    });
  }
}
