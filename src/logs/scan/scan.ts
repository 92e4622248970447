import type { Cursor } from "../../masking/cursor.js";
import { isSecretInText, type FoundValue } from "../judge/judge.js";
import { Enclosures } from "../syntax/enclosures.js";
import { decoded, type Encoding } from "../syntax/encodings.js";
import { endsValue } from "../syntax/open-value.js";
import { isQuote, sampleOf, typedValue, withoutClosers, type Span } from "../syntax/values.js";
import { encodedFindings, findingOf, withReplacements, type Finding } from "./findings.js";

/** One text, and all that the stages have found in it. */
export class Reading {
  readonly text: string;
  readonly cursor: Cursor;
  readonly findings: Finding[] = [];
  /** Gives the merged findings of a text that is written inside this one. */
  readonly findInner: (text: string) => Finding[];
  #enclosures: Enclosures | undefined;

  constructor(text: string, cursor: Cursor, findInner: (text: string) => Finding[]) {
    this.text = text;
    this.cursor = cursor;
    this.findInner = findInner;
  }

  get enclosures(): Enclosures {
    return (this.#enclosures ??= new Enclosures(this.text, (name) =>
      this.cursor.wouldHide(name, ""),
    ));
  }
}

/** What a reader is given: a text, and the ways to note what it finds there. */
export class Scan {
  /** The text, with a filler over the parts that an earlier stage has read. */
  readonly text: string;
  readonly cursor: Cursor;
  /** Whether the text has backslash escapes, and so is read once more without them. */
  readonly hasBackslashes: boolean;
  readonly #reading: Reading;
  /** The quote that closed the last value of several lines, and so opens no other. */
  #closingQuote = -1;

  constructor(reading: Reading, text = reading.text, hasBackslashes = false) {
    this.text = text;
    this.cursor = reading.cursor;
    this.hasBackslashes = hasBackslashes;
    this.#reading = reading;
  }

  /** Where the text's quotes and brackets end. */
  get enclosures(): Enclosures {
    return this.#reading.enclosures;
  }

  /**
   * Offers the judge the value that starts at `start`, under a key. Finding its end takes time, so
   * `find` is called only under a secret's name. Gives the place at which to read on.
   */
  offer(key: string, start: number, find: () => FoundValue | undefined): number {
    const { cursor, text } = this;
    if (start === this.#closingQuote || this.#isMaskedToLineEnd(start)) return start;
    const found = cursor.wouldHide(key, sampleOf(text, start)) ? find() : undefined;
    if (!found) return start;
    const [from, end] = found.span;
    const value = from === start ? typedValue(text, start, end) : text.slice(from, end);
    if (!isSecretInText(cursor, key, value, found)) return start;
    this.#hideUnder(key, found.span);
    return this.#placeAfter(start, found.span);
  }

  /** Where to read on. A value of several lines may have been cut off, so the names in it are read too. */
  #placeAfter(start: number, [from, end]: Span): number {
    const { text } = this;
    const value = text.slice(from, end);
    if (!value.includes("\n")) return Math.max(start, end);
    // A bracket may have any number of lines, of which only the last can start a value that goes on.
    if (!isQuote(text[from - 1])) return /^[{[]/.test(value) ? from + value.lastIndexOf("\n") : end;
    if (endsValue(text, end + 1)) this.#closingQuote = end;
    return from + value.indexOf("\n");
  }

  /** Whether a quote has only the mask after it in its line, as an earlier round leaves a stray one. */
  #isMaskedToLineEnd(quote: number): boolean {
    const { text } = this;
    const { mask } = this.cursor.policy;
    if (typeof mask !== "string" || mask === "" || !isQuote(text[quote])) return false;
    return text.startsWith(mask, quote + 1) && /[\r\n]/.test(text.charAt(quote + 1 + mask.length));
  }

  /** As `offer`, for a value that is known to be text, and whose end is known too. */
  offerText(key: string, span: Span): void {
    if (isSecretInText(this.cursor, key, this.text.slice(...span), { span }))
      this.#hideUnder(key, span);
  }

  #hideUnder(key: string, span: Span): void {
    const { path } = this.cursor;
    const { length } = path;
    this.cursor.descendName(key, "");
    this.hide(...span);
    path.cut(length);
  }

  /** Masks a part of the text, unless it is empty or masked already. */
  hide(start: number, end: number): void {
    if (start < end && !this.isMasked(start, end)) {
      const mask = this.cursor.maskLater(this.#reading.text.slice(start, end));
      this.replace(start, end, () => textOfMask(mask()));
    }
  }

  replace(start: number, end: number, replacement: () => string): void {
    this.#reading.findings.push(findingOf(start, end, replacement));
  }

  /** Whether a part of the text is the mask, or a start of it that a reader took for a whole value. */
  isMasked(start: number, end: number): boolean {
    const { mask } = this.cursor.policy;
    if (typeof mask !== "string" || end - start > mask.length) return false;
    // A text inside another may have lost the mask's last bracket to the sentence around it.
    const isCut = this.text.length - start === withoutClosers(mask, 0, mask.length);
    return isCut ? mask.startsWith(this.text.slice(start)) : this.text.startsWith(mask, start);
  }

  /** Another text, masked as one inside this text would be. */
  masked(text: string): string {
    return withReplacements(text, this.#reading.findInner(text));
  }

  /** Reads a part of the text that is another text in some encoding. */
  readEncoded(start: number, end: number, encoding: Encoding): void {
    const raw = this.text.slice(start, end);
    const inner = this.#reading.findInner(decoded(raw, encoding));
    if (inner.length === 0) return;
    for (const finding of encodedFindings(inner, raw, start, encoding))
      this.#reading.findings.push(finding);
  }
}

/** A mask as it is written into text. */
export function textOfMask(mask: unknown): string {
  return mask === undefined ? "" : String(mask);
}
