import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  AllowList,
  arrayOf,
  foldStyle,
  nullable,
  recordOf,
  required,
  StrongParameters,
} from "../../src/index.js";
import { boom, cyclic, deepFreeze, formOf, nested, thrown } from "../helpers/helpers.js";

const parse = (filter, input, options) => new AllowList([filter], options).parse(input);
const query = (text) => new URLSearchParams(text);
const schema = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });

test.each([
  [{ grid: arrayOf(arrayOf(Number)) }, { grid: [[1, 2], [3]] }, { grid: [[1, 2], [3]] }],
  [
    { prices: recordOf(Number) },
    JSON.parse('{"prices":{"eur":"1.5","__proto__":1}}'),
    { prices: { eur: 1.5 } },
  ],
  [{ address: nullable(["city"]) }, { address: null }, { address: null }],
  [{ tags: [] }, { tags: [] }, { tags: [] }],
  [{ tags: [] }, {}, {}],
  [
    { ok: required(Boolean), n: required() },
    { ok: "0", n: 0 },
    { ok: false, n: 0 },
  ],
  [{ avatar: File }, formOf(["avatar", new File([], "")]), {}],
  [{ avatar: File }, { avatar: new File([], "") }, {}],
  [{ admin: Boolean }, query("admin=0&admin=1"), { admin: true }],
  [{ a: arrayOf(String), b: arrayOf(String) }, query("a=1&b=1&b=2"), { a: ["1"], b: ["1", "2"] }],
  [{ ids: arrayOf(Number) }, query("ids[]=&ids[]=2"), { ids: [2] }],
  [{ ids: arrayOf(nullable(Number)) }, query("ids[10]=&ids[9]=2"), { ids: [2, null] }],
  [
    { r: [["a"]] },
    query("r[1766300000001][a]=y&r[1766300000000][a]=x&r[-1][a]=w"),
    { r: [{ a: "w" }, { a: "x" }, { a: "y" }] },
  ],
  [{ r: arrayOf({ a: Number }) }, query("r[][a]=1&r[][a]=2&r[][b]=3"), { r: [{ a: 1 }, { a: 2 }] }],
])("%# gives the same through AllowList and permit", (filter, input, expected) => {
  expect(parse(filter, input)).toStrictEqual(expected);
  expect(parse(filter, new StrongParameters(input))).toStrictEqual(expected);
  const permitted = new StrongParameters(input).permit(filter).toObject();
  // Only `permit` keeps Rails' numeric row keys.
  if (Array.isArray(filter.r)) expect(Object.values(permitted.r)).toEqual(expected.r);
  else expect(permitted).toStrictEqual(expected);
});

test("form says that arrays are repeats", () => {
  const [filter, input] = [
    { admin: Boolean, tag: arrayOf(String) },
    { admin: ["0", "1"], tag: "a" },
  ];
  expect(parse(filter, input, { form: true })).toEqual({ admin: true, tag: ["a"] });
  expect(parse(filter, new StrongParameters(input, { form: true }))).toEqual({
    admin: true,
    tag: ["a"],
  });
  expect(thrown(() => parse(filter, input)).message).toBe(
    "invalid parameters: admin must be true or false, tag must be an array",
  );
  expect(thrown(() => parse(filter, query("admin[]=1"))).status).toBe(400);
});

test("rules drop nothing, and give every issue at once", () => {
  const filter = {
    a: arrayOf({ n: Number }),
    b: recordOf([]),
    c: nullable(["x"]),
    d: arrayOf(Number),
    e: required({ n: Date }),
  };
  const input = { a: [{ n: "SECRET" }, 5], b: { k: 1 }, c: "x", d: { 0: 1, x: 2 }, e: { n: 1 } };
  const error = thrown(() => parse(filter, input));
  expect(error.issues.map(({ path }) => path)).toEqual([
    ["a", 0, "n"],
    ["a", 1],
    ["b", "k"],
    ["c"],
    ["d"],
    ["e", "n"],
  ]);
  expect(JSON.stringify([error, error.message])).not.toContain("SECRET");
});

