import { attempt } from "../../support/attempt.js";
import { isArray, isRegExp } from "../../support/values.js";
import { escapeRegExp } from "../../masking/patterns.js";
import { BACKSLASHES } from "../syntax/encodings.js";
import { inBase64 } from "./base64.js";

/** A shorter value would be found all over a log, and hide more than it keeps secret. */
const MIN_SECRET_LENGTH = 6;

const LINE_END = /\r?\n/;

/** The user's `secrets` and `patterns`. */
export class KnownSecrets {
  /** Finds the known secrets, as they are and in their usual encodings. */
  readonly secrets: RegExp | undefined;
  readonly patterns: RegExp[];
  /** The lines of each secret that has several. */
  readonly multiline: string[][];
  readonly #hasNumbers: boolean;

  constructor(secrets: readonly unknown[] = [], patterns: readonly unknown[] = []) {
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
    const listed = secrets.flatMap((secret) =>
      secret && secret.length >= MIN_SECRET_LENGTH ? [secret] : [],
    );
    this.multiline = listed
      .map((secret) => trimmed(secret).split(LINE_END))
      .filter((lines) => lines.length > 1);
    this.#hasNumbers = listed.some((secret) => !Number.isNaN(Number(secret)));
    const spellings = longestFirst(listed.flatMap(spellingsOf)).map(escapeRegExp);
    const sources = [...spellings, ...longestFirst(listed.map(trimmed)).flatMap(inBase64)];
    this.secrets = sources.length > 0 ? new RegExp(sources.join("|"), "g") : undefined;
    this.patterns = patterns.map(
      ({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, "")}g`),
    );
  }

  get isEmpty(): boolean {
    return !this.secrets && this.patterns.length === 0;
  }

  mayBeIn(text: string): boolean {
    if (this.secrets && text.search(this.secrets) >= 0) return true;
    return this.patterns.length > 0 && this.patterns.some((pattern) => text.search(pattern) >= 0);
  }

  /** As `mayBeIn`, but also for the values of any JSON in a text that has no escapes. */
  mayBeInAnyPartOf(text: string): boolean {
    if (this.isEmpty) return false;
    // A pattern may be anchored to one string, and JSON can spell a number in other ways.
    if (this.patterns.length > 0 && text.includes('"')) return true;
    return (this.#hasNumbers && /[[{]/.test(text)) || this.mayBeIn(text);
  }

  /** Whether a value is a number whose digits are one of the known secrets. */
  hasNumber(value: unknown): boolean {
    if (!this.secrets || (typeof value !== "number" && typeof value !== "bigint")) return false;
    const digits = String(value);
    return digits.match(this.secrets)?.[0] === digits;
  }
}

function isTextOrAbsent(secret: unknown): secret is string | null | undefined {
  return typeof secret === "string" || secret === null || secret === undefined;
}

/** In this order, a secret that starts with another is masked whole. */
function longestFirst(texts: string[]): string[] {
  return [...new Set(texts)].sort((a, b) => b.length - a.length);
}

/** The scanner decodes text too, but cannot know whether a `+` in it was a space. */
function spellingsOf(secret: string): string[] {
  const inUrls = () => [encodeURI(secret), encodeURIComponent(secret), secret.replaceAll(" ", "+")];
  const withLineEnds = ["\n", "\r\n"].map((end) => trimmed(secret).split(LINE_END).join(end));
  return [
    secret,
    trimmed(secret),
    ...withLineEnds,
    BACKSLASHES.encode(secret),
    ...attempt(inUrls, []),
  ];
}

/** A secret read from a file often ends in a line end that the log does not have. */
function trimmed(secret: string): string {
  return secret.trim().length >= MIN_SECRET_LENGTH ? secret.trim() : secret;
}
