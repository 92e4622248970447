// Each mistake that gets a warning, and what is none. `options.test.ts` has the names of options.

import { describe, expect, test } from "vitest";
import { warningsOf } from "./helpers/warnings.js";

/** Expects one warning for each of these beginnings, and no other. */
async function expectWarnings(fn, ...beginnings) {
  const expected = beginnings.map((text) => expect.stringContaining(`keyed-collections: ${text}`));
  expect(await warningsOf(fn)).toEqual(expected);
}

const request = () => new Request("http://localhost/");

describe("options", () => {
  test("a call warns once of each mistake, prints no value, and goes on", async () => {
    const warnings = await warningsOf(({ toQuery }) => {
      expect(toQuery({ a: 1 }, { prefix: "hidden", namespace: "n" })).toBe("n%5Ba%5D=1");
      toQuery({}, { other: 1 });
      toQuery({}, "hidden");
    });
    expect(warnings).toEqual([
      "keyed-collections: toQuery has no option prefix. Choose from { namespace, arrays }.",
      "keyed-collections: toQuery takes its options as an object. Choose from { namespace, arrays }.",
    ]);
  });

  test.each([
    ["new IndifferentMap", ({ IndifferentMap, foldCase }) => new IndifferentMap({}, foldCase)],
    ["new ConstantIndex", ({ ConstantIndex }) => new ConstantIndex([], String)],
    [
      "ConstantLibrary#indexBy",
      ({ ConstantLibrary }) => new ConstantLibrary().indexBy("a", String, true),
    ],
    ["new AllowList", ({ AllowList }) => new AllowList(["a"], ["b"])],
    ["new LogFilter", ({ LogFilter }) => new LogFilter([], ["secret"])],
    ["arrayOf", ({ arrayOf }) => arrayOf(String, ",")],
    ["parseQuery", ({ parseQuery }) => parseQuery("", 5)],
    ["parseOrderedJSON", ({ parseOrderedJSON }) => parseOrderedJSON("1", () => 2)],
    [
      "StrongParameters.fromBody",
      ({ StrongParameters }) => StrongParameters.fromBody(request(), 100),
    ],
  ])("%s warns of those that are no object", (call, fn) =>
    expectWarnings(fn, `${call} takes its options as an object`),
  );

  test("undefined and an instance of a class are no mistake", () =>
    expectWarnings(({ parseQuery }) => {
      class Settings {
        dots = true;
        port = 80;
      }
      parseQuery("", undefined);
      parseQuery("", { dots: undefined, other: undefined });
      expect(parseQuery("a.b=1", new Settings())).toEqual({ a: { b: "1" } });
    }));

  test("a subclass may pass on its own", () =>
    expectWarnings(async (library) => {
      const names =
        "Stash ConstantIndex IndifferentMap OrderedMap ParameterFilter LogFilter AllowList";
      for (const name of names.split(" ")) new (class extends library[name] {})([], { own: 1 });

      const seen = [];
      const noting = (Base) =>
        class extends Base {
          constructor(source, options) {
            super(source, { ...options });
            seen.push(options.own);
          }
        };
      const map = noting(library.IndifferentMap).from({ a: {} }, { own: 1 }).clone();
      new library.OrderedMap(map).clone();
      new library.IndifferentMap(map).deepMerge(map).deepClone();
      await noting(library.StrongParameters).fromBody(request(), { own: 2, maxBodySize: 9 });
      expect(seen).toEqual([1, 1, 2]);
    }));

  test("a subclass's flags are still checked", () =>
    expectWarnings(
      ({ AllowList }) => new (class extends AllowList {})([], { form: "no" }),
      "new AllowList takes a boolean as the option form",
    ));

  test("a call that threw leaves later ones their warnings", () =>
    expectWarnings(({ IndifferentMap }) => {
      expect(() => IndifferentMap.from(1)).toThrow(TypeError);
      new IndifferentMap({}, { normalise: String });
    }, "new IndifferentMap has no option normalise"));
});

describe("an argument too many", () => {
  const schema = ({ AllowList }) => AllowList.strict({ a: String });

  test.each([
    ["required", () => [String]],
    ["nullable", () => [String]],
    ["recordOf", () => [String]],
    ["jsonOf", () => [String]],
    ["oneOf", () => [["a"]]],
    ["arrayOf", () => [String, {}]],
    ["bounded", () => [String, { max: 1 }]],
    ["withDefault", () => [String, "a"]],
    ["pipe", (library) => [String, schema(library)]],
    ["variant", () => ["type", { a: {} }]],
    ["partial", (library) => [schema(library)]],
  ])("of %s is ignored, and warned of unless it is undefined", async (name, argumentsOf) => {
    await expectWarnings((library) => library[name](...argumentsOf(library), undefined));
    await expectWarnings((library) => {
      const given = argumentsOf(library);
      expect(JSON.stringify(library[name](...given, Number))).toBe(
        JSON.stringify(library[name](...given)),
      );
    }, `${name} was given an argument too many`);
  });

  test("of a list", () =>
    expectWarnings(
      ({ AllowList }) => {
        new AllowList([], {}, {});
        const list = AllowList.strict({ a: String }, {}, {});
        expect(list.parse({ a: "1", b: 2 }, { onUnpermitted: "throw" })).toEqual({ a: "1" });
        expect(list.validate({}, {})).toEqual({ value: {} });
      },
      ...["new AllowList", "AllowList.strict", "AllowList#parse", "AllowList#validate"].map(
        (call) => `${call} was given an argument too many`,
      ),
    ));

  test("is no mistake under ~standard", () =>
    expectWarnings((library) => {
      const { validate, jsonSchema } = schema(library)["~standard"];
      expect(validate({}, { libraryOptions: {} })).toEqual({ value: {} });
      jsonSchema.input({ target: "draft-07", other: 1 });
    }));
});

