// Names that are held as data, as in `["cookie", x]`, where no key says that `x` is a secret.

import { isArray, isObject } from "../../support/values.js";
import type { Cursor } from "../../masking/cursor.js";
import type { Policy } from "../../masking/policy.js";
import { read } from "../../masking/safely.js";
import { boundColumns } from "../syntax/sql.js";
import { isSecretPart, isTypeKey, namesByType } from "./typed-objects.js";

/** The fields of one object, in data or in a text. */
export interface Fields {
  keys(): Iterable<string>;
  /** What it has under a key, as data: `path` may be a list, and `key` a number. */
  readonly valueUnder: (key: string) => unknown;
}

/** The keys under which headers, tags, variables and validation errors keep a value's name. */
const NAME_KEYS = ["name", "key", "Name", "Key", "header", "field", "param", "property", "path"];

/** So does a key that ends in one of these words, such as `ParameterKey`. */
const NAME_WORDS = ["name", "key", "path", "field"];

const VALUE_WORDS = ["value", "values"];

/** The other keys that tell what a value beside them is. */
const OTHER_CLUES = ["kind", "type", "label", "received", "sql", "query"];

type FindNames = (fields: Fields, policy: Policy) => unknown[];

/** The keys that hold a named value, each with the way to find its names. */
const VALUE_KEYS = /* @__PURE__ */ new Map<string, FindNames>([
  ["value", anyNames], // and every other key that ends in one of `VALUE_WORDS`
  ["values", namesOrType], // LDAP
  ["input", namesInPath], // Zod and Valibot
  ["data", namesInPointer], // Ajv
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

const LAST_WORD = /(?:[A-Z]?[a-z]+|[A-Z]+)$/;

/** The last word of a key in lower case, or the end of a long one. */
function lastWordOf(key: string): string {
  return LAST_WORD.exec(key.slice(-10))?.[0].toLowerCase() ?? "";
}

function isLongerNameKey(key: string): boolean {
  return !NAME_KEYS.includes(key) && NAME_WORDS.includes(lastWordOf(key));
}

/** Whether `HeldNames` may ask for this key. */
export function isNameKey(key: string): boolean {
  return (
    NAME_KEYS.includes(key) || OTHER_CLUES.includes(key) || isTypeKey(key) || isLongerNameKey(key)
  );
}

export function isValueKey(key: unknown): boolean {
  if (typeof key !== "string") return false;
  return VALUE_KEYS.has(key) || isSecretPart(key) || VALUE_WORDS.includes(lastWordOf(key));
}

/** Each value is tried under each name, so without a bound the time would be quadratic. */
const MAX_NAMES = 128;

/** The names that one object gives to its values. They are found once, however many values it has. */
export class HeldNames {
  readonly #fields: Fields;
  readonly #policy: Policy;
  readonly #found = new Map<string, string[]>();

  constructor(fields: Fields, policy: Policy) {
    this.#fields = fields;
    this.#policy = policy;
  }

  /** The names of what stands under a value's key, as far as they could be those of secrets. */
  of(valueKey: string): string[] {
    const key = VALUE_KEYS.has(valueKey) || isSecretPart(valueKey) ? valueKey : "value";
    const names = this.#found.get(key) ?? this.#find(key);
    this.#found.set(key, names);
    return names;
  }

  #find(key: string): string[] {
    const { judgeKey, matchesPath } = this.#policy;
    const held = VALUE_KEYS.get(key)?.(this.#fields, this.#policy) ?? [];
    const names = [...namesByType(this.#fields.valueUnder, key), ...held].filter(
      (name): name is string => isLabel(name) && !hasMask(name, this.#policy),
    );
    if (names.length === 0) return names;
    const secretAnywhere = names.filter((name) => judgeKey(name).hides);
    const secretSomewhere = names.filter((name) => matchesPath || /[[\]]/.test(name));
    return [...new Set([...secretAnywhere, ...secretSomewhere])].slice(0, MAX_NAMES);
  }
}

function isLabel(name: unknown): name is string {
  return typeof name === "string" && LABEL.test(name);
}

/** It was no name before it was masked, and filtering twice must change nothing. */
function hasMask(name: string, { mask }: Policy): boolean {
  return typeof mask === "string" && mask !== "" && name.includes(mask);
}

function anyNames(fields: Fields, policy: Policy): unknown[] {
  const { valueUnder } = fields;
  const { judgeKey } = policy;
  const otherKeys = [...fields.keys()].filter(
    (key) => judgeKey(key).holdsName && isLongerNameKey(key),
  );
  const names: unknown[] = [];
  // An error inherits its `name`, so the usual keys are asked for in any case.
  for (const key of [...NAME_KEYS, ...otherKeys]) {
    const held = valueUnder(key);
    if (held === undefined) continue;
    for (const name of stepsOf(held).map(lastPartOf)) {
      if (!isLabel(name) || hasMask(name, policy)) continue;
      // A mask function is told the name, and in `apiKey: "secret_1"` that is a secret itself.
      names.push(judgeKey(key).hides?.(name) && judgeKey(name).hides ? key : name);
    }
  }
  // For a list's element, Joi has the index as `key`, and `tokens[1]` as `label`.
  return typeof valueUnder("key") === "number" ? [...names, valueUnder("label")] : names;
}

function namesOrType(fields: Fields, policy: Policy): unknown[] {
  return [...anyNames(fields, policy), fields.valueUnder("type")];
}

/** A path with more steps is read only this far from its end. */
const MAX_STEPS = 100;

/** The names in a path, the last first: `"a.b"`, `["a", "b"]` or `[{ key: "a" }]`. */
function stepsOf(path: unknown): unknown[] {
  if (!isArray(path)) return [path];
  const steps = path.slice(-MAX_STEPS).reverse();
  return steps.map((step) => (isObject(step) ? read(step, "key") : step));
}

/** A path with slashes, as of a file or a JSON Pointer. A URL or a sentence is none. */
const SLASHED_PATH = /^(?!.*:\/\/)[^\s=?"']{1,1000}$/;

/** Nothing, or a place in a list, which JSON Patch may also write as `-`. */
const NO_NAME = /^(?:\d*|-)$/;

/** The names between the slashes of a path, the last first. Anything else is its own only part. */
function partsOf(path: unknown): unknown[] {
  if (typeof path !== "string" || !path.includes("/") || !SLASHED_PATH.test(path)) return [path];
  const parts = path.split("/").filter((part) => !NO_NAME.test(part));
  return parts.reverse();
}

function lastPartOf(path: unknown): unknown {
  return partsOf(path)[0];
}

function namesInPath({ valueUnder }: Fields): unknown[] {
  return stepsOf(valueUnder("path"));
}

function namesInPointer({ valueUnder }: Fields): unknown[] {
  return stepsOf(valueUnder("instancePath")).flatMap(partsOf);
}

const TYPE_NAME = /^(?:undefined|null|nan|string|number|boolean|bigint|date|array|object)$/i;

/** `received` is the value, or else the name of its type. */
function namesOfReceived(fields: Fields): unknown[] {
  const received = fields.valueUnder("received");
  return typeof received === "string" && TYPE_NAME.test(received) ? [] : namesInPath(fields);
}

const VALIBOT_KINDS: unknown[] = ["schema", "validation", "transformation"];

/** Each step of Valibot's path holds its value, so the steps below a secret's name hold its parts. */
function namesAboveLastStep(fields: Fields): unknown[] {
  return VALIBOT_KINDS.includes(fields.valueUnder("kind")) ? namesInPath(fields).slice(1) : [];
}

function namesInStatement({ valueUnder }: Fields): unknown[] {
  const statement = valueUnder("sql") ?? valueUnder("query");
  return typeof statement === "string" ? boundColumns(statement) : [];
}

/** Only Redis's `AUTH` has secrets for arguments. A tool named `send_email` does not. */
function nameOfLogin({ valueUnder }: Fields): unknown[] {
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
  return names.find((name) => {
    if (hasMask(name, cursor.policy)) return false;
    const { length } = cursor.path;
    const isSecret = cursor.descend(name, value);
    cursor.path.cut(length);
    return isSecret;
  });
}
