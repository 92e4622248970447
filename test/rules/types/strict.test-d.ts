import { expectTypeOf, test } from "vitest";
import {
  AllowList,
  arrayOf,
  bounded,
  Integer,
  jsonOf,
  nullable,
  oneOf,
  partial,
  pipe,
  recordOf,
  required,
  StrongParameters,
  variant,
  withDefault,
  type DetailedIssue,
  type Infer,
  type InferInput,
  type Issue,
  type Rule,
  type StrictAllowList,
  type StrictFields,
} from "../../../src/index.js";

type Scalar = string | number | bigint | boolean | null | Date | Blob;
type Schema<Input, Output> = {
  "~standard": {
    version: 1;
    vendor: "";
    validate: (value: unknown) => { value: Output };
    types?: { input: Input; output: Output };
  };
};
declare function schema<Input, Output>(): Schema<Input, Output>;

const params = StrongParameters.fromQuery("");
const address = AllowList.strict({ city: withDefault(String, "Paris") });
const post = AllowList.strict({
  title: required(bounded(String, { max: 80 })),
  state: withDefault(oneOf(["draft", "live"]), "draft"),
  tags: arrayOf(String),
  author: { name: required(String) },
});
const payment = variant("type", {
  card: { number: required(String), cvc: withDefault(Integer, 0) },
  cash: {},
});

interface Post {
  title: string;
  state: "draft" | "live";
  tags?: string[];
  author?: { name: string };
}
interface PostInput extends Omit<Post, "state"> {
  state?: "draft" | "live";
}
type Payment = { type: "card"; number: string; cvc: number } | { type: "cash" };
type PaymentInput = { type: "card"; number: string; cvc?: number } | { type: "cash" };

test("the result and the input", () => {
  expectTypeOf(post.parse({})).toEqualTypeOf<Post>();
  expectTypeOf<Infer<typeof post>>().toEqualTypeOf<Post>();
  expectTypeOf<InferInput<typeof post>>().toEqualTypeOf<PostInput>();
  expectTypeOf(post["~standard"].types!.input).toBeUnknown();
  expectTypeOf(post.asSchema()["~standard"].types!.input).toEqualTypeOf<PostInput>();
  expectTypeOf(post.asSchema().parse({})).toEqualTypeOf<Post>();
  expectTypeOf(AllowList.strict({}).parse({})).toEqualTypeOf<Record<never, never>>();
});

test("only a strict list's issues have codes", () => {
  const result = post.validate({});
  if (result.issues) expectTypeOf(result.issues).toEqualTypeOf<DetailedIssue[]>();
  else expectTypeOf(result.value).toEqualTypeOf<Post>();
  expectTypeOf(post.asSchema().validate({}).issues).toEqualTypeOf<DetailedIssue[] | undefined>();
  expectTypeOf(new AllowList([{ post }]).validate({}).issues).toEqualTypeOf<Issue[] | undefined>();
});

test("every kind of rule", () => {
  const list = AllowList.strict({
    id: required(),
    big: BigInt,
    born: nullable(Date),
    prices: recordOf(nullable(Number)),
    rows: required(arrayOf({ on: Boolean })),
    place: nullable({ city: String }),
    flag: schema<string | undefined, boolean>(),
    price: pipe(required(Number), schema<number, string>()),
    rule: String,
    7: Integer,
  });
  expectTypeOf(list.parse({})).toEqualTypeOf<{
    id: NonNullable<Scalar>;
    big?: bigint;
    born?: Date | null;
    prices?: Record<string, number | null>;
    rows: { on?: boolean }[];
    place?: { city?: string } | null;
    flag: boolean;
    price: string;
    rule?: string;
    7?: number;
  }>();
});