test("use as a callback of map is no mistake", () =>
  expectWarnings(async (library) => {
    const { AllowList, IndifferentMap, StrongParameters } = library;
    for (const name of ["required", "nullable", "recordOf", "jsonOf", "arrayOf"])
      [String].map(library[name]);
    [["a"]].map(library.oneOf);
    ["a=1"].map(library.parseQuery);
    ["1"].map(library.parseOrderedJSON);
    [{}].map(library.toQuery);
    [{}].map(IndifferentMap.from, IndifferentMap);
    const [list] = [{ a: String }].map(AllowList.strict).map(library.partial);
    [{}].map(list.parse, list);
    [{}].map(list.validate, list);
    const [params] = ["a=1_2"].map(StrongParameters.fromQuery, StrongParameters);
    expect(["a"].map(params.extractValue, params)).toEqual([["1", "2"]]);
    await Promise.all([request()].map(StrongParameters.fromBody, StrongParameters));
    await Promise.all([request()].map(StrongParameters.fromRequest, StrongParameters));
    const words = new library.ConstantLibrary("a");
    ["length"].map(words.indexByAttribute, words);
  }));

describe("positions where keys are due", () => {
  describe.each(["IndifferentMap", "OrderedMap", "StrongParameters"])("in %s", (name) => {
    test.each(["slice", "except", "extract", "valuesAt"])("%s warns", (method) =>
      expectWarnings((library) => {
        const make = () => new library[name]({ a: 1, b: 2 }, { normalize: library.foldCase });
        const entriesFor = (...keys) => {
          const result = make()[method](...keys);
          return [...result.entries()];
        };
        expect(entriesFor(0, 2)).toEqual(entriesFor("x", "y"));
      }, `${name}#${method} takes keys, not positions`),
    );
  });

  test("keys that look like numbers are still text", () =>
    expectWarnings(({ OrderedMap }) => OrderedMap.of("10", 1).slice(-1), "OrderedMap#slice"));

  test("a number that could be a key is no mistake", () =>
    expectWarnings(({ OrderedMap, foldType }) => {
      new OrderedMap().slice(0, 2);
      OrderedMap.of("a", 1, 7, 2).slice(0, 2);
      OrderedMap.of("a", 1).slice(0, "a");
      new OrderedMap({ 200: "OK" }, { normalize: foldType }).slice(404);
      expect(() => OrderedMap.of("a", 1).assertValidKeys(0)).toThrow("unknown key");
    }));
});

describe("a default", () => {
  test.each([
    ["number", ({ Integer }) => Integer, "20", 20],
    ["number", ({ bounded, nullable }) => nullable(bounded(Number, { min: 1 })), "20", 20],
    ["number", ({ oneOf }) => oneOf([10, 20]), "20", 20],
    ["string", ({ required }) => required(String), 1, ""],
    ["bigint", () => BigInt, 0, 0n],
    ["boolean", () => Boolean, "false", false],
    ["date", () => Date, "2020-01-01", new Date(0)],
    ["file", () => File, "a.txt", new Blob([])],
  ])("that is no %s is warned of, and used as it is", async (type, ruleOf, wrong, right) => {
    await expectWarnings((library) => {
      for (const value of [right, null, () => wrong]) library.withDefault(ruleOf(library), value);
    });
    await expectWarnings((library) => {
      const list = library.AllowList.strict({ a: library.withDefault(ruleOf(library), wrong) });
      expect(list.parse({})).toEqual({ a: wrong });
    }, `withDefault does not convert its default. Pass a ${type},`);
  });

  test("of a rule that is no cast may have any type", () =>
    expectWarnings(({ AllowList, arrayOf, oneOf, pipe, required, withDefault }) => {
      withDefault(pipe(String, AllowList.strict({})), 1);
      withDefault(arrayOf(String), []);
      withDefault(required(), 1);
      withDefault(oneOf([]), 1);
    }));
});

describe("parseOrderedJSON", () => {
  test.each([
    ["12345678901234567891", undefined],
    ["-9007199254740993", { bigints: false }],
    ["9".repeat(101), { bigints: true }],
    ["9".repeat(400), { bigints: true }],
  ])("warns that it rounds a whole number (%#)", (text, options) =>
    expectWarnings(({ parseOrderedJSON }) => {
      expect(parseOrderedJSON(text, options)).toBe(JSON.parse(text));
    }, "parseOrderedJSON rounded a whole number"),
  );

  test("does not warn where no digit is lost, or of a fraction or an exponent", () =>
    expectWarnings(({ parseOrderedJSON }) => {
      parseOrderedJSON(`[${2n ** 70n}, ${2 ** 64}, 1e400, 12345678901234567891.5]`);
      parseOrderedJSON("12345678901234567891", { bigints: true });
    }));
});
