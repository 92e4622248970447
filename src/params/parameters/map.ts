import { checkFunction } from "../../support/arguments.js";
import { STORED } from "../../support/marks.js";
import { isBlank, isParameters } from "../../support/values.js";
import { quietly } from "../../support/warnings.js";
import { getOrInsertComputed } from "../../core/normalized-map.js";
import { mapRepeats } from "../../forms/form.js";
import { writeQuery, type ToQueryOptions } from "../../forms/to-query.js";
import { entriesFor } from "../../maps/collection.js";
import * as copying from "../../maps/copying.js";
import { checkNoPositions, methodOf } from "../../maps/mistakes.js";
import * as reading from "../../maps/reading.js";
import { copyWith } from "../../maps/twins.js";
import type { Predicate, Resolver } from "../../maps/types.js";
import * as writing from "../../maps/writing.js";
import type { StrongParameters } from "../strong-parameters.js";
import { ParameterTree } from "./tree.js";
import type { Name } from "./types.js";

/** What can be merged in: anything that the constructor takes. */
type Other = object | null | undefined;

type Resolve = Resolver<string, unknown, unknown>;

/** The methods that `StrongParameters` shares with the maps. Copies inherit the permitted flag. */
export abstract class ParameterMap extends ParameterTree {
  // Reading

  /**
   * Returns the value under a key, or else the fallback. Unless `permit` made these parameters,
   * this is **unfiltered input**, of any type that the client chose.
   */
  abstract fetch(key: Name, fallback?: unknown): unknown;

  /**
   * Returns the values under these keys in an array, with `undefined` for a missing key. Unless
   * `permit` made these parameters, these are **unfiltered input**, of any type that the client
   * chose.
   */
  valuesAt(...keys: Name[]): unknown[] {
    checkNoPositions(this, "valuesAt", keys);
    return keys.map((key) => this.get(key));
  }

  /**
   * Returns the values under these keys in an array. The function after the keys is called with
   * each missing key, and gives its value. Unless `permit` made these parameters, these are
   * **unfiltered input**, of any type that the client chose.
   */
  fetchValues<Key extends Name, F>(...keys: [...Key[], (key: Key) => F]): unknown[];
  /**
   * Returns the values under these keys in an array. Throws a `ParameterMissingError` if one is
   * missing. Unless `permit` made these parameters, these are **unfiltered input**, of any type
   * that the client chose.
   */
  fetchValues(...keys: Name[]): unknown[];
  fetchValues(...args: unknown[]): unknown[] {
    return reading.fetchValues(this, args);
  }

  /**
   * Follows a path of keys and positions, as in `dig("users", 0, "name")`. Returns the value at its
   * end, or `undefined` if the path ends early. Unless `permit` made these parameters, this is
   * **unfiltered input**, of any type that the client chose.
   */
  dig(...path: unknown[]): unknown {
    return reading.dig(this, path);
  }

  /**
   * Returns `[key, value]` with the key as the input spelled it, or `undefined` if the key is
   * missing. Unless `permit` made these parameters, this is **unfiltered input**, of any type that
   * the client chose.
   */
  assoc(key: Name): [string, unknown] | undefined {
    return reading.assoc<string, unknown>(this, key);
  }

  /** Tells whether any value at this level deeply equals this one. */
  hasValue(value: unknown): boolean {
    return reading.hasValue(this, value);
  }

  /** Tells whether there are no keys. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Tells whether an object, a map or other parameters have deeply equal content. Two
   * `StrongParameters` must also agree in `permitted`.
   */
  equals(other: unknown): boolean {
    return reading.equals(this, other);
  }

  /**
   * Throws a `KeyError` if this level has any key other than these, and otherwise returns these
   * parameters. It permits nothing.
   */
  assertValidKeys(...keys: Name[]): this {
    reading.refuseUnknownKeys(quietly(() => this.except(...keys)).keys(), keys);
    return this;
  }

  // Copying

  /**
   * Returns a copy that shares no array, set or date with these parameters. The copy is permitted
   * only if these parameters are.
   */
  deepClone(): this {
    return copying.deepClone(this);
  }

  /**
   * Returns a copy with only these keys, in the order asked. It does not check their values. The
   * copy is permitted only if these parameters are.
   */
  slice(...keys: Name[]): StrongParameters {
    checkNoPositions(this, "slice", keys);
    return general(copying.slice(this, keys));
  }

  /** Returns a copy without these keys. The copy is permitted only if these parameters are. */
  except(...keys: Name[]): StrongParameters {
    checkNoPositions(this, "except", keys);
    return general(writing.deleteKeys(this.clone(), keys));
  }

