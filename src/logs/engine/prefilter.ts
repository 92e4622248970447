// The prefilter. A reader masks only under a secret's name, after a keyword of its own, or inside an
// encoding, so a text with none of their keywords needs no reading.

import { keywordOfPattern } from "../../masking/key-patterns.js";
import type { Policy } from "../../masking/policy.js";
import { SENSITIVE_KEYS } from "../../masking/sensitive-keys.js";
import type { KnownSecrets } from "../judge/known-secrets.js";
import { keywordsOfNames } from "../judge/names.js";
import { READERS } from "../readers/table.js";
import { BACKSLASHES, COLOURS, PERCENT } from "../syntax/encodings.js";
import { MAX_JSON_DEPTH } from "../syntax/json-tokens.js";
import { KeywordSearch, type Keyword } from "../syntax/keywords.js";
import { someLongWord } from "../syntax/long-word.js";
import { hasFormat } from "./formats.js";

/** It is built on first use, and serves all the filters that have no key patterns of their own. */
let sharedSearch: KeywordSearch | undefined;

export class Prefilter {
  /** The keywords of the user's key patterns, if all of them are known. */
  readonly #own: Keyword[] | undefined;
  readonly #known: KnownSecrets;
  /** What lies deeper than this is masked under any name. */
  readonly #maxDepth: number;
  #search: KeywordSearch | undefined;

  constructor(keyPatterns: readonly unknown[], known: KnownSecrets, { maxDepth }: Policy) {
    const own = keyPatterns
      .filter((pattern) => !SENSITIVE_KEYS.some((builtIn) => builtIn === pattern))
      .map(keywordOfPattern);
    this.#own = own.every((keyword) => keyword !== undefined) ? own : undefined;
    this.#known = known;
    this.#maxDepth = Math.min(maxDepth, MAX_JSON_DEPTH);
  }

  get isOn(): boolean {
    return this.#own !== undefined;
  }

  /** Whether reading a text would change nothing. Where it cannot tell, it says no. */
  rulesOut(text: string): boolean {
    if (!this.#own) return false;
    this.#search ??= this.#own.length > 0 ? searchFor(this.#own) : (sharedSearch ??= searchFor([]));
    if (this.#search.findsIn(text, this.#maxDepth)) return false;
    return !this.#known.mayBeInAnyPartOf(text) && !someLongWord(text, hasFormat);
  }
}

function searchFor(own: Keyword[]): KeywordSearch {
  const rows = [...Object.values(READERS), BACKSLASHES, COLOURS, PERCENT];
  return new KeywordSearch([
    ...keywordsOfNames(),
    ...rows.flatMap(({ keywords = [] }) => keywords),
    ...own,
  ]);
}
