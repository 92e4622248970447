import { LimitError } from "./errors.js";

/** How deep a recursive walk is, and may go. */
export interface Depth {
  readonly level: number;
  readonly max: number;
  /** The status of the `LimitError`, where the client is at fault for it. */
  readonly status: 400 | undefined;
  /** One of the containers above. To meet it again is to go round in a cycle. */
  readonly landmark: unknown;
}

/** Where the maps, indexes and serialisers start a walk. */
export const DATA_TOP: Depth = { level: 0, max: 1000, status: undefined, landmark: undefined };

/** Where a walk over parameters starts. */
export const PARAMETERS_TOP: Depth = { level: 0, max: 100, status: 400, landmark: undefined };

/**
 * The depth inside `container`. A level past the limit is a `LimitError`, and so is a cycle.
 *
 * The landmark moves down at levels 1, 2, 4, 8 and so on (Brent's method). That finds a cycle within
 * a few rounds, and costs the same at every level, as a search of all containers above would not.
 */
export function enter(depth: Depth, container: unknown): Depth {
  const { max, status, landmark } = depth;
  const level = depth.level + 1;
  if (level > max || container === landmark) throw new LimitError("maxDepth", max, status);
  const isPowerOfTwo = (level & (level - 1)) === 0;
  return { level, max, status, landmark: isPowerOfTwo ? container : landmark };
}
