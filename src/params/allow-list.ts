import { OPTIONS } from "../core/marks.js";
import { isParameters, isPlain } from "../core/values.js";
import { readInput } from "../query/form.js";
import { compileFields, objectNode } from "../rules/compile.js";
import type { Filter } from "../rules/filters.js";
import type { Shape } from "../rules/infer.js";
import { checkOptions, inherit, type AllowListOptions } from "../rules/options.js";
import { parseWith, validateWith } from "../rules/run.js";
import type { SchemaResult } from "../rules/standard-schema.js";
import { TREE, type ListNode } from "../rules/tree.js";

/**
 * Filters that are checked and compiled once, and take input to plain, typed data.
 *
 * @example
 * const signup = new AllowList([{ name: required(String), age: Number }]);
 * signup.parse({ name: "Ada", age: "36", admin: "1" }); // { name: "Ada", age: 36 }
 */
export class AllowList<const Filters extends readonly Filter[] = readonly Filter[]> {
  readonly #tree: ListNode;

  /** The list as a [Standard Schema](https://standardschema.dev). */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "keyed-collections";
    readonly validate: (value: unknown) => SchemaResult<Shape<Filters, true>>;
    readonly types?: { readonly input: unknown; readonly output: Shape<Filters, true> };
  } = {
    version: 1,
    vendor: "keyed-collections",
    validate: (input) => this.#validate(input),
  };

  constructor(filters: Filters, options: AllowListOptions = {}) {
    if (!Array.isArray(filters)) {
      throw new TypeError(
        "An AllowList takes an array of filters. Write it as new AllowList([{ name: String }]).",
      );
    }
    checkOptions(options);
    const object = objectNode(compileFields(filters, true));
    this.#tree = { kind: "list", object, options: { ...options } };
  }

  /** The allowed part of a plain object, a map, a form or `StrongParameters`. */
  parse(input: unknown): Shape<Filters, true>;
  parse(input: unknown): object {
    const { object, options } = this.#tree;
    if (isPlain(input)) return parseWith(object, input, options);
    return parseWith(object, readInput(input), this.#optionsFor(input));
  }

  /** @internal */
  get [TREE](): ListNode {
    return this.#tree;
  }

  #validate(input: unknown): SchemaResult<Shape<Filters, true>>;
  #validate(input: unknown): SchemaResult<object> {
    return validateWith(this.#tree.object, input, this.#optionsFor(input));
  }

  #optionsFor(input: unknown): AllowListOptions {
    const { options } = this.#tree;
    return isParameters(input) ? inherit(options, input[OPTIONS]) : options;
  }
}
