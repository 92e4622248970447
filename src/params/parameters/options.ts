import { propertyOf } from "../../support/values.js";
import type { KnownOptions } from "../../support/warnings.js";
import { foldSymbol } from "../../core/normalizers.js";
import { checkListOptions, LIST_OPTIONS, type AllowListOptions } from "../../rules/options.js";

/** The options of `new StrongParameters`. */
export interface StrongParametersOptions extends AllowListOptions {
  /**
   * Lets new parameters become plain data at once, with every field that was sent. Use it only for
   * input that you trust.
   */
  permitAll?: boolean | undefined;
}

export const PARAMETERS_OPTIONS: KnownOptions<StrongParametersOptions> = {
  ...LIST_OPTIONS,
  permitAll: "flag",
};

const BUILT_IN: StrongParametersOptions = {
  onUnpermitted: "ignore",
  alwaysPermitted: [],
  context: undefined,
  form: false,
  dots: false,
  permitAll: false,
  normalize: foldSymbol,
};

let defaults = BUILT_IN;

/** The options of new parameters: those given, or else the defaults. */
export function resolve(given?: StrongParametersOptions, base = defaults): StrongParametersOptions {
  if (!given) return base;
  checkListOptions(given);
  const options: Record<string, unknown> = { ...base };
  for (const name of Object.keys(given)) {
    const value = propertyOf(given, name);
    if (value !== undefined && Object.hasOwn(base, name)) options[name] = value;
  }
  return options;
}

/** The options for a parser, which must know `dots` before the parameters exist. */
export function withDefaultDots<Options extends StrongParametersOptions>(
  options: Options | undefined,
): Options | StrongParametersOptions {
  return defaults.dots ? { ...options, dots: options?.dots ?? true } : (options ?? {});
}

/** Changes some defaults, of which `undefined` restores the built-in one, and returns all before. */
export function configure(changes: StrongParametersOptions): StrongParametersOptions {
  const previous = defaults;
  defaults = resolve({ ...defaults, ...changes }, BUILT_IN);
  return { ...previous };
}
