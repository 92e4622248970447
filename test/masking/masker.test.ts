import { inspect, types } from "node:util";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import { boom, cyclic, deepFreeze, formOf, nested } from "../helpers/helpers.js";

const { IndifferentMap, OrderedMap, ParameterFilter, Stash, StrongParameters } = library;
const M = "[FILTERED]";
const mask = (value, options) =>
  new ParameterFilter(["password", "card.code"], options).filter(value);
const shared = { password: "s", a: 1 };
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const broken = (object, key) => Object.defineProperty(object, key, { get: boom, enumerable: true });

test.each([
  ["frozen data", deepFreeze({ a: [{ password: "s" }] }), { a: [{ password: M }] }],
  ["a shared object", [shared, shared], Array(2).fill({ password: M, a: 1 })],
  ["a cycle", cyclic(), { a: "[Circular]" }],
  ["toJSON", { u: { toJSON: () => ({ password: "s" }) } }, { u: { password: M } }],
  ["a throwing toJSON", [{ toJSON: boom }], ["[Unreadable]"]],
  ["a throwing getter", broken({ password: "s" }, "x"), { x: "[Unreadable]", password: M }],
  ["a throwing element", broken([1, 2], 0), ["[Unreadable]", 2]],
  ["a revoked proxy", { p: revoked.proxy, a: 1 }, { p: "[Unreadable]", a: 1 }],
  [
    "an instance",
    new (class {
      password = "s";
      a = 1;
    })(),
    { password: M, a: 1 },
  ],
  [
    "symbol keys",
    { [Symbol.for("password")]: 1, [Symbol.for("a")]: shared },
    { [Symbol.for("password")]: M, [Symbol.for("a")]: { password: M, a: 1 } },
  ],
  [
    "a map",
    new Map([
      ["password", "s"],
      [shared, 1],
    ]),
    new Map([
      ["password", M],
      [{ password: M, a: 1 }, 1],
    ]),
  ],
  ["headers", new Headers({ "X-Password": "s", A: "1" }), { "x-password": M, a: "1" }],
  [
    "a form",
    formOf(["card[code]", "1"], ["a", "1"], ["a", "2"]),
    { "card[code]": M, a: ["1", "2"] },
  ],
  ["a URL", [new URL("http://u:p@h/?password=s")], [`http://u:${M}@h/?password=${M}`]],
  [
    "parameters",
    StrongParameters.fromQuery("u[password]=s&u[a]=0&u[a]=1"),
    { u: { password: M, a: "1" } },
  ],
  ["cyclic parameters", new StrongParameters({ b: cyclic() }), { b: { a: "[Circular]" } }],
  ["an index", new library.Index({ name: "a" }).add(shared), [{ password: M, a: 1 }]],
])("%s", (_, input, expected) => {
  expect(mask({ input }).input).toStrictEqual(expected);
});

test("leaves stay", () => {
  const leaves = [
    new Date(),
    /a/,
    new Blob([]),
    Buffer.from("a"),
    new ArrayBuffer(1),
    1n,
    boom,
    null,
  ];
  mask(leaves).forEach((leaf, i) => expect(leaf).toBe(leaves[i]));
});

test("__proto__ is a key like any other", () => {
  const result = mask(JSON.parse('{"__proto__":{"password":"s"}}'));
  expect(JSON.stringify(result)).toBe(`{"__proto__":{"password":"${M}"}}`);
});

test("containers keep their class and options", () => {
  const options = { normalize: library.foldCase };
  for (const Class of [IndifferentMap, OrderedMap, Stash]) {
    const copy = mask(new Class([["Password", "s"]], options));
    expect([copy.constructor, copy.get("PASSWORD")]).toEqual([Class, M]);
  }
  const stash = new Stash([
    ["a", shared],
    ["a", 1],
  ]);
  expect(mask(stash).getAll("a")).toEqual([{ password: M, a: 1 }, 1]);
  for (const Base of [Array, Map, Set]) {
    class Sub extends Base {}
    class Picky extends Base {
      constructor(needed) {
        super();
        needed.toString();
      }
    }
    expect([mask(new Sub()).constructor, mask(new Picky(1)).constructor]).toEqual([Sub, Base]);
  }
});

test("an error keeps its class, message and stack", () => {
  const error = Object.assign(new AggregateError([shared], "failed", { cause: shared }), shared);
  const copy = new ParameterFilter(["password", "message", "stack"]).filter(error);
  expect([copy.constructor, types.isNativeError(copy)]).toEqual([AggregateError, true]);
  expect([copy.message, copy.stack, Object.keys(copy)]).toEqual([
    "failed",
    error.stack,
    ["password", "a"],
  ]);
  expect([copy.password, copy.cause.password, copy.errors[0].password]).toEqual([M, M, M]);
});

