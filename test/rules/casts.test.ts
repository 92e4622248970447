import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { AllowList, nullable } from "../../src/index.js";
import { thrown } from "../helpers/helpers.js";

const file = new File(["x"], "x.txt");
const utc = (text) => new Date(`${text}Z`);

describe.each([
  [
    "String",
    String,
    [
      [" a ", " a "],
      ["", ""],
    ],
    [1, true, null, ["a"], {}],
  ],
  [
    "Number",
    Number,
    [
      [1.5, 1.5],
      [" -1.50 ", -1.5],
      ["+.5", 0.5],
      ["007", 7],
      ["1e3", 1000],
      ["9007199254740991", 2 ** 53 - 1],
    ],
    [
      "1,5",
      "0x10",
      "9007199254740993",
      "1e999",
      "Infinity",
      "1 2",
      "١",
      NaN,
      Infinity,
      true,
      null,
      1n,
      [1],
      `${"1".repeat(1e5)}x`,
    ],
  ],
  [
    "Boolean",
    Boolean,
    [
      ...[true, 1, "TRUE", "1", " on", "Yes"].map((v) => [v, true]),
      ...[false, 0, "false", "0", "OFF", "no"].map((v) => [v, false]),
    ],
    [2, "t", "2", null, [true], {}],
  ],
  [
    "Date",
    Date,
    [
      [new Date(5), new Date(5)],
      ["2024-02-29", utc("2024-02-29T00:00")],
      ["0001-01-01", utc("0001-01-01T00:00")],
      ["2026-03-04 05:06", utc("2026-03-04T05:06")],
      ["2026-03-04t05:06:07,123456z", utc("2026-03-04T05:06:07.123")],
      ["2026-03-04T00:30:00+0130", utc("2026-03-03T23:00")],
      ["2026-03-04T05:06-02", utc("2026-03-04T07:06")],
    ],
    [
      "03/04/2026",
      "2026-02-29",
      "2026-13-01",
      "2026-03-04T25:00",
      "2026-03-04T05:60",
      "2026-03-04T05:06+25:00",
      "2026",
      0,
      new Date(NaN),
      null,
    ],
  ],
  [
    "File",
    File,
    [
      [file, file],
      [new Blob([]), new Blob([])],
    ],
    ["x.txt", {}, null],
  ],
])("%s", (name, rule, accepted, refused) => {
  const parse = (a) => new AllowList([{ a: rule }]).parse({ a });

  test.each(accepted)("takes %o", (value, a) => {
    expect(parse(value)).toStrictEqual({ a });
  });

  test.each(refused.map((value, i) => [i, value]))("refuses bad value %i", (_, value) => {
    expect(thrown(() => parse(value))).toMatchObject({ status: 400, issues: [{ path: ["a"] }] });
  });

  test("takes blank text for an unfilled field, unless it is String", () => {
    const [plain, orNull] = name === "String" ? [{ a: " " }, { a: " " }] : [{}, { a: null }];
    expect(parse(" ")).toStrictEqual(plain);
    expect(
      new AllowList([{ a: nullable(rule), b: nullable(rule) }]).parse({ a: " " }),
    ).toStrictEqual(orNull);
  });
});

test("Date is a cast under fake timers, and from another realm", ({ onTestFinished }) => {
  onTestFinished(() => vi.useRealTimers());
  vi.useFakeTimers();
  const list = new AllowList([{ a: Date, b: runInNewContext("Date") }]);
  expect(Object.values(list.parse({ a: "1970-01-01", b: "1970-01-01" })).map(Number)).toEqual([
    0, 0,
  ]);
});

test("a form's unescaped plus sign, which arrives as a space, is read as it was meant", () => {
  const list = new AllowList([{ d: Date, n: Number }]);
  for (const d of ["2026-01-05T10:00:00+01:00", "2026-01-05+10:00+0100", "2026-01-05T10:00+01"]) {
    expect(list.parse(new URLSearchParams(`d=${d}&n=1e+3`))).toEqual({
      d: new Date("2026-01-05T09:00Z"),
      n: 1000,
    });
  }
  expect(list.validate({ d: "2026-01-05T10:00 11:00", n: "1e 3" }).issues).toHaveLength(2);
});
