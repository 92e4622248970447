/* global test, expect */
/* eslint-disable @typescript-eslint/no-require-imports -- Jest runs CommonJS */
const querystring = require("node:querystring");
const {
  IndifferentMap,
  Index,
  OrderedMap,
  ParameterFilter,
  Stash,
  StrongParameters,
} = require("keyed-collections");

test("takes objects from outside Jest's realm", async () => {
  const outer = await new Response('{"user":{"name":"Ada","password":"s"}}').json();
  expect(outer).not.toBeInstanceOf(Object);
  expect(new StrongParameters(outer).expect({ user: { name: String } })).toStrictEqual({
    name: "Ada",
  });
  expect(new StrongParameters(querystring.parse("n=1")).expect({ n: Number })).toBe(1);
  expect(new IndifferentMap(outer)).toEqual(
    new IndifferentMap({ user: { password: "s", name: "Ada" } }),
  );
  expect(new Index({ name: "a" }).add({ a: 1 })).not.toEqual(
    new Index({ name: "a" }).add({ a: 2 }),
  );

  // As the docs say: the order is ignored, and a map that differs has no diff.
  expect(new OrderedMap({ a: 1, b: 2 })).toEqual(new OrderedMap({ b: 2, a: 1 }));
  for (const Class of [IndifferentMap, OrderedMap, Stash]) {
    expect(() => expect(new Class([["a", 1]])).toEqual(new Class([["a", 2]]))).toThrow(
      /private member|incompatible receiver/,
    );
  }

  const masked = new ParameterFilter(["password"]).filter(
    structuredClone([new Map([["u", outer]]), new Date(0)]),
  );
  expect(masked[0].get("u").user.password).toBe("[FILTERED]");
  expect(masked[1].getTime()).toBe(0);
});
