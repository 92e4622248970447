// The members of `oneOf`.

import { isArray, isIterable, isObject, isPlain, propertyOf } from "../support/values.js";
import { constantsOf } from "../constants/constants-of.js";
import type { Fault } from "./issues.js";

export type Choice = string | number | boolean;

/** An issue lists this many members. */
const MAX_LISTED = 20;

/** The members of a list, an `enum` or a `ConstantLibrary`. It follows a library as that grows. */
export class Choices {
  readonly #library: object | undefined;
  /** The library's `values` as last read. It makes a new array whenever they change. */
  #values: unknown;
  #members = new Set<Choice>();
  #byText = new Map<string, Choice>();

  constructor(source: unknown) {
    if (isIterable(source) && isArray(propertyOf(source, "values"))) this.#library = source;
    if (isIterable(source)) this.#take(source);
    else if (isPlain(source)) this.#take(constantsOf(source).map(([, value]) => value));
    else
      throw new TypeError(
        'oneOf takes a list, an enum or a ConstantLibrary. Write it as oneOf(["new", "top"]).',
      );
  }

  get members(): Choice[] {
    this.#follow();
    return [...this.#members];
  }

  /** The member that a value is, or is the text of. */
  find(value: unknown): Choice | undefined {
    this.#follow();
    if (!isChoice(value)) return undefined;
    if (this.#members.has(value)) return value;
    return typeof value === "string" ? this.#byText.get(value.trim()) : undefined;
  }

  /** What is wrong with a value that is no member. */
  get refusal(): Fault {
    const members: Choice[] = [];
    for (const member of this.#members) {
      if (members.length === MAX_LISTED) break;
      members.push(member);
    }
    const listed = members.map((member) => JSON.stringify(member)).join(", ") || "no values";
    const rest = this.#members.size - members.length;
    const message = `must be one of ${listed}${rest > 0 ? ` and ${rest} more` : ""}`;
    return { code: "not_one_of", members, message };
  }

  #follow(): void {
    const values = this.#library && propertyOf(this.#library, "values");
    if (values === this.#values || !isArray(values)) return;
    this.#take(values);
    this.#values = values;
  }

  #take(values: Iterable<unknown>): void {
    const members = [...values];
    if (!members.every(isChoice)) {
      throw new TypeError(
        "The members of oneOf must be strings, finite numbers or booleans. For objects, list their names or codes.",
      );
    }
    this.#members = new Set(members);
    this.#byText = new Map(members.map((member) => [String(member), member]));
  }
}

/** Tells them by their shape, since another copy of the package may have made them. */
export function isChoices(value: unknown): value is Choices {
  return isObject(value) && "members" in value && "find" in value;
}

function isChoice(value: unknown): value is Choice {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}