test("a file is a File, except inside nested filters", () => {
  const list = AllowList.strict({
    a: File,
    b: required(arrayOf({ c: Blob })),
    d: jsonOf({ e: File }),
    filters: new AllowList([{ f: File }]),
  });
  expectTypeOf(list.parse({})).toEqualTypeOf<{
    a?: File;
    b: { c?: File }[];
    d?: { e?: File };
    filters: { f?: File | Blob };
  }>();
  expectTypeOf<InferInput<typeof list>["a"]>().toEqualTypeOf<File | Blob | undefined>();
  expectTypeOf(params.expect({ v: variant("k", { a: { f: Blob } }) })).toEqualTypeOf<{
    k: "a";
    f?: File;
  }>();
});

test("a nested strict list, variant or jsonOf stays absent, wherever it stands", () => {
  const fields = {
    address,
    payment,
    json: jsonOf(required(Number)),
    orNull: nullable(address),
    piped: pipe(address, schema<unknown, number>()),
    asked: required(address),
    defaulted: withDefault(address, { city: "Rome" }),
    paid: withDefault(payment, { type: "cash" }),
  };
  type Result = {
    address?: { city: string };
    payment?: Payment;
    json?: number;
    orNull?: { city: string } | null;
    piped?: number;
    asked: { city: string };
    defaulted: { city: string };
    paid: Payment;
  };
  const list = AllowList.strict(fields);
  expectTypeOf(list.parse({})).toEqualTypeOf<Result>();
  expectTypeOf(new AllowList([fields]).parse({})).toEqualTypeOf<Result>();
  expectTypeOf(params.permit(fields).toObject()).toEqualTypeOf<Result>();
  expectTypeOf(params.expect({ all: fields })).toEqualTypeOf<Result>();
  expectTypeOf(params.expect({ address })).toEqualTypeOf<{ city: string }>();
  expectTypeOf<InferInput<typeof list>>().toEqualTypeOf<{
    address?: { city?: string };
    payment?: PaymentInput;
    json?: string;
    orNull?: { city?: string } | null;
    piped?: { city?: string };
    asked: { city?: string };
    defaulted?: { city?: string };
    paid?: PaymentInput;
  }>();
});

test("partial makes the keys of its own level optional", () => {
  const update = partial(post);
  expectTypeOf(update.parse({})).toEqualTypeOf<Partial<Post>>();
  expectTypeOf<InferInput<typeof update>>().toEqualTypeOf<Partial<PostInput>>();
  expectTypeOf(partial(post.asSchema())["~standard"].types!.input).toEqualTypeOf<
    Partial<PostInput>
  >();
  expectTypeOf(partial(update).parse({})).toEqualTypeOf<Partial<Post>>();
  const withFilters = AllowList.strict({ filters: new AllowList(["a"]) });
  expectTypeOf(partial(withFilters).parse({})).toEqualTypeOf<{ filters?: { a?: Scalar } }>();
  // @ts-expect-error A list of filters has no partial form.
  partial(new AllowList([{ a: String }]));
  // @ts-expect-error Nor has a variant.
  partial(AllowList.strict(payment));
  // @ts-expect-error Nor has a variant of one case.
  partial(AllowList.strict(variant("type", { only: {} })));
});

test("a variant is a union", () => {
  const list = AllowList.strict(payment);
  expectTypeOf(list.parse({})).toEqualTypeOf<Payment>();
  expectTypeOf<InferInput<typeof list>>().toEqualTypeOf<PaymentInput>();
  const event = variant("kind", { 1: address, update: partial(address), pay: list });
  expectTypeOf(AllowList.strict(event).parse({})).toEqualTypeOf<
    | { kind: "1"; city: string }
    | { kind: "update"; city?: string }
    | { kind: "pay"; type: "card"; number: string; cvc: number }
    | { kind: "pay"; type: "cash" }
  >();
  expectTypeOf(params.expect({ v: variant("a", { x: variant("b", { y: {} }) }) })).toEqualTypeOf<{
    a: "x";
    b: "y";
  }>();
  // @ts-expect-error A case does not repeat the key.
  variant("type", { card: { type: String } });
  // @ts-expect-error A case is strict.
  variant("type", { card: new AllowList(["number"]) });
  // @ts-expect-error A variant has no size.
  bounded(payment, { max: 1 });
  // @ts-expect-error No case has this tag.
  withDefault(payment, { type: "bank" });
});

