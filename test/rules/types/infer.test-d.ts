import { expectTypeOf, test } from "vitest";
import {
  AllowList,
  arrayOf,
  nullable,
  recordOf,
  required,
  StrongParameters,
  type Infer,
} from "../../../src/index.js";

type Scalar = string | number | bigint | boolean | null | Date | Blob;
type Filled = NonNullable<Scalar>;
const params = StrongParameters.fromQuery("");

test("rules", () => {
  const list = new AllowList([
    "note",
    {
      name: required(String),
      age: Number,
      admin: Boolean,
      born: nullable(Date),
      avatar: File,
      grid: arrayOf(arrayOf(Number)),
      prices: recordOf(nullable(Number)),
      address: nullable(["city"]),
      id: required(),
      rows: required([[{ n: required(Number) }]]),
      tags: [],
      inner: new AllowList([{ a: String }]),
    },
  ]);
  expectTypeOf<Infer<typeof list>>().toEqualTypeOf<{
    note?: Scalar;
    name: string;
    age?: number;
    admin?: boolean;
    born?: Date | null;
    avatar?: File | Blob;
    grid?: number[][];
    prices?: Record<string, number | null>;
    address?: { city?: Scalar } | null;
    id: Filled;
    rows: { n: number }[];
    tags?: Scalar[];
    inner: { a?: string };
  }>();
  expectTypeOf(list.parse({})).toEqualTypeOf<Infer<typeof list>>();
  // @ts-expect-error A cast needs a key.
  new AllowList([String]);
  // @ts-expect-error `true` is no rule.
  new AllowList([{ a: true }]);
});

test("expect", () => {
  expectTypeOf(params.expect({ user: { name: required(String), age: Number } })).toEqualTypeOf<{
    name: string;
    age?: number;
  }>();
  expectTypeOf(params.expect("id")).toEqualTypeOf<Filled>();
  expectTypeOf(params.expect({ user: "name" })).toEqualTypeOf<{ name?: Scalar }>();
  expectTypeOf(params.expect({ id: Number }, { rows: [["a"]] })).toEqualTypeOf<
    [number, { a?: Scalar }[]]
  >();
  expectTypeOf(params.expect({ id: Number, q: String })).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(params.expect(["a", "b"])).toEqualTypeOf<Filled[]>();
  expectTypeOf(params.expect({ prefs: {} })).toEqualTypeOf<Record<string, unknown>>();
});

test("permit says that an object may be rows", () => {
  type Row = { name?: Scalar };
  type Rows = Row[] | { [key: `${number}`]: Row };
  expectTypeOf(params.permit("a", { user: ["name"], rows: [["name"]] }).toObject()).toEqualTypeOf<{
    a?: Scalar;
    user?: Row | Rows;
    rows?: Rows;
  }>();
  expectTypeOf(params.permit({ n: Number }).get("n")).toEqualTypeOf<number | undefined>();
  expectTypeOf(
    params
      .permit({ n: required(Number) })
      .except("n")
      .toObject(),
  ).toEqualTypeOf<Record<string, unknown>>();
});

test("filters of unknown content promise little", () => {
  const names: string[] = [];
  expectTypeOf(params.permit(...names).toObject()).toEqualTypeOf<{
    [key: string]: Scalar | undefined;
  }>();
  expectTypeOf(params.expect(...names)).toEqualTypeOf<Filled | Filled[]>();
  const any: AllowList = new AllowList([{ a: Number }]);
  expectTypeOf(any.parse({})).toEqualTypeOf<{ [key: string]: unknown }>();
});

test("require is typed from the input", () => {
  const typed = new StrongParameters({
    id: 1 as number | null,
    user: { name: "a" },
    rows: [{ n: 1 }],
  });
  expectTypeOf(typed.require("id")).toEqualTypeOf<number>();
  expectTypeOf(typed.require("user").require("name")).toEqualTypeOf<string>();
  expectTypeOf(typed.requireObject("user").toUnsafeObject()).toEqualTypeOf<{ name: string }>();
  expectTypeOf(typed.require(["id", "rows"])[1][0]!.require("n")).toEqualTypeOf<number>();
  expectTypeOf(params.require("a")).toEqualTypeOf<NonNullable<unknown>>();
  expectTypeOf(params.requireObject("a")).toEqualTypeOf<StrongParameters>();
  expectTypeOf(typed).toExtend<StrongParameters>();
});
