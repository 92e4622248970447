import { skip } from "../../support/text.js";

/** A shell has no escapes in single quotes, so it closes them, adds a quote, and opens them again. */
const QUOTE_OF_SHELL = /'(?:\\'|"'")'/y;

const CONTRACTION = /(?<=\p{L})'(?:t|s|d|m|ll|re|ve)(?![\w'])/iuy;

/** Follows the quotes and brackets of a text, line by line, until the first of them closes. */
export class Nesting {
  isClosed = false;
  /** How many brackets are open. */
  depth = 0;
  #quote: string | undefined;

  /**
   * Reads on from `from`, up to the place after the close, or to the end of the line.
   *
   * @param visible The same text, with a filler over any part that is not to be read.
   */
  closeInLine(lines: string, from: number, visible = lines): number {
    let isEscaped = false;
    // A quote that an earlier line has left open may well be a stray one, before lines of prose.
    let mayBeInProse = this.#quote === "'";
    let at = from;
    for (; at < lines.length && !this.isClosed && lines[at] !== "\n" && lines[at] !== "\r"; at++) {
      const character = visible[at];
      if (this.#quote === undefined) this.#readUnquoted(visible, at);
      else if (isEscaped || character === "\\") isEscaped = !isEscaped;
      else if (character !== this.#quote) continue;
      else if (mayBeInProse && skip(CONTRACTION, visible, at) > at) continue;
      else if (skip(QUOTE_OF_SHELL, visible, at) > at) at = QUOTE_OF_SHELL.lastIndex - 1;
      // SQL and connection strings write a quote inside quotes twice.
      else if (visible[at + 1] === character) isEscaped = true;
      else this.#quote = undefined;
      mayBeInProse &&= this.#quote !== undefined;
      this.isClosed = this.depth === 0 && this.#quote === undefined;
    }
    return at;
  }

  #readUnquoted(visible: string, at: number): void {
    const character = visible[at];
    if (character === "{" || character === "[") this.depth++;
    else if (character === "}" || character === "]") this.depth--;
    else if (character === '"' || character === "'" || character === "`") {
      const isApostrophe = character !== '"' && /\w/.test(visible.charAt(at - 1));
      if (this.depth === 0 || !isApostrophe) this.#quote = character;
    }
  }
}
