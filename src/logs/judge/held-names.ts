// Names that are held as data, as in `["cookie", x]`, where no key says that `x` is a secret.

import type { Cursor } from "../../masking/cursor.js";

/** The keys under which headers, tags, variables and validation errors keep a value's name. */
const NAME_KEYS = /* @__PURE__ */ new Set([
  "name",
  "key",
  "Name",
  "Key",
  "header",
  "field",
  "param",
  "property",
  "path",
]);

const VALUE_KEYS: unknown[] = ["value", "Value", "values", "Values"];

/** One word, such as `X-Api-Key` or `user[password]`. Anything longer is text, and names nothing. */
const NAME = /^[^\s=/"']{1,100}$/;

/** As `NAME`, or a label of a few words, such as `API key`. */
const LABEL = /^[^\s=/"']{1,100}(?: [\w-]{1,20}){0,3}$/;

/** An option of a command. One that turns something off, or reads it elsewhere, takes no value. */
const FLAG = /^--?(?!no-)([a-z][\w.-]*)(?<!-stdin)$/i;

export function isNameKey(key: string): boolean {
  return NAME_KEYS.has(key);
}

export function isValueKey(key: unknown): boolean {
  return VALUE_KEYS.includes(key);
}

/** The names that an object gives to its `value`. */
export function namesBeside(valueUnder: (key: string) => unknown): string[] {
  return Array.from(NAME_KEYS, (key) => valueUnder(key)).filter(
    (name): name is string => typeof name === "string" && LABEL.test(name),
  );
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
  const isPair = index === 1 && isLast;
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
