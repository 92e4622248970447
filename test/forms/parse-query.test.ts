import { expect, test } from "vitest";
import { parseQuery } from "../../src/index.js";
import { formOf, nested, thrown } from "../helpers/helpers.js";

test.each([
  [null, {}],
  ["?a=1", { a: "1" }],
  ["\ufeff?a=1", { a: "1" }],
  ["a[0]=1&a%5b1%5D=2", { a: { 0: "1", 1: "2" } }],
  ["a[][x]=1&a[][y]=2&a[][x]=3", { a: [{ x: "1", y: "2" }, { x: "3" }] }],
  ["a[][x][]=1&a[][x][]=2", { a: [{ x: ["1", "2"] }] }],
  ["a[][]=1&a[][]=2", { a: [["1"], ["2"]] }],
  ["a[][x]=1&a[][]=2", { a: [{ x: "1" }, ["2"]] }],
  ["a[]&b&b[c]=1&=2", { a: [], b: { c: "1" } }],
  ["[a]=1&a[=2&a]=3", { "[a]": "1", "a[": "2", "a]": "3" }],
  ["a[b=1&c[d]e=2&f[g][=3", { a: { "[b": "1" }, c: { d: { e: "2" } }, f: { "[g][": "3" } }],
  ["a[b]=1&a=2", { a: "2" }],
  ["a=b=c;d=e", { a: "b=c;d=e" }],
  ["a[b][c][d][e][f][g]=1", { a: { b: { c: { d: { e: { f: { g: "1" } } } } } } }],
  ["constructor=1&toString=2", { constructor: "1", toString: "2" }],
  ["constructor[prototype][x]=1", { constructor: { prototype: { x: "1" } } }],
  ["q=100%", { q: "100%" }],
  ["q=é%C3%A9%+%zz%2", { q: "éé% %zz%2" }],
  ["q=%EF%BB%BFa&r=%EF%BB%BF%", { q: "\ufeffa", r: "\ufeff%" }],
])("%s", (query, expected) => {
  expect(parseQuery(query)).toEqual(expected);
});

test.each([1, 25, 2000])("a[] %i times is an array", (count) => {
  expect(parseQuery("a[]=1&".repeat(count))).toStrictEqual({ a: Array(count).fill("1") });
});

test.each([
  ["__proto__=1", ["__proto__"]],
  ["a[][__proto__][x]=1", ["a", "__proto__", "x"]],
  ["a=1&a[b]=2", ["a"]],
  ["a[b][]=1&a[b][c]=2", ["a", "b"]],
  ["a[b]=1&a[]=2", ["a"]],
  ["%E9=1", ["%E9"]],
])("%s is invalid", (query, path) => {
  expect(thrown(() => parseQuery(query))).toMatchObject({
    name: "InvalidParameterError",
    status: 400,
    issues: [{ path }],
  });
});

test("bytes of another encoding need the option", () => {
  const { message } = thrown(() => parseQuery("name=Andr%E9"));
  expect(message).toMatch(/name.*encoding/);
  expect(message).not.toContain("Andr");
  expect(parseQuery("name=Andr%E9+%80", { encoding: "windows-1252" })).toEqual({ name: "André €" });
  expect(parseQuery("a=%83e%83X%83g", { encoding: "Shift_JIS" })).toEqual({ a: "テスト" });
  expect(parseQuery("a=%C3%A9", { encoding: "UTF8" })).toEqual({ a: "é" });
});

test("duplicates", () => {
  const query = "a=1&b[c]=1&a=2&a&a=3&b[c]=2&d=1&e[]=1&e[]=2";
  expect(parseQuery(query)).toStrictEqual({ a: "3", b: { c: "2" }, d: "1", e: ["1", "2"] });
  expect(parseQuery(query, { duplicates: "array" })).toStrictEqual({
    a: ["1", "2", "3"],
    b: { c: ["1", "2"] },
    d: "1",
    e: ["1", "2"],
  });
  expect(() => parseQuery(query, { duplicates: "throw" })).toThrow("a is given twice");
  expect(parseQuery("a[][x]=1&a[][x]=2", { duplicates: "throw" }).a).toHaveLength(2);
});

test("forms keep files, and leave out unfilled ones", () => {
  const [file, empty] = [new File(["x"], "x.txt"), new File([], "empty.txt")];
  const form = formOf(
    ["u[file]", file],
    ["u[e]", empty],
    ["u[no]", new File([], "")],
    ["p", "%41"],
  );
  expect(parseQuery(form)).toStrictEqual({ u: { file, e: empty }, p: "%41" });
  expect(parseQuery(new URLSearchParams("a[]=%2B"))).toStrictEqual({ a: ["+"] });
});

test("input at a limit passes", () => {
  expect(parseQuery(`a${"[a]".repeat(99)}=1`)).toEqual(
    nested(100, (a) => ({ a: a === 1 ? "1" : a })),
  );
  expect(parseQuery("a[]=1&".repeat(10_000)).a).toHaveLength(10_000);
  expect(Object.keys(parseQuery("k".repeat(4 << 20)))[0]).toHaveLength(4 << 20);
  expect(parseQuery(`a${"[a]".repeat(100_000)}`, { maxDepth: Infinity })).toHaveProperty("a.a.a");
});

test.each([
  ["maxDepth", 400, `a${"[a]".repeat(100)}=1`, {}],
  ["maxDepth", 400, `a${"[]".repeat(100_000)}=1`, {}],
  ["maxDepth", 400, "a[b]=1", { maxDepth: 1 }],
  ["maxParams", 400, "a=1&".repeat(1_000_000), {}],
  ["maxParams", 400, new URLSearchParams("a=1&b=2"), { maxParams: 1 }],
  ["maxParams", 400, formOf(["a", new File([], "")]), { maxParams: 0 }],
  ["maxLength", 413, "k".repeat((4 << 20) + 1), {}],
  ["maxLength", 413, formOf(["a", "12345"]), { maxLength: 5 }],
])("%s is a %i", (limit, status, input, options) => {
  expect(thrown(() => parseQuery(input, options))).toMatchObject({
    name: "LimitError",
    limit,
    status,
  });
});

test.each([
  [{ a: 1 }, {}, /text/],
  ["", { duplicates: "first" }, /duplicates/],
  ["", { encoding: "klingon" }, /encoding/],
  ["", { maxParams: NaN }, /maxParams/],
])("wrong use is a TypeError: %o, %o", (input, options, message) => {
  expect(thrown(() => parseQuery(input, options))).toMatchObject({
    name: "TypeError",
    message: expect.stringMatching(message),
  });
});

test("numbers are keys like any other, up to a limit on those in very deep names", () => {
  expect(parseQuery("a[4294967294]=x&a[999]=y&a[20][30]=z&a[21]=w")).toStrictEqual({
    a: { 20: { 30: "z" }, 21: "w", 999: "y", 4294967294: "x" },
  });
  const deep = (count) => `a${"[0]".repeat(80)}=1&`.repeat(count);
  expect(parseQuery(deep(5000))).toHaveProperty("a.0.0");
  expect(() => parseQuery(deep(5001))).toThrow(/maxContainers/);
  expect(parseQuery(deep(5001), { maxParams: 20_000 })).toHaveProperty("a.0.0");
});
