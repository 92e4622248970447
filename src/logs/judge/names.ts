// The keys that `LogFilter` masks by itself.

import { isSensitiveKey } from "../../masking/sensitive-keys.js";

// The patterns below are for a key's words, in lower case and with one space between them.

/** Credentials that `SENSITIVE_KEYS` does not name. */
const CREDENTIALS = [
  /sess(?:ion)? ?(?:id|key)/,
  /(?:^|\b(?:connect|express|koa|session) )sid$/,
  /\b(?:pat|dsn|psk|creds|pw)\b/,
  /(?:ssh|app|hmac|license|licence|secure)key/,
  /mnemonic|(?:seed|recovery|backup) ?(?:phrase|words)/,
  /(?:code|oauth|pkce) ?verifier|client ?assertion|oauth ?(?:signature|code)|device ?code$/,
  /saml ?(?:response|request|art|assertion)/,
  /[cx]srf/,
];

/** A key with a word before it, and at most a variant after it: `STRIPE_KEY`, `appKeyLive`. */
const SOME_KEY =
  /(?:^| )([a-z\d]+) key(?: (?:live|test|prod|production|dev|staging|hex|pem|base|b|\d+))*$/;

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
  ...["analysis", "package", "path", "worker"],
  ...["unknown", "invalid", "active", "selected", "hot", "shortcut", "pressed"],
]);

/** Parts of a key that have a credential's word in them, but name no credential. */
const HARMLESS =
  /allow credentials|(?:[cx]srf )?(?:cookie|header) name$|tokens ?details|token ?type|(?:^|\b)(?:next ?page|page|paging|pagination|continuation|cursor|next|prev|previous|skip|delta|sync) ?token\b/g;

/** What makes an `email` in the middle of a word, as in `nodemailer` but not `useremailaddress`. */
const MAIL_INSIDE_WORD = /(?<=[a-z]e ?)mail(?=[a-z])(?!s\b|addr|id|list)/g;

const COUNT = /tokens\b|token ?counts?$/;

/** What a key names, if it is one of the built-in names. */
export function kindOfName(key: string): "credential" | "count" | "session" | undefined {
  const words = wordsOf(key);
  const telling = words.replace(HARMLESS, "").replace(MAIL_INSIDE_WORD, " ");
  if (telling === "session") return "session";
  const isCredential =
    isSensitiveKey(telling === words ? key : telling) ||
    CREDENTIALS.some((pattern) => pattern.test(telling)) ||
    isServiceKey(telling);
  if (!isCredential) return undefined;
  return COUNT.test(words) ? "count" : "credential";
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
  const owner = SOME_KEY.exec(words.slice(-100))?.[1];
  return owner !== undefined && !IDENTIFYING.has(owner);
}
