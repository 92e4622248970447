import { attempt } from "../../core/attempt.js";
import { isArray, isRegExp } from "../../core/values.js";
import { escapeRegExp } from "../../masking/patterns.js";
import { BACKSLASHES } from "./encodings.js";
import { hasFormat } from "../readers/private-keys.js";
import { isOrdinaryUrl } from "../readers/urls.js";

/** A shorter value would be found all over a log, and hide more than it keeps secret. */
const MIN_SECRET_LENGTH = 6;

/** The characters at which a reader may find something. Most strings have none. */
// eslint-disable-next-line no-control-regex -- A colour's code starts with the escape character.
const SIGN = /[=%@\\">\s\x1b]|:(?!\/\/)(?<!(?:T|\d:|[+-])\d\d:)/;

/** The same signs, less those that a second look shows to be harmless. */
const CLUES = [
  /[%\\">\x1b]/, // eslint-disable-line no-control-regex -- As above.
  /=(?!=?$)/, // Not the padding of Base64.
  /:(?!\/\/)(?<!(?:T|\d:|[+-])\d\d:|^git@[\w.-]+:)/, // Not in a scheme, a time or a repository's address.
  /@(?<=\/\/[^\s@]*@)/, // A URL's user.
  /\s(?<=(?:bearer|basic|password|identified by|\d{4}|',|-[\w.-]{1,50}["']?,?)\s)/, // In credentials, a card, a list, SQL or a command.
];

const CLUE = /* @__PURE__ */ new RegExp(CLUES.map(({ source }) => source).join("|"), "i");

/** The user's `secrets` and `patterns`, and the quick test of whether a text needs reading at all. */
export class Clues {
  /** Finds the known secrets, as they are and in their usual encodings. */
  readonly secrets: RegExp | undefined;
  readonly patterns: RegExp[];
  readonly #isOrdinary: (name: string) => boolean;

  /** @param isOrdinary Whether a value under this name can stay with no further look. */
  constructor(
    isOrdinary: (name: string) => boolean,
    secrets: readonly unknown[] = [],
    patterns: readonly unknown[] = [],
  ) {
    this.#isOrdinary = isOrdinary;
    if (!isArray(secrets) || !secrets.every(isTextOrAbsent)) {
      throw new TypeError(
        "The option secrets must be an array of strings. Write it as [process.env.API_KEY].",
      );
    }
    if (!isArray(patterns) || !patterns.every(isRegExp)) {
      throw new TypeError(
        "The option patterns must be an array of regular expressions. For a known value, use secrets.",
      );
    }
    const known = secrets.flatMap((secret) =>
      secret && secret.length >= MIN_SECRET_LENGTH ? spellingsOf(secret) : [],
    );
    // The longest comes first, so that a secret which starts with another is masked whole.
    const sources = [...new Set(known)].sort((a, b) => b.length - a.length).map(escapeRegExp);
    this.secrets = sources.length > 0 ? new RegExp(sources.join("|"), "g") : undefined;
    this.patterns = patterns.map(
      ({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, "")}g`),
    );
  }

  /** Whether a text may hold a secret. Most strings in a log do not, and this saves them the readers. */
  areIn(text: string): boolean {
    if (SIGN.test(text) && !isOrdinaryUrl(text, this.#isOrdinary) && CLUE.test(text)) return true;
    if (hasFormat(text)) return true;
    if (this.secrets && text.search(this.secrets) >= 0) return true;
    return this.patterns.length > 0 && this.patterns.some((pattern) => text.search(pattern) >= 0);
  }

  /** Whether a value is a number whose digits are one of the known secrets. */
  isKnownNumber(value: unknown): boolean {
    if (!this.secrets || (typeof value !== "number" && typeof value !== "bigint")) return false;
    const digits = String(value);
    return digits.match(this.secrets)?.[0] === digits;
  }
}

function isTextOrAbsent(secret: unknown): secret is string | null | undefined {
  return typeof secret === "string" || secret === null || secret === undefined;
}

/** The scanner decodes text too, but cannot know whether a `+` in it was a space. */
function spellingsOf(secret: string): string[] {
  const inUrls = () => [encodeURI(secret), encodeURIComponent(secret), secret.replaceAll(" ", "+")];
  // A secret read from a file often ends in a line end that the log does not have.
  const trimmed = secret.trim().length >= MIN_SECRET_LENGTH ? [secret.trim()] : [];
  return [secret, ...trimmed, BACKSLASHES.encode(secret), ...attempt(inUrls, [])];
}
