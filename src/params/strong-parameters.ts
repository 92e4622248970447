import { demand, demandFunction } from "../core/arguments.js";
import { ParameterMissingError } from "../core/errors.js";
import { FIELDS, INSPECT, OPTIONS } from "../core/marks.js";
import { foldSymbol } from "../core/normalizers.js";
import { exposeContent, inspected, show, type Inspection } from "../core/printing.js";
import { groupOf } from "../core/stash-array.js";
import { isGroup, isParameters, type PlainObject } from "../core/values.js";
import { ParameterFilter } from "../filter/parameter-filter.js";
import { SENSITIVE_KEYS } from "../filter/sensitive-keys.js";
import { mapLike, storedEntries } from "../maps/deep.js";
import { invalid } from "../query/nest.js";
import { combineFor, isForm, type ParseQueryOptions } from "../query/parse-query.js";
import { compile, distinct } from "./compile.js";
import { parseForm, plainCopy } from "./fields.js";
import type { Filter } from "./filters.js";
import type { Expected, Shape } from "./infer.js";
import { objectRule, type ObjectRule } from "./object-rule.js";
import { configure, type StrongParametersOptions } from "./options.js";
import { ADOPT, DERIVE, ParameterMap } from "./parameter-map.js";
import type { FieldAt, Fields, Present, PresentObject, Read } from "./parameter-types.js";
import { readRequest, type RequestOptions } from "./request.js";
import { Run } from "./run.js";
import { isEmpty, WRAPPERS } from "./typed-rules.js";

type Name = string | symbol;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- narrows inherited methods */
export interface StrongParameters<T = unknown> {
  /** Only a type, which has the compiler compare by structure, so any `T` fits `StrongParameters`. */
  readonly "~input"?: Required<T>;
  get<Key extends Name>(key: Key): Read<FieldAt<T, Key>> | undefined;
  deepTransformKeys(fn: (key: string) => Name): StrongParameters;
  deepTransformValues(fn: (value: unknown, key: unknown) => unknown): StrongParameters;
}

/**
 * Untrusted input, which becomes plain data only through a list of what is allowed.
 *
 * @example
 * const params = StrongParameters.fromQuery("user[name]=Ada&user[admin]=1");
 * params.expect({ user: ["name"] }); // { name: "Ada" }
 */
export class StrongParameters<T = unknown> extends ParameterMap<StrongParameters> {
  /** Takes a plain object, a map, `URLSearchParams` or `FormData`. */
  constructor(input?: T, options?: StrongParametersOptions) {
    super(input, options);
    exposeContent(this, snapshot);
  }

  /** From a query string or a URL-encoded body. Takes the options of `parseQuery` too. */
  static fromQuery(
    text: string | URLSearchParams | null | undefined,
    options: StrongParametersOptions & ParseQueryOptions = {},
  ): StrongParameters {
    demand(typeof (text ??= "") === "string" || isForm(text), "text or URLSearchParams");
    return new this<unknown>(parseForm(text, options, combineFor(options)), options);
  }

  /** From a request's body (JSON, URL-encoded or multipart), its query and `routeParams`. */
  static async fromRequest(
    request: Request,
    options: StrongParametersOptions & RequestOptions = {},
  ): Promise<StrongParameters> {
    return new this<unknown>(await readRequest(request, options), options);
  }

  /** Sets the defaults of later instances, and returns the previous defaults. */
  static configure(options: StrongParametersOptions): StrongParametersOptions {
    return configure(options);
  }

