// Checks of what the programmer passes. Wrong use is a `TypeError` that says how to mend it.

/** Checks that the argument or option which `name` describes is a function. */
export function checkFunction(
  fn: unknown,
  name = "The callback",
): asserts fn is (...args: unknown[]) => unknown {
  if (typeof fn !== "function") {
    throw new TypeError(`${name} must be a function, but its type is ${typeof fn}. Pass one.`);
  }
}

/** Checks an option that is a function, or else left out. */
export function checkFunctionOption(fn: unknown, option: string): void {
  if (fn !== undefined) checkFunction(fn, `The option ${option}`);
}

/** Checks a limit, since no input would ever exceed `NaN` or `"1mb"`. */
export function checkLimit(limit: number, option: string): void {
  if (!(limit >= 0)) {
    throw new TypeError(
      `The option ${option} must be a number, 0 or more. Pass Infinity to turn the limit off.`,
    );
  }
}

/** Checks an option that is one of a few words. */
export function checkChoice(choice: unknown, choices: readonly string[], option: string): void {
  if (!choices.some((known) => known === choice)) {
    const listed = choices.map((known) => `"${known}"`).join(", ");
    throw new TypeError(`The option ${option} has an unknown value. Pass one of ${listed}.`);
  }
}
