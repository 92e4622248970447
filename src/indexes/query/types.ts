import type { PageOptions } from "./run.js";

/** What any index can be asked. */
interface KeyOperators<Key> {
  /** That key. */
  eq: Key;
  /** Any of the keys. */
  in: readonly Key[] | ReadonlySet<Key>;
  /** The objects that are indexed under some key, or those under none. */
  exists: boolean;
}

/** What a sorted index can be asked. */
interface RangeOperators<Key> extends KeyOperators<Key> {
  gt: Key;
  gte: Key;
  lt: Key;
  lte: Key;
}

/** What an index with `sorted: true` can be asked. */
interface AllOperators<Key> extends RangeOperators<Key> {
  /** Text that starts so, or compound keys with these first parts. */
  prefix: PrefixOf<Key>;
}

/** `string` gives `string`, `[string, number]` also `[string]`, and `number` gives `never`. */
type PrefixOf<Key> = Key extends string
  ? string
  : Key extends readonly unknown[]
    ? FirstParts<Key>
    : string extends Key
      ? string | readonly unknown[]
      : never;

type FirstParts<Key> = Key extends readonly [...infer First, unknown]
  ? Readonly<Key> | FirstParts<First>
  : Readonly<Key>;

/** Some of an object's properties, but not none. `{ a: 1; b: 2 }` allows `{ a: 1 }`. */
type AtLeastOne<T> = { [Name in keyof T]: Pick<T, Name> & Partial<T> }[keyof T];

/** What to find in an index whose keys have this type. All its operators must hold. */
export type IndexCondition<Key = NonNullable<unknown>> = AtLeastOne<AllOperators<Key>>;

/** The conditions of a query, by index name. Only the `Sorted` indexes take a range. */
export type IndexConditions<Keys, Sorted = never, Custom = never> = {
  readonly [Name in keyof Keys]?: Name extends Custom
    ? AtLeastOne<RangeOperators<Keys[Name]>>
    : Name extends Sorted
      ? IndexCondition<Keys[Name]>
      : AtLeastOne<KeyOperators<Keys[Name]>>;
};

/** The options of `IndexedSet#query`. */
export interface IndexQueryOptions<T, OrderBy = never> extends PageOptions<T> {
  /** A sorted index without `multi`. Objects with no key there come last. */
  orderBy?: OrderBy | undefined;
}