  /**
   * Returns a copy with only the entries for which `fn(value, key)` is truthy. The copy is
   * permitted only if these parameters are.
   */
  filter(fn: Predicate<string, unknown>): StrongParameters {
    return general(writing.deleteKeys(this.clone(), writing.keysWhere(this, fn, false)));
  }

  /**
   * Returns a copy without the entries for which `fn(value, key)` is truthy. The copy is permitted
   * only if these parameters are.
   */
  reject(fn: Predicate<string, unknown>): StrongParameters {
    return general(writing.deleteKeys(this.clone(), writing.keysWhere(this, fn, true)));
  }

  /**
   * Returns a copy without the entries whose value is `null` or `undefined`. The copy is permitted
   * only if these parameters are.
   */
  compact(): StrongParameters {
    return this.reject((value) => value === null || value === undefined);
  }

  /**
   * Returns a copy without the entries whose value is blank: `null`, `undefined`, `false`, text
   * that is empty or only white space, or an empty array or object. The copy is permitted only if
   * these parameters are.
   */
  compactBlank(): StrongParameters {
    return this.reject(isBlank);
  }

  /**
   * Returns a copy with the entries of other objects, maps or parameters added. Where a key
   * repeats, the last value wins.
   *
   * The copy is permitted only if these parameters are. To pass parameters that are not permitted
   * is an `UnfilteredParametersError`.
   */
  merge(...others: Other[]): StrongParameters;
  /**
   * Returns a copy with the entries of other objects, maps or parameters added. Where a key
   * repeats, the last argument is called with `(key, oldValue, newValue)`, and chooses the value.
   *
   * The copy is permitted only if these parameters are. To pass parameters that are not permitted
   * is an `UnfilteredParametersError`.
   */
  merge<Others extends Other[], Last extends Resolve | undefined>(
    ...args: [...Others, Last]
  ): StrongParameters;
  merge(...args: Other[]): StrongParameters {
    return general(this.clone().update(...args));
  }

  /**
   * Returns a copy with the entries of several others merged in, one after another and at every
   * level. Where two values cannot be merged in turn, the last argument is called with
   * `(key, oldValue, newValue)`, and chooses the value.
   *
   * The copy is permitted only if these parameters are. To pass parameters that are not permitted
   * is an `UnfilteredParametersError`.
   */
  deepMerge<Args extends [...Other[], Resolve | undefined]>(...args: Args): StrongParameters;
  /**
   * Returns a copy with the entries of several others merged in, one after another and at every
   * level. Where two values cannot be merged in turn, the last one wins.
   *
   * The copy is permitted only if these parameters are. To pass parameters that are not permitted
   * is an `UnfilteredParametersError`.
   */
  deepMerge<Source extends Other>(...others: NoInfer<Source>[]): StrongParameters;
  /**
   * Returns a copy with the entries of `other` added. Where both have an object under a key, those
   * are merged in turn. For any other key that both have, the new value wins, unless
   * `resolve(key, oldValue, newValue)` chooses one.
   *
   * The copy is permitted only if these parameters are. To pass parameters that are not permitted
   * is an `UnfilteredParametersError`.
   */
  deepMerge(other: Other, resolve?: Resolve): StrongParameters;
  deepMerge(...args: unknown[]): StrongParameters {
    return general(writing.deepUpdate(this.clone(), args));
  }

  /**
   * Returns a copy in which `other` fills in the keys that these parameters lack. The values of
   * these parameters win, and the keys of `other` come first.
   *
   * The copy is permitted only if these parameters are. To pass parameters that are not permitted
   * is an `UnfilteredParametersError`.
   */
  reverseMerge(other: Other): StrongParameters {
    return general(copying.reverseMerge(this, other));
  }

  /**
   * Returns a copy in which each key at this level is replaced by `fn(key)`. The copy is permitted
   * only if these parameters are.
   */
  transformKeys(fn: (key: string) => Name): StrongParameters;
  /**
   * Returns a copy with keys renamed by a mapping, such as `{ old: "new" }`. Any other key is
   * replaced by `fn(key)`, or stays if there is no `fn`. The copy is permitted only if these
   * parameters are.
   */
  transformKeys(
    mapping: Iterable<readonly [Name, Name]> | Record<string, string> | undefined,
    fn?: (key: string) => Name,
  ): StrongParameters;
  transformKeys(mapping: unknown, fn?: unknown): StrongParameters {
    return general(copying.transformKeys(this, mapping, fn));
  }

