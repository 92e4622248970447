import { invalid, ParameterMissingError } from "../core/errors.js";
import { FIELDS, INSPECT, OPTIONS } from "../core/marks.js";
import { foldSymbol } from "../core/normalizers.js";
import { exposeContent, inspected, show, type Inspection } from "../core/printing.js";
import { isArray, isParameters, isReference, shadowTag, type PlainObject } from "../core/values.js";
import { CONVERT } from "../maps/collection.js";
import { fallbackFor } from "../maps/reading.js";
import { lastOf, parseForm } from "../forms/form.js";
import { isPairs, type ParseQueryOptions } from "../forms/parser.js";
import {
  readBodyAlone,
  readRequest,
  type BodyOptions,
  type RequestOptions,
} from "../request/request.js";
import type { NodeRequest } from "../request/source.js";
import { isEmpty } from "../rules/run/apply/wrappers.js";
import { compileFields } from "../rules/compile/filters.js";
import { fieldOf, objectNode } from "../rules/compile/object.js";
import type { Filter } from "../rules/filters.js";
import type { InferExpected } from "../rules/types/expected.js";
import type { InferFilters } from "../rules/types/infer.js";
import { plainCopy } from "../rules/run/plain-copy.js";
import { parseFields } from "../rules/run/run.js";
import { requiredNode, type Field, type ObjectNode } from "../rules/tree.js";
import { masked, snapshot } from "./parameters/inspection.js";
import { configure, withDefaultDots, type StrongParametersOptions } from "./parameters/options.js";
import { ParameterMap } from "./parameters/map.js";
import type { FieldAt, Fields, Name, Present, PresentObject, Read } from "./parameters/types.js";

/** The options of `StrongParameters.fromQuery`. */
export interface FromQueryOptions extends StrongParametersOptions, ParseQueryOptions {}

/** The options of `StrongParameters.fromRequest`. */
export interface FromRequestOptions extends StrongParametersOptions, RequestOptions {}

/** The options of `StrongParameters.fromBody`. */
export interface FromBodyOptions extends StrongParametersOptions, BodyOptions {}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- narrows inherited methods */
export interface StrongParameters<T = unknown> {
  /** Only a type, which has the compiler compare by structure, so any `T` fits `StrongParameters`. */
  readonly "~input"?: Required<T>;
  get<Key extends Name>(key: Key): Read<FieldAt<T, Key>> | undefined;
}

/**
 * Untrusted input, which becomes plain data only through a list of what is allowed.
 *
 * @example
 * const params = StrongParameters.fromQuery("user[name]=Ada&user[admin]=1");
 * params.expect({ user: ["name"] }); // { name: "Ada" }
 */
export class StrongParameters<T = unknown> extends ParameterMap {
  /** Takes a plain object, a map, `URLSearchParams` or `FormData`. */
  constructor(input?: T, options?: StrongParametersOptions) {
    super(input, options);
    exposeContent(this, snapshot);
  }

  /** From a query string or a URL-encoded body. Takes the options of `parseQuery` too. */
  static fromQuery(
    text: string | URLSearchParams | null | undefined,
    options?: FromQueryOptions,
  ): StrongParameters {
    const query = text ?? "";
    if (typeof query !== "string" && !isPairs(query)) {
      throw new TypeError(
        "fromQuery reads text or URLSearchParams. For data that is parsed already, use new StrongParameters(data, { form: true }).",
      );
    }
    return new this<unknown>(parseForm(query, withDefaultDots(options)), options);
  }

  /** From the body (JSON, URL-encoded or multipart), query string and route of a Fetch or Node request. */
  static async fromRequest(
    request: Request | NodeRequest,
    options: FromRequestOptions = {},
  ): Promise<StrongParameters> {
    const { fields, isParsedForm } = await readRequest(request, withDefaultDots(options));
    return new this<unknown>(fields, isParsedForm ? asForm(options) : options);
  }

  /**
   * From the body alone of a Fetch or Node request, so that its URL cannot override a signed body.
   * JSON that is no object, such as an array, stands under the key `_json`.
   */
  static async fromBody(
    request: Request | NodeRequest,
    options: FromBodyOptions = {},
  ): Promise<StrongParameters> {
    const { fields, isParsedForm } = await readBodyAlone(request, withDefaultDots(options));
    return new this<unknown>(fields, isParsedForm ? asForm(options) : options);
  }

  /** Sets the defaults of later instances, and returns the previous defaults. */
  static configure(options: StrongParametersOptions): StrongParametersOptions {
    return configure(options);
  }

