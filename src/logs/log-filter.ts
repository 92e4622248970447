import { attempt } from "../core/attempt.js";
import { shadowTag } from "../core/values.js";
import { Cursor } from "../masking/cursor.js";
import { UNREADABLE } from "../masking/markers.js";
import { MASKER, ParameterFilter } from "../masking/parameter-filter.js";
import type { KeyFilter } from "../masking/patterns.js";
import { policyOf, type ParameterFilterOptions, type Policy } from "../masking/policy.js";
import { Clues } from "./text/clues.js";
import { secretTestFor } from "./judge/judge.js";
import { KnownSecrets } from "./known-secrets.js";
import { isNameKey, isValueKey } from "./judge/held-names.js";
import { LogMasker } from "./log-masker.js";
import { Blocks } from "./stream/blocks.js";
import { filterStream } from "./stream/filter-stream.js";
import { openersFor } from "./stream/holds/table.js";

/** The options of `new LogFilter`. */
export interface LogFilterOptions extends ParameterFilterOptions {
  /** Values to mask wherever they stand. Those absent or under 6 characters are passed over. */
  secrets?: readonly (string | null | undefined)[] | undefined;
  /** Regular expressions whose matches are masked in any text. */
  patterns?: readonly RegExp[] | undefined;
}

/**
 * Masks the secrets in a JavaScript log with no set-up: under the usual keys, after the usual names
 * inside any text, and wherever a value has the format of a credential.
 *
 * @example
 * new LogFilter().filterText("GET /x?token=abc failed"); // "GET /x?token=[FILTERED] failed"
 */
export class LogFilter extends ParameterFilter {
  readonly #policy: Policy;
  readonly #clues: Clues;

  constructor(moreFilters: readonly KeyFilter[] = [], options: LogFilterOptions = {}) {
    super();
    const isOrdinary = (name: string) => this.#policy.judgeKey(name).isOrdinary;
    const clues = new Clues(new KnownSecrets(options.secrets, options.patterns), isOrdinary);
    this.#clues = clues;
    this.#policy = policyOf(moreFilters, options, {
      hides: secretTestFor,
      holdsName: isNameKey,
      needsLook: (key) => isValueKey(key) || clues.areIn(key),
    });
  }

  /** The text with its secrets replaced, and every other character as it was. JSON stays valid. */
  filterText(text: string): string {
    return attempt(() => this[MASKER](text).document(String(text)), UNREADABLE);
  }

  /**
   * Masks a log that comes in chunks of text or bytes, such as a Node or web stream. It gives each
   * line once that has ended, but holds lines while a secret may go on, as in a PEM key. Bytes are
   * UTF-8, or what a byte-order mark says. Stopping early closes the source.
   *
   * @example
   * await pipeline(createReadStream("app.log"), (chunks) => log.filterStream(chunks), process.stdout);
   */
  filterStream(
    chunks:
      | Iterable<string | Uint8Array>
      | AsyncIterable<string | Uint8Array>
      | { getReader(): { read(): Promise<{ value?: string | Uint8Array | undefined }> } },
  ): AsyncGenerator<string, void, undefined> {
    const isSecretName = (name: string) => new Cursor(this.#policy, name).wouldHide(name, "");
    const openers = openersFor(isSecretName, this.#clues.known);
    return filterStream(chunks, new Blocks(openers, (block) => this.filterText(block)));
  }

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
}
