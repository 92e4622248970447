// Tells an address that a person wrote from one that may carry a secret, as a link to verify one's
// e-mail does. This shows what would be masked, so it is stricter than `looksWritten`.

import { looksLikePath } from "./looks.js";

/** The host and the path. No user, query, fragment or escape fits. */
const HTTP_URL = /^https?:\/\/([a-z\d.-]+)(?::\d{1,5})?(\/[\w./-]*)?$/;
const ROOT = /^(?:(?:~|\.{0,2})\/|[A-Z]:\\)/;
const FILE_PATH = /^[\w./\\-]+$/;

/** A version, or one of the few words that have a digit and are no password, as `hunter2` is. */
const WITH_DIGITS = /^(?:v\d{1,2}(?:\.\d{1,2})?|oauth2|saml2|auth0|x509|k8s)$/;

const SHORT_WORD = /^[a-z]{0,3}$/;
const WORD = /^[A-Z]?[a-z]{2,19}$/;
const VOWELS = /[aeiouy]{1,3}/;

/** The consonants with which a syllable of English starts, and those with which it ends. */
const ONSET = "(?:[^aeiouy]|[bcfgps]l|[bcdfgptw]r|s[ckmnptw]|[cpstw]h|s[cpt]r|thr|kn)?";
const CODA = "(?:[lnr]?(?:[cdfgkmnpstv]|[cst]h)|[blrwxz]|ck|[cfpsx]t|ff|ll|mp|[gw]n|ght)?s?";
const FIRST_CONSONANTS = /* @__PURE__ */ new RegExp(`^${ONSET}$`);
const INNER_CONSONANTS = /* @__PURE__ */ new RegExp(`^${CODA}${ONSET}$`);
const LAST_CONSONANTS = /* @__PURE__ */ new RegExp(`^${CODA}$`);

/** `tls.crt` has this many. A part with more may be a code, such as `xkq-zpf-wrt`. */
const MAX_ABBREVIATIONS = 2;

/** Whether a text is an HTTP URL or a file's path in which every part reads as words or a version. */
export function isPlainLocation(text: string): boolean {
  return partsOf(text)?.every(readsAsWords) ?? false;
}

function partsOf(text: string): string[] | undefined {
  const [, host, path = ""] = HTTP_URL.exec(text) ?? [];
  if (host !== undefined) return [...host.split("."), ...path.split("/")];
  const belowRoot = text.replace(ROOT, "");
  const isPath = belowRoot === text ? looksLikePath(text) : FILE_PATH.test(belowRoot);
  return isPath ? belowRoot.split(/[/\\]/) : undefined;
}

function readsAsWords(part: string): boolean {
  if (WITH_DIGITS.test(part)) return true;
  const others = part
    .split(/[._-]/)
    .filter((piece) => !WITH_DIGITS.test(piece) && !isSpeakable(piece));
  return others.length <= MAX_ABBREVIATIONS && others.every((piece) => SHORT_WORD.test(piece));
}

function isSpeakable(word: string): boolean {
  if (!WORD.test(word)) return false;
  const [first = "", ...inner] = word.toLowerCase().split(VOWELS);
  const last = inner.pop();
  return (
    last !== undefined &&
    FIRST_CONSONANTS.test(first) &&
    inner.every((consonants) => INNER_CONSONANTS.test(consonants)) &&
    LAST_CONSONANTS.test(last)
  );
}
