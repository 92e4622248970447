// Reading one level of parameters, which may be a plain object, a map or `StrongParameters`.

import { InvalidParameterKeyError } from "../support/errors.js";
import { FIELDS } from "../support/marks.js";
import {
  assign,
  isMap,
  isParameters,
  isPlain,
  ownSymbols,
  type PlainObject,
} from "../support/values.js";
import { foldSymbol } from "../core/normalizers.js";

/** A parameter's key as text. */
export function nameOf(key: unknown): string {
  const name = foldSymbol(key);
  if (typeof name !== "string") throw new InvalidParameterKeyError(typeof key);
  return name;
}

/** An object's fields, to read but not to change, or `undefined` for any other value. */
export function fieldsOf(value: unknown): PlainObject | undefined {
  if (isPlain(value)) return value;
  if (isParameters(value)) return value[FIELDS]();
  return isMap(value) ? named(value) : undefined;
}

/** A plain object of the entries, with symbols as their descriptions. */
export function named(entries: Iterable<readonly [unknown, unknown]>): PlainObject {
  const fields: PlainObject = {};
  for (const [key, value] of entries) assign(fields, nameOf(key), value);
  return fields;
}

/** The fields with their symbol keys as text. A text key wins over a symbol for it. */
export function withTextKeys(fields: PlainObject): PlainObject {
  const symbols = ownSymbols(fields);
  if (symbols.length === 0) return fields;
  return named([...symbols, ...Object.keys(fields)].map((key) => [key, fields[key]]));
}
