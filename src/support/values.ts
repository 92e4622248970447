// What kind of thing a value is, in whichever realm or copy of the package it was made.

import { CONTENT, FIELDS, GROUP, type OPTIONS, type READ_VALUE, type STORED } from "./marks.js";
import { keepSparse } from "./sparse.js";

export type PlainObject = Record<PropertyKey, unknown>;

/** `StrongParameters`, as far as the lower folders know them. */
export interface ParametersLike extends Iterable<[string, unknown]> {
  readonly permitted: boolean;
  readonly size: number;
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  entries(): Iterable<[string, unknown]>;
  toObject(): unknown;
  readonly [OPTIONS]: object;
  [FIELDS](): PlainObject;
  [STORED](): [string, unknown][];
  [READ_VALUE](value: unknown): unknown;
}

/** Anything that holds values under keys. */
export type Keyed = PlainObject | Map<unknown, unknown> | ParametersLike;

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** An object or a function: anything that is no primitive. */
export function isReference(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** A function, of which nothing more is known. */
export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === "function";
}

/** As `Array.isArray`, which would type the elements as `any`. */
export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** The built-in kind of a value, such as `"Date"`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** An object of no class: a literal from any realm, or a parser's prototype-less dictionary. */
export function isPlain(value: unknown): value is PlainObject {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether this is `process.env`, which holds only data, but to which Node gives a class. */
export function isEnvironment(value: unknown): value is PlainObject {
  const process = propertyOf(globalThis, "process");
  return isObject(value) && isObject(process) && value === propertyOf(process, "env");
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (isObject(value) && tagOf(value) === "Map");
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || (isObject(value) && tagOf(value) === "Set");
}

/** An array that is one value, and not a group of them. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(GROUP in value);
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && tagOf(value) === "Date";
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && tagOf(value) === "RegExp";
}

export function isBlob(value: unknown): value is Blob {
  if (!isObject(value)) return false;
  const tag = tagOf(value);
  return tag === "File" || tag === "Blob";
}

export function isParameters(value: unknown): value is ParametersLike {
  return isObject(value) && FIELDS in value;
}

export function isKeyed(value: unknown): value is Keyed {
  return isPlain(value) || isParameters(value) || isMap(value);
}

/** `null`, `undefined`, `false`, white space, or an empty array, object, map or set. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  if (!isObject(value)) return value === null || value === undefined || value === false;
  if (isArray(value)) return value.length === 0;
  if (isPlain(value)) return ownKeys(value).length === 0;
  return isIterable(value) && "size" in value && value.size === 0;
}

const DIGIT_NINE = /* @__PURE__ */ "9".charCodeAt(0);

/** Whether a key numbers a row, as in `rows[0][name]`. */
export function isNumeric(key: string): boolean {
  // Letters come after the digits and the minus sign, so a word is spared the regular expression.
  return key.charCodeAt(0) <= DIGIT_NINE && /^-?\d+$/.test(key);
}

/** Equality as `Map` has it for keys. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

/** An object's own enumerable symbols, less the one that spreading a collection leaves behind. */
export function ownSymbols(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length === 0) return symbols;
  return symbols.filter(
    (key) => key !== CONTENT && Object.prototype.propertyIsEnumerable.call(object, key),
  );
}

export function ownKeys(object: object): (string | symbol)[] {
  const keys = Object.keys(object);
  const symbols = ownSymbols(object);
  return symbols.length === 0 ? keys : [...keys, ...symbols];
}

/** A property, own or inherited, of any value but `null` and `undefined`. */
export function propertyOf(value: NonNullable<unknown>, key: PropertyKey): unknown {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- any key can be read
  return (value as PlainObject)[key];
}

/** The class of an object, for making another like it. */
export function classOf<T extends object>(object: T): new (...args: unknown[]) => T {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- typed as any `Function`
  return object.constructor as new (...args: unknown[]) => T;
}

/** Sets an own property under any key that a client chose, even `__proto__`. */
export function assign(object: PlainObject, key: PropertyKey, value: unknown): void {
  if (typeof key === "string") keepSparse(object, key);
  if (key === "__proto__") define(object, key, value, true);
  else object[key] = value;
}

/** Sets an own property without regard to what the object inherits. */
export function define(object: object, key: PropertyKey, value: unknown, enumerable = false): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** The setter of a name that a subclass may have for itself: assigns as if no accessor were inherited. */
export function shadow(object: object, key: PropertyKey, value: unknown): void {
  define(object, key, value, true);
}

/** As `shadow`, for `Symbol.toStringTag`. lodash assigns `undefined` to get past a tag, and would then make a hollow copy. */
export function shadowTag(object: object, tag: unknown): void {
  if (tag !== undefined) shadow(object, Symbol.toStringTag, tag);
}

/**
 * The result of a look-up that cannot miss: under a key that `has` found, or at a position in range.
 * It cannot be checked again, since the value that is stored there may itself be `undefined`.
 */
export function present<T>(found: T | undefined): T {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the caller has checked
  return found as T;
}
