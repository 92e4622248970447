import { keyText } from "../support/errors.js";
import {
  assign,
  isArray,
  isEnvironment,
  isIterable,
  isParameters,
  isPlain,
  ownKeys,
  type PlainObject,
} from "../support/values.js";

export type Entry = [key: unknown, value: unknown];

/** A plain object that can fill a map with keys `K`. For `"a"`: `{ a?: V }`. */
type ObjectSource<K, V> = string extends K
  ? { readonly [key: string]: V }
  : [K] extends [string | symbol]
    ? { readonly [Key in NoInfer<K> & (string | symbol)]?: V }
    : never;

/**
 * What a map can be built from or merged with: a plain object such as `{ a: 1 }`, a `Map`, or pairs
 * such as `[["a", 1]]`.
 */
export type MapSource<K = string, V = unknown> = Iterable<readonly [K, V]> | ObjectSource<K, V>;

/** An object that is neither iterable nor a function, such as one that an `interface` types. */
export type NoCollection = object & { [Symbol.iterator]?: never; [Symbol.hasInstance]?: never };

/** An `interface` has no index signature, so it fits a map only if that takes any text and value. */
export type SourceOfAny<K, V> = [string, unknown] extends [K, V] ? NoCollection : never;

/** The pairs of a plain object, `process.env`, a map, permitted parameters or an iterable of pairs. */
export function entriesOf(source: unknown): Entry[] {
  if (isParameters(source)) return entriesOf(source.toObject());
  if (isIterable(source)) {
    const pairs = [...source];
    if (pairs.every(isEntry)) return pairs;
  } else if (isPlain(source) || isEnvironment(source)) {
    return ownKeys(source).map((key) => [key, source[key]]);
  }
  throw new TypeError(
    "This call expected a plain object, a Map or [key, value] pairs. Convert the argument to one of those.",
  );
}

/** As `entriesOf`, for the source of a map whose types say what its entries are. */
export function typedEntriesOf<K, V>(
  source: MapSource<K, V> | SourceOfAny<K, V> | null | undefined,
): [K, V][];
export function typedEntriesOf(source: unknown): Entry[] {
  return entriesOf(source ?? []);
}

function isEntry(value: unknown): value is Entry {
  return isArray(value) && value.length === 2;
}

/** A plain object of the pairs. Keys that would share a property, as `1` and `"1"`, are refused. */
export function objectOf(entries: Iterable<Entry>): PlainObject {
  const object: PlainObject = {};
  for (const [key, value] of entries) {
    const name = typeof key === "symbol" ? key : String(key);
    if (Object.hasOwn(object, name)) {
      throw new TypeError(
        `An object needs keys that differ as text: ${keyText(key)} stands for two. Rename or delete one of them.`,
      );
    }
    assign(object, name, value);
  }
  return object;
}
