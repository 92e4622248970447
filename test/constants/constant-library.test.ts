import { expect, test } from "vitest";
import {
  ConstantIndex,
  ConstantLibrary,
  foldCase,
  foldSymbol,
  StashArray,
} from "../../src/index.js";
import { boom, range, thrown } from "../helpers/helpers.js";

const three = Symbol.for("three");
const words = () => new ConstantLibrary("one", "two", three, "one");

test("indices and collections follow the library", () => {
  const lib = words();
  const upcase = lib.indexBy("upcase", (v) => foldSymbol(v).toUpperCase());
  const lengths = lib.collect("length", (v) => [v, foldSymbol(v).length]);
  expect(upcase).toBeInstanceOf(ConstantIndex);
  expect([...lengths]).toStrictEqual([
    undefined,
    undefined,
    undefined,
    StashArray.of("one", "two"),
    undefined,
    three,
  ]);
  expect(lib.add("four", "one", "four")).toEqual(["four"]);
  expect([upcase.get("FOUR"), lengths[4], lib.values]).toEqual([
    "four",
    "four",
    ["one", "two", three, "four"],
  ]);
  expect(lib.indices.get("upcase")).toBe(upcase);
  expect(lib.collections.get("length")).toBe(lengths);
  expect(lengths.filter(Boolean).constructor).toBe(Array);
  expect(() => lib.values.push("x")).toThrow(TypeError);
});

test("the first index with the key answers", () => {
  const lib = new ConstantLibrary("a", "b");
  lib.indexBy("first", (v) => (v === "a" ? ["k", 1] : null), { nilValue: "none" });
  lib.indexBy("second", (v) => [v === "a" ? "k" : "L", 2], { normalize: foldCase });
  expect([lib.get("k"), lib.get("l"), lib.get("x"), lib.has("l"), lib.has("x")]).toEqual([
    1,
    2,
    undefined,
    true,
    false,
  ]);
  expect(lib.indices.get("first").get("x")).toBe("none");
  lib.indexBy("first", () => ["k", 3]);
  expect([lib.get("k"), lib.indices.size]).toEqual([[3, 3], 2]);
});

test("an exclusion value replaces null and undefined", () => {
  const index = new ConstantLibrary(1, 2).indexBy("i", (v) => (v === 1 ? false : null), {
    exclusionValue: false,
  });
  expect([...index]).toEqual([[null, 2]]);
});

test("an attribute is a property or a method, and never a pair", () => {
  const pair = ["a", 1];
  const value = { pair, label: () => "x" };
  const lib = new ConstantLibrary(value, {});
  expect([...lib.indexByAttribute("pair")]).toEqual([[pair, value]]);
  expect([...lib.collectAttribute("pair"), ...lib.collectAttribute("label")]).toEqual([pair, "x"]);
  expect([...lib.collections.keys()]).toEqual(["pair", "label"]);
  expect(words().indexByAttribute("length").getAll(3)).toEqual(["one", "two"]);
});

test("a call that throws changes nothing", () => {
  const lib = new ConstantLibrary(1);
  const index = lib.indexBy("i", (v) => v, {
    nilValue: 3,
    normalize: (k) => (k === 5 ? boom() : k),
  });
  const list = lib.collect("c", (v) => (v === 4 ? boom() : v));
  for (const bad of [3, 4, 5]) expect(() => lib.add(2, bad)).toThrow(/nilValue|boom/);
  expect(() => lib.indexBy("i", boom)).toThrow("boom");
  expect(() => lib.indexBy("i")).toThrow(TypeError);
  for (const result of [[1, -1], [1, "0"], [1, 0.5], [1]]) {
    expect(() => lib.collect("c", () => result)).toThrow(TypeError);
  }
  expect(thrown(() => lib.collect("c", () => [1, 2 ** 31])).limit).toBe("maxPosition");
  expect([lib.values, [...index], [...list]]).toEqual([[1], [[1, 1]], [1]]);
  expect(lib.indices.get("i")).toBe(index);
});

test("addConstantsFrom", () => {
  enum Level {
    Low,
    High,
    Top = High,
    Named = "Low!",
  }
  class Colour {
    static RED = new Colour();
    static count = 2;
    static #blue = new Colour();
    static get BLUE() {
      return Colour.#blue;
    }
    static parse() {}
  }
  const lib = new ConstantLibrary();
  expect(lib.addConstantsFrom(Level)).toEqual([0, 1, "Low!"]);
  expect(
    lib
      .addConstantsFrom(Colour)
      .map((colour) => lib.nameOf(colour))
      .sort(),
  ).toEqual(["BLUE", "RED"]);
  expect(lib.addConstantsFrom(Colour, (value) => typeof value === "number")).toEqual([2]);
  expect(lib.addConstantsFrom({ ZERO: 0, A: "A" })).toEqual(["A"]);
  expect([0, 1, 9].map((value) => lib.nameOf(value))).toEqual(["Low", "High", undefined]);
  expect(() => lib.addConstantsFrom("text")).toThrow(TypeError);
});

test("takes a module namespace", async () => {
  const lib = new ConstantLibrary();
  lib.addConstantsFrom(await import("../../src/core/normalizers.js"));
  expect(lib.nameOf(foldCase)).toBe("foldCase");
});

test("clear", () => {
  const lib = ConstantLibrary.from(range(200_000));
  const [index, list] = [lib.indexBy("i", (v) => v % 2), lib.collect("c", (v) => v)];
  lib.clear().add(7);
  expect([lib.values, [...index], [...list]]).toEqual([[7], [[1, 7]], [7]]);
  lib.clear({ complete: true });
  expect([lib.size, lib.indices.size, lib.collections.size]).toEqual([0, 0, 0]);
});

test("includes and named answer by value and by name", () => {
  const library = new ConstantLibrary(NaN);
  library.addConstantsFrom({ Low: 0, Least: 0 });
  expect([NaN, 0, "Low"].map((value) => library.includes(value))).toEqual([true, true, false]);
  expect(["Low", "Least", "constructor"].map((name) => library.named(name))).toEqual([
    0,
    0,
    undefined,
  ]);
  expect(library.clear().named("Low")).toBeUndefined();
});

test("an index by nameOf is filled, and a refused call leaves no name", () => {
  const library = new ConstantLibrary();
  const index = library.indexBy("name", (value) => library.nameOf(value).toLowerCase(), {
    unique: true,
  });
  library.addConstantsFrom({ Red: 1 });
  for (const source of [
    { Blue: 2, RED: 3 },
    { Blue: 2, BLUE: 3 },
  ]) {
    expect(() => library.addConstantsFrom(source)).toThrow(
      expect.objectContaining({ name: "UniqueConstraintError", index: "name" }),
    );
  }
  expect([[...index], library.nameOf(2), library.named("Blue")]).toEqual([
    [["red", 1]],
    undefined,
    undefined,
  ]);
});

test("with multi, an array is a list of keys", () => {
  const [yaml, json] = [{ endings: ["yml", "YML", "yaml", null] }, { endings: "json" }];
  const library = new ConstantLibrary(yaml, json, { endings: [] });
  const options = { multi: true, unique: true, normalize: (key) => key.toLowerCase() };
  for (const index of [
    library.indexByAttribute("endings", options),
    library.indexBy("fn", ({ endings }) => endings, options),
  ]) {
    expect([...index]).toEqual([
      ["yml", yaml],
      ["yaml", yaml],
      ["json", json],
    ]);
  }
});
