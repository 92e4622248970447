import { checkFunction } from "../../core/arguments.js";
import { STORED } from "../../core/marks.js";
import { getOrInsertComputed } from "../../core/normalized-map.js";
import { isBlank, isParameters } from "../../core/values.js";
import { entriesFor } from "../../maps/collection.js";
import * as copying from "../../maps/copying.js";
import * as reading from "../../maps/reading.js";
import { copyWith } from "../../maps/twins.js";
import type { Predicate, Resolver } from "../../maps/types.js";
import * as writing from "../../maps/writing.js";
import { mapRepeats } from "../../forms/form.js";
import { toQuery, type ToQueryOptions } from "../../forms/to-query.js";
import { ParameterTree } from "./tree.js";
import type { Name } from "./types.js";
import type { StrongParameters } from "../strong-parameters.js";

/** What can be merged in: anything that the constructor takes. */
type Other = object | null | undefined;

type Resolve = Resolver<string, unknown, unknown>;

/** The methods that `StrongParameters` shares with the maps. Copies inherit the permitted flag. */
export abstract class ParameterMap extends ParameterTree {
  // Reading

  abstract fetch(key: Name, fallback?: unknown): unknown;

  /** The result of `get` for each key. */
  valuesAt(...keys: Name[]): unknown[] {
    return keys.map((key) => this.get(key));
  }

  /** The result of `fetch` for each key. A function after the keys is the fallback. */
  fetchValues<Key extends Name, F>(...keys: [...Key[], (key: Key) => F]): unknown[];
  fetchValues(...keys: Name[]): unknown[];
  fetchValues(...args: unknown[]): unknown[] {
    return reading.fetchValues(this, args);
  }

  /** Walks nested parameters and arrays; `undefined` where the path ends early. */
  dig(...path: unknown[]): unknown {
    return reading.dig(this, path);
  }

  /** The key as the input spelled it, with its value. */
  assoc(key: Name): [string, unknown] | undefined {
    return reading.assoc<string, unknown>(this, key);
  }

  /** Whether some value deeply equals this one. */
  hasValue(value: unknown): boolean {
    return reading.hasValue(this, value);
  }

  /** Whether there are no keys. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Deep equality. Other parameters must also have the same flag. */
  equals(other: unknown): boolean {
    return reading.equals(this, other);
  }

  /** Throws a `KeyError` for the first key that is not among these. */
  assertValidKeys(...keys: Name[]): this {
    reading.refuseUnknownKeys(this.except(...keys).keys(), keys);
    return this;
  }

  // Copying

  /** A copy that shares no array, set or date with these parameters. */
  deepClone(): this {
    return copying.deepClone(this);
  }

  /** A copy with only these keys, in the order asked. */
  slice(...keys: Name[]): StrongParameters {
    return general(copying.slice(this, keys));
  }

  /** A copy without these keys. */
  except(...keys: Name[]): StrongParameters {
    return general(writing.deleteKeys(this.clone(), keys));
  }

  /** A copy with the entries that `fn` accepts. */
  filter(fn: Predicate<string, unknown>): StrongParameters {
    return general(writing.deleteKeys(this.clone(), writing.keysWhere(this, fn, false)));
  }

  /** A copy without the entries that `fn` accepts. */
  reject(fn: Predicate<string, unknown>): StrongParameters {
    return general(writing.deleteKeys(this.clone(), writing.keysWhere(this, fn, true)));
  }

  /** A copy without `null` and `undefined`. */
  compact(): StrongParameters {
    return this.reject((value) => value === null || value === undefined);
  }

  /** A copy without `null`, `undefined`, `false`, white space, and empty arrays and objects. */
  compactBlank(): StrongParameters {
    return this.reject(isBlank);
  }

  /** A copy with the others' entries. A function after them settles each clash. */
  merge(...others: Other[]): StrongParameters;
  merge<Others extends Other[], Last extends Resolve | undefined>(
    ...args: [...Others, Last]
  ): StrongParameters;
  merge(...args: Other[]): StrongParameters {
    return general(this.clone().update(...args));
  }

