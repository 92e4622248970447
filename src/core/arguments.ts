/** Throws the `TypeError` for wrong use by the programmer, unless `ok`. */
export function demand(ok: unknown, expected: string): asserts ok {
  if (!ok) throw new TypeError(`expected ${expected}`);
}

export function demandFunction(fn: unknown, name = "the callback"): void {
  if (typeof fn !== "function") demand(false, `${name} to be a function`);
}

/** Checks limits by name, since no input ever exceeds `NaN` or `"1mb"`. */
export function demandLimits(limits: Record<string, number>): void {
  for (const name of Object.keys(limits)) {
    if (!(limits[name]! >= 0)) demand(false, `${name} to be a number, 0 or more`);
  }
}
