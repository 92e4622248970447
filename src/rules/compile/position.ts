// Where in a list the compiler is.

import { PARAMETERS_TOP } from "../../support/depth.js";

export interface Position {
  /** Whether shapes are exact. Only `permit` lets an object's filter match rows too. */
  readonly exact: boolean;
  /** The keys from the top, as a stack that the whole compilation shares. */
  readonly path: string[];
  readonly depth: number;
}

export function topPosition(exact: boolean): Position {
  return { exact, path: [], depth: 0 };
}

export function deeper({ path, depth }: Position, exact: boolean): Position {
  // A level of input takes up to four of filters: `{ a: arrayOf([[…]]) }`.
  if (depth > 4 * PARAMETERS_TOP.max) {
    throw new TypeError("The rules nest too deep, or contain themselves. Remove the cycle.");
  }
  return { exact, path, depth: depth + 1 };
}

/** The position as a message names it. */
export function where({ path }: Position): string {
  return path.length > 0 ? path.join(".") : "the top level";
}