  /**
   * Returns a copy in which each value at this level is replaced by `fn(value, key)`. For a form's
   * repeated name, `fn` is called with each of its values. The copy is permitted only if these
   * parameters are.
   */
  transformValues(fn: (value: unknown, key: string) => unknown): StrongParameters {
    checkFunction(fn);
    const entries = this[STORED]().map(([key, held]): [string, unknown] => [
      key,
      mapRepeats(held, (value) => fn(value, key)),
    ]);
    return general(copyWith(this, entries));
  }

  /**
   * Returns a copy in which each key is replaced by `fn(key)`, at every level and inside arrays
   * too. The copy is permitted only if these parameters are.
   */
  deepTransformKeys(fn: (key: string) => Name): StrongParameters {
    return general(copying.deepTransformKeys(this, fn));
  }

  /**
   * Returns a copy in which each single value, such as text or a file, is replaced by
   * `fn(value, key)`, at every level and inside arrays too. The copy is permitted only if these
   * parameters are.
   */
  deepTransformValues(fn: (value: unknown, key: unknown) => unknown): StrongParameters {
    return general(copying.deepTransformValues(this, fn));
  }

  // Writing

  /**
   * Returns the value under a key, after setting it to `value` if the key was missing. Unless
   * `permit` made these parameters, this is **unfiltered input**, of any type that the client
   * chose.
   */
  getOrInsert(key: Name, value: unknown): unknown {
    return getOrInsertComputed(this, key, () => value);
  }

  /**
   * Returns the value under a key, after setting it to `compute(key)` if the key was missing.
   * Unless `permit` made these parameters, this is **unfiltered input**, of any type that the
   * client chose.
   */
  getOrInsertComputed<Key extends Name>(key: Key, compute: (key: Key) => unknown): unknown {
    return getOrInsertComputed(this, key, compute);
  }

  /**
   * Adds the entries of other objects, maps or parameters in place, and returns these parameters.
   * Where a key repeats, the last value wins. To pass parameters that are not permitted is an
   * `UnfilteredParametersError`.
   */
  update(...others: Other[]): this;
  /**
   * Adds the entries of other objects, maps or parameters in place, and returns these parameters.
   * Where a key repeats, the last argument is called with `(key, oldValue, newValue)`, and chooses
   * the value. To pass parameters that are not permitted is an `UnfilteredParametersError`.
   */
  update<Others extends Other[], Last extends Resolve | undefined>(
    ...args: [...Others, Last]
  ): this;
  update(...args: unknown[]): this {
    return writing.update(this, args);
  }

  /**
   * Replaces all entries with those of an object, a map or other parameters, and returns these
   * parameters. Throws an `UnfilteredParametersError` if these are permitted and the others are
   * not.
   */
  replace(other: Other): this {
    const staysUnpermitted = !this.permitted && isParameters(other);
    return writing.replace(this, staysUnpermitted ? other[STORED]() : entriesFor(this, other));
  }

  /** Deletes the entries for which `fn(value, key)` is truthy, and returns these parameters. */
  deleteIf(fn: Predicate<string, unknown>): this {
    return writing.deleteAllOrNone(this, writing.keysWhere(this, fn, true));
  }

  /**
   * Deletes all but the entries for which `fn(value, key)` is truthy, and returns these parameters.
   */
  keepIf(fn: Predicate<string, unknown>): this {
    return writing.deleteAllOrNone(this, writing.keysWhere(this, fn, false));
  }

  /**
   * Deletes a key and returns its value, or `undefined` if the key is missing. Unless `permit` made
   * these parameters, this is **unfiltered input**, of any type that the client chose.
   */
  pull(key: Name): unknown;
  /**
   * Deletes a key and returns its value, or `fallback` if the key is missing. A function as the
   * fallback is called with the key. Unless `permit` made these parameters, this is **unfiltered
   * input**, of any type that the client chose.
   */
  pull<Key extends Name, F>(key: Key, fallback: F | ((key: Key) => F)): unknown;
  pull(key: Name, fallback?: unknown): unknown {
    const value = this.fetch(key, fallback);
    this.delete(key);
    return value;
  }

  /**
   * Deletes these keys, and returns new parameters with their entries, which are permitted only if
   * these are.
   */
  extract(...keys: Name[]): StrongParameters {
    checkNoPositions(this, "extract", keys);
    const taken = quietly(() => this.slice(...keys));
    writing.deleteAllOrNone(this, keys);
    return taken;
  }

  // Conversion

  /**
   * Returns the content as a query string. Throws an `UnfilteredParametersError` unless the
   * parameters are permitted.
   */
  toQuery(options?: ToQueryOptions): string {
    return writeQuery(methodOf(this, "toQuery"), this, options);
  }
}

/** A copy may have other keys or values, so it has the general type, and not that of the input. */
function general(copy: ParameterMap): StrongParameters {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- it is the only subclass
  return copy as StrongParameters;
}
