import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { exactKey, LogFilter, ParameterFilter, StrongParameters } from "../../src/index.js";
import { boom, cyclic, deepFreeze } from "../helpers/helpers.js";
import { M, masked, S } from "../helpers/secrets.js";

const log = new LogFilter();

/** Checks a JSON value through each of the three ways to filter it. */
function expectFiltered(value, expected, filter = log) {
  expect(filter.filter(deepFreeze(value))).toEqual(expected);
  expect(JSON.parse(filter.stringify(value))).toEqual(expected);
  expect(JSON.parse(filter.filterText(JSON.stringify(value, null, 1)))).toEqual(expected);
}

const expectSecretGone = (value, filter = log) =>
  expectFiltered(value, JSON.parse(masked(JSON.stringify(value))), filter);

test("is a ParameterFilter", () => {
  expect(log).toBeInstanceOf(ParameterFilter);
  expect(log.filterParam("sessionId", S)).toBe(M);
  expect(log.filterParam("note", `token=${S}`)).toBe(`token=${M}`);
  expect(log.filter(StrongParameters.fromQuery(`a[token]=${S}&b=1`))).toEqual({
    a: { token: M },
    b: "1",
  });
});

describe("by key", () => {
  test.each([
    ...["password", "authorization", "STRIPE_KEY", "sessionId", "session", "connect.sid", "sshKey"],
    ...["code_verifier", "_csrf", "X-XSRF-TOKEN", "GH_PAT", "SENTRY_DSN", "mnemonic", "seedPhrase"],
    ...["SAMLResponse", "client_assertion", "PHPSESSID", "openaiKey", "APP_KEY_LIVE", "tokens"],
    ...["Ocp-Apim-Subscription-Key", "refreshToken", "recovery_phrase", "oauth_verifier", "sid"],
    ...["dbpass", "DBPASS", "smtppwd", "bindpw", "requirepass", "SSHPASS", "client-key-data"],
  ])("masks %s", (key) => expectSecretGone({ [key]: S, user: "ada" }));

  test.each([
    { max_tokens: 50, usage: { prompt_tokens: 11, prompt_tokens_details: { cached_tokens: 0 } } },
    { totalTokenCount: 3, token_count: 4, token_type: "bearer", tokenType: "DPoP" },
    { nextPageToken: "c2", NextToken: "c3", continuationToken: "c4", page_token: "c5" },
    { email_verified: true, hasPassword: false, password: null },
    { statusCode: 401, code: "ECONNRESET", signature: "f(x)", path: "/a", compat: "1", side: "l" },
    {
      primaryKey: "id",
      cache_key: "a",
      publicKey: "pk",
      key: "k",
      idempotencyKey: "i",
      monkey: "m",
    },
    { session: { user: "ada" } },
    { bypass: 1, compass: "n", ParameterKey: "InstanceType" },
  ])("spares %j", (value) => expectFiltered(value, value));

  test("a number under a name that is no count is a secret", () => {
    expectFiltered({ token: 123456, pin: 1234 }, { token: M, pin: M });
  });

  test("the user's filters spare nothing, and except spares a key but not what it holds", () => {
    const filter = new LogFilter(["max_tokens", "a.b"], { except: [exactKey("email"), "auth"] });
    expectFiltered(
      {
        max_tokens: 5,
        a: [{ b: true }],
        email: "a@b.c",
        auth: { password: S, url: `/?token=${S}` },
      },
      { max_tokens: M, a: [{ b: M }], email: "a@b.c", auth: { password: M, url: `/?token=${M}` } },
      filter,
    );
  });
});

describe("by a name held as data", () => {
  test.each([
    [
      [
        ["authorization", S],
        ["host", "h"],
      ],
    ],
    [{ name: "Cookie", value: S }],
    [{ value: S, key: "X-Api-Key" }],
    [{ Name: "DB_PASSWORD", Value: S }],
    [{ headers: ["host", "h", "cookie", S] }],
    [{ args: ["tool", "--password", S, `--token=${S}`, "--verbose", "file"] }],
    [{ errors: [{ path: "password", value: S, msg: "too short" }] }],
  ])("%j", (value) => expectSecretGone(value));

  test.each([
    [{ name: "Host", value: "h" }],
    [{ fields: ["password", "name", "age"] }],
    [{ headers: ["host", "cookie", "accept", "text"] }],
    [["--no-password", "file", "--password-stdin", "registry", "--token", "--verbose"]],
  ])("spares %j", (value) => expectFiltered(value, value));
});

