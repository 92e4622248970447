// The tokens of JSON in a text, which may be cut off or broken anywhere.

import { attempt } from "../../support/attempt.js";
import { endOfQuoted, nextIndex, skip } from "../../support/text.js";
import { BACKSLASHES, decoded } from "./encodings.js";
import type { Span } from "./values.js";

/** The stack holds this many levels, whatever `maxDepth` says. */
export const MAX_JSON_DEPTH = 1000;

/**
 * An object with a key, or an array of more than numbers, that is no subscript as in `a["b"]`. At the
 * end of a line of a stream, what follows the bracket is not known yet.
 */
export const OPENING = /\{(?=\s*(?:"|$))|\[(?<![\w\]]\[)(?=\s*(?:["[{]|$))/g;

const SPACE = /[ \t\r\n]*/y;
const SPACE_CODE = 0x20;
const LITERAL = /(?:true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?=[ \t\r]*(?:[,\]}\n]|$))/y;

/** Where JSON next starts in a text; the text's length if it does not. */
export function nextOpening(text: string, from: number): number {
  OPENING.lastIndex = from;
  return OPENING.exec(text)?.index ?? text.length;
}

/** A place in a text, which moves on token by token. */
export class JSONTokens {
  readonly text: string;
  at = 0;
  /** The end of the last line that has been searched for it, which keeps the time linear. */
  #lineEnd = -1;

  constructor(text: string) {
    this.text = text;
  }

  skipSpace(): void {
    if (this.text.charCodeAt(this.at) <= SPACE_CODE) this.at = skip(SPACE, this.text, this.at);
  }

  /** Moves past white space, and then past the mark if it stands there. */
  take(mark: string): boolean {
    if (this.text[this.at] !== mark) {
      this.skipSpace();
      if (this.text[this.at] !== mark) return false;
    }
    this.at++;
    return true;
  }

  /** Moves past a number, `true`, `false` or `null`, and tells whether there was one. */
  takeLiteral(): boolean {
    const start = this.at;
    this.at = skip(LITERAL, this.text, start);
    return this.at > start;
  }

  /** Moves past the string that opens here, and tells whether it closes. If not, it ends with its line. */
  takeString(): boolean {
    const close = this.#endOfString(this.at);
    const isClosed = this.text[close] === '"';
    this.at = isClosed ? close + 1 : close - Number(this.text[close - 1] === "\r");
    return isClosed;
  }

  /** Where the line ends that has this place in it, or a later line that has been read. */
  lineEndAfter(at: number): number {
    if (this.#lineEnd < at) this.#lineEnd = nextIndex(this.text, "\n", at);
    return this.#lineEnd;
  }

  /** The value that starts here, for a judge that does not look into a container. */
  sampleAt(start: number): unknown {
    const { text } = this;
    const first = text[start];
    if (first === '"') return unescaped(text.slice(start + 1, this.#endOfString(start)));
    if (first === "t" || first === "f") return true;
    if (first === "n") return null;
    if (first === "{" || first === "[") return first === "{" ? {} : [];
    return Number(text.slice(start, skip(LITERAL, text, start)));
  }

  /** The value in a part of the text, or that part itself if it is broken. */
  valueIn(span: Span): unknown {
    const raw = this.text.slice(...span);
    return this.stringIn(span) ?? attempt((): unknown => JSON.parse(raw), raw);
  }

  stringIn(span: Span): string | undefined {
    if (this.text[span[0]] !== '"') return undefined;
    const raw = this.text.slice(...span);
    return unescaped(raw.slice(1, endOfQuoted(raw, 0)));
  }

  #endOfString(open: number): number {
    return Math.min(endOfQuoted(this.text, open), this.lineEndAfter(open));
  }
}

export function unescaped(raw: string): string {
  return raw.includes("\\") ? decoded(raw, BACKSLASHES) : raw;
}