  /** As `merge`, merging in turn where both sides hold an object. */
  deepMerge(other: Other, resolve?: Resolve): StrongParameters {
    return general(writing.deepUpdate(this.clone(), other, resolve));
  }

  /** A copy with `other` as its defaults, whose keys come first. */
  reverseMerge(other: Other): StrongParameters {
    return general(copying.reverseMerge(this, other));
  }

  /** A copy with keys renamed by a mapping, a function of the key, or both: the mapping wins. */
  transformKeys(fn: (key: string) => Name): StrongParameters;
  transformKeys(
    mapping: Iterable<readonly [Name, Name]> | Record<string, string> | undefined,
    fn?: (key: string) => Name,
  ): StrongParameters;
  transformKeys(mapping: unknown, fn?: unknown): StrongParameters {
    return general(copying.transformKeys(this, mapping, fn));
  }

  /** A copy with each value replaced, and each repeat of a form field. */
  transformValues(fn: (value: unknown, key: string) => unknown): StrongParameters {
    checkFunction(fn);
    const entries = this[STORED]().map(([key, held]): [string, unknown] => [
      key,
      mapRepeats(held, (value) => fn(value, key)),
    ]);
    return general(copyWith(this, entries));
  }

  /** A copy with the keys replaced at every level, inside arrays too. */
  deepTransformKeys(fn: (key: string) => Name): StrongParameters {
    return general(copying.deepTransformKeys(this, fn));
  }

  /** A copy with the leaves replaced at every level, inside arrays too. */
  deepTransformValues(fn: (value: unknown, key: unknown) => unknown): StrongParameters {
    return general(copying.deepTransformValues(this, fn));
  }

  // Writing

  /** The value as stored, after setting it to `value` if the key was missing. */
  getOrInsert(key: Name, value: unknown): unknown {
    return getOrInsertComputed(this, key, () => value);
  }

  /** As `getOrInsert`, computing the value only when it is needed. */
  getOrInsertComputed<Key extends Name>(key: Key, compute: (key: Key) => unknown): unknown {
    return getOrInsertComputed(this, key, compute);
  }

  /** As `merge`, in place. */
  update(...others: Other[]): this;
  update<Others extends Other[], Last extends Resolve | undefined>(
    ...args: [...Others, Last]
  ): this;
  update(...args: unknown[]): this {
    return writing.update(this, args);
  }

  /** Replaces all entries. Only unpermitted parameters take those of unpermitted ones. */
  replace(other: Other): this {
    const staysUnpermitted = !this.permitted && isParameters(other);
    return writing.replace(this, staysUnpermitted ? other[STORED]() : entriesFor(this, other));
  }

  /** Deletes the entries that `fn` accepts. */
  deleteIf(fn: Predicate<string, unknown>): this {
    return writing.deleteAllOrNone(this, writing.keysWhere(this, fn, true));
  }

  /** Deletes the entries that `fn` does not accept. */
  keepIf(fn: Predicate<string, unknown>): this {
    return writing.deleteAllOrNone(this, writing.keysWhere(this, fn, false));
  }

  /** Deletes a key and returns its value; else the fallback, as in `fetch`; else `undefined`. */
  pull(key: Name): unknown;
  pull<Key extends Name, F>(key: Key, fallback: F | ((key: Key) => F)): unknown;
  pull(key: Name, fallback?: unknown): unknown {
    const value = this.fetch(key, fallback);
    this.delete(key);
    return value;
  }

  /** Deletes the keys and returns parameters with their entries. */
  extract(...keys: Name[]): StrongParameters {
    const taken = this.slice(...keys);
    writing.deleteAllOrNone(this, keys);
    return taken;
  }

  // Conversion

  /** The content as a query string: an `UnfilteredParametersError` unless it is permitted. */
  toQuery(options?: ToQueryOptions): string {
    return toQuery(this, options);
  }
}

/** A copy may have other keys or values, so it has the general type, and not that of the input. */
function general(copy: ParameterMap): StrongParameters {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- it is the only subclass
  return copy as StrongParameters;
}
