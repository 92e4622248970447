import { describe, expect, onTestFinished, test, vi } from "vitest";
import { foldCase, IndifferentMap, OrderedMap, Stash, StrongParameters } from "../../src/index.js";

describe.each([
  ["IndifferentMap", (source) => new IndifferentMap(source)],
  ["OrderedMap", (source) => new OrderedMap(source)],
  ["StrongParameters", (source) => new StrongParameters(source).permitAll()],
])("deepMerge of %s", (_, make) => {
  const base = () => make({ db: { host: "a", port: 1 } });
  const others = [{ db: { port: 2, pool: { min: 1 } } }, { db: { port: 3, pool: { max: 2 } } }];
  const merged = (port) => ({ db: { host: "a", port, pool: { min: 1, max: 2 } } });

  test("takes several sources in turn, and changes none", () => {
    const [map, before] = [base(), structuredClone(others)];
    expect(map.deepMerge(...others).toObject()).toEqual(merged(3));
    expect(map.deepMerge(null, others[0], undefined, others[1], undefined).toObject()).toEqual(
      merged(3),
    );
    expect(map.deepMerge(...others, (_key, old, value) => old + value).toObject()).toEqual(
      merged(6),
    );
    expect([map.deepMerge(), map, others]).toEqual([base(), base(), before]);
  });

  test("ignores what map and reduce pass", () => {
    const map = base();
    expect(others.map(map.deepMerge, map)).toEqual(others.map((other) => map.deepMerge(other)));
    expect(others.reduce(map.deepMerge.bind(map)).toObject()).toEqual(merged(3));
  });

  test("refuses a resolver that is no function", () => {
    expect(() => base().deepMerge({}, "sum")).toThrow(TypeError);
  });

  test("lets undefined overwrite, unless the resolver keeps the old value", () => {
    const other = { db: { port: undefined } };
    expect(base().deepMerge(other).dig("db", "port")).toBeUndefined();
    expect(
      base()
        .deepMerge(other, (_key, old, value) => value ?? old)
        .dig("db", "port"),
    ).toBe(1);
  });
});

test("deepMerge shares the branches that it did not merge, until deepClone", () => {
  const map = new IndifferentMap({ db: { port: 1 } });
  const merged = map.deepMerge({ name: "a" });
  expect(merged.get("db")).toBe(map.get("db"));
  expect(merged.deepClone().get("db")).not.toBe(map.get("db"));
});

test("of a repeated key a map keeps the last value, and a stash all", () => {
  const headers = new Headers([
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ]);
  expect(new IndifferentMap(headers).get("set-cookie")).toBe("b=2");
  expect(new Stash(headers).getAll("set-cookie")).toEqual(["a=1", "b=2"]);
});

test("process.env is a source, and an instance of a class is none", () => {
  vi.stubEnv("SHOP_PORT", "80");
  onTestFinished(() => void vi.unstubAllEnvs());
  const maps = [
    new IndifferentMap(process.env),
    IndifferentMap.from(process.env),
    new OrderedMap(process.env),
    new OrderedMap().merge(process.env),
    new IndifferentMap({ SHOP_PORT: "1" }).deepMerge({}, process.env),
  ];
  expect(maps.map((map) => map.get("SHOP_PORT"))).toEqual(maps.map(() => "80"));
  expect(new IndifferentMap(process.env, { normalize: foldCase }).get("shop_port")).toBe("80");
  expect(() => new IndifferentMap(new (class Settings {})())).toThrow(TypeError);
});
