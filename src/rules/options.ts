import { checkChoice, checkFunctionOption } from "../core/arguments.js";
import type { Normalizer } from "../core/normalizers.js";
import type { InputOptions } from "../forms/input.js";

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
  /** Lets a key meet a filter in another spelling. It comes out in the filter's. */
  normalize?: Normalizer<string> | undefined;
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

/** Some options describe the input, so they hold for a list too unless it has its own. */
export function inherit(own: AllowListOptions, outer: AllowListOptions): AllowListOptions {
  const { form = outer.form, dots = outer.dots, normalize = outer.normalize } = own;
  const { onUnpermitted, alwaysPermitted, context } = own;
  return { onUnpermitted, alwaysPermitted, context, form, dots, normalize };
}
