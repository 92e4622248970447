// The keys that `LogFilter` masks by itself.

import { isSensitiveKey, keywordsOfSensitiveKeys } from "../../masking/sensitive-keys.js";
import type { Keyword } from "../syntax/keywords.js";

// The patterns below are for a key's words, in lower case and with one space between them.

/** A pattern, and the keywords of which each key that it matches has one. */
interface Name {
  readonly pattern: RegExp;
  readonly keywords: readonly Keyword[];
}

/** What is run together with `pass`, `pwd` or `pw`. The list is closed, since `bypass` is a word. */
const PASSWORD_OWNERS =
  "db|sql|mysql|pg|redis|ldap|bind|smtp|mail|ftp|ssh|proxy|user|admin|root|require|(?:src|dest)?(?:store|key)|keystore|truststore";

const JOINED_PASSWORD: Name = {
  pattern: /* @__PURE__ */ new RegExp(`\\b(?:(?:${PASSWORD_OWNERS})(?:pass|pwd?)|masterauth)\\b`),
  keywords: [
    /* @__PURE__ */ new RegExp(`pass(?<=(?:${PASSWORD_OWNERS})pass)`),
    /* @__PURE__ */ new RegExp(`pw(?<=(?:${PASSWORD_OWNERS})pw)`),
    /masterauth/,
  ],
};

/** Credentials that `SENSITIVE_KEYS` does not name. */
const CREDENTIALS: Name[] = [
  JOINED_PASSWORD,
  { pattern: /client ?key ?data$/, keywords: [/key/] },
  { pattern: /sess(?:ion)? ?(?:id|key)/, keywords: [/sess(?:ion)?[^a-z\d]*(?:id|key)/] },
  { pattern: /(?:^|\b(?:connect|express|koa|session) )sid$/, keywords: ["sid"] },
  { pattern: /\b(?:pat|dsn|psk|creds|pw)\b/, keywords: ["pat", "dsn", "psk", "creds", "pw"] },
  { pattern: /(?:ssh|app|hmac|license|licence|secure)key/, keywords: [/key/] },
  {
    pattern: /mnemonic|(?:seed|recovery|backup) ?(?:phrase|words)/,
    keywords: [/mnemonic/, /phrase/, /words/],
  },
  {
    pattern: /(?:code|oauth|pkce) ?verifier|client ?assertion/,
    keywords: [/verifier/, /assertion/],
  },
  {
    pattern: /oauth ?(?:signature|code)|device ?code$/,
    keywords: [/oauth/, /device[^a-z\d]*code/],
  },
  { pattern: /saml ?(?:response|request|art|assertion)/, keywords: [/saml/] },
  { pattern: /[cx]srf/, keywords: [/srf/] },
];

const SESSION: Name = { pattern: /^session$/, keywords: [/session/] };

/** A key with a word before it, and at most a variant after it: `STRIPE_KEY`, `appKeyLive`. */
const SOME_KEY: Name = {
  pattern:
    /(?:^| )([a-z\d]+) key(?: (?:live|test|prod|production|dev|staging|hex|pem|base|b|\d+))*$/,
  keywords: [/key/],
};

/** The words before a key that identifies something, and opens nothing. */
const IDENTIFYING = /* @__PURE__ */ new Set([
  ...["primary", "foreign", "unique", "composite", "natural", "surrogate", "index", "sort"],
  ...["partition", "shard", "row", "range", "hash", "column", "table", "evaluated", "start", "end"],
  ...["cache", "storage", "redis", "lock", "object", "s3", "blob", "file", "bucket", "asset"],
  ...["public", "pub", "publishable", "site", "websocket", "idempotency", "idempotence"],
  ...["routing", "binding", "message", "queue", "job", "task", "event", "dedup", "deduplication"],
  ...["translation", "i18n", "locale", "label", "title", "text", "error", "flag", "feature"],
  ...["project", "issue", "item", "record", "entity", "node", "field", "property", "attribute"],
  ...["config", "setting", "option", "tag", "metric", "group", "grouping", "correlation"],
  ...["query", "mutation", "lookup", "map", "data", "name", "id", "type", "value", "route"],
  ...["parent", "child", "next", "previous", "prev", "first", "last", "missing", "duplicate"],
  ...["analysis", "package", "parameter", "path", "worker"],
  ...["unknown", "invalid", "active", "selected", "hot", "shortcut", "pressed"],
]);

// A key with one of the next two is judged by what is left of its words, which may then spell any name.

/** Parts of a key that have a credential's word in them, but name no credential. */
const HARMLESS: Name = {
  pattern:
    /allow credentials|(?:[cx]srf )?(?:cookie|header) name$|tokens ?details|token ?type|(?:^|\b)(?:next ?page|page|paging|pagination|continuation|cursor|next|prev|previous|skip|delta|sync) ?token\b/g,
  keywords: [/credentials/, /cookie/, /header[^a-z\d]*name/, /token/],
};

/** What makes an `email` in the middle of a word, as in `nodemailer` but not `useremailaddress`. */
const MAIL_INSIDE_WORD: Name = {
  pattern: /(?<=[a-z]e ?)mail(?=[a-z])(?!s\b|addr|id|list)/g,
  keywords: [/mail(?<=e[^a-z\d]*mail)[a-z]/],
};

const COUNT = /tokens\b|token ?counts?$/;

/** What a key names, if it is one of the built-in names. */
export function kindOfName(key: string): "credential" | "count" | "session" | undefined {
  const words = wordsOf(key);
  const telling = words.replace(HARMLESS.pattern, "").replace(MAIL_INSIDE_WORD.pattern, " ");
  if (SESSION.pattern.test(telling)) return "session";
  const isCredential =
    isSensitiveKey(telling === words ? key : telling) ||
    CREDENTIALS.some(({ pattern }) => pattern.test(telling)) ||
    isServiceKey(telling);
  if (!isCredential) return undefined;
  return COUNT.test(words) ? "count" : "credential";
}

const PASSWORD = /(?:passw(?:or)?d|pass ?(?:phrase|code)|\b(?:pass|pwd?))$/;

/** Whether a key names a password and nothing else, as `DB_PASSWORD` does and `password_version` does not. */
export function isPasswordName(key: string): boolean {
  const words = wordsOf(key);
  const lastWord = words.slice(words.lastIndexOf(" ") + 1);
  return PASSWORD.test(words) || JOINED_PASSWORD.pattern.test(lastWord);
}

/** Every built-in name has one of these. */
export function keywordsOfNames(): Keyword[] {
  const names = [...CREDENTIALS, SESSION, SOME_KEY, HARMLESS, MAIL_INSIDE_WORD];
  return [...keywordsOfSensitiveKeys(), ...names.flatMap(({ keywords }) => keywords)];
}

/** `nextPageToken` and `NEXT_PAGE_TOKEN` give `next page token`. */
export function wordsOf(key: string): string {
  return key
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=key)(?=\d)|(?<=KEY)(?=\d)/g, " ")
    .replace(/[^a-z\d]+/gi, " ")
    .trim()
    .toLowerCase();
}

function isServiceKey(words: string): boolean {
  const owner = SOME_KEY.pattern.exec(words.slice(-100))?.[1];
  return owner !== undefined && !IDENTIFYING.has(owner);
}