class Sealed extends Error {
  #detail;
  constructor(detail) {
    super("sealed");
    this.#detail = detail;
  }
  get detail() {
    return this.#detail;
  }
  toJSON() {
    return { detail: this.#detail };
  }
  [inspect.custom]() {
    return inspect(this.#detail);
  }
}

test("an error over private state can be logged", () => {
  const sealed = mask(new Sealed(shared));
  expect([sealed instanceof Sealed, sealed.detail.password]).toEqual([true, M]);
  const abort = mask(new DOMException("stop", "AbortError"));
  expect([abort instanceof DOMException, abort.code, `${abort}`]).toEqual([
    true,
    20,
    "AbortError: stop",
  ]);
  expect(inspect(abort) + JSON.stringify(abort)).toContain("stop");
});

test("limits hold", () => {
  expect(mask(nested(100))).toEqual(nested(100));
  expect(JSON.stringify(mask(nested(100_000)))).toMatch(/^({"a":){100}"\[Truncated]"}{100}$/);
  expect(JSON.stringify(mask(nested(100_000), { maxDepth: Infinity }).a.a.b)).toBeUndefined();
  const endless = () => ({ toJSON: endless });
  expect(mask({ a: endless() })).toEqual({ a: "[Truncated]" });
  const doubling = nested(60, (inner) => [inner, inner]);
  expect(JSON.stringify(mask(doubling)).length).toBeLessThan(5e6);
  expect(mask(Array(2 ** 32 - 1), { maxNodes: 3 })).toEqual([undefined, undefined, "[Truncated]"]);
  expect(mask({ a: 1, b: 2, password: 3 }, { maxNodes: 2 })).toEqual({
    a: 1,
    b: "[Truncated]",
    password: "[Truncated]",
  });
  const huge = "k".repeat(100 << 8);
  expect(mask({ [huge]: { a: 1, b: 2 } }, { maxNodes: 250 })[huge]).toEqual({
    a: 1,
    b: "[Truncated]",
  });
  const form = new URLSearchParams("password=1&password=2&password=3&password=4");
  expect(JSON.stringify(mask(form, { maxNodes: 2 }))).toContain("[Truncated]");
});

const realm = (source) => runInNewContext(`(v) => ${source}`);
const containers = [
  (v) => ({ v }),
  (v) => [v],
  (v) => Object.assign(Object.create(null), { v }),
  (v) => ({ [Symbol("s")]: v }),
  (v) => ({
    get v() {
      return v;
    },
  }),
  (v) =>
    new (class {
      toJSON = () => v;
    })(),
  (v) => ({
    v,
    toJSON() {
      return this;
    },
  }),
  (v) => ({ v, [inspect.custom]: () => v }),
  (v) => Object.assign(() => {}, { v }),
  (v) =>
    new (class {
      v = v;
    })(),
  (v) => new Proxy({ v }, {}),
  (v) => new Map([["k", v]]),
  (v) => new Map([[[v], 1]]),
  (v) => new Set([v]),
  (v) => new Error("e", { cause: v }),
  (v) => new AggregateError([v]),
  (v) => Object.assign(new TypeError("e"), { v }),
  (v) => Object.assign(new Sealed(v), { v }),
  (v) => new IndifferentMap({ v }),
  (v) => new OrderedMap({ v }),
  (v) =>
    new Stash([
      ["k", v],
      ["k", 1],
    ]),
  (v) => new StrongParameters({ v }),
  (v) => new library.ConstantLibrary(v),
  (v) => new library.IndexedSet().add({ v }),
  ...["({ v })", "[v]", "new Map([[1, v]])", "new Set([v])", "new Error('e', { cause: v })"].map(
    realm,
  ),
];
const holders = [
  (pairs) => Object.fromEntries(pairs),
  (pairs) => new Map(pairs),
  (pairs) => new Headers(pairs),
  (pairs) => new URLSearchParams(pairs),
  (pairs) => formOf(...pairs),
  (pairs) => new URL(`http://h/?${new URLSearchParams(pairs)}`),
  (pairs) => Object.assign(new Error("e"), Object.fromEntries(pairs)),
  (pairs) => new StrongParameters(new URLSearchParams(pairs)),
  (pairs) => new OrderedMap(pairs),
];

test("a marker under a sensitive key never shows, and its neighbour does", () => {
  const filter = new ParameterFilter(library.SENSITIVE_KEYS);
  const key = fc.constantFrom("password", "X-Api-Key", "accessToken", "CARD_NUMBER");
  const nesting = fc.array(fc.constantFrom(...containers), { maxLength: 5 });
  fc.assert(
    fc.property(key, fc.constantFrom(...holders), nesting, (name, hold, wrappers) => {
      const holder = hold([
        [name, "MARKER"],
        ["note", "INTACT"],
      ]);
      const result = filter.filter(wrappers.reduce((inner, wrap) => wrap(inner), holder));
      const printed = inspect(result, { depth: null, showHidden: true });
      expect(printed + JSON.stringify(result)).not.toContain("MARKER");
      expect(printed).toContain("INTACT");
      expect(printed).not.toMatch(/\[(Unreadable|Truncated|Circular)]/);
      expect(inspect([holder, ...(holder.values?.() ?? [])])).toContain("MARKER");
    }),
    { numRuns: 2000 },
  );
});
