import fc from "fast-check";
import { expect, test } from "vitest";
import { exactKey, LogFilter, SENSITIVE_KEYS, wordKey } from "../../../src/index.js";
import { Prefilter } from "../../../src/logs/engine/prefilter.js";
import { KnownSecrets } from "../../../src/logs/judge/known-secrets.js";
import { kindOfName } from "../../../src/logs/judge/names.js";
import { policyOf } from "../../../src/masking/policy.js";
import { changedSample } from "../../helpers/samples.js";

const prefilterFor = (keyPatterns = [], { secrets, patterns } = {}) =>
  new Prefilter(keyPatterns, new KnownSecrets(secrets, patterns), policyOf(keyPatterns, {}));

/** It matches nothing, and has no known keyword, so it turns the prefilter off. */
const OFF = /(?!)/;

const PARTS =
  `pass passw word phrase code codes secret token credential authorization cookie certificate
  e mail mailer api access private master key social security credit debit card num no cc number
  verification recovery backup auth mfa 2fa one time raw headers header name pwd jwt bearer salt cert otp
  totp pin ssn cvv cvc sess session id sid connect pat dsn psk creds pw ssh app mnemonic seed words
  oauth pkce verifier client assertion signature device saml response csrf xsrf db require store bind
  data p i n x 2 iban v2 acct`.split(/\s+/);

const name = fc
  .array(
    fc.tuple(
      fc.constantFrom("", "", "", "_", "-", " ", ".", "é", "__"),
      fc.constantFrom(...PARTS),
      fc.constantFrom(
        (part) => part,
        (part) => part.toUpperCase(),
        (part) => part[0].toUpperCase() + part.slice(1),
        (part) => part.replace("k", "\u212a").replace("s", "\u017f"),
      ),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((parts) => parts.map(([before, part, respell]) => before + respell(part)).join(""));

const runs = (times) => ({ numRuns: times * fc.readConfigureGlobal().numRuns });

test("every built-in name has a keyword", () => {
  const prefilter = prefilterFor();
  fc.assert(
    fc.property(name, (key) => !kindOfName(key) || !prefilter.rulesOut(key)),
    runs(100),
  );
});

const inText = fc
  .tuple(
    name,
    fc.constantFrom(
      (key) => `${key}=Vq7mZ2`,
      (key) => `a ${key}: "acct-42"`,
      (key) => JSON.stringify({ card: { [key]: "acct-42", n: 1.23456e25 } }),
      (key) => `{"${key}":[[[1.23456e5]]]}`,
      (key) => `/a?${key.replaceAll(" ", "+")}=acct%2D42&a[b][c][d]=correct+horse`,
      (key) => `<${key}>x</${key}>`,
      (key) => `[ '${key}', 'x' ]`,
    ),
  )
  .map(([key, write]) => write(key));

test.each([
  ["no options", [], {}],
  ["text and symbols", ["iban", Symbol("x_n"), "card.n", /^acct$/i], {}],
  ["exactKey and wordKey", [exactKey("_iban"), wordKey("v2"), wordKey("2 x"), exactKey("i n")], {}],
  ["SENSITIVE_KEYS", SENSITIVE_KEYS, { except: ["card"] }],
  ["listed secrets", [], { secrets: ["correct horse", "123456"] }],
  ["patterns", [], { patterns: [/^acct-\d+$/] }],
  ["low limits", [], { maxDepth: 3, maxNodes: 2 }],
])("with %s, the prefilter is on, and never changes a result", (_, keyPatterns, options) => {
  expect(prefilterFor(keyPatterns, options).rulesOut("GET /a/7 200")).toBe(true);
  const on = new LogFilter(keyPatterns, options);
  const off = new LogFilter([...keyPatterns, OFF], options);
  const results = (log, text) => [log.filterText(text), log.filter({ card: text, b: [text] })];
  fc.assert(
    fc.property(fc.oneof(inText, changedSample), (text) => {
      expect(results(on, text)).toEqual(results(off, text));
    }),
    runs(5),
  );
});

test.each([[OFF], [() => false], ["ñ"], [/ib(?:an)?/], [exactKey("$")]])(
  "is off for %o",
  (keyPattern) => {
    expect(prefilterFor([keyPattern]).rulesOut("all is well")).toBe(false);
  },
);

test.each([
  "2026-01-02T03:04:05.678+01:00 INFO stop at the top in time",
  '::1 - - [02/Jan/2026:03:04:05 +0000] "GET /users/7?page=2 HTTP/1.1" 200 512',
  "    at run (/app/node_modules/@scope/lib/index.js:1:2)",
  '{"level":30,"time":1767323045678,"msg":"shipping to the author, path inside"}',
])("rules out %j", (text) => expect(prefilterFor().rulesOut(text)).toBe(true));
