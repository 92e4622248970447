import { checkChoice, checkFunctionOption } from "../core/arguments.js";
import type { Normalizer } from "../core/normalizers.js";
import type { InputOptions } from "../forms/input.js";
import type { DetailedIssue, Wording } from "./issues.js";
import type { ListNode } from "./tree.js";

/** What an `onUnpermitted` callback gets. */
export interface UnpermittedReport {
  /** The dotted path of everything that was dropped. */
  params: string[];
  /** The option `context`. */
  context: unknown;
  /** Set where more was dropped than `params` lists. */
  truncated?: true;
}

/** The options of `new AllowList`. */
export interface AllowListOptions extends InputOptions {
  /** What to do about dropped parameters, once per call. `"ignore"` by default. */
  onUnpermitted?: "ignore" | "log" | "throw" | ((report: UnpermittedReport) => void) | undefined;
  /** Top-level keys, or patterns for them, that are dropped without a report. */
  alwaysPermitted?: readonly (string | RegExp)[] | undefined;
  /** Handed to the `onUnpermitted` callback. */
  context?: unknown;
  /** Lets a key meet its rule in another spelling. It comes out in the list's. */
  normalize?: Normalizer<string> | undefined;
}

/** The options of `AllowList.strict`. */
export interface StrictAllowListOptions extends AllowListOptions {
  /** Words an issue, for a translation or for one field. `undefined` keeps the built-in message. */
  message?: ((issue: DetailedIssue) => string | undefined) | undefined;
}

export function checkOptions({
  onUnpermitted,
  alwaysPermitted,
  normalize,
}: AllowListOptions): void {
  if (typeof onUnpermitted !== "function") {
    checkChoice(onUnpermitted ?? "ignore", ["ignore", "log", "throw"], "onUnpermitted");
  }
  if (!Array.isArray(alwaysPermitted ?? [])) {
    throw new TypeError('The option alwaysPermitted must be an array. Write it as ["format"].');
  }
  checkFunctionOption(normalize, "normalize");
}

export function checkStrictOptions(options: StrictAllowListOptions): void {
  checkOptions(options);
  checkFunctionOption(options.message, "message");
}

/** How a list words its issues. A list of filters has no wording, unless it stands in a strict one. */
export function wordingOf(list: ListNode, outer: Wording | undefined): Wording | undefined {
  return list.kind === "strictList" ? (list.options.message ?? outer ?? keepMessage) : outer;
}

const keepMessage: Wording = () => undefined;

/** Some options describe the input, so they hold for a list too unless it has its own. */
export function inherit(own: AllowListOptions, outer: AllowListOptions): AllowListOptions {
  const { form = outer.form, dots = outer.dots, normalize = outer.normalize } = own;
  const { onUnpermitted, alwaysPermitted, context } = own;
  return { onUnpermitted, alwaysPermitted, context, form, dots, normalize };
}
