// The quick tests of all the readers, as one. Most strings in a log pass none.

import type { KnownSecrets } from "../judge/known-secrets.js";
import {
  COLON,
  EQUALS,
  LONG_WORD,
  type QuickTest,
  type Reader,
  type Signs,
} from "../readers/reader.js";
import { READERS } from "../readers/table.js";
import { isOrdinaryUrl } from "../readers/urls.js";
import { hasLongWord, someLongWord } from "../syntax/long-word.js";
import { hasFormat } from "./formats.js";
import type { Prefilter } from "./prefilter.js";

const QUOTE = 0x22;

/** The quick tests for JSON, backslashes and colours. */
const OF_STAGES: QuickTest[] = [
  { signs: '"', clue: /"/ },
  { signs: "\\", clue: /\\/ },
  { signs: "\x1b", clue: /\[[\d;]{0,20}m/ },
];

/** Tells whether a text needs reading at all, and by which readers. */
export class Clues {
  readonly known: KnownSecrets;
  readonly prefilter: Prefilter;
  readonly #isOrdinary: (name: string) => boolean;
  readonly #tests = (joined ??= joinedTests());

  /** @param isOrdinary Whether a value under this name can stay with no further look. */
  constructor(known: KnownSecrets, prefilter: Prefilter, isOrdinary: (name: string) => boolean) {
    this.known = known;
    this.prefilter = prefilter;
    this.#isOrdinary = isOrdinary;
  }

  /** Whether a text may hold a secret. */
  areIn(text: string): boolean {
    if (this.#tests.anySign.test(text) && this.#hasClue(text)) return true;
    return (hasLongWord(text) && hasFormat(text)) || this.known.mayBeIn(text);
  }

  /** As `areIn`, for a text inside another. If the test throws, reading that text deals with it. */
  mayBeIn(text: string): boolean {
    try {
      return this.areIn(text);
    } catch {
      return true;
    }
  }

  /**
   * Where the string of JSON that starts at `start` closes, if it is plain and has no clue; else -1.
   * A quote is a sign too, so one search finds the close and shows that no other sign comes first.
   */
  closeIfPlain(json: string, start: number): number {
    const { nextSign } = this.#tests;
    nextSign.lastIndex = start;
    const close = nextSign.test(json) ? nextSign.lastIndex - 1 : -1;
    if (json.charCodeAt(close) !== QUOTE || !this.known.isEmpty) return -1;
    return hasLongWord(json, start, close) && hasFormat(json.slice(start, close)) ? -1 : close;
  }

  /** The readers whose quick tests a text passes, in the order of their table. */
  readersFor(text: string): Reader[] {
    const { groups, readers } = this.#tests;
    const passed = groups.filter((group) => passes(text, group)).map<Signs>(({ signs }) => signs);
    if (someLongWord(text, hasFormat)) passed.push(LONG_WORD);
    return readers
      .filter(({ signs, clue }) => passed.includes(signs) && clue.test(text))
      .map(({ reader }) => reader);
  }

  #hasClue(text: string): boolean {
    if (isOrdinaryUrl(text, this.#isOrdinary)) return false;
    for (const group of this.#tests.groups) if (passes(text, group)) return true;
    return false;
  }
}

/** The quick tests that have the same signs, with their clues joined. */
interface Group {
  readonly signs: string;
  readonly sign: RegExp;
  readonly clue: RegExp;
}

function passes(text: string, { sign, clue }: Group): boolean {
  return sign.test(text) && clue.test(text);
}

/** It is built on first use, so that importing does no work. */
let joined: ReturnType<typeof joinedTests> | undefined;

function joinedTests() {
  const readers = Object.values(READERS).map((reader): QuickTest & { reader: Reader } => {
    const { source, flags } = reader.clue;
    return { reader, signs: reader.signs, clue: new RegExp(source, flags.replace("g", "")) };
  });
  const tests: QuickTest[] = [...readers, ...OF_STAGES];
  const allSigns = [...new Set(tests.map<Signs>(({ signs }) => signs))].filter(
    (one) => one !== LONG_WORD,
  );
  const cluesFor = (signs: Signs) =>
    tests.filter((test) => test.signs === signs).map(({ clue }) => clue);
  const groups = allSigns.map((signs): Group => {
    const sources = new Set(cluesFor(signs).map(({ source }) => source));
    return { signs, sign: patternFor(signs), clue: new RegExp([...sources].join("|"), "i") };
  });
  const anySign = patternFor(allSigns.join(""));
  const nextSign = new RegExp(anySign, "g");
  return { readers, groups, anySign, nextSign };
}

/** The signs that count only in some places. */
const NARROWED: Record<string, string> = { ":": COLON, "=": EQUALS };

function patternFor(signs: string): RegExp {
  const all = [...new Set(signs)];
  const plain = all
    .filter((sign) => !(sign in NARROWED))
    .map((sign) => (sign === " " ? "\\s" : sign.replace(/[\\\]^-]/, "\\$&")));
  const narrowed = all.flatMap((sign) => NARROWED[sign] ?? []);
  return new RegExp([...(plain.length > 0 ? [`[${plain.join("")}]`] : []), ...narrowed].join("|"));
}
