import { expectTypeOf, test } from "vitest";
import {
  IndifferentMap,
  OrderedMap,
  parseOrderedJSON,
  stringifyOrderedJSON,
  StrongParameters,
  type OrderedJSON,
  type Stash,
} from "../../src/index.js";

interface User {
  name: string;
}
interface Team {
  scores: Map<string, number>;
}
/** As `@types/node` has it, which this project's compiler does not load. */
interface ProcessEnv {
  [key: string]: string | undefined;
  TZ?: string;
}
declare const process: { env: ProcessEnv };
type Json = string | Json[] | { [key: string]: Json };

/** The type of a value in `toObject` of a map that holds a `V`. */
const plainOf = <V>() => new OrderedMap<string, V>().toObject().key!;

test("toObject has the type of the values", () => {
  expectTypeOf(new IndifferentMap<string, string>().toObject()).toEqualTypeOf<
    Record<string, string>
  >();
  expectTypeOf(new OrderedMap([[1, new Date()]]).toObject()).toEqualTypeOf<Record<string, Date>>();
  expectTypeOf(new OrderedMap().toObject()).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(new IndifferentMap().toObject()).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(new IndifferentMap<string, boolean | null>().toObject()).toEqualTypeOf<
    Record<string, boolean | null>
  >();
  expectTypeOf(new IndifferentMap({ rows: [{ n: 1 }] }).toObject()).toEqualTypeOf<
    Record<string, Record<string, number>[]>
  >();
  expectTypeOf(new IndifferentMap<string, Json>().toObject()).toExtend<Json>();
  expectTypeOf(new OrderedMap<string, Json>().toObject()).toExtend<Json>();
});

test("toObject's type has no map at any level", () => {
  expectTypeOf(plainOf<OrderedMap<number, Map<string, 1>>>()).toEqualTypeOf<
    Record<string, Record<string, 1>>
  >();
  expectTypeOf(plainOf<{ a?: readonly ReadonlyMap<string, 1>[] }>()).toEqualTypeOf<{
    a?: Record<string, 1>[];
  }>();
  expectTypeOf(plainOf<[string, Map<string, 1>]>()).toEqualTypeOf<[string, Record<string, 1>]>();
  expectTypeOf(plainOf<Stash<string, 1>>()).toEqualTypeOf<Record<string, 1 | 1[]>>();
  expectTypeOf(plainOf<StrongParameters<{ a: 1 }>>()).toEqualTypeOf<{ a: 1 }>();
  expectTypeOf(plainOf<Set<Map<string, 1>>>()).toEqualTypeOf<Set<Map<string, 1>>>();
  expectTypeOf(plainOf<() => void>()).toEqualTypeOf<() => void>();
  expectTypeOf(plainOf<User>()).toEqualTypeOf<User>();
  expectTypeOf(plainOf<Team>().scores).toEqualTypeOf<
    Map<string, number> | Record<string, number>
  >();
});

test("a source gives its types", () => {
  const source: ReadonlyMap<"a" | "b", number> = new Map();
  expectTypeOf(new IndifferentMap(source)).toEqualTypeOf<IndifferentMap<"a" | "b", number>>();
  expectTypeOf(new OrderedMap(source)).toEqualTypeOf<OrderedMap<"a" | "b", number>>();
  expectTypeOf(new IndifferentMap(new Map([[1, "a"]]))).toEqualTypeOf<
    IndifferentMap<number, string>
  >();
  const frozen = Object.freeze(new Map([["a", 1]]));
  expectTypeOf(new IndifferentMap(frozen)).toEqualTypeOf<IndifferentMap<string, number>>();
  expectTypeOf(new OrderedMap(frozen)).toEqualTypeOf<OrderedMap<string, number>>();
  expectTypeOf(new IndifferentMap(process.env).get("HOME")).toEqualTypeOf<string | undefined>();
  expectTypeOf(new OrderedMap(process.env).get("HOME")).toEqualTypeOf<string | undefined>();
  expectTypeOf(IndifferentMap.from(process.env).get("HOME")).toEqualTypeOf<string | undefined>();
});

test("deepMerge takes several sources", () => {
  const map = new OrderedMap({ a: 1 });
  const others = [{ a: 2 }, { a: 3 }];
  expectTypeOf(map.deepMerge({ a: 2 }, [["b", 3]], null)).toEqualTypeOf(map);
  expectTypeOf(map.deepMerge(...others)).toEqualTypeOf(map);
  expectTypeOf(map.deepMerge(...others, (key) => key.length)).toEqualTypeOf(map);
  expectTypeOf(others.map(map.deepMerge, map)).toEqualTypeOf<(typeof map)[]>();
  expectTypeOf([map].reduce((all, one) => all.deepMerge(one))).toEqualTypeOf(map);
  expectTypeOf<Parameters<typeof map.deepMerge>["length"]>().toEqualTypeOf<1 | 2>();
  // @ts-expect-error Not a number.
  map.deepMerge({ a: 2 }, { a: "3" });

  const params = new StrongParameters();
  expectTypeOf(params.deepMerge({}, (key) => key.length)).toEqualTypeOf<StrongParameters>();
  expectTypeOf(params.deepMerge({}, {}, (key) => key.length)).toEqualTypeOf<StrongParameters>();
  expectTypeOf(params.deepMerge(...others)).toEqualTypeOf<StrongParameters>();

  const config = IndifferentMap.from({ port: 1, db: { size: 1 } });
  expectTypeOf(config.deepMerge({ port: 2 }, { db: {} }).fetch("port")).toBeNumber();
  expectTypeOf(config.deepMerge({}, {}, (key) => key.length).fetch("port")).toBeNumber();
  // @ts-expect-error Not a number.
  config.deepMerge({ port: 2 }, { db: { size: "2" } });
  // @ts-expect-error Not in the shape.
  config.deepMerge({ port: 2, prot: 3 });
});

test("an override with one source, or with values of any type, still compiles", () => {
  type Resolve = (key: string, old: unknown, value: unknown) => unknown;
  class Scores extends OrderedMap<string, number> {
    override deepMerge(other: Record<string, number>, resolve?: Resolve): this {
      return super.deepMerge(other, resolve);
    }
    override toObject(): Record<string, unknown> {
      return { ...super.toObject(), kind: "scores" };
    }
  }
  class Input extends StrongParameters {
    override deepMerge(other: object | null | undefined, resolve?: Resolve): StrongParameters {
      return super.deepMerge(other, resolve);
    }
  }
  expectTypeOf(new Scores()).toExtend<OrderedMap<string, number>>();
  expectTypeOf(new Input()).toExtend<StrongParameters>();
});

test("ordered JSON may be a bigint only on request", () => {
  expectTypeOf(parseOrderedJSON("1")).toEqualTypeOf<OrderedJSON>();
  expectTypeOf(["1"].map(parseOrderedJSON)).toEqualTypeOf<OrderedJSON[]>();
  expectTypeOf(parseOrderedJSON("1", { bigints: true })).toEqualTypeOf<OrderedJSON | bigint>();
  expectTypeOf(stringifyOrderedJSON(1n, null, 2)).toBeString();
  expectTypeOf<Parameters<typeof stringifyOrderedJSON>[1]>().toEqualTypeOf<
    number | string | undefined
  >();
});
