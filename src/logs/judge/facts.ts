// A fact about a secret, such as its length, is no secret. The key must say that it holds one, and the
// value must look it.

import { isDate, isPlain } from "../../support/values.js";
import { isPlainLocation } from "./locations.js";
import { looksLikePath, looksWritten } from "./looks.js";
import { isPasswordName, wordsOf } from "./names.js";

type Look = (value: unknown) => boolean;

interface Fact {
  /** For a key's words, in lower case and with one space between them. */
  readonly key: RegExp;
  readonly looks: readonly Look[];
}

/** No fact is longer, which bounds the time of the patterns. */
const MAX_LENGTH = 200;

/** The look of a text, or of a number as it is written, so that data and text are judged alike. */
function spelled(isSpelling: RegExp | ((text: string) => boolean)): Look {
  return (value) => {
    const isNumber = Number.isFinite(value) || typeof value === "bigint";
    if (typeof value !== "string" && !isNumber) return false;
    const text = String(value);
    if (text.length > MAX_LENGTH) return false;
    return isSpelling instanceof RegExp ? isSpelling.test(text) : isSpelling(text);
  };
}

/** Shorter than a one-time code. */
const isSmallNumber = /* @__PURE__ */ spelled(/^(?:-1|\d{1,5})$/);
const isAmount = /* @__PURE__ */ spelled(/^-?(?:0|[1-9]\d{0,10})(?:\.\d{1,20})?$/);
const isUnixTime = /* @__PURE__ */ spelled(/^[12]\d{9}(?:\d{3}|\.\d{1,9})?$/);
const isIsoTime = /* @__PURE__ */ spelled(
  /^\d{4}-[01]\d-[0-3]\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?(?:Z| UTC| ?[+-]\d\d(?::?\d\d)?)?)?$/,
);
const isHttpTime = /* @__PURE__ */ spelled(
  /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} [\d:]{8} GMT$/,
);
const isTimeWithUnit = /* @__PURE__ */ spelled(
  /^(?:\d{1,6}(?:\.\d{1,9})? ?(?:[nuµm]?s|[mhdwy]|(?:sec|second|min|minute|hour|day|week|month|year)s?)){1,3}$/,
);
const isVersion = /* @__PURE__ */ spelled(/^v?\d{1,3}(?:\.\d{1,3}){0,3}$/);
const isStandard = /* @__PURE__ */ spelled(
  /^(?:[HREP]S(?:256|384|512)|(?:scram-|hmac-)?sha-?\d{1,3}|argon2(?:id|i|d)?|pbkdf2|oauth2|saml2|auth0|ed25519|eddsa|x509|[2m]fa)$/i,
);
/** In `auth_type=basic user=ada`, a reader takes the next field for the scheme's credentials. */
const isSchemeBeforeField = /* @__PURE__ */ spelled(
  /^(?:basic|bearer|token|oauth|jwt|(?:api-?)?key) [a-z_.]{1,30}=[^=]/i,
);
const isOutcome = /* @__PURE__ */ spelled(
  /^(?:pass(?:ed)?|fail(?:ed|ure)?|ok|success|error|(?:in)?valid|(?:mis|no_)?match(?:ed)?|unavailable|unchecked|unknown|skipped|pending)$/i,
);

/** Words, as in `db-password` or `kubernetes.io/hostname`. With a number, as in `hunter2`, it is none. */
const isName = /* @__PURE__ */ spelled(
  (text) => /^[a-z][\w./-]*$/i.test(text) && !/[a-z]{4}\d/i.test(text) && looksWritten(text),
);

/** Every secret is asked whether it is a range, and this saves nearly all of them the splitting. */
const RANGE_START = /^[\d~^<>]/;
const BETWEEN_VERSIONS = / \|\| |(?<![<>=]) /;
const FULL_VERSION = /^(?:(?:0|[1-9]\d?)\.){2}(?:0|[1-9]\d{0,2})$/;
const BOUNDED_VERSION = /^(?:[~^]|[<>]=?)\d{1,3}(?:\.(?:\d{1,4}|x)){0,2}$/;
const PRERELEASE = /-(?:alpha|beta|canary|dev|next|rc)(?:\.?\d{1,3})?$/;

