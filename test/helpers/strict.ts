import { AllowList } from "../../src/index.js";

export const form = (text) => new URLSearchParams(text);

/** What a list makes of an input: the value, or each issue as `path: code`. */
export function outcome(list, input) {
  const { value, issues } = list.validate(input);
  return value ?? issues.map(({ path, code }) => `${path.join(".")}: ${code}`).join(", ");
}

/** The outcome of a strict list with this one rule, under the key `a`. */
export const strictly = (rule, input, options) =>
  outcome(AllowList.strict({ a: rule }, options), input);

/** A Standard Schema that gives what `check` does, and refuses where that is an `Error`. */
export const schemaOf = (check) => ({
  "~standard": {
    version: 1,
    vendor: "test",
    validate(input) {
      const value = check(input);
      return value instanceof Error ? { issues: [{ message: value.message }] } : { value };
    },
  },
});

export const email = schemaOf((value) => (/@/.test(value) ? value : new Error(`${value} lacks @`)));
