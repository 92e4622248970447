import { describe, expect, test, vi } from "vitest";
import {
  AllowList,
  arrayOf,
  bounded,
  ConstantLibrary,
  Integer,
  nullable,
  oneOf,
  pipe,
  recordOf,
  required,
  StrongParameters,
  withDefault,
} from "../../src/index.js";

/** What a rule makes of a value under the key `a`: its result, or the messages of its issues. */
function outcome(rule, input, options) {
  const { value, issues } = new AllowList([{ a: rule }], options).validate(input);
  return issues ? issues.map(({ message }) => message).join() : value.a;
}
const ofJSON = (rule, a) => outcome(rule, { a });
const ofForm = (rule, text) => outcome(rule, new URLSearchParams(text));

const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const refusal = (message) => ({ issues: [{ message }] });

describe("casts", () => {
  test.each([
    [7, 7],
    [" +007 ", 7],
    ["-0", 0],
    ["", undefined],
    ["-9007199254740991", Number.MIN_SAFE_INTEGER],
    ...[1.5, "1.0", "1e3", "9007199254740992", null, true, 1n].map((value) => [
      value,
      "must be a whole number",
    ]),
    [2 ** 53, "must be a whole number that is small enough to be exact"],
  ])("Integer of %o", (value, expected) => expect(ofJSON(Integer, value)).toBe(expected));

  test.each([
    [7, 7n],
    [-7n, -7n],
    [" +7 ", 7n],
    ["9".repeat(100), 10n ** 100n - 1n],
    [" ", undefined],
    ...["9".repeat(101), "0x10", "1n", 1.5, true].map((value) => [
      value,
      "must be a whole number of at most 100 digits",
    ]),
    [2 ** 53, "must be sent as text, since JSON rounds a number this large"],
  ])("BigInt of %o", (value, expected) => expect(ofJSON(BigInt, value)).toBe(expected));
});

describe("oneOf", () => {
  test("gives the member for itself or its text, and the last of repeats", () => {
    const rule = oneOf([0, "1", 1, false, "a b"]);
    const given = [0, "0", "1", 1, " false ", "a b", ""];
    expect(given.map((value) => ofJSON(rule, value))).toEqual([
      0,
      0,
      "1",
      1,
      false,
      "a b",
      undefined,
    ]);
    expect(ofForm(rule, "a=x&a=0")).toBe(0);
    for (const value of ["A B", true, null, ["0"], "constructor"]) {
      expect(ofJSON(rule, value)).toBe('must be one of 0, "1", 1, false, "a b"');
    }
  });

  test("reads an enum without its reverse entries", () => {
    enum Level {
      Low,
      High = "high",
    }
    expect(["0", "high", "Low"].map((value) => ofJSON(oneOf(Level), value))).toEqual([
      0,
      "high",
      'must be one of 0, "high"',
    ]);
  });

  test("follows a library, and lists 20 members", () => {
    const library = new ConstantLibrary(1);
    const rule = oneOf(library);
    library.add(...Array.from({ length: 25 }, (_, i) => i + 1));
    expect(ofJSON(rule, "25")).toBe(25);
    expect(ofJSON(rule, 26)).toMatch(/^must be one of 1, 2, .* 19, 20 and 5 more$/);
  });

  test.each([["ab"], [undefined], [[{}]], [[NaN]], [[null]]])(
    "refuses the members %o",
    (values) => {
      expect(() => oneOf(values)).toThrow(TypeError);
    },
  );
});

