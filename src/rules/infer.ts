// The types of results, from filters. `Exact` is false in `permit` alone, where Rails lets an
// object's filter match rows too.

import type { Scalar, Typed } from "./filters.js";
import type { StandardSchema } from "./standard-schema.js";

/** The result type of an `AllowList`, or of any Standard Schema. */
export type Infer<List extends StandardSchema> = NonNullable<List["~standard"]["types"]>["output"];

/** The result of filters. `["a", { b: required(Number) }]` gives `{ a?: Scalar; b: number }`. */
export type Shape<Filters, Exact> = Assemble<FieldsOf<Filters>, Exact>;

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
type Assemble<Fields, Exact> = Flatten<
  {
    [F in Extract<Fields, Field> as IsPresent<F[1]> extends true ? F[0] : never]: Value<
      F[1],
      Exact
    >;
  } & {
    [F in Extract<Fields, Field> as IsPresent<F[1]> extends true ? never : F[0]]?: Value<
      F[1],
      Exact
    >;
  }
>;

type Flatten<T> = { [K in keyof T]: T[K] } & {};

/** Whether a rule's key is always in the result: true for `required(…)` and `z.string()`. */
type IsPresent<R> =
  R extends Typed<"required">
    ? true
    : R extends Typed<"nullable", infer Inner>
      ? IsPresent<Inner>
      : R extends StandardSchema
        ? undefined extends Infer<R>
          ? false
          : true
        : false;

/** The value that a rule gives. `arrayOf(Number)` gives `number[]`. */
type Value<R, Exact> = unknown extends R
  ? unknown
  : R extends undefined
    ? Scalar
    : R extends StandardSchema
      ? Exclude<Infer<R>, undefined>
      : R extends Typed<infer Kind, infer Inner>
        ? Wrapped<Kind, Value<Inner, true>>
        : R extends abstract new (...args: never) => infer Instance
          ? CastValue<R, Instance>
          : RailsValue<R, Exact>;

type Wrapped<Kind, V> = Kind extends "arrayOf"
  ? V[]
  : Kind extends "recordOf"
    ? Record<string, V>
    : Kind extends "nullable"
      ? V | null
      : Exclude<V, null>;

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
type RailsValue<R, Exact> = R extends readonly never[]
  ? Scalar[]
  : R extends readonly [readonly unknown[]]
    ? Rows<Shape<R[0], Exact>, Exact>
    : R extends readonly unknown[]
      ? Nested<Shape<R, Exact>, Exact> | Unknowable<R, Exact>
      : [keyof R] extends [never]
        ? Record<string, unknown>
        : Nested<Shape<R, Exact>, Exact>;

/** A list that is no tuple, as `string[]`, may turn out to be `[]` or `[[…]]`. */
type Unknowable<R extends readonly unknown[], Exact> =
  | (never[] extends R ? Scalar[] : never)
  | (never[] extends R ? (R[number] extends infer F ? RowsIfList<F, Exact> : never) : never);

type RowsIfList<F, Exact> = F extends readonly unknown[] ? Rows<Shape<F, Exact>, Exact> : never;

type Rows<Row, Exact> = Exact extends true ? Row[] : Row[] | { [key: `${number}`]: Row };

type Nested<Row, Exact> = Exact extends true ? Row : Row | Rows<Row, false>;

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
  : Exclude<Value<Extract<FieldsOf<F>, Field>[1], true>, null>;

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
