import { describe, expect, test } from "vitest";
import { foldCase, IndifferentMap, OrderedMap, StrongParameters } from "../../src/index.js";
import { boom, cyclic, deepFreeze, nested, thrown } from "../helpers/helpers.js";

describe.each(Object.entries({ IndifferentMap, OrderedMap, StrongParameters }))("%s", (_, Base) => {
  class Sub extends Base {
    #writes = 0;
    set(key, value) {
      this.#writes++;
      return super.set(key, value);
    }
    get writes() {
      return this.#writes;
    }
  }
  const make = (source = { A: 1, b: null, c: " " }) =>
    new Sub(deepFreeze(source), { normalize: foldCase, permitAll: true });
  const pairs = (map) => Object.entries(map.toObject());

  test("reads under any spelling", () => {
    const map = make();
    expect([map.get("a"), map.has("B"), map.size, map.isEmpty()]).toEqual([1, true, 3, false]);
    expect([map.fetch("B", 2), map.fetch("x", 2), map.fetch("x", (k) => k + k)]).toEqual([
      null,
      2,
      "xx",
    ]);
    expect(map.fetch("x", undefined)).toBeUndefined();
    expect(thrown(() => map.fetch("x")).name).toMatch(/^(Key|ParameterMissing)Error$/);
    expect(map.valuesAt("a", "x")).toEqual([1, undefined]);
    expect(map.fetchValues("a", "x", (key) => key)).toEqual([1, "x"]);
    expect(() => map.fetchValues("a", "x")).toThrow(/: x$/);
    expect([map.assoc(Symbol("a")), map.assoc("x")]).toEqual([["A", 1], undefined]);
    expect(map.assertValidKeys("a", "B", "c", "d")).toBe(map);
    expect(thrown(() => map.assertValidKeys("a", "b"))).toMatchObject({
      name: "KeyError",
      key: "c",
      message: "unknown key: c (valid keys: a, b)",
    });
    const seen = [];
    map.forEach((value, key, self) => seen.push([key, value, self === map]));
    expect(seen[0]).toEqual(["A", 1, true]);
  });

  test("dig, hasValue and equals look deep", () => {
    const data = () => ({ a: { b: [{ c: 1 }, new Date(0)] }, s: "text" });
    const map = make(data());
    expect([map.dig("A", "b", 0, "c"), map.dig("a", "b", -1)]).toEqual([1, new Date(0)]);
    for (const path of [
      ["x", "y"],
      ["s", 0],
      ["a", "toString"],
      ["a", "b", "map"],
    ]) {
      expect(map.dig(...path)).toBeUndefined();
    }
    expect([map.hasValue(data().a), map.hasValue({ b: [] })]).toEqual([true, false]);
    expect([map.equals(data()), map.equals(make(data()))]).toEqual([true, true]);
    expect(map.equals({ A: data().a, S: "text" })).toBe(true);
    expect(map.equals({ s: "text", a: data().a })).toBe(Base !== OrderedMap);
    for (const other of [{ a: data().a }, { s: "text", S: "text" }, null, 5, [1], new Date()]) {
      expect(map.equals(other)).toBe(false);
    }
  });

  const sum = (_, old, value) => old + value;
  test.each([
    ["clone", [], { A: 1, b: null, c: " " }],
    ["deepClone", [], { A: 1, b: null, c: " " }],
    ["slice", ["C", "x", "a"], { c: " ", A: 1 }],
    ["except", ["a", "x"], { b: null, c: " " }],
    ["filter", [(value, key) => value === 1 || key === "c"], { A: 1, c: " " }],
    ["reject", [(value) => value === 1], { b: null, c: " " }],
    ["compact", [], { A: 1, c: " " }],
    ["compactBlank", [], { A: 1 }],
    ["merge", [{ a: 2, d: 1 }, new Map([["D", 5]]), sum], { A: 3, b: null, c: " ", d: 6 }],
    ["deepMerge", [{ a: 2 }, sum], { A: 3, b: null, c: " " }],
    ["reverseMerge", [{ d: 4, c: 3 }], { d: 4, c: " ", A: 1, b: null }],
    ["transformKeys", [{ a: "x" }, (key) => key + key], { x: 1, bb: null, cc: " " }],
    ["transformKeys", [(key) => key + key], { AA: 1, bb: null, cc: " " }],
    ["transformValues", [(value, key) => key + value], { A: "A1", b: "bnull", c: "c " }],
  ])("%s makes a copy of the same class and options", (method, args, expected) => {
    const map = make();
    const copy = map[method](...args);
    expect(pairs(copy)).toEqual(Object.entries(expected));
    expect(copy).toBeInstanceOf(Sub);
    expect(copy.set("Z", 1).get("z")).toBe(1);
    expect(pairs(map)).toEqual(pairs(make()));
    expect(map.writes).toBe(0);
  });

  test("blank", () => {
    const blank = { a: false, b: "\u00a0\n", c: [], d: {}, e: new Map(), f: undefined };
    const filled = { g: 0, h: [null], i: new Date(0), j: NaN };
    expect(
      make({ ...blank, ...filled })
        .compactBlank()
        .toObject(),
    ).toEqual(filled);
  });

  test("deep copies", () => {
    const map = make({ a: { b: [{ c: 1 }], d: 2 } });
    expect(map.deepMerge({ a: { d: 3, e: 4 } }, sum).toObject()).toEqual({
      a: { b: [{ c: 1 }], d: 5, e: 4 },
    });
    expect(map.deepTransformKeys((key) => `_${key}`).toObject()).toEqual({
      _a: { _b: [{ _c: 1 }], _d: 2 },
    });
    expect(map.deepTransformValues((value, key) => key + value).toObject()).toEqual({
      a: { b: [{ c: "c1" }], d: "d2" },
    });
    map.deepClone().dig("a", "b").push(1);
    expect(map.toObject()).toEqual({ a: { b: [{ c: 1 }], d: 2 } });
    expect(decodeURI(map.toQuery({ namespace: "n" }))).toBe("n[a][b][][c]=1&n[a][d]=2");
  });

  test("writes in place", () => {
    const map = make();
    map.getOrInsert("list", []).push(1);
    expect(map.getOrInsertComputed("LIST", boom)).toEqual([1]);
    expect([map.pull("List"), map.pull("list"), map.pull("x", (key) => key)]).toEqual([
      [1],
      undefined,
      "x",
    ]);
    expect(pairs(map.extract("C", "x"))).toEqual([["c", " "]]);
    expect(map.update({ a: 2 }, { d: 4 })).toBe(map);
    expect(pairs(map.deleteIf((value) => value === null))).toEqual([
      ["A", 2],
      ["d", 4],
    ]);
    expect(pairs(map.keepIf((_, key) => key === "d"))).toEqual([["d", 4]]);
    expect(pairs(map.replace(map))).toEqual([["d", 4]]);
    expect(pairs(map.replace({ e: 5 }))).toEqual([["e", 5]]);
  });

  const late = (_, key) => key !== "c" || boom();
  test.each([
    ["update", [{ z: 1, a: 2 }, boom]],
    ["update", [{ z: 1 }, 5]],
    ["update", [{ z: 1 }, new StrongParameters({ admin: true })]],
    ["replace", ["text"]],
    ["replace", [new StrongParameters({ admin: true })]],
    ["deleteIf", [late]],
    ["keepIf", [(value, key) => !late(value, key)]],
    ["getOrInsertComputed", ["z", boom]],
  ])("a %s that throws changes nothing", (method, args) => {
    const map = make();
    expect(() => map[method](...args)).toThrow();
    expect(pairs(map)).toEqual(pairs(make()));
  });

  test.each(
    "filter reject deleteIf keepIf transformKeys transformValues deepTransformKeys deepTransformValues forEach getOrInsertComputed".split(
      " ",
    ),
  )("%s needs a callback, even when empty", (method) => {
    expect(() => make({})[method]()).toThrow(TypeError);
  });

  test.each([cyclic, () => nested(100_000), () => nested(100_000, (inner) => [inner])])(
    "endless nesting is a LimitError",
    (endless) => {
      const calls = [
        (map) => map.toObject(),
        (map) => JSON.stringify(map),
        (map) => map.toQuery(),
        (map) => map.deepClone(),
        (map) => map.deepTransformValues(String),
        (map) => map.equals({ a: endless() }),
      ];
      for (const call of calls) {
        const error = thrown(() => call(new Base({ a: endless() }, { permitAll: true })));
        expect(error).toMatchObject({ name: "LimitError", limit: "maxDepth" });
      }
      const merge = () => new Base({ a: cyclic() }).deepMerge({ a: cyclic() });
      expect(thrown(merge).limit).toBe("maxDepth");
    },
  );
});
