import { anyPartKey, anyWordKey } from "./key-patterns.js";
import { matcher } from "./patterns.js";

/**
 * Parts of a key that no ordinary word contains, so they count even in `dbpassword`. Each is a
 * regular expression, in which a space stands for any style: `api key` finds `apiKey` and `api_key`.
 * One that does not start with three letters has a keyword beside it, which every match contains.
 */
const PARTS: [part: string, keyword?: RegExp][] = [
  ["passw"],
  ["pass (?:phrase|code)"],
  ["secret(?!ar)"],
  ["token(?!i[sz])"],
  ["credential"],
  ["authori[sz]ation"],
  ["cookie"],
  ["certificate"],
  ["e mail", /mail(?<=e[-_ ]?mail)/],
  ["(?:api|access|private|signing|encryption|master) key", /key/],
  ["social security"],
  ["(?:credit|debit) card", /card(?<=it[-_ ]?card)/],
  ["card (?:num|code)"],
  [
    "(?:security|verification|recovery|backup|auth|mfa|2fa|one time) codes?(?:$|[-_\\x20])",
    /code(?<=(?:security|verification|recovery|backup|auth|fa|time)[-_ ]?code)/,
  ],
  ["raw headers"],
];

/** Short names, which count only as words: `pin` is in `shipping`, and `auth` in `author`. */
const WORDS = [
  "pass",
  "pwd",
  "auth",
  "jwt",
  "bearer",
  "salt",
  "cert",
  "otp",
  "totp",
  "pin",
  "ssn",
  "cvv",
  "cvc",
  "ccnum",
  "ccnumber",
  "cardno",
];

/**
 * Key patterns for the usual secrets, to pass to `new ParameterFilter`: passwords, secrets, tokens,
 * API and private keys, authorization and cookie headers, salts, certificates, one-time codes,
 * social security and card numbers, card codes and e-mail. They judge keys, never the text of a
 * value.
 *
 * @example
 * ```ts
 * const masker = new ParameterFilter(SENSITIVE_KEYS);
 * masker.filter({ apiKey: "x", author: "Ada" }); // => { apiKey: "[FILTERED]", author: "Ada" }
 * ```
 */
export const SENSITIVE_KEYS: readonly RegExp[] = /* @__PURE__ */ sensitiveKeys();

function sensitiveKeys(): readonly RegExp[] {
  return Object.freeze([anyPartKey(PARTS.map(([part]) => part)), anyWordKey(WORDS)]);
}

/** Whether `SENSITIVE_KEYS` has a pattern for this key. */
export const isSensitiveKey = /* @__PURE__ */ matcher(SENSITIVE_KEYS);

/** What `LogFilter` searches a text for before it reads it: patterns in any letter case, and words. */
export function keywordsOfSensitiveKeys(): (RegExp | string)[] {
  const parts = PARTS.map(([part, keyword]) => keyword ?? anyPartKey([part]));
  // Keys are also matched in Unicode's composed form, and by its case folding, where these are k and s.
  return [...parts, ...WORDS, /\u212a/, /\u017f/];
}
