import { describe, expect, test, vi } from "vitest";
import {
  AllowList,
  arrayOf,
  bounded,
  Integer,
  nullable,
  oneOf,
  required,
  StrongParameters,
} from "../../../src/index.js";
import { range, thrown } from "../../helpers/helpers.js";
import { email, form, outcome } from "../../helpers/strict.js";

test.each([
  [required(String), undefined, { code: "required" }],
  [String, 1, { code: "wrong_type", expected: "string" }],
  [Number, "x", { code: "wrong_type", expected: "number" }],
  [Integer, 1.5, { code: "wrong_type", expected: "integer" }],
  [BigInt, 2 ** 60, { code: "wrong_type", expected: "bigint" }],
  [Boolean, 2, { code: "wrong_type", expected: "boolean" }],
  [Date, "x", { code: "wrong_type", expected: "date" }],
  [File, "x", { code: "wrong_type", expected: "file" }],
  [arrayOf(String), "x", { code: "wrong_type", expected: "array" }],
  [bounded(Number, { min: 2 }), 1, { code: "too_small", min: 2 }],
  [bounded(BigInt, { max: 10n ** 20n }), 10n ** 21n, { code: "too_large", max: `${10n ** 20n}` }],
  [
    bounded(Date, { min: new Date(0) }),
    "1969-01-01",
    { code: "too_small", min: "1970-01-01T00:00:00.000Z" },
  ],
  [bounded(String, { max: 1 }), "ab", { code: "too_large", max: 1, unit: "characters" }],
  [bounded(arrayOf(String), { min: 1 }), [], { code: "too_small", min: 1, unit: "items" }],
  [bounded(File, { max: 1 }), new Blob(["ab"]), { code: "too_large", max: 1, unit: "bytes" }],
  [oneOf(range(30)), "x", { code: "not_one_of", members: range(20) }],
  [email, "x", { code: "schema", message: "x lacks @" }],
  [new AllowList(["b"]), 1, { code: "wrong_type", expected: "object" }],
])("rule %# refuses %o with %o", (rule, a, details) => {
  const { issues } = AllowList.strict({ a: rule }).validate({ a });
  expect(issues).toStrictEqual([{ path: ["a"], message: expect.any(String), ...details }]);
  expect(JSON.parse(JSON.stringify(issues))).toStrictEqual(issues);
});

test("an issue from nested filters has a code too", () => {
  const filters = new AllowList([{ b: required(), c: nullable([]), d: nullable(["e"]) }]);
  const { issues } = AllowList.strict({ a: filters }).validate({ a: { c: 1, d: 1 } });
  expect(issues).toMatchObject([
    { code: "required" },
    { code: "wrong_type", expected: "array" },
    { code: "wrong_type", expected: "object" },
  ]);
});

test("a position is a number, also under a form's numeric key", () => {
  const row = { n: Number };
  const pathsOf = (list, text) => list.validate(form(text)).issues.map(({ path }) => path);
  const rows = AllowList.strict({ 7: arrayOf(row) });
  expect(pathsOf(rows, "7[0][n]=x&7[1766300000000][n]=x&7[2]=x")).toEqual([
    ["7", 0, "n"],
    ["7", 2],
    ["7", 1766300000000, "n"],
  ]);
  const filtersInside = AllowList.strict({ a: new AllowList([{ b: [[row]] }]) });
  expect(pathsOf(filtersInside, "a[b][1][n]=x")).toEqual([["a", "b", 1, "n"]]);
  const filtersAround = new AllowList([{ a: arrayOf(AllowList.strict(row)) }]);
  expect(pathsOf(filtersAround, "a[1][n]=x")).toEqual([["a", 1, "n"]]);
});

