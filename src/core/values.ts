import { CONTENT, FIELDS, GROUP } from "./marks.js";
import type { StashArray } from "./stash-array.js";

export type PlainObject = Record<PropertyKey, unknown>;

/** `StrongParameters`, as far as the lower folders know them. */
export interface ParametersLike extends Iterable<[string, unknown]> {
  readonly permitted: boolean;
  readonly size: number;
  get(key: unknown): unknown;
  entries(): Iterable<[string, unknown]>;
  toObject(): PlainObject;
  [FIELDS](): PlainObject;
}

/** Anything that holds values under keys. */
export type Keyed = PlainObject | Map<unknown, unknown> | ParametersLike;

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The built-in kind of a value, such as `"Date"`, in whichever realm it was made. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** An object of no class: a literal from any realm, or a parser's prototype-less dictionary. */
export function isPlain(value: unknown): value is PlainObject {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (isObject(value) && tagOf(value) === "Map");
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || (isObject(value) && tagOf(value) === "Set");
}

export function isGroup(value: unknown): value is StashArray<unknown> {
  return Array.isArray(value) && GROUP in value;
}

/** An array that is one value, and not a group of them. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(GROUP in value);
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && tagOf(value) === "Date";
}

export function isBlob(value: unknown): value is Blob {
  return isObject(value) && /^(Blob|File)$/.test(tagOf(value));
}

export function isParameters(value: unknown): value is ParametersLike {
  return isObject(value) && FIELDS in value;
}

export function isKeyed(value: unknown): value is Keyed {
  return isPlain(value) || isParameters(value) || isMap(value);
}

/** `null`, `undefined`, `false`, white space, or an empty array, object, map or set. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return !value.trim();
  if (!isObject(value)) return value == null || value === false;
  if (Array.isArray(value)) return !value.length;
  if (isPlain(value)) return !ownKeys(value).length;
  return Symbol.iterator in value && (value as Set<unknown>).size === 0;
}

/** Whether a key numbers a row, as in `rows[0][name]`. */
export function isNumeric(key: string): boolean {
  return key.charCodeAt(0) < 58 && /^-?\d+$/.test(key); // Spares words the regular expression.
}

/** Equality as `Map` has it for keys. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** An object's own enumerable symbols, less the one that spreading a collection leaves behind. */
export function ownSymbols(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length
    ? symbols.filter((key) => key !== CONTENT && {}.propertyIsEnumerable.call(object, key))
    : symbols;
}

export function ownKeys(object: object): (string | symbol)[] {
  const [keys, symbols] = [Object.keys(object), ownSymbols(object)];
  return symbols.length ? [...keys, ...symbols] : keys;
}

/** Sets an own property, even `__proto__`. */
export function assign(object: PlainObject, key: PropertyKey, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else define(object, key, value, true);
}

/** Sets an own property without regard to what the object inherits. */
export function define(object: object, key: PropertyKey, value: unknown, enumerable = false): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}