/** What a package's name stands before, as in `"jsonwebtoken": "^8.5.1 || 9.0.2"`. */
const isVersionRange = /* @__PURE__ */ spelled(
  (text) => RANGE_START.test(text) && text.split(BETWEEN_VERSIONS).every(isPartOfRange),
);

function isPartOfRange(part: string): boolean {
  const version = part.replace(" ", "").replace(PRERELEASE, "");
  return BOUNDED_VERSION.test(version) || FULL_VERSION.test(version);
}

const HYPHENATED_PACKAGE = /^[a-z\d]+-[a-z\d-]+$/;

/**
 * A password may look like a version, as `24.12.90` does. So a password's name counts as a package's
 * only with a scope, or with a hyphen and a caret or tilde, as in `"generate-password": "^1.7.1"`.
 */
function versionsUnder(key: string): Look[] {
  if (!isPasswordName(key) || (key.startsWith("@") && key.includes("/"))) return [isVersionRange];
  return HYPHENATED_PACKAGE.test(key) ? [isCaretOrTildeRange] : [];
}

function isCaretOrTildeRange(value: unknown): boolean {
  return isVersionRange(value) && /^[~^]/.test(String(value));
}

function isTime(value: unknown): boolean {
  return isDate(value) || isIsoTime(value) || isHttpTime(value) || isUnixTime(value);
}

const FACTS: Record<string, Fact> = {
  "a time, but not a card's": {
    key: /^(?!.*card).* (?:at|on|date|time|timestamp|expires|expiry|expiration|exp|iat|until|since|not before|not after|created|updated|changed|issued|verified|used)(?: utc)?$/,
    looks: [isTime],
  },
  "a duration": {
    key: / (?:ms|millis|milliseconds|secs|seconds|minutes|hours|days|ttl|timeout|duration|latency|lifetime|interval|age|expires in)$|^time to /,
    looks: [isAmount, isTimeWithUnit],
  },
  "a duration, under a key that may also hold a time": {
    key: /^(?!.*card).* (?:time|expires|expiry|expiration)$/,
    looks: [isSmallNumber, isTimeWithUnit],
  },
  "a count or a length": {
    key: / (?:count|attempts|retries|failures|rounds|iterations|length|len|size|bits)$|^(?:num|number of) /,
    looks: [isSmallNumber],
  },
  "a model's tokens": {
    key: /\b(?:max|min|num|total|prompt|completion|input|output|cached|reasoning|remaining|limit) tokens$|\btokens? (?:counts?|usage|limit|budget|total|remaining|per [a-z]+)$|\btokens used$/,
    looks: [isAmount],
  },
  "their statistics, whose fields are judged by their own keys": {
    key: /\btokens? (?:usage|counts|stats|metrics)$/,
    looks: [isPlain],
  },
  "the end of a rate limit": {
    key: /\brate ?limit reset\b/,
    looks: [isAmount, isTimeWithUnit, isTime],
  },
  "a status or a method": {
    key: / (?:status|method|type|mode|scheme|strategy|provider|algorithm|alg)$/,
    looks: [isName, isStandard, isSchemeBeforeField],
  },
  // Any other word may be a password that was typed twice, as under `passwordCheck`.
  "the outcome of a check": { key: / (?:check|result|verification)$/, looks: [isOutcome] },
  "a version": { key: / version$/, looks: [isVersion, isIsoTime] },
  "the name of a secret": {
    key: /\b(?:secret|key|token|credentials?|cert|certificate) name$/,
    looks: [isName],
  },
  "a key that is a name": {
    key: /\b(?:topology|annotation|selector|taint|toleration|dimension|join|compound|ordering|sharding) key$/,
    looks: [isName],
  },
  "where a secret is kept or fetched": {
    key: / (?:url|endpoint|file|path)$/,
    looks: [/* @__PURE__ */ spelled(isPlainLocation)],
  },
  "the working directory": { key: /^pwd$/, looks: [/* @__PURE__ */ spelled(looksLikePath)] },
};

/** The test for the values that are only facts, under this key. */
export function factTestFor(key: string): Look {
  const words = wordsOf(key);
  const facts = Object.values(FACTS).filter((fact) => fact.key.test(words));
  const looks = [...versionsUnder(key), ...facts.flatMap((fact) => fact.looks)];
  return (value) => looks.some((look) => look(value));
}
