import { expectTypeOf, test } from "vitest";
import {
  AllowList,
  arrayOf,
  bounded,
  ConstantLibrary,
  Integer,
  nullable,
  oneOf,
  pipe,
  required,
  StrongParameters,
  withDefault,
  type Infer,
  type InferInput,
  type Issue,
  type Rule,
} from "../../../src/index.js";

declare function schema<Input, Output>(): {
  "~standard": {
    version: 1;
    vendor: "";
    validate: (value: unknown) => { value: Output };
    types?: { input: Input; output: Output };
  };
};

enum Level {
  Low,
  High,
}

const list = new AllowList([
  {
    page: withDefault(bounded(Integer, { min: 1 }), 1),
    sort: withDefault(oneOf(["new", "top"]), "new"),
    level: oneOf(Level),
    size: required(oneOf(new ConstantLibrary<"s" | "m">("s", "m"))),
    ids: arrayOf(BigInt, { delimiter: "," }),
    price: pipe(required(Number), schema<number, string>()),
    maybe: pipe(required(Number), schema<number, string | undefined>()),
    flag: schema<string | undefined, boolean>(),
    rows: withDefault(arrayOf({ n: withDefault(nullable(Number), null) }), [{ n: 1 }]),
    inner: new AllowList([{ at: withDefault(Date, () => new Date()) }]),
  },
]);

test("the result", () => {
  expectTypeOf<Infer<typeof list>>().toEqualTypeOf<{
    page: number;
    sort: "new" | "top";
    level?: Level;
    size: "s" | "m";
    ids?: bigint[];
    price: string;
    maybe?: string;
    flag: boolean;
    rows: { n: number | null }[];
    inner: { at: Date };
  }>();
  const result = list.validate({});
  if (result.issues) expectTypeOf(result.issues).toEqualTypeOf<Issue[]>();
  else expectTypeOf(result.value).toEqualTypeOf<Infer<typeof list>>();
});

test("the input", () => {
  type Input = {
    page?: number;
    sort?: "new" | "top";
    level?: Level;
    size: "s" | "m";
    ids?: bigint[];
    price: number;
    maybe: number;
    flag?: string;
    rows?: { n?: number | null }[];
    inner: { at?: Date };
  };
  expectTypeOf<InferInput<typeof list>>().toEqualTypeOf<Input>();
  expectTypeOf(list["~standard"].types!.input).toBeUnknown();
  expectTypeOf(list.asSchema()["~standard"].types!.input).toEqualTypeOf<Input>();
  expectTypeOf(list.asSchema().parse({})).toEqualTypeOf<Infer<typeof list>>();
});

test("in expect, a default may be null", () => {
  const values = new StrongParameters().expect(
    { a: withDefault(nullable(Number), null) },
    { b: nullable(Integer) },
  );
  expectTypeOf(values).toEqualTypeOf<[number | null, number]>();
});

test("a default and bounds must fit their rule", () => {
  withDefault(arrayOf(String), ["a"] as const);
  bounded(BigInt, { min: 0n, max: 5 });
  bounded(nullable(Date), { min: new Date() });
  bounded([["a"]], { max: 5 });
  // @ts-expect-error -- not a number
  withDefault(Integer, "1");
  // @ts-expect-error -- not a member
  withDefault(oneOf(["a"]), () => "b");
  // @ts-expect-error -- not nullable
  withDefault(String, null);
  // @ts-expect-error -- no size
  bounded(Boolean, { min: 1 });
  // @ts-expect-error -- no size
  bounded({ a: String }, {});
  // @ts-expect-error -- not a date
  bounded(Date, { min: 1 });
  // @ts-expect-error -- not a count
  bounded(String, { min: new Date() });
  // @ts-expect-error -- not a list
  oneOf("ab");
  // @ts-expect-error -- not a primitive
  oneOf([{}]);
});

test("a builder takes a rule that is one of several, or generic", () => {
  const either = arrayOf(Math.random() < 0.5 ? String : Number);
  const rows = <const Fields extends Record<string, Rule>>(fields: Fields) =>
    required(arrayOf({ ...fields, id: required(Integer) }));
  expectTypeOf(new AllowList([{ either, rows: rows({ on: Boolean }) }]).parse({})).toEqualTypeOf<{
    either?: (string | number)[];
    rows: { id: number; on?: boolean }[];
  }>();
  // @ts-expect-error -- may be anything
  arrayOf(1 as unknown);
});