describe("in every string", () => {
  test.each([
    { body: `{"user":"ada","password":"${S}"}` },
    { referer: `/r?token=${S}` },
    { MONGODB_URI: `mongodb://app:${S}@h/db` },
    { rawQueryString: `a=1&token=${S}` },
  ])("%j", (value) => expectSecretGone(value));

  test("a key is text too", () => {
    expectFiltered({ [`https://a:${S}@h/`]: 1, b: 2 }, { [`https://a:${M}@h/`]: 1, b: 2 });
  });

  test("an error's message, stack and cause", () => {
    const error = new TypeError(`request to http://h/x?api_key=${S} failed`, {
      cause: new Error(`token=${S}`),
    });
    const copy = log.filter(error);
    expect(copy).toBeInstanceOf(TypeError);
    expect([copy.message, copy.stack]).toEqual([masked(error.message), masked(error.stack)]);
    expect(inspect(copy) + log.stringify(error)).not.toContain(S);
  });

  test("URLs, maps, sets, headers and requests", () => {
    const url = `https://h/cb?code=${S}`;
    const request = new Request(url, { method: "POST", headers: { referer: url }, body: S });
    const values = [new URL(url), new Map([["a", url]]), new Set([url]), request, new String(url)];
    expect(JSON.parse(log.stringify(values))).toEqual([
      masked(url),
      { a: masked(url) },
      [masked(url)],
      {
        method: "POST",
        url: masked(url),
        headers: { "content-type": "text/plain;charset=UTF-8", referer: masked(url) },
      },
      masked(url),
    ]);
    expect(inspect(log.filter(values), { depth: null })).not.toContain(S);
  });
});

describe("the options", () => {
  test("secrets are found wherever they stand, also encoded", () => {
    const secret = 'p@ss "w/ö+rd';
    const filter = new LogFilter([], { secrets: [secret, undefined, null, "short", "12345678"] });
    const spellings = [
      secret,
      encodeURIComponent(secret),
      new URLSearchParams({ a: secret }).toString().slice(2),
    ];
    for (const spelling of [...spellings, JSON.stringify(secret).slice(1, -1)]) {
      expect(filter.filterText(`x${spelling}y short`)).toBe(`x${M}y short`);
    }
    expectFiltered({ a: [secret], b: 12345678, c: 5 }, { a: [M], b: M, c: 5 }, filter);
  });

  test("patterns mask their matches, whatever their flags", () => {
    const filter = new LogFilter([], { patterns: [/acme-\d+/iy, /z*/] });
    expect(filter.filterText("ACME-1 and acme-22")).toBe(`${M} and ${M}`);
    expectFiltered({ a: "acme-1" }, { a: M }, filter);
  });

  test("a mask function gets each secret once, with its key", () => {
    const seen = [];
    const filter = new LogFilter([], {
      mask: (value, key) => (seen.push([key, value]), `#${seen.length}`),
    });
    expect(filter.filterText('password=one {"token":"t\\u0077o"}')).toBe(
      'password=#2 {"token":"#1"}',
    );
    expect(seen).toEqual([
      ["token", "two"],
      ["password", "one"],
    ]);
  });

  test.each([null, undefined, 5, { a: 1 }, 'a"b'])(
    "JSON stays valid with a mask that gives %j",
    (result) => {
      const filter = new LogFilter([], { mask: () => result });
      const text = filter.filterText(
        JSON.stringify({ token: [S], url: `/?token=${S}`, text: `pin: ${S}` }),
      );
      expect(Object.keys(JSON.parse(text))).toEqual(["token", "url", "text"]);
      expect(text).not.toContain(S);
    },
  );

  test.each([{ secrets: "abcdefg" }, { secrets: [5] }, { patterns: ["a"] }, { except: [boom] }])(
    "%o is a TypeError",
    (options) => expect(() => new LogFilter([], options)).toThrow(TypeError),
  );
});

test("it never throws", () => {
  const filter = new LogFilter([boom], { mask: boom });
  expect(filter.filterText(`token=${S}`)).toBe(`token=${M}`);
  expect(log.filterText({ toString: boom })).toBe("[Unreadable]");
  expect(log.stringify(cyclic())).toBe('{"a":"[Circular]"}');
});

test.each(["filter", "stringify", "filterParam", "filterUrl", "filterText", "filterStream"])(
  "%s says what to write when it is passed on without its object",
  (method) => {
    const advice = `(value) => log.${method}(value)`;
    expect(() => ["a"].map(log[method])).toThrow(advice);
    expect(() => ({ hook: log[method] }).hook("a")).toThrow(advice);
  },
);