  /** New, permitted parameters with only what the filters allow. */
  permit<const Filters extends readonly Filter[]>(
    ...filters: Filters
  ): StrongParameters<InferFilters<Filters, "permit">>;
  permit(...filters: unknown[]): object {
    const rule = objectNode(compileFields(filters, false));
    return StrongParameters.derive(this, this.#run(rule, true), true);
  }

  /** Permits with exact shapes, requires each key, and returns its plain value, or an array of them. */
  expect<const Filters extends readonly Filter[]>(...filters: Filters): InferExpected<Filters>;
  expect(...filters: unknown[]): unknown {
    const named = compileFields(filters, true);
    const rule = objectNode(objectNode(named).fields.map(asRequired));
    // The other keys at the top level are for other calls, so they are not reported.
    const result = this.#run(rule, false);
    const values = named.map(({ name }) => result[name]);
    return values.length === 1 ? values[0] : values;
  }

  /** The value, or for a list the values. A blank one but `false` is a `ParameterMissingError`. */
  require<Key extends Name>(key: Key): Present<T, Key>;
  require<const Keys extends readonly Name[]>(
    keys: Keys,
  ): { -readonly [I in keyof Keys]: Present<T, Keys[I]> };
  require(key: Name | Name[]): unknown {
    if (isArray(key)) return key.map((one) => this.require(one));
    const value: unknown = this.get(key);
    if (isEmpty(value)) throw this.#missing(key);
    return value;
  }

  /** As `require`, but anything other than an object is missing too. */
  requireObject<Key extends Name>(key: Key): PresentObject<T, Key>;
  requireObject(key: Name): unknown {
    const value: unknown = this.require(key);
    if (!isParameters(value)) throw this.#missing(key);
    return value;
  }

  /** The value; else the fallback, as parameters if it is an object; else `ParameterMissingError`. */
  fetch<Key extends Name>(key: Key): Read<FieldAt<T, Key>>;
  fetch<Key extends Name, F>(
    key: Key,
    fallback: F | ((key: Key) => F),
  ): Read<FieldAt<T, Key>> | Read<F>;
  fetch(key: Name, ...fallback: unknown[]): unknown {
    if (this.has(key)) return this.get(key);
    if (fallback.length === 0) throw this.#missing(key);
    return StrongParameters.adopt(this, fallbackFor(key, fallback[0]));
  }

  /** The parts of a composite value: `"1_23"` as `["1", "23"]`. */
  extractValue(key: Name, { delimiter = "_" }: { delimiter?: string } = {}): string[] | undefined {
    const value: unknown = this.get(key);
    if (value === null || value === undefined) return undefined;
    if (isReference(value)) throw invalid([String(foldSymbol(key))], "must be text");
    return value === "" ? [] : String(value).split(delimiter);
  }

  /** The content as plain data: an `UnfilteredParametersError` unless all of it is permitted. */
  toObject(): Fields<T>;
  toObject(): unknown {
    return plainCopy(this, "permitted");
  }

  /** As `toObject`: ORMs call it, so it must not hand out raw input. */
  toJSON(): Fields<T> {
    return this.toObject();
  }

  /** Everything, permitted or not, as plain data. */
  toUnsafeObject(): Fields<T>;
  toUnsafeObject(): unknown {
    return plainCopy(this, "all");
  }

  /** The content, masked with `SENSITIVE_KEYS`, and the flag. */
  override toString(): string {
    return `${this.constructor.name} ${show(masked(this))} permitted: ${this.permitted}`;
  }

  /** Keeps Vue from wrapping it in a proxy. */
  get [Symbol.toStringTag](): string {
    return "StrongParameters";
  }

  set [Symbol.toStringTag](own: string) {
    shadowTag(this, own);
  }

  /** @internal */
  [CONVERT](value: unknown): unknown {
    return lastOf(StrongParameters.adopt(this, value));
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return `${inspected(this, masked(this), inspection)} permitted: ${this.permitted}`;
  }

  #run(rule: ObjectNode, reportsTopLevel: boolean): PlainObject {
    return parseFields(rule, this[FIELDS](), this[OPTIONS], reportsTopLevel);
  }

  #missing(key: Name): ParameterMissingError {
    return new ParameterMissingError(String(foldSymbol(key)), [...this.keys()]);
  }
}

function asForm(options: StrongParametersOptions): StrongParametersOptions {
  return { ...options, form: options.form ?? true };
}

function asRequired({ name, rule }: Field): Field {
  return fieldOf(name, requiredNode(rule));
}
