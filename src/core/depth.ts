import { LimitError } from "./errors.js";

/** How deep the maps, indexes and serialisers follow nesting. */
export const MAX_DEPTH = 1000;

/** How deep parameters are followed. Past it the client is at fault, so the error is a 400. */
export const MAX_PARAMETER_DEPTH = 100;

/** The containers that a recursive walk is inside, outermost first. */
export type Trail = readonly unknown[];

/** The trail one level down, in `container`. A cycle, or a level past `max`, is a `LimitError`. */
export function enter(trail: Trail, container: unknown, max = MAX_DEPTH): Trail {
  if (trail.length >= max || trail.includes(container)) {
    throw new LimitError("maxDepth", max, max === MAX_PARAMETER_DEPTH ? 400 : undefined);
  }
  return [...trail, container];
}