test("the rule of jsonOf is of the kind of list that it stands in", () => {
  expectTypeOf(params.expect({ payload: jsonOf(["a"]) })).toEqualTypeOf<{ a?: Scalar }>();
  expectTypeOf(params.permit({ p: jsonOf({ a: File }) }).toObject()).toEqualTypeOf<{
    p?: { a?: File | Blob };
  }>();
  // @ts-expect-error Filters are no rule here.
  AllowList.strict({ payload: jsonOf(["a"]) });
});

test("a strict list is an AllowList, and is named by its result", () => {
  const named: StrictAllowList<Post> = post;
  const update: StrictAllowList<Partial<Post>> = partial(named);
  const pay: StrictAllowList<Payment, PaymentInput> = AllowList.strict(payment);
  const lists: AllowList[] = [post, named, update, pay, named.asSchema()];
  const strictLists: StrictAllowList[] = [post, named, update, pay];
  expectTypeOf(named.parse({})).toEqualTypeOf<Post>();
  expectTypeOf(AllowList.strict({ named }).parse({})).toEqualTypeOf<{ named?: Post }>();
  expectTypeOf([lists, strictLists]).toExtend<AllowList[][]>();
  // @ts-expect-error The list may leave the tags out.
  post satisfies StrictAllowList<{ tags: string[] }>;
  // @ts-expect-error A list of filters is not strict.
  new AllowList([{ a: String }]) satisfies StrictAllowList;
});

test("fields may be put together at run time", () => {
  const isAdmin = true as boolean;
  const list = AllowList.strict({ name: String, ...(isAdmin ? { role: required(Number) } : {}) });
  expectTypeOf(list.parse({})).toEqualTypeOf<{ name?: string; role?: number }>();
  const fields: Record<string, Rule> = {};
  expectTypeOf(AllowList.strict(fields).parse({})).toEqualTypeOf<{ [key: string]: unknown }>();
});

test("functions may be generic in the fields, in a rule or in the result", () => {
  const closed = <const Fields extends object>(fields: StrictFields<Fields>) =>
    AllowList.strict(fields, { onUnpermitted: "throw" });
  expectTypeOf(closed({ a: required(Number) }).parse({})).toEqualTypeOf<{ a: number }>();
  // @ts-expect-error The wrapper checks its fields too.
  closed({ a: "string" });

  const page = <const R extends Rule>(row: R) =>
    AllowList.strict({ first: row, rows: required(arrayOf(row)) });
  expectTypeOf(page(Number).parse({})).toEqualTypeOf<{ first?: number; rows: number[] }>();

  const withId = <const Fields extends Record<string, Rule>>(fields: Fields) =>
    AllowList.strict({ ...fields, id: required(Integer) });
  expectTypeOf(withId({ a: Date }).parse({})).toEqualTypeOf<{ a?: Date; id: number }>();

  const tagged = <Key extends string, const Fields extends Record<string, Rule>>(
    key: Key,
    a: Fields,
  ) => AllowList.strict(variant(key, { a, b: { n: Number } }));
  expectTypeOf(tagged("k", { on: Boolean }).parse({})).toEqualTypeOf<
    { k: "a"; on?: boolean } | { k: "b"; n?: number }
  >();

  const read = <T>(list: StrictAllowList<T>): T => list.parse({});
  const update = <T>(list: StrictAllowList<T>): Partial<T> => partial(list).parse({});
  const widen = <T>(list: StrictAllowList<T>): AllowList => list;
  expectTypeOf(read(post)).toEqualTypeOf<Post>();
  expectTypeOf(update(post)).toEqualTypeOf<Partial<Post>>();
  expectTypeOf(widen(post)).toEqualTypeOf<AllowList>();
});
