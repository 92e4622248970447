import type { Cursor } from "../../masking/cursor.js";
import { isSecretInText, type FoundValue } from "../judge/judge.js";
import type { Clues } from "./clues.js";
import { Enclosures } from "./enclosures.js";
import { decoded, encodedFindings, type Encoding } from "./encodings.js";
import { withReplacements, type Finding } from "./findings.js";
import { sampleOf, typedValue, type Span } from "./values.js";

/** What a reader works on: one text, and the list of what has been found in it. */
export class Scan {
  /** The text. Once the JSON in it is read, the other readers see that as a blank. */
  text: string;
  /** Whether the text has backslash escapes, and so is read once more without them. */
  hasBackslashes = false;
  readonly cursor: Cursor;
  readonly clues: Clues;
  readonly findings: Finding[] = [];
  readonly #original: string;
  readonly #findInner: (text: string) => Finding[];
  #enclosures: Enclosures | undefined;

  /** @param findInner Gives the merged findings of a text that is written inside this one. */
  constructor(text: string, cursor: Cursor, clues: Clues, findInner: (text: string) => Finding[]) {
    this.text = text;
    this.cursor = cursor;
    this.clues = clues;
    this.#original = text;
    this.#findInner = findInner;
  }

  /** Where the text's quotes and brackets end. */
  get enclosures(): Enclosures {
    this.#enclosures ??= new Enclosures(this.#original, (name) => this.cursor.wouldHide(name, ""));
    return this.#enclosures;
  }

  /**
   * Offers the judge the value that starts at `start`, under a key. Finding its end takes time, so
   * `find` is called only under a secret's name. Gives the place at which to read on.
   */
  offer(key: string, start: number, find: () => FoundValue | undefined): number {
    const { cursor, text } = this;
    const found = cursor.wouldHide(key, sampleOf(text, start)) ? find() : undefined;
    if (!found) return start;
    const [from, end] = found.span;
    const value = from === start ? typedValue(text, start, end) : text.slice(from, end);
    if (!isSecretInText(cursor, key, value, found)) return start;
    this.#hideUnder(key, found.span);
    return Math.max(start, end);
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
      this.replace(start, end, textOfMask(this.cursor.masked(this.#original.slice(start, end))));
    }
  }

  replace(start: number, end: number, replacement: string): void {
    this.findings.push({ start, end, replacement });
  }

  /** Whether a part of the text is the mask, or a start of it that a reader took for a whole value. */
  isMasked(start: number, end: number): boolean {
    const { mask } = this.cursor.policy;
    return (
      typeof mask === "string" && end - start <= mask.length && this.text.startsWith(mask, start)
    );
  }

  /** The quick test of a text inside this one. If it throws, reading that text deals with it. */
  mayHoldSecret(text: string): boolean {
    try {
      return this.clues.areIn(text);
    } catch {
      return true;
    }
  }

  /** Another text, masked as one inside this text would be. */
  masked(text: string): string {
    return withReplacements(text, this.#findInner(text));
  }

  /** Reads a part of the text that is another text in some encoding. */
  readEncoded(start: number, end: number, encoding: Encoding): void {
    const raw = this.text.slice(start, end);
    const inner = this.#findInner(decoded(raw, encoding));
    if (inner.length === 0) return;
    for (const finding of encodedFindings(inner, raw, start, encoding)) this.findings.push(finding);
  }
}

/** A mask as it is written into text. */
export function textOfMask(mask: unknown): string {
  return mask === undefined ? "" : String(mask);
}
