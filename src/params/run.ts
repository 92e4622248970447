import { demand, demandFunction } from "../core/arguments.js";
import { InvalidParameterError, ParameterMissingError } from "../core/errors.js";
import { UnpermittedParametersError, type Issue } from "../core/errors.js";
import type { Normalizer } from "../core/normalizers.js";
import type { PlainObject } from "../core/values.js";

export interface AllowListOptions {
  /** What to do about dropped parameters, once per call. `"ignore"` by default. */
  onUnpermitted?:
    | "ignore"
    | "log"
    | "throw"
    | ((report: { params: string[]; context: unknown }) => void)
    | undefined;
  /** Top-level keys that are dropped without a report. */
  alwaysPermitted?: readonly string[] | undefined;
  /** Handed to the `onUnpermitted` callback. */
  context?: unknown;
  /** Lets a key meet a filter in another spelling. It comes out in the filter's. */
  normalize?: Normalizer<string> | undefined;
  /** Marks input that a framework parsed from a form or a query, where an array means repeats. */
  form?: boolean | undefined;
}

export function demandOptions({ onUnpermitted, alwaysPermitted, normalize }: AllowListOptions) {
  demand(
    typeof onUnpermitted === "function" || /^(ignore|log|throw)$/.test(onUnpermitted ?? "log"),
    'onUnpermitted to be "ignore", "log", "throw" or a function',
  );
  demand(Array.isArray(alwaysPermitted ?? []), "alwaysPermitted to be an array of keys");
  if (normalize !== undefined) demandFunction(normalize, "normalize");
}

export type Key = string | number;

/** A rule's answer for a value of the wrong shape, which is dropped as unpermitted. */
export const DROP = Symbol();

/** A rule's answer once it has added an issue. */
export const FAILED = Symbol();

/** A required rule's answer for an absent or blank value. */
export const MISSING = Symbol();

/**
 * A compiled rule. It gives the value to keep, `undefined` for none, or one of the answers above.
 * It is asked about absent values too. `key` is the value's, in the container at `run.path`.
 */
export type Check = (value: unknown, key: Key, run: Run) => unknown;

/** One pass of the rules over one input, and what it found. */
export class Run {
  readonly path: Key[] = [];
  readonly issues: Issue[] = [];
  /** The issues as an error's message may quote them: a schema's own text can repeat the input. */
  readonly #quotable: Issue[] = [];
  #missing: ParameterMissingError | undefined;
  /** The paths dropped so far, if anyone will read them. */
  readonly dropped: string[] | undefined;

  constructor(
    readonly options: AllowListOptions,
    reports = (options.onUnpermitted ?? "ignore") !== "ignore",
  ) {
    if (reports) this.dropped = [];
  }

  /** Adds an issue for the value at `keys` below the current path. */
  fail(keys: Key[], message: string, quotable = message): typeof FAILED {
    const path = [...this.path, ...keys];
    this.issues.push({ path, message });
    this.#quotable.push({ path, message: quotable });
    return FAILED;
  }

  /** Notes a required key that is not among the `fields`, or is blank. */
  miss(key: Key, fields: object): void {
    this.fail([key], "is required");
    this.#missing ??= new ParameterMissingError(this.#pathTo(key), Object.keys(fields));
  }

  /** Notes a dropped key of the current container. */
  drop(key: Key): void {
    if (!this.dropped) return;
    const { alwaysPermitted = [], normalize = String } = this.options;
    const excused = (name: string) => normalize(name) === normalize(key as string);
    if (this.path.length || !alwaysPermitted.some(excused)) this.dropped.push(this.#pathTo(key));
  }

  /** Throws for what was missing or invalid, reports what was dropped, and returns the result. */
  finish(result: PlainObject): PlainObject {
    if (this.issues.length) {
      throw this.#missing ?? new InvalidParameterError(this.issues, this.#quotable);
    }
    const { onUnpermitted, context } = this.options;
    const params = this.dropped;
    if (params?.length) {
      if (typeof onUnpermitted === "function") onUnpermitted({ params, context });
      if (onUnpermitted === "throw") throw new UnpermittedParametersError(params);
      if (onUnpermitted === "log") {
        // Without control characters, a key cannot forge a line of the log.
        console.warn(new UnpermittedParametersError(params).message.replace(/\p{Cc}/gu, "\ufffd"));
      }
    }
    return result;
  }

  /** Concatenation shares the text of a long parent key among its children; `join` would copy it. */
  #pathTo(key: Key): string {
    return this.path.reduceRight<string>((rest, step) => `${step}.${rest}`, `${key}`);
  }
}
