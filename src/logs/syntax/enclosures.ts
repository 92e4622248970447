// Where a secret ends that opens with a quote or a bracket.

import { attempt } from "../../support/attempt.js";
import { skip } from "../../support/text.js";
import { lineAt, lineStart, nextLineStart } from "./lines.js";
import { Nesting } from "./nesting.js";
import { AFTER_CLOSE, followOpenValue } from "./open-value.js";
import { NAME_CHARACTER } from "./pair.js";
import { CLASS_NAME, endOfWord, isQuote, type Span } from "./values.js";

export interface Enclosure {
  /** The place after the closing quote or bracket, or else the end of the value's last line. */
  readonly end: number;
  readonly isClosed: boolean;
}

/** Matches at a quote that opens the value of a name. */
const OPENS_VALUE = /* @__PURE__ */ new RegExp(
  `(?<=(${NAME_CHARACTER}{1,100})(?:=|: ))["'\`](?!${AFTER_CLOSE})`,
  "y",
);

/** Finds the ends of the quotes and brackets in one text. */
export class Enclosures {
  readonly #text: string;
  readonly #isSecretName: (name: string) => boolean;
  /** How far a search for valid JSON has gone in vain. Not searching there again keeps time linear. */
  #searchedTo = 0;

  constructor(text: string, isSecretName: (name: string) => boolean) {
    this.#text = text;
    this.#isSecretName = isSecretName;
  }

  /**
   * Valid JSON always ends at its close. Anything else that spans lines ends where its follower says.
   *
   * @param visible The text, with a filler over any part whose quotes close nothing outside it.
   */
  at(open: number, visible = this.#text): Enclosure {
    const text = this.#text;
    const isBracket = text[open] === "{" || text[open] === "[";
    const nesting = new Nesting();
    const read = isBracket ? text : visible;
    const close = nesting.closeInLine(text, open, read);
    if (nesting.isClosed) {
      return isBracket || !this.#opensSecret(close - 1)
        ? { end: close, isClosed: true }
        : { end: close + lineAt(text, close).length, isClosed: false };
    }
    return (isBracket && this.#validJSONAt(open)) || this.#overLines(nesting, read, open, close);
  }

  #overLines(nesting: Nesting, visible: string, open: number, lineEnd: number): Enclosure {
    const text = this.#text;
    const first = lineStart(text, open);
    const follow = followOpenValue(
      nesting,
      text.slice(first, lineEnd),
      open - first,
      this.#isSecretName,
    );
    let valueEnd = lineEnd;
    for (let at = lineEnd; at < text.length;) {
      const start = nextLineStart(text, at);
      const line = lineAt(text, start);
      at = start + line.length;
      const { place, end } = follow(line, visible.slice(start, at));
      if (end !== undefined) valueEnd = start + end;
      if (place !== "inside") return { end: valueEnd, isClosed: place === "last" };
    }
    return { end: valueEnd, isClosed: false };
  }

  #validJSONAt(open: number): Enclosure | undefined {
    if (open < this.#searchedTo) return undefined;
    const text = this.#text;
    const nesting = new Nesting();
    let end = nesting.closeInLine(text, open);
    while (!nesting.isClosed && end < text.length) {
      end = nesting.closeInLine(text, nextLineStart(text, end));
    }
    if (nesting.isClosed && attempt((): unknown => JSON.parse(text.slice(open, end)), undefined)) {
      return { end, isClosed: true };
    }
    this.#searchedTo = end;
    return undefined;
  }

  #opensSecret(quote: number): boolean {
    OPENS_VALUE.lastIndex = quote;
    const name = OPENS_VALUE.exec(this.#text)?.[1];
    return name !== undefined && this.#isSecretName(name);
  }
}

/** A text, and where its quotes and brackets end. */
export interface Enclosed {
  readonly text: string;
  readonly enclosures: Enclosures;
}

/** What joins the pieces in which `util.inspect` prints a text of several lines. */
const TO_NEXT_PIECE = / \+\r?\n[ \t]*(?=["'`])/y;

/** The inside of the quotes, or all of the brackets, that open at `start`. */
export function enclosedAt({ text, enclosures }: Enclosed, start: number): Span | undefined {
  const first = text[start];
  const open = skip(CLASS_NAME, text, start);
  if (text[open] === "{" || text[open] === "[") {
    const { end } = enclosures.at(open);
    return [start, /\w/.test(text.charAt(end)) ? endOfWord(text, end) : end];
  }
  if (!isQuote(first)) return undefined;
  let last = enclosures.at(start, text);
  while (last.isClosed) {
    const next = skip(TO_NEXT_PIECE, text, last.end);
    if (next === last.end) break;
    last = enclosures.at(next, text);
  }
  if (!last.isClosed) return [start + 1, last.end];
  // Two different quotes around the mask would read as one that is left open.
  return text[last.end - 1] === first ? [start + 1, last.end - 1] : [start, last.end];
}