test.each([[undefined], [null], [" "], [[]], [{}], [{ other: 1 }]])(
  "required refuses %j",
  (city) => {
    const error = thrown(() =>
      parse({ rows: [[{ city: required(["name"]) }]] }, { rows: [{ city, zip: 1 }] }),
    );
    expect(error).toMatchObject({
      name: "ParameterMissingError",
      param: "rows.0.city",
      keys: ["city", "zip"],
    });
  },
);

test("does not look at the keys that it drops", () => {
  const sealed = (object) => new Proxy(object, { ownKeys: boom });
  const input = sealed({
    user: sealed({
      name: "a",
      get other() {
        return boom();
      },
    }),
  });
  expect(parse({ user: required(["name", "absent"]) }, input)).toEqual({ user: { name: "a" } });
});

test("the result shares no container with the input", () => {
  const input = deepFreeze({ a: [1], b: { c: [1] }, d: { e: [1] } });
  const result = parse({ a: [], b: {}, d: schema((value) => ({ value })) }, input);
  expect([result.a, result.b.c, result.d.e].map((list) => list.push(2))).toEqual([2, 2, 2]);
});

describe("a schema", () => {
  test("gets plain data, and is asked about an absent value", () => {
    const echo = schema((value) => ({ value: value ?? "default" }));
    expect(parse({ a: echo, b: echo }, query("a[x]=1&a[x]=2"))).toStrictEqual({
      a: { x: "2" },
      b: "default",
    });
    expect(thrown(() => parse({ a: echo }, cyclic())).limit).toBe("maxDepth");
  });

  test("has its own text only in issues", () => {
    const strict = schema((value) => ({
      issues: [{ message: `bad: ${value}`, path: [{ key: "x" }, 0] }],
    }));
    expect(thrown(() => parse({ a: strict }, { a: "SECRET" }))).toMatchObject({
      message: "invalid parameters: a.x.0 is invalid",
      issues: [{ path: ["a", "x", 0], message: "bad: SECRET" }],
    });
  });

  test("must be synchronous", () => {
    expect(() => parse({ a: schema(async () => boom()) }, {})).toThrow(/synchronous schema for a/);
  });

  test("may be an AllowList, which sees repeats and options and reports outwards", () => {
    const inner = new AllowList([{ tagIds: arrayOf(Number) }]);
    expect(
      parse({ u: inner }, query("u[tag_ids]=1&u[tag_ids]=2"), { normalize: foldStyle }),
    ).toEqual({ u: { tagIds: [1, 2] } });
    expect(
      thrown(() => parse({ u: inner }, { u: { x: 1 } }, { onUnpermitted: "throw" })).params,
    ).toEqual(["u.x"]);
    expect(thrown(() => parse({ u: inner }, { u: { tagIds: 1 } })).issues[0].path).toEqual([
      "u",
      "tagIds",
    ]);
    expect(thrown(() => parse({ u: inner }, { u: null })).issues[0].path).toEqual(["u"]);
  });
});

test("as a Standard Schema, it gives issues for every kind of bad input", () => {
  const list = new AllowList([{ a: required(Number), b: Number, c: {} }], {
    onUnpermitted: "throw",
  });
  const { validate, version, vendor } = list["~standard"];
  const paths = (input) => validate(input).issues.map(({ path = [] }) => path.join("."));
  expect([version, vendor, validate({ a: "1" })]).toEqual([
    1,
    "keyed-collections",
    { value: { a: 1 } },
  ]);
  expect([{ b: "x" }, { a: 1, z: 1 }, "text", { a: 1, c: nested(200) }].map(paths)).toEqual([
    ["a", "b"],
    ["z"],
    [""],
    [""],
  ]);
});

test.each([
  [[5], "the top level"],
  [[String], "the top level"],
  [[required()], "the top level"],
  [[{ user: [{ age: Array }] }], "user.age"],
  [[{ tags: [String] }], "tags"],
  [[{ a: true }], "a"],
  [[{ a: undefined }], "a"],
  [[{ a: arrayOf() }], "a"],
  [[{ a: required }], "a"],
  [[{ a: required(undefined) }], "a"],
  [[{ a: /x/ }], "a"],
])("malformed filter %# is a TypeError that says where", (filters, where) => {
  expect(() => new AllowList(filters)).toThrow(TypeError);
  expect(() => new AllowList(filters)).toThrow(new RegExp(`filter at ${where} to be .*"name"`));
});

