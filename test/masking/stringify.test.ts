import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exactKey, OrderedMap, ParameterFilter, wordKey } from "../../src/index.js";
import { boom, deepFreeze } from "../helpers/helpers.js";
import { M, S } from "../helpers/secrets.js";

const filter = new ParameterFilter(["token"]);

describe("stringify", () => {
  test("is the JSON of filter, and changes nothing", () => {
    const filters = fc.constantFrom(["a"], ["a.b"], [(key) => key === "b"]);
    const value = fc.anything({
      key: fc.constantFrom("a", "b", "c", "__proto__", "toJSON"),
      withDate: true,
      withNullPrototype: true,
    });
    fc.assert(
      fc.property(filters, value, fc.constantFrom(5, 1e6), (chosen, data, maxNodes) => {
        const one = new ParameterFilter(chosen, { maxNodes });
        expect(one.stringify(deepFreeze([data]))).toBe(JSON.stringify(one.filter([data])));
      }),
    );
  });

  test.each([
    [undefined, "null"],
    [boom, "null"],
    [{ n: 12n }, '{"n":"12"}'],
    [
      new Map([
        ["token", S],
        [1, new Set([2n])],
      ]),
      `{"1":["2"],"token":"${M}"}`,
    ],
    [new OrderedMap({ token: S }), `{"token":"${M}"}`],
    [
      {
        a: 1,
        get b() {
          return boom();
        },
        token: S,
      },
      `{"a":1,"b":"[Unreadable]","token":"${M}"}`,
    ],
    [{ a: { toJSON: () => ({ token: S }) } }, `{"a":{"token":"${M}"}}`],
    [{ a: { toJSON: boom } }, '{"a":"[Unreadable]"}'],
  ])("writes case %#", (value, json) => expect(filter.stringify(value)).toBe(json));

  test("writes an error with all its parts", () => {
    const cause = new RangeError("inner");
    const error = Object.assign(new AggregateError([cause], "outer", { cause }), {
      token: S,
      status: 5,
    });
    const inner = { name: "RangeError", message: "inner", stack: cause.stack };
    expect(JSON.parse(filter.stringify(error))).toEqual({
      name: "AggregateError",
      message: "outer",
      stack: error.stack,
      cause: inner,
      errors: [inner],
      token: M,
      status: 5,
    });
  });
});

test("except spares a key from every key filter, but not what it holds", () => {
  const sparing = new ParameterFilter(["token", "a.b"], {
    except: [exactKey("max_tokens"), wordKey("page"), /^b$/, "usage"],
  });
  const given = { max_tokens: 1, pageToken: 2, a: { b: 3, bc: 4 }, tokenUsage: { token: 5, n: 6 } };
  expect(sparing.filter(given)).toEqual({
    ...given,
    a: { b: 3, bc: M },
    tokenUsage: { token: M, n: 6 },
  });
  expect(sparing.filterUrl("/?token=1&page_token=2")).toBe(`/?token=${M}&page_token=2`);
});

test("a Request or a Response becomes a summary without secrets, whatever the filters", () => {
  const none = new ParameterFilter();
  const headers = { cookie: S, "content-type": "a/b" };
  const request = new Request(`https://h/?token=${S}&a=1`, {
    method: "POST",
    headers,
    body: `password=${S}`,
  });
  const maskedHeaders = { ...headers, cookie: M };
  expect(none.filter({ request, cookie: "kept" })).toEqual({
    request: { method: "POST", url: `https://h/?token=${M}&a=1`, headers: maskedHeaders },
    cookie: "kept",
  });
  expect(none.filter(new Response(S, { status: 401, headers }))).toEqual({
    status: 401,
    headers: maskedHeaders,
  });
  expect(inspect(none.filter(request), { depth: null, showHidden: true })).not.toContain(S);
  expect(request.bodyUsed).toBe(false);
});
