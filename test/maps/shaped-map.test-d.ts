import { expectTypeOf, test } from "vitest";
import { foldCase, foldStyle, IndifferentMap } from "../../src/index.js";

const data = { port: 80, _id: "x", db: { max_size: 5, hosts: [{ Name: "h" }] }, at: new Date() };
const config = IndifferentMap.from(data, { normalize: foldStyle });

test("each key has its own type, in any spelling that the normaliser forgives", () => {
  expectTypeOf(config.fetch("port")).toBeNumber();
  expectTypeOf(config.get("PORT")).toBeNumber();
  expectTypeOf(config.fetch("_ID")).toBeString();
  expectTypeOf(config.fetch("at")).toEqualTypeOf<Date>();
  expectTypeOf(config.dig("db", "maxSize")).toBeNumber();
  expectTypeOf(config.fetch("DB").fetch("max-size")).toBeNumber();
  expectTypeOf(config.dig("db", "hosts", 0, "name")).toEqualTypeOf<string | undefined>();
  expectTypeOf(config.fetch("port", null)).toEqualTypeOf<number | null>();
  expectTypeOf(config.get("id")).toBeUnknown();
  expectTypeOf(config.get(String(1))).toBeUnknown();
  expectTypeOf(
    IndifferentMap.from(data, { normalize: foldCase }).dig("DB", "MAX_SIZE"),
  ).toBeNumber();
  expectTypeOf(
    IndifferentMap.from(data, { normalize: foldCase }).dig("db", "maxSize"),
  ).toBeUnknown();
  expectTypeOf(
    IndifferentMap.from(data, { normalize: (key) => key.trim() }).get("PORT"),
  ).toBeUnknown();
  expectTypeOf(IndifferentMap.from(data).get("port")).toBeNumber();
});

test("the shape comes back, and only whole copies keep it", () => {
  expectTypeOf(config.toObject()).toEqualTypeOf<typeof data>();
  expectTypeOf(
    config
      .deepMerge({ db: { max_size: 6 } })
      .clone()
      .set("Port", 1)
      .fetch("port"),
  ).toBeNumber();
  expectTypeOf(config.except("port").get("port")).toBeUnknown();
  expectTypeOf(config.merge({ port: "80" }).get("port")).toBeUnknown();
  expectTypeOf(config).toExtend<IndifferentMap>();
  // @ts-expect-error Not a number.
  config.deepMerge({ db: { max_size: "6" } });
  // @ts-expect-error Not a number.
  config.set("PORT", "80");
  // @ts-expect-error No object with a shape.
  IndifferentMap.from([["a", 1]]);
});

interface Pool {
  max_size: number;
}
interface Settings {
  name?: string;
  pool: Pool;
}
declare const settings: Settings;

test("an interface will do", () => {
  const map = IndifferentMap.from(settings, { normalize: foldStyle });
  expectTypeOf(map.get("name")).toEqualTypeOf<string | undefined>();
  expectTypeOf(map.fetch("name")).toBeString();
  expectTypeOf(map.dig("pool", "maxSize")).toBeNumber();
  expectTypeOf(map.deepMerge({ pool: {} }).toObject()).toEqualTypeOf<Settings>();
  expectTypeOf(IndifferentMap.from(settings, { default: 0 }).get("name")).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(new IndifferentMap(settings).merge(settings)).toEqualTypeOf<IndifferentMap>();
  // @ts-expect-error Not all numbers.
  new IndifferentMap<string, number>(settings);
});

test("the normalisers still fit one variable", () => {
  expectTypeOf(foldCase).toExtend<typeof foldStyle>();
  expectTypeOf((key: unknown) => key).toExtend<typeof foldCase>();
});
