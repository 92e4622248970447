import type { PageOptions } from "./page.js";

/** What any index can be asked. */
interface KeyOperators<Key> {
  /** Finds the objects with this key. */
  eq: Key;
  /** Finds the objects with any of these keys. */
  in: readonly Key[] | ReadonlySet<Key>;
  /** Leaves out the objects with this key. Those without any key stay. */
  ne: Key;
  /** Leaves out the objects with any of these keys. Those without any key stay. */
  notIn: readonly Key[] | ReadonlySet<Key>;
  /**
   * With `true`, finds the objects that have a key in this index. With `false`, finds those that
   * have none, such as those whose key is `null` or `undefined`.
   */
  exists: boolean;
}

/** What a sorted index can be asked. */
interface RangeOperators<Key, Bound = Key> extends KeyOperators<Key> {
  /** Finds the objects whose key is greater than this. It needs a sorted index. */
  gt: Bound;
  /** Finds the objects whose key is greater than or equal to this. It needs a sorted index. */
  gte: Bound;
  /** Finds the objects whose key is less than this. It needs a sorted index. */
  lt: Bound;
  /** Finds the objects whose key is less than or equal to this. It needs a sorted index. */
  lte: Bound;
}

/** What an index with `sorted: true` can be asked. A bound may be the first parts of a key. */
interface AllOperators<Key> extends RangeOperators<Key, Key | FirstParts<Key>> {
  /**
   * Finds the objects whose key starts with this text, or with these parts if it has several. It
   * needs an index with `sorted: true`.
   */
  prefix: PrefixOf<Key>;
}

/**
 * The operators that an index lacks. No operand has the sentence, so the compiler shows it. With the
 * operand's own type beside it, a condition for this index still fits one that is sorted.
 */
type Lacking<Key, Operators> = {
  [Name in Exclude<keyof AllOperators<Key>, keyof Operators>]?: {
    "~advice": `To use ${Name}, give the index the option sorted: true`;
  } & (Name extends "prefix" ? PrefixOf<Key> : Key);
};

/** `string` gives `string`, `[string, number]` also `[string]`, and `number` gives `never`. */
type PrefixOf<Key> = Key extends string
  ? string
  : Key extends readonly unknown[]
    ? FirstParts<Key>
    : string extends Key
      ? string | readonly unknown[]
      : never;

/** `[string, number]` gives itself, `[string]` and `[]`. What is no array gives `never`. */
type FirstParts<Key> = Key extends readonly [...infer First, unknown]
  ? Readonly<Key> | FirstParts<First>
  : Key extends readonly unknown[]
    ? Readonly<Key>
    : never;

/**
 * Some of the operators, but not none: `{ eq: 1; in: 2 }` allows `{ eq: 1 }`. As the branch of a
 * conditional type it has no name, so an error spells out its members.
 */
type Condition<Key, Operators, Name = keyof Operators> = Name extends keyof Operators
  ? { [Given in Name]: Operators[Given] } & Partial<Operators> & Lacking<Key, Operators>
  : never;

/**
 * What to find in one index, such as `{ eq: "core" }` or `{ gte: 18, lt: 65 }`. All its operators
 * must hold.
 */
export type IndexCondition<Key = NonNullable<unknown>> = Condition<Key, AllOperators<Key>>;

/**
 * The conditions of a query by index name, such as `{ team: { eq: "core" } }`. `Keys` has each
 * index's key type, and only the indexes named in `Sorted` take a range.
 */
export type IndexConditions<Keys, Sorted = never, Custom = never> = {
  -readonly [Name in keyof Keys]?: Name extends Custom
    ? Condition<Keys[Name], RangeOperators<Keys[Name]>>
    : Name extends Sorted
      ? Condition<Keys[Name], AllOperators<Keys[Name]>>
      : Condition<Keys[Name], KeyOperators<Keys[Name]>>;
};

/** Conditions, or an array of them to find the objects that meet any. */
export type AnyOf<Conditions> = Conditions | readonly Conditions[];

/** What `orderBy` takes. `"a"` gives `"a"`, and arrays such as `["a", { name: "a", descending: true }]`. */
export type OrderBy<Name> = Name | readonly (Name | OrderColumn<Name>)[];

/** One of the indexes to sort by, with its direction. */
export interface OrderColumn<Name> {
  /** The name of the index, which must be `sorted` and not `multi`. */
  name: Name;
  /** Puts the largest key of this index first. */
  descending?: boolean | undefined;
}

/** The options of `IndexedSet#count`. */
export interface CountOptions<T> {
  /** Counts only the matches for which it is truthy. It must not write to the set. */
  filter?: ((object: T) => unknown) | undefined;
}

/** The options of `IndexedSet#query` and `IndexedSet#live`. */
export interface IndexQueryOptions<T, OrderBy = never> extends PageOptions<T> {
  /**
   * The name of the index to sort by, which must be `sorted` and not `multi`. Objects with no key
   * in it come last. An array sorts by each index in turn, as in
   * `["status", { name: "total", descending: true }]`.
   */
  orderBy?: OrderBy | undefined;
}
