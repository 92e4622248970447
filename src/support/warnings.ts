// A released call cannot start to throw, so a mistake that it has always accepted gets a warning.

import { isArray, isObject, isPlain } from "./values.js";

/** The kinds of mistake, which `docs/errors.md` lists. */
export type Mistake =
  | "unknown option"
  | "wrong options"
  | "extra argument"
  | "wrong bound"
  | "wrong key"
  | "dotted name"
  | "positions"
  | "wrong default"
  | "rounded number";

/** Tells of a mistake. `advice` follows the call's name, says what to write, and holds no data. */
export type Report = (call: string, mistake: Mistake, advice: string) => void;

const warned = /* @__PURE__ */ new Set<string>();

let isQuiet = false;

/** Warns once for each call and kind of mistake. */
export const warn: Report = (call, mistake, advice) => {
  const id = `${call} ${mistake}`;
  if (isQuiet || warned.has(id)) return;
  warned.add(id);
  console.warn(`keyed-collections: ${call} ${advice}`);
};

/** Runs a public call of our own, which hands on arguments that were checked under another name. */
export function quietly<Result>(call: () => Result): Result {
  const wasQuiet = isQuiet;
  isQuiet = true;
  try {
    return call();
  } finally {
    isQuiet = wasQuiet;
  }
}

/** Takes the place of `warn` in a call that has never accepted the mistake. */
export const refuse: Report = (call, _mistake, advice) => {
  throw new TypeError(`${call} ${advice}`);
};

/** Every option of a call, and whether it is a boolean. The compiler refuses a table that lacks one. */
export type KnownOptions<Options> = Readonly<Record<keyof Options, "flag" | "value">>;

/**
 * Reports options that are no object, an unknown option, and a flag that is no boolean. An instance
 * of a class may have any members, and a subclass's constructor may pass on options of its own.
 */
export function checkOptions(
  call: string,
  options: unknown,
  known: KnownOptions<Record<string, unknown>>,
  { report = warn, isSubclass = false } = {},
): void {
  if (options === undefined || (isQuiet && report === warn)) return;
  if (!isObject(options) || isArray(options)) {
    report(call, "wrong options", `takes its options as an object. ${listOf(known)}`);
  } else if (isPlain(options)) {
    for (const name of Object.keys(options)) {
      const kind = known[name];
      const value = options[name];
      if (kind === "value" || value === undefined) continue;
      if (kind !== "flag") {
        if (!isSubclass) report(call, "unknown option", `has no option ${name}. ${listOf(known)}`);
      } else if (typeof value !== "boolean") {
        report(call, "wrong options", `takes a boolean as the option ${name}. Pass true or false.`);
      }
    }
  }
}

function listOf(known: object): string {
  return `Choose from { ${Object.keys(known).join(", ")} }.`;
}

/** Reports the arguments past those that a call takes. `advice` says where they may belong. */
export function checkExtra(call: string, extra: unknown[], advice: string, report = warn): void {
  if (extra.every((argument) => argument === undefined) || isFromMap(extra[0], extra[1])) return;
  report(call, "extra argument", `was given an argument too many. ${advice}`);
}

/** Whether these are the index and the array that `map` passes to its callback, and no mistake. */
export function isFromMap(index: unknown, array: unknown): boolean {
  return typeof index === "number" && isArray(array);
}
