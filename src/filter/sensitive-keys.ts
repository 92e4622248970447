import { anyWordKey } from "./key-patterns.js";

/** Parts of a key that no ordinary word contains, so they count even in `dbpassword`. */
const PARTS =
  /passw|pass[-_ ]?(?:phrase|code)|secret(?!ar)|token(?!i[sz])|credential|authori[sz]ation|cookie|certificate|e[-_ ]?mail|(?:api|access|private|signing|encryption|master)[-_ ]?key|social[-_ ]?security|(?:credit|debit)[-_ ]?card|card[-_ ]?(?:num|code)|(?:security|verification|recovery|backup|auth|mfa|2fa|one[-_ ]?time)[-_ ]?codes?(?:$|[-_ ])|raw[-_ ]?headers/i;

/** Short names, which count only as words: `pin` is in `shipping`, and `auth` in `author`. */
const WORDS = "pass pwd auth jwt bearer salt cert otp totp pin ssn cvv cvc ccnum ccnumber cardno";

/**
 * Filters for the usual secrets: passwords, secrets, tokens, API and private keys, authorization and
 * cookie headers, salts, certificates, one-time codes, social security and card numbers, card codes
 * and e-mail. They judge keys, never the text of a value.
 */
export const SENSITIVE_KEYS: readonly RegExp[] = /* @__PURE__ */ (() =>
  Object.freeze([PARTS, anyWordKey(WORDS.split(" "))]))();
