import { OPTIONS } from "../support/marks.js";
import { isMap } from "../support/values.js";
import type { KnownOptions } from "../support/warnings.js";
import type { MapOptions } from "./types.js";

/** The options of a map of any types. */
export type AnyOptions = MapOptions<never, unknown, never>;

export const MAP_OPTIONS: KnownOptions<AnyOptions> = {
  normalize: "value",
  default: "value",
  defaultFactory: "value",
};

/** The options of a new map: its own, over those that a source map of this library hands on. */
export function optionsFor(source: unknown, options: AnyOptions = {}): AnyOptions {
  if (!hasOptions(source)) return options;
  const inherited = source[OPTIONS];
  const hasOwnDefault = "default" in options || "defaultFactory" in options;
  const normalize = options.normalize ?? inherited.normalize;
  return { ...(hasOwnDefault ? options : inherited), normalize };
}

function hasOptions(source: unknown): source is { [OPTIONS]: AnyOptions } {
  return isMap(source) && OPTIONS in source;
}
