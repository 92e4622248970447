import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { arrayOf, Integer, StrongParameters } from "../../src/index.js";

const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";

const KINDS = {
  Fetch: (type, body, query = "") =>
    new Request(`http://h/${query}`, { method: "POST", headers: { "content-type": type }, body }),
  Node: (type, body, query = "") =>
    Object.assign(Readable.from([Buffer.from(body)]), {
      headers: { "content-type": type },
      url: `/${query}`,
      params: { amount: "7" },
    }),
};
const dataOf = async (request, options) =>
  (await StrongParameters.fromBody(request, options)).toUnsafeObject();

describe.each(Object.entries(KINDS))("fromBody of a %s request", (_, request) => {
  test.each(["?amount=9&to=eve", "?a=%E9", "?a=1&a[b]=2", "?__proto__=1"])(
    "ignores the route and %s",
    async (query) => {
      expect(await dataOf(request(JSON_TYPE, '{"amount":5}', query))).toEqual({ amount: 5 });
    },
  );

  test.each([[[1, { a: 2 }]], [[]], [0], [false], [null]])(
    "puts %j under _json, parsed or not",
    async (_json) => {
      expect(await dataOf(request(JSON_TYPE, JSON.stringify(_json)))).toEqual({ _json });
      expect(await dataOf(request(JSON_TYPE, ""), { body: _json })).toEqual({ _json });
    },
  );

  test("reads a JSON string, and nothing as nothing", async () => {
    expect(await dataOf(request(JSON_TYPE, '""'))).toEqual({ _json: "" });
    expect(await dataOf(request(JSON_TYPE, " \n"))).toEqual({});
    expect(await dataOf(request("text/plain", ""), { body: null })).toEqual({});
  });

  test("reads a JSON Patch, which fromRequest refuses", async () => {
    const patch = () =>
      request("application/json-patch+json", '[{"op":"remove","path":"/a","x":1}]');
    const params = await StrongParameters.fromBody(patch());
    expect(params.expect({ _json: [["op", "path"]] })).toEqual([{ op: "remove", path: "/a" }]);
    await expect(StrongParameters.fromRequest(patch())).rejects.toThrow(
      /must be an object; fromBody/,
    );
  });

  test("reads a form as a form, parsed or not, within its limit", async () => {
    for (const body of [undefined, { ids: "1" }]) {
      const params = await StrongParameters.fromBody(request(FORM, "ids=1", "?ids=2"), { body });
      expect(params.expect({ ids: arrayOf(Integer) })).toEqual([1]);
    }
    await expect(dataOf(request(FORM, "ids=1"), { maxBodySize: 4 })).rejects.toMatchObject({
      status: 413,
    });
  });
});

test("a webhook that was read for its signature is given as the option body", async () => {
  const request = KINDS.Fetch(JSON_TYPE, '{"amount":5}', "?amount=9");
  const body = await request.arrayBuffer();
  await expect(dataOf(request)).rejects.toThrow(/fromBody .* option body/);
  expect(await dataOf(request, { body })).toEqual({ amount: 5 });
});
