import { describe, expect, test } from "vitest";
import {
  AllowList,
  arrayOf,
  bounded,
  Integer,
  jsonOf,
  nullable,
  oneOf,
  pipe,
  recordOf,
  required,
  StrongParameters,
  withDefault,
} from "../../../src/index.js";
import { cyclic, formOf, thrown } from "../../helpers/helpers.js";
import { email, form, outcome, strictly } from "../../helpers/strict.js";

const address = { city: String };

describe("what is no rule", () => {
  test.each([
    ["string", /at a to be a rule such as String/],
    [[String], /arrayOf\(String\).*arrayOf\(\{/],
    [[], /arrayOf/],
    [Array, /arrayOf/],
    [{}, /recordOf/],
    [Object, /recordOf/],
    [required, /the result of a call/],
    [undefined, /at a to be a rule/],
    [{ b: arrayOf({ c: "string" }) }, /at a\.b\.c /],
    [nullable(jsonOf([{ b: String }])), /arrayOf/],
    [{ ["__proto__"]: String }, /another key/],
    [cyclic(), /cycle/],
  ])("%o is a TypeError that says what to write", (rule, message) => {
    const error = thrown(() => AllowList.strict({ a: rule }));
    expect([error.name, error.message]).toEqual(["TypeError", expect.stringMatching(message)]);
  });

  test.each([[[{ a: String }]], ["a"], [undefined], [arrayOf(String)], [email]])(
    "%o is no object of rules",
    (fields) => expect(() => AllowList.strict(fields)).toThrow(/takes an object of rules/),
  );

  test("the constructor points to it", () => {
    expect(() => new AllowList({ a: String })).toThrow(/AllowList\.strict/);
  });
});

test("a strict list is an AllowList, may be empty, and takes any key for a field", () => {
  expect(AllowList.strict({})).toBeInstanceOf(AllowList);
  expect(AllowList.strict({}).parse({ a: 1 })).toStrictEqual({});
  const list = AllowList.strict({ 0: Number, constructor: String, "a.b": String });
  expect(list.parse(form("0=1&a.b=x"))).toEqual({ 0: 1, "a.b": "x" });
});

describe.each([
  ["an object of rules", address],
  ["a strict list", AllowList.strict(address)],
])("%s", (_, rule) => {
  test.each([null, "Paris", "", 0, false, [], [{ city: "Paris" }], new Date()])(
    "refuses %o",
    (a) => {
      expect(AllowList.strict({ a: rule }).validate({ a }).issues).toEqual([
        { path: ["a"], code: "wrong_type", expected: "object", message: "must be an object" },
      ]);
    },
  );

  test("stays absent, or null where that is allowed", () => {
    expect(strictly(rule, {})).toStrictEqual({});
    expect(strictly(nullable(rule), {})).toStrictEqual({});
    expect(strictly(nullable(rule), { a: null })).toEqual({ a: null });
  });

  test("if required, must be there, and may be empty", () => {
    expect(strictly(required(rule), { a: { admin: 1 } })).toEqual({ a: {} });
    expect(strictly(required(rule), { a: [] })).toBe("a: wrong_type");
    for (const input of [{}, { a: null }, form("a=")]) {
      expect(strictly(required(rule), input)).toBe("a: required");
    }
  });
});

test("a strict list is strict among filters, and filters are as ever inside it", () => {
  const strict = AllowList.strict({ address, age: Number });
  const params = (input) => new StrongParameters(input);
  expect(params({ user: {} }).expect({ user: strict })).toEqual({});
  expect(thrown(() => params({}).expect({ user: strict })).name).toBe("ParameterMissingError");
  expect(params({}).permit({ user: strict }).toObject()).toStrictEqual({});
  expect(new AllowList([{ user: nullable(strict) }]).parse(form("user="))).toEqual({ user: null });
  expect(
    new AllowList([{ id: Number, user: strict }]).validate({ id: "x", user: { age: "" } }).issues,
  ).toEqual([
    { path: ["id"], message: "must be a number" },
    { path: ["user", "age"], code: "wrong_type", expected: "number", message: "must be a number" },
  ]);

  const filters = new AllowList([{ address, age: Number }]);
  expect(strictly(filters, { a: { address: "Paris", age: "" } })).toEqual({ a: {} });
  expect(strictly(filters, {})).toEqual({ a: {} });
});

describe("blank text", () => {
  const threeLetters = bounded(String, { min: 3 });
  const REFUSING = [
    [Number, "wrong_type"],
    [Integer, "wrong_type"],
    [BigInt, "wrong_type"],
    [Boolean, "wrong_type"],
    [Date, "wrong_type"],
    [File, "wrong_type"],
    [oneOf(["x"]), "not_one_of"],
    [pipe(String, email), "schema"],
    [threeLetters, "too_small"],
    [address, "wrong_type"],
    [AllowList.strict(address), "wrong_type"],
    [recordOf(String), "wrong_type"],
    [jsonOf(String), "wrong_type"],
  ];

  test.each(REFUSING)("in a form leaves the field unfilled: %#", (rule) => {
    for (const [input, options] of [
      [form("a=")],
      [form("a=+")],
      [form("a=x&a=")],
      [StrongParameters.fromQuery("a=").merge({ id: 1 })],
      [{ a: "" }, { form: true }],
    ]) {
      expect(strictly(rule, input, options)).toStrictEqual({});
      expect(strictly(nullable(rule), input, options)).toEqual({ a: null });
      expect(strictly(withDefault(rule, 7), input, options)).toEqual({ a: 7 });
      expect(strictly(required(rule), input, options)).toBe("a: required");
    }
  });

  test.each(REFUSING)("in JSON is judged: %#", (rule, code) => {
    for (const wrapped of [rule, nullable(rule), withDefault(rule, 7)]) {
      expect(strictly(wrapped, { a: "" })).toBe(`a: ${code}`);
    }
    expect(strictly(arrayOf(rule), { a: [""] })).toBe(`a.0: ${code}`);
    expect(strictly(recordOf(rule), { a: { k: "" } })).toBe(`a.k: ${code}`);
  });

  test.each([
    [String, { a: "" }],
    [nullable(String), { a: "" }],
    [bounded(String, { max: 3 }), { a: "" }],
    [oneOf(["", "x"]), { a: "" }],
    [withDefault(String, "x"), { a: "x" }],
    [bounded(nullable(String), { min: 3 }), { a: null }],
    [withDefault(nullable(Number), 7), { a: null }],
    [nullable(withDefault(Number, 7)), { a: 7 }],
    [nullable(email), { a: null }],
    [email, "a: schema"],
  ])("in a form, rule %# gives %o", (rule, expected) => {
    expect(strictly(rule, form("a="))).toEqual(expected);
  });

  test("as the last repeat hides nothing that a rule would have read", () => {
    expect(strictly(arrayOf(Number), form("a=x&a="))).toBe("a.0: wrong_type");
    expect(strictly(address, { a: [{ city: "x" }, ""] }, { form: true })).toBe("a: wrong_type");
  });
});

describe("an array", () => {
  test.each([
    [String, "a[]=", []],
    [String, "a=", []],
    [String, "a[]=&a[]=x&a[]=+", ["x"]],
    [String, "a[0]=&a[1]=x", ["x"]],
    [address, "a[]=", []],
    [nullable(Number), "a[]=&a[]=1", [null, 1]],
    [nullable(pipe(String, email)), "a[]=", [null]],
    [withDefault(String, "x"), "a[]=", ["x"]],
  ])("of rule %# makes of %s %j", (rule, text, a) => {
    expect(strictly(arrayOf(rule), form(text))).toEqual({ a });
  });

  test("is judged without its blank members", () => {
    expect(strictly(arrayOf(required(String)), form("a[]=x&a[]="))).toBe("a.1: required");
    expect(strictly(required(arrayOf(String)), form("a[]="))).toBe("a: required");
    expect(strictly(bounded(arrayOf(String), { min: 1 }), form("a[]="))).toBe("a: too_small");
  });

  test("in JSON never loses a member", () => {
    expect(strictly(arrayOf(String), { a: ["", " "] })).toEqual({ a: ["", " "] });
    expect(strictly(arrayOf(String), { a: ["x", undefined] })).toBe("a.1: required");
    expect(strictly(arrayOf(address), { a: [{}, null, "x"] })).toBe(
      "a.1: wrong_type, a.2: wrong_type",
    );
  });
});

describe("a file", () => {
  const [one, two] = ["one", "two"].map((name) => new File([name], name));
  const list = AllowList.strict({ a: File });

  test("comes alone", () => {
    expect(outcome(list, formOf(["a", one], ["a", two]))).toBe("a: wrong_type");
    expect(outcome(list, formOf(["a", one], ["a", two], ["a", ""]))).toBe("a: wrong_type");
    expect(strictly(File, { a: [one, two] }, { form: true })).toBe("a: wrong_type");
    expect(strictly(arrayOf(File), formOf(["a", one], ["a", two])).a).toHaveLength(2);
  });

  test("is found beside a hidden field, or an input left empty", () => {
    expect(list.parse(formOf(["a", ""], ["a", one], ["a", ""])).a.name).toBe("one");
    expect(strictly(File, { a: [one, new File([], "")] }, { form: true }).a).toBe(one);
  });

  test("is a File, also if it came as a Blob", async () => {
    const { a } = list.parse({ a: new Blob(["x"], { type: "a/b" }) });
    expect([a instanceof File, a.name, a.type, await a.text()]).toEqual([true, "blob", "a/b", "x"]);
    const blobs = [new Blob(["x"])];
    for (const fallback of [blobs, () => blobs]) {
      expect(strictly(withDefault(arrayOf(File), fallback), {}).a[0]).toBeInstanceOf(File);
    }
  });
});

describe("jsonOf", () => {
  const payload = (text) => new URLSearchParams({ a: text });

  test("gives its rule the value, as JSON and not as a form", () => {
    const rule = jsonOf({ n: Number, tags: arrayOf(String) });
    expect(strictly(rule, payload('\ufeff{"n":1,"tags":[""],"x":1}'))).toEqual({
      a: { n: 1, tags: [""] },
    });
    for (const options of [{}, { form: true }]) {
      expect(strictly(rule, payload('{"n":"","tags":"x"}'), options)).toBe(
        "a.n: wrong_type, a.tags: wrong_type",
      );
    }
    expect(strictly(jsonOf(nullable(Number)), payload("null"))).toEqual({ a: null });
    expect(strictly(required(jsonOf(address)), payload("{}"))).toEqual({ a: {} });
    expect(strictly(bounded(jsonOf(arrayOf(Number)), { max: 1 }), payload("[1,2]"))).toBe(
      "a: too_large",
    );
  });

  test.each([["{"], [{ city: "x" }], [5], [null]])("refuses %o", (a) => {
    expect(AllowList.strict({ a: jsonOf(address) }).validate({ a }).issues).toEqual([
      {
        path: ["a"],
        code: "wrong_type",
        expected: "json",
        message: "must be text that holds JSON",
      },
    ]);
  });

  test("has a body's limit", () => {
    const list = AllowList.strict({ n: Number, a: jsonOf(address) });
    expect(thrown(() => list.parse({ a: "[".repeat(1001) })).name).toBe("LimitError");
    expect(outcome(list, { n: "x", a: "[".repeat(1001) })).toBe("n: wrong_type, : malformed");
  });

  test("takes filters among filters", () => {
    const params = new StrongParameters(payload('{"id":1,"admin":true}'));
    expect(params.expect({ a: jsonOf(["id"]) })).toEqual({ id: 1 });
    expect(() => params.expect({ a: jsonOf([]) })).toThrow("a has the wrong shape");
  });
});

test.each([
  [required(withDefault(String, "x")), "", "x"],
  [withDefault(required(String), "x"), "", "x"],
  [required(bounded(withDefault(String, "x"), { max: 5 })), " ", "x"],
  [required(withDefault(arrayOf(String), ["x"])), [], ["x"]],
])("required refuses an empty value in JSON beside a default: rule %#", (rule, empty, fallback) => {
  const list = AllowList.strict({ a: rule });
  expect(outcome(list, { a: empty })).toBe("a: required");
  expect(list.parse({})).toEqual({ a: fallback });
  expect(list.parse(form("a="))).toEqual({ a: fallback });
});

test("an instance of a class, or process.env, is refused with what to write", () => {
  const list = AllowList.strict({ a: String });
  for (const input of [new (class User {})(), process.env]) {
    expect(() => list.parse(input)).toThrow(/not a plain one; copy its fields/);
  }
  expect(() => list.parse([])).toThrow(/must be an object$/);
});