test("parse has one error for missing and invalid fields, and the outermost call decides", () => {
  const list = AllowList.strict({ name: required(String), mail: email });
  expect(thrown(() => list.parse({ mail: "SECRET" }))).toMatchObject({
    name: "InvalidParameterError",
    status: 400,
    message: "invalid parameters: name is required, mail is invalid",
    issues: [{ code: "required" }, { code: "schema" }],
  });
  const around = new AllowList([{ id: required(), user: list }]);
  expect(thrown(() => around.parse({ user: {} })).name).toBe("ParameterMissingError");
  expect(thrown(() => AllowList.strict({ around }).parse({})).name).toBe("InvalidParameterError");
});

test("unknown keys are an issue where they may not be sent", () => {
  const list = AllowList.strict({ a: { b: String } }, { onUnpermitted: "throw" });
  expect(outcome(list, { a: { c: 1 }, d: 1 })).toBe("a.c: unpermitted, d: unpermitted");
  expect(thrown(() => list.parse({ d: 1 })).name).toBe("UnpermittedParametersError");
});

test.each([[null], [[]], ["a=1"], [form("a=1&a[b]=2")], [form("user.name=Ada")]])(
  "%o is malformed as a whole",
  (input) => {
    const list = AllowList.strict({ user: { name: String } }, { message: ({ code }) => code });
    const issues = [{ path: expect.any(Array), code: "malformed", message: "malformed" }];
    expect(list.validate(input).issues).toEqual(issues);
    expect(thrown(() => list.parse(input)).issues).toEqual(issues);
  },
);

test.each([
  [Promise.resolve({}), /await/],
  [new Request("http://localhost/"), /fromRequest/],
])("%o is the programmer's mistake", (input, advice) => {
  const list = AllowList.strict({});
  for (const call of [list.parse, list.validate]) {
    const { name, message } = thrown(() => call.call(list, input));
    expect([name, message]).toEqual(["TypeError", expect.stringMatching(advice)]);
  }
  expect(new AllowList([]).validate(input).issues[0].message).toMatch(advice);
  expect(thrown(() => new StrongParameters(input))).toMatchObject({
    name: "InvalidParameterError",
    message: expect.stringMatching(advice),
  });
});

describe("the option message", () => {
  const french = ({ code }) => (code === "required" ? "est obligatoire" : undefined);
  const messagesOf = (list, input) => list.validate(input).issues.map(({ message }) => message);
  const fields = { a: required(String), b: Number };

  test("words the issues, and leaves the error's own message", () => {
    const list = AllowList.strict(fields, { message: french });
    expect(messagesOf(list, { b: "x" })).toEqual(["est obligatoire", "must be a number"]);
    expect(thrown(() => list.parse({}))).toMatchObject({
      message: "invalid parameters: a is required",
      issues: [{ message: "est obligatoire" }],
    });
  });

  test("holds for nested lists that have none", () => {
    const nested = {
      plain: AllowList.strict(fields),
      own: AllowList.strict(fields, { message: ({ path }) => path.join() }),
      filters: new AllowList([fields]),
    };
    const list = AllowList.strict(nested, { message: french });
    expect(messagesOf(list, { plain: {}, own: {} })).toEqual([
      "est obligatoire",
      "own,a",
      "est obligatoire",
    ]);
  });

  test("is not asked about an unfilled field", () => {
    const message = vi.fn();
    expect(AllowList.strict({ b: Number }, { message }).parse(form("b="))).toEqual({});
    expect(message).not.toHaveBeenCalled();
  });

  test("is a function that gives text", () => {
    expect(() => AllowList.strict({}, { message: "x" })).toThrow(/option message/);
    const list = AllowList.strict(fields, { message: async () => "x" });
    expect(() => list.validate({})).toThrow(/Return text/);
  });
});

test("a run stops at the cap, whichever rule finds the faults", () => {
  const rule = arrayOf(AllowList.strict({ n: oneOf(range(100)) }));
  const { issues, truncated } = AllowList.strict({ a: rule }).validate({
    a: range(20_000).map(() => ({ n: "" })),
  });
  expect([issues.length, truncated]).toEqual([10_000, true]);
});
