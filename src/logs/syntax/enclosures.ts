// Where a secret ends that opens with a quote or a bracket. A log is full of those that never close,
// and the lines after one of them are not part of the secret.

import { attempt } from "../../support/attempt.js";
import { forEachMatch, skip } from "../../support/text.js";
import { goesOnAsValue, isStackFrame, lineAt, MAX_OPEN_LINES, nextLineStart } from "./lines.js";
import { Nesting } from "./nesting.js";
import { NAME_CHARACTER } from "./pair.js";
import { CLASS_NAME, endOfWord, isQuote, type Span } from "./values.js";

export interface Enclosure {
  /** The place after the closing quote or bracket, or else the end of the value's last line. */
  readonly end: number;
  readonly isClosed: boolean;
}

/** What follows a quote that closes, and not one that opens. */
const AFTER_CLOSE = "[,;.)\\]}]{0,9}(?:\\s|$)";

/** A name or an option that is given a value. The padding that ends quoted Base64 gives none. */
const NAME_WITH_VALUE = /* @__PURE__ */ new RegExp(
  `(?<!${NAME_CHARACTER})(?:(${NAME_CHARACTER}+)["'\`]?[ \\t]*(?::|=(?!=|$|["'\`]${AFTER_CLOSE}))|--([\\w.-]+) )`,
  "g",
);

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
   * A quote or bracket ends at its close, if that comes within `MAX_OPEN_LINES`, and before any stack
   * frame or other secret's name. Otherwise it ends with its line, or with the last of those that go
   * on as the same printed value. Valid JSON always ends at its close.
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
    const enclosure = this.#overLines(nesting, read, text.slice(open, close), close);
    return enclosure.isClosed || !isBracket ? enclosure : (this.#validJSONAt(open) ?? enclosure);
  }

  #overLines(nesting: Nesting, visible: string, first: string, firstEnd: number): Enclosure {
    const text = this.#text;
    let valueEnd = firstEnd;
    let isSameValue = first.startsWith("{") || first.startsWith("[");
    let previous = first;
    for (let end = firstEnd, count = 2; end < text.length; count++) {
      const start = nextLineStart(text, end);
      const line = lineAt(text, start);
      end = nesting.closeInLine(text, start, visible);
      isSameValue &&= goesOnAsValue(previous, line);
      if (isSameValue) valueEnd = end;
      else if (interrupts(line, count, end - start, this.#isSecretName)) break;
      if (nesting.isClosed) return { end, isClosed: true };
      previous = line;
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

/**
 * Whether the line with this number, counted from the opening one, shows that a quote or bracket will
 * not close. Another secret's name counts if it starts no later than at `last`.
 */
export function interrupts(
  line: string,
  count: number,
  last: number,
  isSecretName: (name: string) => boolean,
): boolean {
  if (count > MAX_OPEN_LINES || isStackFrame(line)) return true;
  let isNamed = false;
  forEachMatch(NAME_WITH_VALUE, line, ({ 1: name, 2: option = "", index }) => {
    isNamed ||= index <= last && isSecretName(name ?? option);
  });
  return isNamed;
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
