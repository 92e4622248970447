import { describe, expect, test } from "vitest";
import { exactKey, ParameterFilter, SENSITIVE_KEYS, wordKey } from "../../src/index.js";
import { boom } from "../helpers/helpers.js";

const M = "[FILTERED]";
const mask = (filters, value, options) => new ParameterFilter(filters, options).filter(value);
const masks = (filters, key) => new ParameterFilter(filters).filterParam(key, 1) === M;

test("text matches part of a key, in any case and composition", () => {
  expect(
    mask(["passw", Symbol("É(")], { a: { b: [{ Password: 1234, "e\u0301(x": [], c: 1 }] } }),
  ).toEqual({
    a: { b: [{ Password: M, "e\u0301(x": M, c: 1 }] },
  });
});

test("a path leaves out positions, and may leave out numeric keys", () => {
  const data = { cards: [{ code: 1 }], my: { cards: { 0: { code: 1 } } }, code: 1 };
  expect(mask(["cards.code"], data)).toEqual({
    cards: [{ code: M }],
    my: { cards: { 0: { code: M } } },
    code: 1,
  });
  expect(mask([/cards\.0\.code/], data)).toEqual({ ...data, my: { cards: { 0: { code: M } } } });
});

test("the documented equivalents of fast-redact's wildcards", () => {
  const data = { secrets: { a: 1, b: {} }, accounts: { x: { pin: 1, y: { pin: 2 } } } };
  const result = mask(["secrets.", /^accounts\.[^.]+\.pin$/], data, { mask: () => undefined });
  expect(JSON.stringify(result)).toBe('{"secrets":{},"accounts":{"x":{"y":{"pin":2}}}}');
});

test("the flags g and y change nothing", () => {
  const filters = Object.freeze([Object.freeze(/pin/g), /code/y]);
  expect(mask(filters, { pin: 1, pin2: 1, zipcode: 1 })).toEqual({ pin: M, pin2: M, zipcode: M });
});

test("callbacks see each unmasked leaf", () => {
  const data = { user: { password: "s", list: [1, 2, 3, 4] } };
  const seen = [];
  const answers = { 1: true, 2: false, 4: null };
  const callback = (...args) => (seen.push(args), answers[args[1]]);
  expect(mask(["password", callback], data)).toEqual({
    user: { password: M, list: [M, 2, 3, null] },
  });
  expect(seen).toEqual([1, 2, 3, 4].map((n) => ["list", n, data, ["user", "list"]]));
  expect(mask([boom], { a: 1 })).toEqual({ a: M });
});

test("the mask is a value or a function", () => {
  const data = { a: { pin: "1234" } };
  expect(mask(["pin"], data, { mask: null })).toEqual({ a: { pin: null } });
  expect(mask(["pin"], data, { mask: (...args) => args })).toEqual({
    a: { pin: ["1234", "pin", ["a", "pin"]] },
  });
  expect(mask(["pin"], data, { mask: boom })).toEqual({ a: { pin: M } });
});

test("precompile gives a shorter list that masks the same", () => {
  const filters = [
    "a1",
    "b2",
    "x.y",
    /(c)\1/,
    /(d)\1/,
    /(?<n>e3)/,
    /(?<n>f4)/,
    /^g$/,
    /^h$/g,
    /^i$/i,
    wordKey("pin"),
    wordKey("ssn"),
  ];
  const compiled = ParameterFilter.precompile(filters);
  expect(compiled.length).toBeLessThan(filters.length);
  const keys = [
    "A1",
    "b2",
    "x.y",
    "cc",
    "dd",
    "e3",
    "f4",
    "g",
    "h",
    "I",
    "mySSN",
    "xzy",
    "d",
    "G",
    "spin",
  ];
  expect(keys.map((key) => masks(compiled, key))).toEqual(keys.map((_, i) => i < 11));
});

test("verdicts stay right past the cache's bound", () => {
  const filter = new ParameterFilter(["7"]);
  for (let i = 0; i < 10_000; i++) {
    if ((filter.filterParam(`k${i}`, 1) === M) !== `${i}`.includes("7")) expect.fail(`k${i}`);
  }
  expect(filter.filterParam("k7", 1)).toBe(M);
});

test.each([["password"], [[1]], [[null]], [[], { maxDepth: "deep" }]])("refuses %j", (...args) => {
  expect(() => new ParameterFilter(...args)).toThrow(TypeError);
});

describe.each([
  ["exactKey(id)", [exactKey("id")], "id ID Id", "_id id_ userId idea"],
  ["exactKey(apiKey)", [exactKey("apiKey")], "api_key API-KEY apikey", "api_key_id myApiKey"],
  ["exactKey(a.b)", [exactKey("a.b")], "a.b A.B", "axb"],
  [
    "wordKey(ssn)",
    [wordKey("ssn")],
    "ssn userSSN user_ssn SSNValue USER_SSN ssn1 x.Ssn",
    "className CLASSNAME ssnake",
  ],
  ["wordKey(größe)", [wordKey("größe")], "meineGröße GRÖSSE_CM", "übergröße"],
  [
    "SENSITIVE_KEYS",
    SENSITIVE_KEYS,
    `password PASSWD db_pass pwd passPhrase dbpassword client_secret accessToken REFRESH_TOKEN csrftoken X-Api-Key
     apikey AWS_ACCESS_KEY_ID privateKey Authorization proxy-authorization auth Set-Cookie cookies salt
     tlsCert certificate otp totpCode oneTimeCode otpCode mfa_code pin ssn socialSecurityNumber cardNumber CARD_NUMBER
     credit-card ccNumber cvv cardCVC cvv2 securityCode card_code email E-Mail userEmail jwt credentials rawHeaders`,
    `className author authority AUTHOR footprint shipping spinner passenger bypass compass secretary tokenizer
     basalt certain concert key keyboard monkey code statusCode card timecode name hotpot description`,
  ],
])("%s", (_, filters, masked, spared) => {
  test("masks", () =>
    expect(masked.split(/\s+/).filter((key) => !masks(filters, key))).toEqual([]));
  test("spares", () =>
    expect(spared.split(/\s+/).filter((key) => masks(filters, key))).toEqual([]));
});

test("SENSITIVE_KEYS masks only these keys of the real webhook payloads", async () => {
  const { default: events } = await import("@octokit/webhooks-examples/api.github.com/index.json");
  const keys = new Set();
  JSON.stringify(
    events.flatMap((event) => event.examples),
    function (key, value) {
      if (key && !Array.isArray(this)) keys.add(key);
      return value;
    },
  );
  expect({
    of: keys.size,
    masked: [...keys].filter((key) => masks(SENSITIVE_KEYS, key)).sort(),
  }).toMatchInlineSnapshot(`
    {
      "masked": [
        "access_tokens_url",
        "email",
        "emails",
        "organization_billing_email",
        "organization_secrets",
        "secret",
        "secret_scanning_alerts",
        "secrets",
      ],
      "of": 596,
    }
  `);
});
