import { demand } from "../core/arguments.js";
import { KeyedCollectionsError, UnpermittedParametersError } from "../core/errors.js";
import type { InvalidParameterError } from "../core/errors.js";
import { OPTIONS } from "../core/marks.js";
import { isParameters } from "../core/values.js";
import { compile, distinct } from "./compile.js";
import { readInput } from "./fields.js";
import type { Filter } from "./filters.js";
import type { Shape } from "./infer.js";
import { objectRule, type ObjectRule } from "./object-rule.js";
import { demandOptions, Run, type AllowListOptions, type Key } from "./run.js";
import type { SchemaResult } from "./standard-schema.js";
import { NESTED } from "./typed-rules.js";

/**
 * Filters that are checked and compiled once, and take input to plain, typed data.
 *
 * @example
 * const signup = new AllowList([{ name: required(String), age: Number }]);
 * signup.parse({ name: "Ada", age: "36", admin: "1" }); // { name: "Ada", age: 36 }
 */
export class AllowList<const Filters extends readonly Filter[] = readonly Filter[]> {
  readonly #rule: ObjectRule;
  readonly #options: AllowListOptions;

  /** The list as a [Standard Schema](https://standardschema.dev). */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "keyed-collections";
    readonly validate: (value: unknown) => SchemaResult<Shape<Filters, true>>;
    readonly types?: { readonly input: unknown; readonly output: Shape<Filters, true> };
  } = {
    version: 1,
    vendor: "keyed-collections",
    validate: (input) => this.#validate(input, new Run(this.#optionsFor(input))),
  };

  constructor(filters: Filters, options: AllowListOptions = {}) {
    demand(Array.isArray(filters), "an array of filters");
    demandOptions(options);
    this.#rule = objectRule(distinct(compile(filters, true)));
    this.#options = { ...options };
  }

  /** The allowed part of a plain object, a map, a form or `StrongParameters`. */
  parse(input: unknown): Shape<Filters, true> {
    return this.#parse(input, new Run(this.#optionsFor(input)));
  }

  /** @internal */
  [NESTED](input: unknown, key: Key, outer: Run): SchemaResult<unknown> {
    const run = new Run(this.#within(outer.options), outer.dropped ? true : undefined);
    // Only an absent object stands for an empty one here: `null` needs `nullable`.
    const result = this.#validate(input === null ? false : input, run);
    for (const path of run.dropped ?? []) outer.drop(`${key}.${path}`);
    return result;
  }

  #parse(input: unknown, run: Run): never {
    return run.finish(this.#rule(readInput(input), run)) as never;
  }

  #validate(input: unknown, run: Run): SchemaResult<never> {
    try {
      return { value: this.#parse(input, run) };
    } catch (error) {
      if (error instanceof UnpermittedParametersError) {
        for (const path of error.params) run.fail(path.split("."), "is not permitted");
      }
      if (!(error instanceof KeyedCollectionsError && error.status)) throw error;
      if (run.issues.length) return { issues: run.issues };
      const { issues = [{ message: error.message }] } = error as Partial<InvalidParameterError>;
      return { issues };
    }
  }

  #optionsFor(input: unknown): AllowListOptions {
    return isParameters(input) ? this.#within(input[OPTIONS as never]) : this.#options;
  }

  /** `form` and `normalize` describe the input, so they hold here too unless the list has its own. */
  #within(outer: AllowListOptions): AllowListOptions {
    const { form = outer.form, normalize = outer.normalize } = this.#options;
    return { ...this.#options, form, normalize };
  }
}
