import { attempt } from "../support/attempt.js";
import { shadowTag } from "../support/values.js";
import { checkOptions, type KnownOptions } from "../support/warnings.js";
import { Cursor } from "../masking/cursor.js";
import { UNREADABLE } from "../masking/markers.js";
import { checkAttached, MASKER, ParameterFilter } from "../masking/parameter-filter.js";
import type { KeyFilter } from "../masking/patterns.js";
import {
  FILTER_OPTIONS,
  policyOf,
  type ParameterFilterOptions,
  type Policy,
} from "../masking/policy.js";
import { Clues } from "./engine/clues.js";
import { openingsFor } from "./engine/openings.js";
import { Prefilter } from "./engine/prefilter.js";
import { isNameKey, isValueKey } from "./judge/held-names.js";
import { secretTestFor } from "./judge/judge.js";
import { KnownSecrets } from "./judge/known-secrets.js";
import { LogMasker } from "./log-masker.js";
import { Blocks, maskInBlocks, type BlockOptions } from "./stream/blocks.js";
import { filterStream } from "./stream/filter-stream.js";
import { MAX_SIZE } from "./stream/size.js";
import { MAX_OPEN_LINES } from "./syntax/lines.js";

/** The options of `new LogFilter`. */
export interface LogFilterOptions extends ParameterFilterOptions {
  /**
   * Known secrets, such as an API key, to mask wherever they stand, also URL- or JSON-encoded.
   * Those that are absent or under 6 characters are passed over.
   */
  secrets?: readonly (string | null | undefined)[] | undefined;
  /** Regular expressions whose matches are masked in any text. */
  patterns?: readonly RegExp[] | undefined;
}

const KNOWN_OPTIONS: KnownOptions<LogFilterOptions> = {
  ...FILTER_OPTIONS,
  secrets: "value",
  patterns: "value",
};

/** The lengths from which another way to read a text takes less time. */
const LONG_JSON = 2000;
const LONG_LOG = 64 * 1024;

/**
 * Keeps secrets out of a log, with no set-up. It masks values under the usual keys, after the usual
 * names inside any text, and wherever they have the format of a credential. A secret with neither a
 * name nor a format gets through, unless the option `secrets` lists it.
 *
 * @example
 * ```ts
 * const log = new LogFilter();
 * log.filter({ user: "ada", password: "x" }); // => { user: "ada", password: "[FILTERED]" }
 * log.filterText("GET /in?token=abc failed"); // => "GET /in?token=[FILTERED] failed"
 * ```
 */
export class LogFilter extends ParameterFilter {
  readonly #policy: Policy;
  readonly #clues: Clues;

  /**
   * Creates a `LogFilter`, which knows the usual names and formats of secrets. The first argument
   * adds key patterns of your own: text that a key contains, a regular expression, `exactKey(…)`,
   * `wordKey(…)` or a function.
   *
   * @example
   * ```ts
   * const log = new LogFilter(["iban"], { secrets: ["correct horse"] });
   * log.filterText("iban=DE02 for correct horse"); // => "iban=[FILTERED] for [FILTERED]"
   * ```
   */
  constructor(keyPatterns: readonly KeyFilter[] = [], options: LogFilterOptions = {}) {
    super();
    checkOptions("new LogFilter", options, KNOWN_OPTIONS, { isSubclass: new.target !== LogFilter });
    const known = new KnownSecrets(options.secrets, options.patterns);
    this.#policy = policyOf(keyPatterns, options, {
      hides: secretTestFor,
      holdsName: isNameKey,
      needsLook: (key) => isValueKey(key) || this.#clues.areIn(key),
    });
    const isOrdinary = (name: string) => this.#policy.judgeKey(name).isOrdinary;
    this.#clues = new Clues(known, new Prefilter(keyPatterns, known, this.#policy), isOrdinary);
  }

  /**
   * Returns the text with its secrets masked, and every other character as it was. Valid JSON stays
   * valid. It never throws.
   *
   * @example
   * ```ts
   * new LogFilter().filterText("GET /in?token=abc failed"); // => "GET /in?token=[FILTERED] failed"
   * ```
   */
  filterText(text: string): string {
    checkAttached(this, "filterText");
    return attempt(() => this.#maskDocument(text), UNREADABLE);
  }

  /**
   * Masks a log that comes in chunks of text or bytes, such as a Node or web stream. It returns an
   * async generator of masked text, which fits Node's `pipeline`.
   *
   * Where the chunks are cut never changes the result. It yields a line once that has ended, but
   * holds lines while a secret may go on, as a private key does. Bytes are UTF-8, or what a
   * byte-order mark says. To stop early closes the source.
   *
   * @example
   * ```ts
   * let masked = "";
   * for await (const text of new LogFilter().filterStream(["pass", "word=x\ndone\n"])) {
   *   masked += text;
   * }
   * masked; // => "password=[FILTERED]\ndone\n"
   * ```
   */
  filterStream(
    chunks:
      | Iterable<string | Uint8Array>
      | AsyncIterable<string | Uint8Array>
      | { getReader(): { read(): Promise<{ value?: string | Uint8Array | undefined }> } },
  ): AsyncGenerator<string, void, undefined> {
    checkAttached(this, "filterStream");
    const blocks = this.#blocks({
      mask: (block) => this.filterText(block),
      masksAll: this.filterText !== LogFilter.prototype.filterText,
      patience: MAX_OPEN_LINES,
      maxSize: MAX_SIZE,
    });
    return filterStream(chunks, blocks);
  }

  /**
   * The name of the class, for `Object.prototype.toString`. It keeps Vue from wrapping the object
   * in a proxy.
   */
  override get [Symbol.toStringTag](): string {
    return "LogFilter";
  }

  override set [Symbol.toStringTag](own: string) {
    shadowTag(this, own);
  }

  /** @internal */
  override [MASKER](original: unknown): LogMasker {
    return new LogMasker(new Cursor(this.#policy, original), this.#clues);
  }

  #maskDocument(given: unknown): string {
    const text = String(given);
    const { prefilter, known } = this.#clues;
    // Long JSON nearly always has a keyword, and its own stage passes over the rest as quickly.
    const isLongJSON = text.length > LONG_JSON && text.startsWith("{") && !text.includes("\n");
    if (!isLongJSON && prefilter.rulesOut(text)) return text;
    const masker = this[MASKER](given);
    // A pattern may match across any lines.
    const isLongLog =
      text.length > LONG_LOG && !isLongJSON && prefilter.isOn && known.patterns.length === 0;
    if (!isLongLog) return masker.document(text);
    const mask = (block: string) => masker.document(block);
    return maskInBlocks(
      text,
      this.#blocks({ mask, masksAll: false, patience: Infinity, maxSize: Infinity }),
    );
  }

  #blocks(options: Pick<BlockOptions, "mask" | "masksAll" | "patience" | "maxSize">): Blocks {
    const { prefilter, known } = this.#clues;
    const isSecretName = (name: string) => new Cursor(this.#policy, name).wouldHide(name, "");
    return new Blocks({ ...options, prefilter, isSecretName, openingsFor: openingsFor(known) });
  }
}
