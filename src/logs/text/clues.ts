// The quick tests of all the readers, as one. Most strings in a log pass none.

import { escapeRegExp } from "../../masking/patterns.js";
import type { KnownSecrets } from "../known-secrets.js";
import { COLON, LONG_WORD, type QuickTest } from "../readers/reader.js";
import { READERS } from "../readers/table.js";
import { isOrdinaryUrl } from "../readers/urls.js";
import { BACKSLASHES, COLOURS } from "./encodings.js";
import { JSON_TEST } from "./json/find.js";
import { hasLongWord } from "./long-word.js";

/** Tells whether a text needs reading at all. */
export class Clues {
  readonly known: KnownSecrets;
  readonly #isOrdinary: (name: string) => boolean;
  readonly #tests = (joined ??= joinedTests());

  /** @param isOrdinary Whether a value under this name can stay with no further look. */
  constructor(known: KnownSecrets, isOrdinary: (name: string) => boolean) {
    this.known = known;
    this.#isOrdinary = isOrdinary;
  }

  /** Whether a text may hold a secret. */
  areIn(text: string): boolean {
    const { sign, clue, formats } = this.#tests;
    if (sign.test(text) && !isOrdinaryUrl(text, this.#isOrdinary) && clue.test(text)) return true;
    if (hasLongWord(text) && formats.some((format) => text.search(format) >= 0)) return true;
    return this.known.mayBeIn(text);
  }
}

/** Whether a text passes one quick test. The signs only save time, since the clue has one too. */
export function passes(text: string, { signs, clue }: QuickTest): boolean {
  return (signs !== LONG_WORD || hasLongWord(text)) && text.search(clue) >= 0;
}

/** It is built on first use, so that importing does no work. */
let joined: ReturnType<typeof joinedTests> | undefined;

function joinedTests() {
  const tests: QuickTest[] = [...Object.values(READERS), JSON_TEST, BACKSLASHES, COLOURS];
  const withSigns = tests.filter(({ signs }) => signs !== LONG_WORD);
  const signs = withSigns.map((test) => String(test.signs)).join("");
  const characters = escapeRegExp(signs.replaceAll(":", "")).replaceAll("-", "\\-");
  const sources = new Set(withSigns.map(({ clue }) => clue.source));
  return {
    sign: new RegExp(`[${characters.replaceAll(" ", "\\s")}]|${COLON}`),
    clue: new RegExp([...sources].join("|"), "i"),
    formats: tests.filter(({ signs }) => signs === LONG_WORD).map(({ clue }) => clue),
  };
}