describe("bounded", () => {
  const day = (number) => new Date(Date.UTC(2026, 0, number));
  const file = new File(["abc"], "f");
  test.each([
    [Integer, { min: 1, max: 1 }, "1", 1],
    [Number, { min: 1 }, 0.5, "must be at least 1"],
    [BigInt, { max: 2n ** 64n }, `${2n ** 64n + 1n}`, `must be at most ${2n ** 64n}`],
    [String, { max: 2 }, "😀😀", "😀😀"],
    [String, { min: 1 }, "", "must have at least 1 character"],
    [Date, { min: day(2) }, "2026-01-02", day(2)],
    [Date, { max: day(2) }, "2026-01-03", "must not be after 2026-01-02T00:00:00.000Z"],
    [arrayOf(Number), { max: 2 }, [1, "", 2], [1, 2]],
    [arrayOf(Number), { min: 2 }, [1, "x"], "must be a number"],
    [[["x"]], { min: 2 }, [{}], "must have at least 2 items"],
    [[], { min: 2 }, "x", "has the wrong shape"],
    [File, { max: 2 }, file, "must have at most 2 bytes"],
    [nullable(Number), { min: 1 }, null, null],
    [Number, { min: 1 }, "", undefined],
    [required(Number), { min: 1 }, "", "is required"],
  ])("case %#", (rule, bounds, value, expected) => {
    expect(ofJSON(bounded(rule, bounds), value)).toEqual(expected);
  });

  test.each([
    [Boolean, { min: 1 }],
    [["x"], { min: 1 }],
    [recordOf(String), { max: 1 }],
    [Number, { min: 2, max: 1 }],
    [Number, { min: NaN }],
    [Number, { min: "1" }],
    [Number, { minimum: 1 }],
    [Number, undefined],
    [Date, { min: 0 }],
    [String, { min: day(1) }],
  ])("wrong bounds %# are a TypeError that says where", (rule, bounds) => {
    expect(() => new AllowList([{ a: { b: bounded(rule, bounds) } }])).toThrow(
      /^The bounds at a\.b /,
    );
  });
});

describe("withDefault", () => {
  test.each([
    [Integer, "", "d"],
    [Integer, "a=", "d"],
    [Integer, "a=0", 0],
    [Integer, "a=x", "must be a whole number"],
    [String, "a=+", "d"],
    [String, "a=x&a=", "d"],
    [bounded(String, { min: 3 }), "a=", "d"],
    [nullable(String), "a=", "d"],
    [nullable(Number), "a=", null],
    [arrayOf(Number), "a=", "d"],
    [arrayOf(Number), "a[]=", []],
    [required(Number), "a=", "d"],
    [schemaOf(() => refusal("no")), "a=", "d"],
    [schemaOf(() => refusal("no")), "a=x", "no"],
  ])("in a form, case %#", (rule, text, expected) =>
    expect(ofForm(withDefault(rule, "d"), text)).toEqual(expected),
  );

  test("JSON's blank text stays, and its null is a fault", () => {
    expect(["", null].map((value) => ofJSON(withDefault(String, "d"), value))).toEqual([
      "",
      "must be text",
    ]);
  });

  test("calls a function only when it is needed, and shares nothing between results", () => {
    const shared = { list: [{ at: new Date(0) }], set: new Set([1]), map: new Map([["k", []]]) };
    const give = vi.fn(() => shared);
    expect(ofJSON(withDefault({}, give), { x: 1 })).toEqual({ x: 1 });
    expect(give).not.toHaveBeenCalled();
    for (const fallback of [shared, give]) {
      const result = ofJSON(withDefault({}, fallback), undefined);
      expect(result).toEqual(shared);
      expect(result.list[0].at).not.toBe(shared.list[0].at);
      expect(result.set).not.toBe(shared.set);
      expect(result.map.get("k")).not.toBe(shared.map.get("k"));
    }
  });

  test("is never missing in expect", () => {
    const filters = [
      { a: withDefault(arrayOf(String), []) },
      { b: bounded(withDefault(String, ""), { max: 1 }) },
      { c: withDefault(nullable(Number), null) },
    ];
    expect(new StrongParameters({}).expect(...filters)).toEqual([[], "", null]);
  });
});

test("pipe hands its schema only a whole value", () => {
  const validate = vi.fn((value) => (value === 2 ? refusal("no twos") : { value: [value] }));
  const rule = pipe(Number, schemaOf(validate));
  expect([undefined, "", "x"].map((value) => ofJSON(rule, value))).toEqual([
    undefined,
    undefined,
    "must be a number",
  ]);
  expect(ofJSON(pipe({ n: Number }, schemaOf(validate)), { n: "x" })).toBe("must be a number");
  expect(validate).not.toHaveBeenCalled();
  expect(["1", "2"].map((value) => ofJSON(rule, value))).toEqual([[1], "no twos"]);
});

describe("a delimiter", () => {
  const split = (rule) => arrayOf(rule, { delimiter: "," });
  test.each([
    [Integer, "a=1,2&a=3", [1, 2, 3]],
    [Integer, "a[]=1,2&a[]=3", [1, 2, 3]],
    [String, "a=x,,+,y", ["x", "y"]],
    [String, "a=", []],
    [nullable(String), "a=x,", ["x", null]],
    [withDefault(Integer, 0), "a=,1", [0, 1]],
    [required(Integer), "a=1,", "is required"],
  ])("case %#", (rule, text, expected) => expect(ofForm(split(rule), text)).toEqual(expected));

  test("splits JSON's text, but not the members of its array", () => {
    expect(["x,y", ["x,y"]].map((value) => ofJSON(split(String), value))).toEqual([
      ["x", "y"],
      ["x,y"],
    ]);
    expect(outcome(split(String), { a: ["x,y", "z"] }, { form: true })).toEqual(["x", "y", "z"]);
  });
});

