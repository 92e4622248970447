// The types of results and inputs, from filters.

import type { Choice } from "../choices.js";
import type { Detailed, Scalar, Typed } from "../filters.js";
import type { StandardSchema } from "../standard-schema.js";

/**
 * Which type is wanted: the result with exact shapes; that of `permit`, where Rails lets an object's
 * filter match rows too; or the input that a typed client sends.
 */
type Mode = "exact" | "permit" | "input";

/** The mode inside `arrayOf` and its like, where shapes are exact in `permit` too. */
type Strict<M> = M extends "input" ? M : "exact";

/** The result type of an `AllowList`, or of any Standard Schema. */
export type Infer<List extends StandardSchema> = NonNullable<List["~standard"]["types"]>["output"];

/** The input type of an `AllowList`: its result's shape, with defaulted keys optional. */
export type InferInput<List extends StandardSchema> = "~input" extends keyof List
  ? NonNullable<List["~input"]>
  : NonNullable<List["~standard"]["types"]>["input"];

/** The result of filters. `["a", { b: required(Number) }]` gives `{ a?: Scalar; b: number }`. */
export type Shape<Filters, M extends Mode> = Assemble<FieldsOf<Filters>, M>;

/** A union of `[key, rule]`. `["a", { b: Number }]` gives `["a", undefined] | ["b", Number]`. */
type FieldsOf<F> = F extends string
  ? [F, undefined]
  : F extends symbol
    ? never
    : F extends readonly unknown[]
      ? MembersOf<F[number]>
      : { [K in keyof F & (string | number)]: [`${K}`, F[K]] }[keyof F & (string | number)];

/** Stops at the general type `Filter`, which nests without end and may name any key. */
type MembersOf<F> = [string | symbol] extends [F] ? [string, unknown] : FieldsOf<F>;

type Field = [string, unknown];

/** An object of the fields, flattened so that an editor shows it as one. */
type Assemble<Fields, M extends Mode> = Flatten<
  {
    [F in Extract<Fields, Field> as IsPresent<F[1], M> extends true ? F[0] : never]: Value<F[1], M>;
  } & {
    [F in Extract<Fields, Field> as IsPresent<F[1], M> extends true ? never : F[0]]?: Value<
      F[1],
      M
    >;
  }
>;

type Flatten<T> = { [K in keyof T]: T[K] } & {};

/** Whether a rule's key is always there: true for `required(…)` and `z.string()`. */
type IsPresent<R, M> =
  R extends Typed<"withDefault">
    ? M extends "input"
      ? false
      : true
    : R extends Typed<"required", infer Inner>
      ? HasDefault<Inner> extends true
        ? IsPresent<Inner, M>
        : true
      : R extends Detailed<"pipe", infer Inner, infer Schema extends StandardSchema>
        ? [M, undefined] extends ["exact" | "permit", Infer<Schema>]
          ? false
          : IsPresent<Inner, M>
        : R extends Typed<"nullable" | "bounded", infer Inner>
          ? IsPresent<Inner, M>
          : R extends StandardSchema
            ? undefined extends SchemaValue<R, M>
              ? false
              : true
            : false;

/** True for `withDefault(…)`, also inside `bounded` and the like. Such a rule is never missing. */
type HasDefault<R> =
  R extends Typed<"withDefault">
    ? true
    : R extends Typed<"required" | "nullable" | "bounded" | "pipe", infer Inner>
      ? HasDefault<Inner>
      : false;

/** A schema's input or output. `z.stringbool()` gives `string` or `boolean`. */
type SchemaValue<Schema extends StandardSchema, M> = M extends "input"
  ? InferInput<Schema>
  : Infer<Schema>;

/** The value that a rule gives. `arrayOf(Number)` gives `number[]`. */
type Value<R, M extends Mode> = unknown extends R
  ? unknown
  : R extends undefined
    ? Scalar
    : R extends StandardSchema
      ? Exclude<SchemaValue<R, M>, undefined>
      : R extends Typed
        ? BuiltValue<R, Strict<M>>
        : R extends BigIntConstructor
          ? bigint
          : R extends abstract new (...args: never) => infer Instance
            ? CastValue<R, Instance>
            : RailsValue<R, M>;

/** The value of a rule that a builder made. `oneOf(["a", "b"])` gives `"a" | "b"`. */
type BuiltValue<R, M extends Mode> =
  R extends Typed<"integer">
    ? number
    : R extends Detailed<"oneOf", unknown, { readonly members: (infer Member)[] }>
      ? Member
      : [R, M] extends [Detailed<"pipe", unknown, infer Schema extends StandardSchema>, "exact"]
        ? Exclude<Infer<Schema>, undefined>
        : R extends Typed<infer Kind, infer Inner>
          ? Wrapped<Kind, Inner, Value<Inner, M>>
          : never;

