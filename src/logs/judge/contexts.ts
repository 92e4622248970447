// Where a value stands in a text can show that it is no secret, as in "Failed to send email: timeout".

import { textBefore, type Pair } from "../syntax/pair.js";
import type { Span } from "../syntax/values.js";
import { looksLikePath, looksWritten } from "./looks.js";
import { isPasswordName } from "./names.js";

/** The lists are closed, since `ELEPHANT` has the look of an error's code. */
const REASONS = [
  /^(?:timeout|expired|revoked|invalid|malformed|missing|required|empty|unknown|unauthori[sz]ed|unauthenticated|forbidden|denied|refused|rejected|aborted|cancell?ed|failed|error|unavailable|unreachable|unsupported|mismatch|incorrect|throttled|bounced|offline)$/i,
  // The system's, and those of Node and OpenSSL.
  /^E(?:ACCES|ADDRINUSE|ADDRNOTAVAIL|AGAIN|AI_AGAIN|AUTH|BADF|BUSY|CANCELED|CONN(?:ABORTED|ECTION|REFUSED|RESET)|ENVELOPE|EXIST|HOSTUNREACH|INVAL|IO|ISDIR|MFILE|NET(?:DOWN|UNREACH)|NO(?:ENT|MEM|SPC|TDIR|TFOUND)|OF|PERM|PIPE|PROTO|ROFS|SOCKET(?:TIMEDOUT)?|TIMEDOUT)$/,
  /^(?:(?:UND_)?ERR_[A-Z_]{1,50}|CERT_HAS_EXPIRED|DEPTH_ZERO_SELF_SIGNED_CERT|SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_VERIFY_LEAF_SIGNATURE)$/,
  // OAuth's and gRPC's.
  /^(?:invalid_(?:request|client|grant|scope|token)|unauthorized_client|unsupported_grant_type|expired_token|insufficient_scope|(?:access|permission)_denied|server_error|temporarily_unavailable|not_found|deadline_exceeded|resource_exhausted)$/i,
];

const AFTER_WORD = /[a-z] $/i;
const HTTP_FAILURE = /^[45]\d\d$/;

/** What is never three digits long, as a card's code is. */
const LONG_SECRET = /(?:token|email|certificate|credential)s?$/i;

const ARCHITECTURE = /^(?:all|amd64|arm64|armhf|i386|ppc64el|riscv64|s390x)(?: [\d(]|$)/;
const PACKAGE = /^[a-z][a-z\d.-]*$/;
const GROUP = /^[a-z]+\.[a-z\d.-]+$/;
const ARTIFACT = /^[a-z][\w.-]*(?::(?:jar|pom|war|aar))?:\d{1,4}\.\d[\w.:-]*$/;

const BEFORE_CONDITION = /\b(?:where|on|and|or|set) \(?$/i;
const COLUMN = /^(?:[a-z_]+|[a-z]\d)\.[a-z_]+$/i;

const SESSION = /^session(?:id)?$/i;
const HEX_NUMBER = /^0x[\da-fA-F]{1,16}$/;

/** No value that is spared here is longer, which bounds the time of the patterns. */
const MAX_LENGTH = 200;

const CONTEXTS: Record<string, (pair: Pair, value: string) => boolean> = {
  "the reason for a failure": (pair, value) =>
    endsClause(pair) &&
    (REASONS.some((reason) => reason.test(value)) ||
      looksLikePath(value) ||
      (HTTP_FAILURE.test(value) && LONG_SECRET.test(pair.name))),
  "whether MySQL was given a password": (pair, value) =>
    textBefore(pair).endsWith("using ") && (value === "YES" || value === "NO"),
  "a Debian package, as in `ca-certificates:all`": ({ name, separator }, value) =>
    separator === ":" && PACKAGE.test(name) && ARCHITECTURE.test(value),
  "a Maven artifact, as in `com.google.auth:lib:1.2`": ({ name, separator }, value) =>
    separator === ":" && GROUP.test(name) && ARTIFACT.test(value) && looksWritten(value),
  "two columns in SQL, as in `ON a.key = b.key`": (pair, value) =>
    pair.separator.trim() === "=" &&
    BEFORE_CONDITION.test(textBefore(pair)) &&
    COLUMN.test(pair.name) &&
    COLUMN.test(value) &&
    looksWritten(value) &&
    !isPasswordName(pair.name),
  "the number of a session, as ZooKeeper logs it": ({ name, separator }, value) =>
    (separator === " " || separator === ": ") && SESSION.test(name) && HEX_NUMBER.test(value),
};

function endsClause(pair: Pair): boolean {
  return pair.separator === ": " && AFTER_WORD.test(textBefore(pair));
}

/** Whether a value without quotes is harmless where it stands. */
export function isHarmlessHere(pair: Pair, [start, end]: Span): boolean {
  if (start !== pair.start || end - start > MAX_LENGTH) return false;
  const value = pair.text.slice(start, end);
  return Object.values(CONTEXTS).some((isHarmless) => isHarmless(pair, value));
}

/** Whether a value that may look like a fact is none where it stands. */
export function isNoFactHere(pair: Pair, span: Span): boolean {
  return isConnectionPassword(pair, span) || isStartOfUrl(pair, span);
}

/** In a connection string, `PWD` is a password, however much it looks like a directory. */
function isConnectionPassword(pair: Pair, [, end]: Span): boolean {
  return /^pwd$/i.test(pair.name) && (/; ?$/.test(textBefore(pair)) || pair.text[end] === ";");
}

/** A bare value ends before `?a=`, and so would pass for a URL or a path without a query. */
function isStartOfUrl({ text }: Pair, [start, end]: Span): boolean {
  return (text[end] === "?" || text[end] === "#") && text.slice(start, end).includes("/");
}