test("filters are a list, and end", () => {
  expect(() => new AllowList({ a: String })).toThrow(/array of filters/);
  expect(() => new AllowList([cyclic()])).toThrow(TypeError);
});

describe("for random filters and input", () => {
  // A spec is a rule with a test of its declared type, and a maker of mostly fitting input.
  const key = fc.constantFrom("a", "b", "constructor");
  const noise = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("1", "x", 1, true, null),
      fc.array(tie("any"), { maxLength: 2 }),
      fc.dictionary(key, tie("any")),
    ),
  })).any;
  const spec = (rule, fits, input) => ({
    rule,
    fits,
    input: fc.oneof({ weight: 12, arbitrary: input }, noise),
  });
  const isScalar = (value) => value === null || typeof value !== "object";
  const isObject = (value) => !isScalar(value) && !Array.isArray(value);
  const listOf = (inner) => (value) => Array.isArray(value) && value.every(inner.fits);
  const objectSpec = (fields, names) => {
    const rules = Object.fromEntries(
      Object.entries(fields).map(([name, { rule }]) => [name, rule]),
    );
    const inputs = Object.fromEntries(
      Object.entries(fields).map(([name, { input }]) => [name, input]),
    );
    const fits = ([name, value]) =>
      Object.hasOwn(fields, name)
        ? fields[name].fits(value)
        : names.includes(name) && isScalar(value);
    return spec(
      [...names, rules],
      (value) => isObject(value) && Object.entries(value).every(fits),
      fc.record({ s: noise, admin: noise, ...inputs }, { requiredKeys: [] }),
    );
  };
  const { object } = fc.letrec((tie) => ({
    object: fc
      .tuple(fc.dictionary(key, tie("rule")), fc.subarray(["s"]))
      .map((parts) => objectSpec(...parts)),
    rule: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        spec(String, (value) => typeof value === "string", fc.string()),
        spec(Number, Number.isFinite, fc.integer().map(String)),
        spec(Boolean, (value) => typeof value === "boolean", fc.constantFrom("on", 0)),
        spec(Date, (value) => value instanceof Date, fc.constant("2026-01-02")),
        spec([], listOf({ fits: isScalar }), fc.array(fc.integer())),
        spec({}, isObject, fc.dictionary(key, noise)),
      ),
      tie("object"),
      tie("object").map((row) =>
        spec([row.rule], listOf(row), fc.array(row.input, { maxLength: 3 })),
      ),
      tie("rule").map((inner) =>
        spec(arrayOf(inner.rule), listOf(inner), fc.array(inner.input, { maxLength: 3 })),
      ),
      tie("rule").map((inner) =>
        spec(
          recordOf(inner.rule),
          (value) => isObject(value) && Object.values(value).every(inner.fits),
          fc.dictionary(key, inner.input),
        ),
      ),
      tie("rule").map((inner) =>
        spec(
          nullable(inner.rule),
          (value) => value === null || inner.fits(value),
          fc.option(inner.input),
        ),
      ),
    ),
  }));

  /** The paths in the input that the output lacks. Rows close up, so reported ones are skipped. */
  function lost(input, output, reported, prefix = "") {
    if (isScalar(input)) return [];
    let position = 0;
    return Object.entries(input).flatMap(([name, value]) => {
      const path = prefix + name;
      if (Array.isArray(input) && reported.includes(path)) return [path];
      const at = Array.isArray(input) ? position++ : name;
      return Object.hasOwn(output, at) ? lost(value, output[at], reported, `${path}.`) : [path];
    });
  }

  test("the output has the declared type and no other key, and all that is dropped is reported", () => {
    let accepted = 0;
    fc.assert(
      fc.property(
        object.chain((root) => fc.tuple(fc.constant(root), root.input)),
        ([root, input]) => {
          let reported = [];
          const list = new AllowList(root.rule, {
            onUnpermitted: ({ params }) => (reported = params),
          });
          const { value, issues } = list["~standard"].validate(input);
          if (issues) return;
          accepted++;
          expect(root.fits(value)).toBe(true);
          expect(lost(input, value, reported).sort()).toEqual(reported.toSorted());
        },
      ),
      { numRuns: 1500 },
    );
    expect(accepted).toBeGreaterThan(750);
  });
});
