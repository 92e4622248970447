import { shadowTag } from "../core/values.js";
import { compileFields } from "../rules/compile/filters.js";
import { objectNode } from "../rules/compile/object.js";
import { compilePartial } from "../rules/compile/partial.js";
import { compileStrict } from "../rules/compile/strict.js";
import type { Filter } from "../rules/filters.js";
import type { StrictFields } from "../rules/types/advice.js";
import type { InferFilters, InferRule } from "../rules/types/infer.js";
import { toJSONSchema } from "../rules/json-schema/document.js";
import {
  checkOptions,
  type AllowListOptions,
  type StrictAllowListOptions,
} from "../rules/options.js";
import { parseList, validateList, type ValidationResult } from "../rules/run/run.js";
import type { JSONSchemaConverter, SchemaResult } from "../rules/standard-schema.js";
import { TREE, type ListNode } from "../rules/tree.js";
import type { NoVariant, StrictAllowList, VariantMark } from "./strict-allow-list.js";

/**
 * A list of what is allowed, which is checked and compiled once, and takes input to plain, typed
 * data. `AllowList.strict` makes one of rules, and `new AllowList` one of Rails' filters.
 *
 * @example
 * const signup = AllowList.strict({ name: required(String), age: Number });
 * signup.parse({ name: "Ada", age: "36", admin: "1" }); // { name: "Ada", age: 36 }
 */
export class AllowList<
  const Filters extends readonly Filter[] = readonly Filter[],
  Input = unknown,
> {
  /** Only a type, which `InferInput` reads. */
  declare readonly "~input"?: InferFilters<Filters, "input">;

  #tree: ListNode;

  /** The list as a [Standard Schema](https://standardschema.dev), and as a Standard JSON Schema. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "keyed-collections";
    readonly validate: (value: unknown) => SchemaResult<InferFilters<Filters>>;
    readonly jsonSchema: JSONSchemaConverter;
    readonly types?: { readonly input: Input; readonly output: InferFilters<Filters> };
  } = {
    version: 1,
    vendor: "keyed-collections",
    validate: (input) => this.#validate(input),
    jsonSchema: {
      input: (options) => toJSONSchema(this.#tree, "input", options),
      output: (options) => toJSONSchema(this.#tree, "output", options),
    },
  };

  /**
   * A list of Rails' filters, which drop a value of another shape.
   *
   * @example
   * new AllowList(["name", { tags: [] }]).parse({ name: "Ada", tags: "x" }); // { name: "Ada" }
   */
  constructor(filters: Filters, options: AllowListOptions = {}) {
    if (!Array.isArray(filters)) {
      throw new TypeError(
        "An AllowList takes an array of filters. For an object of rules, write AllowList.strict({ name: String }).",
      );
    }
    checkOptions(options);
    const object = objectNode(compileFields(filters, true));
    this.#tree = { kind: "list", object, options: { ...options } };
  }

  /**
   * A list in which each field that it names is given or reported, and never dropped. It takes an
   * object of rules, or a `variant`.
   *
   * @example
   * const post = AllowList.strict({ title: required(String), tags: arrayOf(String) });
   * post.parse({ title: "A", admin: true }); // { title: "A" }
   * post.validate({}); // { issues: [{ path: ["title"], code: "required", message: "is required" }] }
   */
  static strict<const Fields extends object>(
    fields: StrictFields<Fields>,
    options?: StrictAllowListOptions,
  ): StrictAllowList<InferRule<Fields, "strict">, InferRule<Fields, "strict input">> &
    VariantMark<Fields>;
  static strict(fields: unknown, options: StrictAllowListOptions = {}): AllowList {
    return listOf(compileStrict(fields, options));
  }

  /** The allowed part of a plain object, a map, a form or `StrongParameters`. */
  parse(input: unknown): InferFilters<Filters>;
  parse(input: unknown): object {
    return parseList(this.#tree, input);
  }

  /** As `parse`, but gives `{ value }` or `{ issues }`, and never throws for bad input. */
  validate(input: unknown): ValidationResult<InferFilters<Filters>> {
    return this.#validate(input);
  }

  /** This list, with the input type that form libraries and typed clients need. */
  asSchema(): AllowList<Filters, InferFilters<Filters, "input">>;
  asSchema(): object {
    return this;
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return "AllowList";
  }

  set [Symbol.toStringTag](own: string) {
    shadowTag(this, own);
  }

  /** @internal */
  get [TREE](): ListNode {
    return this.#tree;
  }

  /** @internal */
  set [TREE](tree: ListNode) {
    this.#tree = tree;
  }

  /** A subclass may have a `validate` of its own that asks the Standard Schema. */
  #validate(input: unknown): ValidationResult<InferFilters<Filters>>;
  #validate(input: unknown): ValidationResult<object> {
    return validateList(this.#tree, input);
  }
}

/**
 * Makes of a strict list one for updates, in which a field that is not sent stays absent.
 *
 * @example
 * const post = AllowList.strict({ title: required(String), views: withDefault(Integer, 0) });
 * partial(post).parse({ title: "B" }); // { title: "B" }
 */
export function partial<Result, Input, SchemaInput>(
  list: StrictAllowList<Result, Input, SchemaInput> & NoVariant,
): StrictAllowList<
  Partial<Result>,
  Partial<Input>,
  unknown extends SchemaInput ? unknown : Partial<SchemaInput>
>;
export function partial(list: AllowList): AllowList {
  return listOf(compilePartial(list));
}

function listOf(tree: ListNode): AllowList {
  const list = new AllowList<readonly Filter[]>([]);
  list[TREE] = tree;
  return list;
}