  /** New, permitted parameters with only what the filters allow. */
  permit<const Filters extends readonly Filter[]>(
    ...filters: Filters
  ): StrongParameters<Shape<Filters, false>> {
    return this[DERIVE](this.#apply(objectRule(distinct(compile(filters, false)))), true) as never;
  }

  /** Permits with exact shapes, requires each key, and returns its plain value, or an array of them. */
  expect<const Filters extends readonly Filter[]>(...filters: Filters): Expected<Filters> {
    const named = compile(filters, true);
    const fields = distinct(named).map(({ name, check }) => ({
      name,
      check: WRAPPERS.required!(check),
    }));
    const result = this.#apply(objectRule(fields, true));
    const values = named.map(({ name }) => result[name]);
    return (values.length === 1 ? values[0] : values) as never;
  }

  /** The value, or for a list the values. A blank one but `false` is a `ParameterMissingError`. */
  require<Key extends Name>(key: Key): Present<T, Key>;
  require<const Keys extends readonly Name[]>(
    keys: Keys,
  ): { -readonly [I in keyof Keys]: Present<T, Keys[I]> };
  require(key: Name | Name[]): unknown {
    if (Array.isArray(key)) return key.map((one) => this.require(one));
    const value: unknown = this.get(key);
    return isEmpty(value) ? this.#missing(key) : value;
  }

  /** As `require`, but anything other than an object is missing too. */
  requireObject<Key extends Name>(key: Key): PresentObject<T, Key> {
    const value: unknown = this.require(key);
    return isParameters(value) ? (value as never) : this.#missing(key);
  }

  /** The value; else the fallback, as parameters if it is an object; else `ParameterMissingError`. */
  override fetch<Key extends Name>(key: Key): Read<FieldAt<T, Key>>;
  override fetch<Key extends Name, F>(
    key: Key,
    fallback: F | ((key: Key) => F),
  ): Read<FieldAt<T, Key>> | Read<F>;
  override fetch(key: Name, ...fallback: unknown[]): unknown {
    if (this.has(key)) return this.get(key);
    return fallback.length ? this[ADOPT](super.fetch(key, fallback[0])) : this.#missing(key);
  }

  /** The parts of a composite value: `"1_23"` as `["1", "23"]`. */
  extractValue(key: Name, { delimiter = "_" }: { delimiter?: string } = {}): string[] | undefined {
    const value: unknown = this.get(key);
    if (value == null) return undefined;
    if (typeof value === "object") throw invalid([String(foldSymbol(key))], "must be text");
    return value === "" ? [] : String(value).split(delimiter);
  }

  /** A copy with each value replaced, and each repeat of a form field. */
  override transformValues(fn: (value: unknown, key: string) => unknown): StrongParameters {
    demandFunction(fn);
    const entries = [...this.entries()];
    const stored = new Map(storedEntries(this));
    return mapLike(
      this,
      entries.map(([key, value]) => {
        const held = stored.get(key);
        return [key, isGroup(held) ? groupOf(held.map((one) => fn(one, key))) : fn(value, key)];
      }),
    ) as never;
  }

  /** The content as plain data: an `UnfilteredParametersError` unless all of it is permitted. */
  override toObject(): Fields<T> {
    return plainCopy(this, "permitted") as never;
  }

  /** As `toObject`: ORMs call it, so it must not hand out raw input. */
  override toJSON(): Fields<T> {
    return this.toObject();
  }

  /** Everything, permitted or not, as plain data. */
  toUnsafeObject(): Fields<T> {
    return plainCopy(this, "all") as never;
  }

  /** The content, masked with `SENSITIVE_KEYS`, and the flag. */
  override toString(): string {
    return `${this.constructor.name} ${show(masked(this))} permitted: ${this.permitted}`;
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return `${inspected(this, masked(this), inspection)} permitted: ${this.permitted}`;
  }

  #apply(rule: ObjectRule): PlainObject {
    const run = new Run(this[OPTIONS]);
    return run.finish(rule(this[FIELDS](), run));
  }

  #missing(key: Name): never {
    throw new ParameterMissingError(String(foldSymbol(key)), [...this.keys()]);
  }
}

let secrets: ParameterFilter | undefined;

function masked(params: object): object {
  return (secrets ??= new ParameterFilter(SENSITIVE_KEYS)).filter(params) as object;
}

/** The content for deep-equality checks. Spreading copies this too, so it does not print. */
class Snapshot {
  constructor(readonly content: unknown) {}

  [INSPECT](): string {
    return "…";
  }
}

function snapshot(this: object): Snapshot {
  return new Snapshot(plainCopy(this, "all"));
}