/** What a builder makes of its rule's value `V`. `"nullable"` gives `V | null`. */
type Wrapped<Kind, Inner, V> = Kind extends "arrayOf"
  ? V[]
  : Kind extends "recordOf"
    ? Record<string, V>
    : Kind extends "nullable"
      ? V | null
      : [Kind, HasDefault<Inner>] extends ["required", false]
        ? Exclude<V, null>
        : V;

/** `Number` gives `number`. */
type CastValue<R, Instance> = R extends StringConstructor
  ? string
  : R extends NumberConstructor
    ? number
    : R extends BooleanConstructor
      ? boolean
      : Instance extends Date
        ? Date
        : File | Blob;

/** `[]` gives `Scalar[]`, and `[["a"]]` gives `{ a?: Scalar }[]`. */
type RailsValue<R, M extends Mode> = R extends readonly never[]
  ? Scalar[]
  : R extends readonly [readonly unknown[]]
    ? Rows<Shape<R[0], M>, M>
    : R extends readonly unknown[]
      ? Nested<Shape<R, M>, M> | Unknowable<R, M>
      : [keyof R] extends [never]
        ? Record<string, unknown>
        : Nested<Shape<R, M>, M>;

/** A list that is no tuple, as `string[]`, may turn out to be `[]` or `[[…]]`. */
type Unknowable<R extends readonly unknown[], M extends Mode> =
  | (never[] extends R ? Scalar[] : never)
  | (never[] extends R ? (R[number] extends infer F ? RowsIfList<F, M> : never) : never);

type RowsIfList<F, M extends Mode> = F extends readonly unknown[] ? Rows<Shape<F, M>, M> : never;

type Rows<Row, M> = M extends "permit" ? Row[] | { [key: `${number}`]: Row } : Row[];

type Nested<Row, M> = M extends "permit" ? Row | Rows<Row, M> : Row;

/** The members of a list, an `enum` or a library. `typeof Level` gives `Level`. */
export type ChoiceIn<Values> = Extract<
  Values extends Iterable<infer Member> ? Member : Values[keyof Values & string],
  Choice
>;

/** What can bound a rule's value: `Date` for a date, a count for text, and `never` for a boolean. */
export type LimitFor<R> = [Exclude<Value<R, "exact">, null>] extends [infer V]
  ? [V] extends [Date]
    ? Date
    : [V] extends [bigint]
      ? bigint | number
      : [V] extends [number | string | Blob | unknown[]]
        ? number
        : never
  : never;

/** What can be a rule's default: its value, in which an array may be read-only, since it is copied. */
export type DefaultFor<R> = Frozen<Value<R, "exact">>;

type Frozen<V> = V extends readonly (infer Member)[]
  ? number extends V["length"]
    ? readonly Frozen<Member>[]
    : V
  : V extends Record<string, unknown>
    ? { readonly [K in keyof V]: Frozen<V[K]> }
    : V;

/**
 * What `expect` gives: one value for one key, else a tuple if each filter names one key, else an
 * array. `["id", { tags: [] }]` gives `[Scalar, Scalar[]]`, less `null`.
 */
export type Expected<Filters extends readonly unknown[]> = number extends Filters["length"]
  ? ExpectedValue<Filters[number]> | ExpectedValue<Filters[number]>[]
  : false extends { [I in keyof Filters]: NamesOneKey<Filters[I]> }[number]
    ? ExpectedValue<Filters[number]>[]
    : Filters extends readonly [infer Only]
      ? ExpectedValue<Only>
      : { -readonly [I in keyof Filters]: ExpectedValue<Filters[I]> };

type ExpectedValue<F> = F extends symbol
  ? NonNullable<Scalar>
  : RequiredValue<Extract<FieldsOf<F>, Field>[1]>;

/** `nullable(Number)` gives `number`, since `null` counts as missing, unless there is a default. */
type RequiredValue<R> = R extends unknown
  ? HasDefault<R> extends true
    ? Value<R, "exact"> | (IsPresent<R, "exact"> extends true ? never : undefined)
    : Exclude<Value<R, "exact">, null>
  : never;

/** True for `"a"`, `["a"]` and `{ a: [] }`; false for `{ a: []; b: [] }`. */
type NamesOneKey<F> = F extends string | symbol
  ? true
  : F extends readonly unknown[]
    ? F extends readonly [infer Only]
      ? NamesOneKey<Only>
      : false
    : IsSingle<keyof F>;

type IsSingle<Union, All = Union> = [Union] extends [never]
  ? false
  : Union extends unknown
    ? [All] extends [Union]
      ? true
      : false
    : never;
