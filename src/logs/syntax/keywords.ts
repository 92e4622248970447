// Searching a text for many keywords in one pass. Each three characters in a row are looked up in a
// table, and a pattern confirms the few hits.

import { skip } from "../../support/text.js";

/**
 * Something that a text must have for a name or a reader to find anything in it.
 *
 * - A pattern counts in any letter case. It must start with plain characters or `\d`, at best three,
 *   and have no `|` outside a group.
 * - A string of two or more letters and digits counts as a word in any style, as for `wordKey`.
 */
export type Keyword = RegExp | string;

/** The table knows a character only by its class. All others are in the class 0. */
const CLASSES = [
  ...Array.from("abcdefghijklmnopqrstuvwxyz", (letter) => letter + letter.toUpperCase()),
  "0123456789",
  "-_",
  " ",
  "[]{",
  "\\\x1b\u212a\u017f@%+",
];
const CLASS_BITS = 5;
const ANY_CLASS = Array.from({ length: 1 << CLASS_BITS }, (_, at) => at);
const TABLE_SIZE = 1 << (3 * CLASS_BITS);

/** What the table says may start with three characters. */
const [PATTERN, WORD, BRACKET] = [1, 2, 4];

/** One plain character at the start of a pattern's source, which no quantifier follows. */
const PLAIN = /(?:\\d|\\x\w\w|\\u\w{4}|\\\W|[^\\()[\]{}|?*+.^$])(?![?*{])/y;

let classesByCode: Uint8Array | undefined;

export class KeywordSearch {
  readonly #classes = (classesByCode ??= classTable());
  readonly #table = new Uint8Array(TABLE_SIZE);
  readonly #patterns: RegExp;
  readonly #words: RegExp;

  constructor(keywords: readonly Keyword[]) {
    const sources = keywords.flatMap((keyword) =>
      typeof keyword === "string" ? [] : keyword.source,
    );
    const words = keywords.filter((keyword) => typeof keyword === "string");
    this.#patterns = new RegExp([...new Set(sources)].join("|"), "iy");
    this.#words = new RegExp(words.map(sourceOfWord).join("|"), "y");
    for (const source of sources) this.#mark(PATTERN, startOf(source));
    for (const [first = "", second = "", third] of words) {
      this.#mark(WORD, third ? [first, second, `${third}- `] : [first, second]);
      this.#mark(WORD, [first, "- ", `${second}- `]);
    }
    this.#mark(BRACKET, ["["]);
  }

  /** Whether a text has a keyword, or as many brackets as `maxBrackets`. */
  findsIn(text: string, maxBrackets: number): boolean {
    const [classes, table, { length }] = [this.#classes, this.#table, text];
    let brackets = 0;
    let lastThree = 0;
    // It reads on past the end, where a keyword of fewer than three characters may stand.
    for (let at = 0; at < length + 2; at++) {
      const next = at < length ? (classes[text.charCodeAt(at)] ?? 0) : 0;
      lastThree = ((lastThree << CLASS_BITS) | next) & (TABLE_SIZE - 1);
      const kinds = table[lastThree] ?? 0;
      if (kinds === 0 || at < 2) continue;
      const start = at - 2;
      if (kinds & PATTERN && skip(this.#patterns, text, start) > start) return true;
      if (kinds & WORD && skip(this.#words, text, start) > start) return true;
      if (kinds & BRACKET && ++brackets >= maxBrackets) return true;
    }
    return false;
  }

  /** Marks three characters in a row, each of which is one of those given for its place, or else any. */
  #mark(kind: number, places: string[]): void {
    const classesAt = (place: number) =>
      places[place]?.split("").map((one) => this.#classes[one.charCodeAt(0)] ?? 0) ?? ANY_CLASS;
    for (const first of classesAt(0)) {
      for (const second of classesAt(1)) {
        for (const third of classesAt(2)) {
          const at = (((first << CLASS_BITS) | second) << CLASS_BITS) | third;
          this.#table[at] = (this.#table[at] ?? 0) | kind;
        }
      }
    }
  }
}

function classTable(): Uint8Array {
  const table = new Uint8Array(0x10000);
  CLASSES.forEach((characters, at) => {
    for (const character of characters) table[character.charCodeAt(0)] = at + 1;
  });
  return table;
}

/** Up to three characters with which every match of a pattern starts, as far as their classes go. */
function startOf(source: string): string[] {
  const start: string[] = [];
  for (let at = 0, end; start.length < 3 && (end = skip(PLAIN, source, at)) > at; at = end) {
    const written = source.slice(at, end);
    if (written === "\\d") start.push("0");
    else if (written.length > 2) start.push(String.fromCharCode(parseInt(written.slice(2), 16)));
    else start.push(written.slice(-1));
  }
  return start;
}

/** A word goes on into a letter beside it, unless a capital starts the second of the two. */
function sourceOfWord(word: string): string {
  const [first = "", ...rest] = word.toLowerCase();
  const start = /\d/.test(first) ? first : `(?:(?<![A-Za-z])${first}|${first.toUpperCase()})`;
  const letters = rest.map((letter) => `[-_ ]*[${letter}${letter.toUpperCase()}]`);
  return start + letters.join("") + (/\d$/.test(word) ? "" : "(?![a-z])");
}