test.each([
  [arrayOf(String, { delimiter: "" })],
  [withDefault(Number, undefined)],
  [pipe(Number, {})],
  [bounded(undefined, {})],
])("the malformed rule %# is a TypeError", (rule) =>
  expect(() => new AllowList([{ a: rule }])).toThrow(/filter at a /),
);

describe("blank text for a bare schema", () => {
  const coerced = schemaOf((value) =>
    value === undefined ? refusal("absent") : { value: Number(value) },
  );
  const optionalUrl = schemaOf((value) => (value === "" ? refusal("no URL") : { value }));

  test.each([
    [coerced, "is required"],
    [nullable(coerced), null],
    [optionalUrl, undefined],
    [nullable(optionalUrl), null],
    [schemaOf((value) => ({ value: value === undefined ? 25 : Number(value) })), 25],
    [schemaOf((value) => refusal(`no ${typeof value}`)), "no string"],
    [schemaOf((value) => ({ value })), ""],
  ])("case %#", (rule, expected) => {
    expect(ofForm(rule, "a=")).toBe(expected);
    expect(outcome(rule, { a: "" }, { form: true })).toBe(expected);
  });

  test("in JSON it reaches the schema", () => {
    expect([ofJSON(coerced, ""), ofJSON(optionalUrl, "")]).toEqual([0, "no URL"]);
  });

  test("stays a form's in an array, also once the parameters are read or mixed with others", () => {
    const params = StrongParameters.fromQuery("a[]=&a[]=1");
    for (const input of [
      params,
      params.merge({ b: 1 }),
      new StrongParameters({ b: 1 }).merge(new URLSearchParams("a[]=&a[]=1")),
    ]) {
      expect(outcome(arrayOf(nullable(coerced)), input)).toEqual([null, 1]);
    }
  });
});

test("every missing and invalid field is reported at once", () => {
  const list = new AllowList([{ a: required(String), b: required(String), c: Number }]);
  const issues = [
    { path: ["a"], message: "is required" },
    { path: ["b"], message: "is required" },
    { path: ["c"], message: "must be a number" },
  ];
  expect(list.validate({ c: "x" })).toEqual({ issues });
  expect(() => list.parse({ c: "x" })).toThrow(
    expect.objectContaining({ name: "ParameterMissingError", param: "a", issues }),
  );
  expect(() => new StrongParameters().require("a")).toThrow(
    expect.objectContaining({ issues: issues.slice(0, 1) }),
  );
  for (const input of [5, new Map([[1, 2]]), new URLSearchParams("a=1&a[b]=2")]) {
    expect(list.validate(input).issues).toHaveLength(1);
  }
});

test("patterns and React's own fields are dropped without a report", () => {
  const list = new AllowList([], { onUnpermitted: "throw", alwaysPermitted: [/^utm_/g] });
  const input = { utm_a: 1, utm_b: 1, $ACTION_ID_1: "", "$ACTION_1:0": "", other: 1 };
  expect(() => list.parse(input)).toThrow(expect.objectContaining({ params: ["other"] }));
});

test.each([[""], ["undefined"], ["blob"]])(
  "an empty file named %j is an unfilled field",
  (name) => {
    const form = new FormData();
    form.set("a", new File([], name));
    expect(outcome(required(File), form)).toBe("is required");
    expect(outcome(File, { a: new Blob([]) }, { form: true })).toBeUndefined();
    form.set("a", new File([], "empty.txt"));
    expect(outcome(required(File), form).name).toBe("empty.txt");
  },
);

test("rows that a framework has merged are an error, and a checkbox's repeats are not", () => {
  const row = { sku: required(String), qty: Integer, gift: Boolean };
  for (const rule of [arrayOf(row), [[row]], arrayOf(new AllowList([row]))]) {
    const read = (only) => outcome(rule, { a: [only] }, { form: true });
    expect(read({ sku: ["A", "B"], qty: ["1", "2"] })).toMatch(/merged into one/);
    expect(read({ sku: ["A", "B"], gift: ["0", "1"] })).toEqual([{ sku: "B", gift: true }]);
  }
});
