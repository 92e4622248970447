// Names that are held as data, as in `["cookie", x]`, where no key says that `x` is a secret.

import { isArray, isObject } from "../../support/values.js";
import type { Cursor } from "../../masking/cursor.js";
import { read } from "../../masking/safely.js";
import { boundColumns } from "../syntax/sql.js";

/** Gives what an object has under a key, as data: `path` may be a list, and `key` a number. */
type ValueUnder = (key: string) => unknown;

/** The keys under which headers, tags, variables and validation errors keep a value's name. */
const NAME_KEYS = ["name", "key", "Name", "Key", "header", "field", "param", "property", "path"];

/** The other keys that tell what a value beside them is. */
const OTHER_CLUES = ["kind", "label", "received", "sql", "query"];

/** The keys that hold a named value, each with the way to find its names. */
const VALUE_KEYS = /* @__PURE__ */ new Map<unknown, (valueUnder: ValueUnder) => unknown[]>([
  ["value", anyNames],
  ["Value", anyNames],
  ["values", anyNames],
  ["Values", anyNames],
  ["dupeValue", anyNames], // Joi
  ["stringValue", anyNames], // Mongoose
  ["input", namesInPath], // Zod and Valibot
  ["received", namesOfReceived],
  ["path", namesAboveLastStep], // Valibot
  ["parameters", namesInStatement], // Sequelize
  ["params", namesInStatement], // Drizzle
  ["bindings", namesInStatement], // knex
  ["args", nameOfLogin], // ioredis
]);

/** One word, such as `X-Api-Key` or `user[password]`. Anything longer is text, and names nothing. */
const NAME = /^[^\s=/"']{1,100}$/;

/** As `NAME`, or a label of a few words, such as `API key`. */
const LABEL = /^[^\s=/"']{1,100}(?: [\w-]{1,20}){0,3}$/;

/** An option of a command. One that turns something off, or reads it elsewhere, takes no value. */
const FLAG = /^--?(?!no-)([a-z][\w.-]*)(?<!-stdin)$/i;

/** Whether `namesBeside` may ask for this key. */
export function isNameKey(key: string): boolean {
  return NAME_KEYS.includes(key) || OTHER_CLUES.includes(key);
}

export function isValueKey(key: unknown): boolean {
  return VALUE_KEYS.has(key);
}

/** The names that an object gives to what it has under `valueKey`. */
export function namesBeside(valueUnder: ValueUnder, valueKey: unknown = "value"): string[] {
  const names = VALUE_KEYS.get(valueKey)?.(valueUnder) ?? [];
  return names.filter((name): name is string => typeof name === "string" && LABEL.test(name));
}

function anyNames(valueUnder: ValueUnder): unknown[] {
  const names = NAME_KEYS.flatMap((key) =>
    key === "path" ? namesInPath(valueUnder) : [valueUnder(key)],
  );
  // For a list's element, Joi has the index as `key`, and `tokens[1]` as `label`.
  return typeof valueUnder("key") === "number" ? [...names, valueUnder("label")] : names;
}

/** A path with more steps is read only this far from its end. */
const MAX_STEPS = 100;

/** The names in an issue's path, the last first: `"a.b"`, `["a", "b"]` or `[{ key: "a" }]`. */
function namesInPath(valueUnder: ValueUnder): unknown[] {
  const path = valueUnder("path");
  if (!isArray(path)) return [path];
  const steps = path.slice(-MAX_STEPS).reverse();
  return steps.map((step) => (isObject(step) ? read(step, "key") : step));
}

const TYPE_NAME = /^(?:undefined|null|nan|string|number|boolean|bigint|date|array|object)$/i;

/** `received` is the value, or else the name of its type. */
function namesOfReceived(valueUnder: ValueUnder): unknown[] {
  const received = valueUnder("received");
  return typeof received === "string" && TYPE_NAME.test(received) ? [] : namesInPath(valueUnder);
}

const VALIBOT_KINDS: unknown[] = ["schema", "validation", "transformation"];

/** Each step of Valibot's path holds its value, so the steps below a secret's name hold its parts. */
function namesAboveLastStep(valueUnder: ValueUnder): unknown[] {
  return VALIBOT_KINDS.includes(valueUnder("kind")) ? namesInPath(valueUnder).slice(1) : [];
}

function namesInStatement(valueUnder: ValueUnder): unknown[] {
  const statement = valueUnder("sql") ?? valueUnder("query");
  return typeof statement === "string" ? boundColumns(statement) : [];
}

/** Only Redis's `AUTH` has secrets for arguments. A tool named `send_email` does not. */
function nameOfLogin(valueUnder: ValueUnder): unknown[] {
  return valueUnder("name") === "auth" ? ["auth"] : [];
}

/** The name of a command's option, such as `token` for `--token`. */
export function flagName(argument: string): string | undefined {
  return FLAG.exec(argument)?.[1];
}

export interface Element {
  readonly previous: unknown;
  readonly value: unknown;
  readonly index: number;
  readonly isLast: boolean;
  /** The key that the list stands under. */
  readonly listKey: string;
}

/** The name that the element before gives to one: in a pair, a list of headers, or of arguments. */
export function nameOfElement({
  previous,
  value,
  index,
  isLast,
  listKey,
}: Element): string | undefined {
  if (typeof previous !== "string") return undefined;
  if (previous.startsWith("-")) {
    return typeof value === "string" && value.startsWith("--") ? undefined : flagName(previous);
  }
  const isPair = index === 1 && isLast && listKey !== "path";
  const isHeader = index % 2 === 1 && /headers?(?:[-_]?list)?$|trailers$/i.test(listKey.slice(-20));
  return (isPair || isHeader) && NAME.test(previous) ? previous : undefined;
}

/** The first of the names under which the value would be a secret. */
export function secretAmong(names: string[], value: unknown, cursor: Cursor): string | undefined {
  const { mask } = cursor.policy;
  return names.find((name) => {
    // It was no name before it was masked, and filtering twice must change nothing.
    if (typeof mask === "string" && mask !== "" && name.includes(mask)) return false;
    const { length } = cursor.path;
    const isSecret = cursor.descend(name, value);
    cursor.path.cut(length);
    return isSecret;
  });
}
