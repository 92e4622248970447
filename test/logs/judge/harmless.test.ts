import { describe, expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { M, S } from "../../helpers/secrets.js";
import { changes, expectText, log, masks, spares } from "../../helpers/texts.js";

const RANDOM = "f3Kq9xLm27Zt8vBw41Rd";
const everything = new LogFilter([/./]);

/** Checks a field as data, as JSON, as a named value, and printed in a text. */
function expectField(key, value, expected) {
  expect(log.filter({ [key]: value })).toEqual({ [key]: expected });
  expect(log.filter({ name: key, value })).toEqual({ name: key, value: expected });
  expect(log.filterText(JSON.stringify({ [key]: value }))).toBe(
    JSON.stringify({ [key]: expected }),
  );
  expectText(`got ${key}: "${value}" here`, `got ${key}: "${expected}" here`);
}

const FACTS = [
  ["token_expires_at", "2026-01-02T03:04:05Z"],
  ["passwordChangedAt", 1767323045000],
  ["cookieExpires", "Fri, 02 Jan 2026 03:04:05 GMT"],
  ["JWT_EXPIRES_IN", "15m"],
  ["otp_ttl", 300],
  ["tokenExpiry", 3600],
  ["minPassLength", 8],
  ["SALT_ROUNDS", "10"],
  ["pin_attempts", 3],
  ["secretName", "db"],
  ["api_key_name", "billing-prod-v2"],
  ["authMethod", "oauth"],
  ["auth_type", "oauth2"],
  ["jwt.algorithm", "RS256"],
  ["emailStatus", "sent"],
  ["cvc_check", "pass"],
  ["secret_version", "v3"],
  ["time_to_first_token_ms", 212],
  ["tokens_per_second", 41.5],
  ["x-ratelimit-remaining-tokens", "149000"],
  ["x-ratelimit-reset-tokens", "6m0s"],
  ["jsonwebtoken", "9.0.2"],
  ["cookie", "^1.4.7"],
  ["next-auth", ">=4.0.0 <5 || ^5.0.0-beta.3"],
  ["topologyKey", "kubernetes.io/hostname"],
  ["PWD", "/home/ada"],
  ["generate-password", "^1.7.1"],
  ["password_version", "1.2.3"],
  ["tokenUrl", "https://example.com/oauth/token"],
  ["token_endpoint", "https://login.microsoftonline.com/common/oauth2/v2.0/token"],
  ["AUTH_URL", "http://localhost:8080/.well-known/openid-configuration"],
  ["passwordFile", "/run/secrets/db"],
  ["TOKEN_PATH", "/var/run/secrets/kubernetes.io/serviceaccount/token"],
  ["privateKeyPath", "~/.ssh/id_rsa"],
  ["certificate_file", "certs/tls.crt"],
];

describe("a fact about a secret", () => {
  test.each(FACTS)("%s: %j stays", (key, value) => expectField(key, value, value));

  test.each(FACTS)("%s masks what does not look like one", (key) => {
    for (const secret of [S, RANDOM, "hunter2", "p@ss word"]) expectField(key, secret, M);
  });

  test.each(FACTS)("%s is masked by the user's own filter", (key, value) => {
    expect(everything.filter({ [key]: value })).toEqual({ [key]: M });
    expect(everything.filterText(`${key}="${value}"`)).toBe(`${key}="${M}"`);
  });

  test.each([
    ["password", "2026-01-02"],
    ["pin", 1234],
    ["pin", "12.34"],
    ["cvc_check", 123],
    ["passwordCheck", "elephant"],
    ["otp_attempts", 482917],
    ["otp_time", 482917],
    ["status_token", "sent"],
    ["auth_state", "elephant"],
    ["credit_card_expiry", "2026-01-31"],
    ["credit_card_name", "ada"],
    ["sessionId", 17],
    ["PWD", "/x"],
    ["password", "24.12.90"],
    ["password", "^1.2.3"],
    ["DB_PASSWORD", "1.2.3"],
    ["db-password", "24.12.90"],
    ["dbpass", "24.12.90"],
    ["sessionKey", "0x9f86d081884c7d65"],
    ["session", "0x14ed93111f20027"],
    ["token", "https://example.com/oauth/token"],
    ["auth_profile", "/run/secrets/db"],
    ["passwordFile", "my.pass"],
    ["passwordFile", `/run/secrets/${RANDOM}`],
    ["tokenUrl", "https://ada@example.com/token"],
    ["tokenUrl", "https://example.com/token?for=ada"],
    ["tokenUrl", "https://example.com/token#ada"],
    ["tokenUrl", "redis://example.com/token"],
    ["tokenUrl", `https://${RANDOM.toLowerCase()}.example.com/token`],
    ...["X", S, RANDOM, "482917", "42", "hunter2", "xkqjzpfw", "xkq-zpf-wrt", "aBcDeF"].map(
      (code) => ["emailVerificationUrl", `https://h/verify/${code}`],
    ),
    ["PWD", `/home/${RANDOM}`],
  ])("%s: %j is none", (key, value) => expectField(key, value, M));

  test("a date stays only under a key that names a time", () => {
    const date = new Date(0);
    expect(log.filter({ tokenExpiresAt: date, token: date })).toEqual({
      tokenExpiresAt: date,
      token: M,
    });
  });

  test("a spared object is still read", () => {
    const usage = (secret) => ({
      token_usage: { input: 3, apiKey: secret, url: `/?pin=${secret}` },
    });
    expect(log.filter(usage(S))).toEqual(usage(M));
    expect(log.filterText(JSON.stringify(usage(S)))).toBe(JSON.stringify(usage(M)));
    expect(log.filter({ token_usage: [S], auth_status: { a: S } })).toEqual({
      token_usage: M,
      auth_status: M,
    });
  });

  spares([
    '{"@inquirer/password":"4.0.1"}',
    "token_expires_at=2026-01-02T03:04:05Z minPassLength: 8",
    "tokens_per_second=41.5 time_to_first_token_ms: 212",
    "token_usage: { input: 3 }",
    "x-ratelimit-remaining-tokens: 149000\r\nx-ratelimit-reset-tokens: 1.5s\r\n",
    "GET /in?auth_method=oauth&token_ttl=60",
    "tool --secret-name db --auth-type basic",
    "HOME=/home/ada\nPWD=/home/ada",
    "tokenUrl: https://example.com/oauth/token\r\npasswordFile: /run/secrets/db\r\n",
    "DB_PASSWORD_FILE=/run/secrets/db tool --token-file ./token",
  ]);
  masks([`token_usage: { input: 3, token: '${S}' }`, `auth_method=oauth token=${S}`]);
});

describe("email", () => {
  test.each(["nodemailer", "NODEMAILER_HOST", "activeMailer"])("is not in %s", (key) =>
    expectField(key, "smtp", "smtp"),
  );
  test.each(["useremail", "useremails", "useremailaddress", "emailto", "nodemailer_pass"])(
    "%s is masked",
    (key) => expectField(key, S, M),
  );
});

describe("where a value stands", () => {
  const HARMLESS = [
    "Failed to refresh token: ECONNRESET",
    "Failed to refresh token: invalid_grant",
    "Failed to refresh token: 401",
    "Error sending email: timeout",
    "Could not verify certificate: CERT_HAS_EXPIRED.\r\nRetrying",
    "Failed to load certificate: /etc/ssl/a.pem",
    "Cannot read private key: ./certs/server1.key",
    "Access denied for user 'ada'@'h' (using password: YES)",
    "status installed ca-certificates:all 20230311",
    "Setting up libsecret-1-0:amd64 (0.20.5-3)",
    "ca-certificates:all",
    "on a.key=b.key",
    "com.google.auth:lib:1.2",
    "+- io.jsonwebtoken:jjwt-api:jar:0.11.5:compile",
    "WHERE a.key = b.key",
    "Closed session 0x14ed93111f20027",
    "Expiring session 0x14ed93111f20027, timeout of 30000ms exceeded",
    "Closed connection which had sessionid 0x14ed93111f20027",
    "Session: 0x14ed93111f20027 closed",
    "join sessions s on u.api_token = s.token",
  ];
  spares(HARMLESS);

  test.each(HARMLESS)("the user's own filter masks in %j", (text) => {
    expect(everything.filterText(text)).toContain(M);
  });

  masks([`Failed to refresh token: ${S}`]);

  changes([
    ["githubtoken=x", `githubtoken=${M}`],
    ["password: ELEPHANT", `password: ${M}`],
    ["Failed with password: ELEPHANT", `Failed with password: ${M}`],
    ["password: timeout", `password: ${M}`],
    ['Wrong password: "timeout"', `Wrong password: "${M}"`],
    ["Invalid cvv: 401", `Invalid cvv: ${M}`],
    ["Invalid password: /ab/cd", `Invalid password: ${M}`],
    [`Failed to load token: /run/${RANDOM}/a.txt`, `Failed to load token: ${M}`],
    ["UID=sa;PWD=/x", `UID=sa;PWD=${M}`],
    ["WHERE a.key = hunter2.xyz", `WHERE a.key = ${M}`],
    [`token_at:1767323045,${S}`, `token_at:${M}`],
    ["UID=sa;PWD=/home/ada", `UID=sa;PWD=${M}`],
    ["otp_time=482917 pin_attempts=0", `otp_time=${M} pin_attempts=0`],
    [`/in?token_ttl=60,${S}`, `/in?token_ttl=${M}`],
    ["WHERE u.password = my.pass", `WHERE u.password = ${M}`],
    ["tokenUrl=https://example.com/token?for=ada", `tokenUrl=${M}?for=ada`],
    ["session=0x14ed93111f20027", `session=${M}`],
    ["session: '0x14ed93111f20027'", `session: '${M}'`],
    ["session: 0x9f86d081884c7d659", `session: ${M}`],
    ["sessionKey: 0x9f86d081884c7d65", `sessionKey: ${M}`],
    ["stripe.key = my.secret", `stripe.key = ${M}`],
    [`com.acme.token:${RANDOM}:1.2`, `com.acme.token:${M}`],
  ]);
});
