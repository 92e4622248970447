import {
  InvalidParameterError,
  InvalidParameterKeyError,
  KeyedCollectionsError,
  ParameterMissingError,
  type Issue,
} from "../../core/errors.js";
import { PathBudget, pathTo, type Key, type Place } from "./place.js";

const MAX_ISSUES = 10_000;

/** The issues of one run. Once it has all that it may hold, it is `truncated`, and the run stops. */
export class IssueList {
  /** How many were found, which tells a rule whether the one inside it failed. */
  count = 0;
  truncated = false;
  readonly issues: Issue[] = [];
  /** The issues whose text a schema wrote. It can repeat the input, so no message quotes it. */
  #unquotable: Set<Issue> | undefined;
  #missing: { path: Key[]; container: object } | undefined;
  #budget: PathBudget | undefined;

  /** Adds an issue for the value under `keys`, below a place. */
  add(place: Place, keys: Key[], message: string, isQuotable = true): void {
    this.count++;
    if (this.truncated) return;
    const path = [...pathTo(place), ...keys];
    const length = path.reduce<number>((sum, key) => sum + String(key).length + 1, 0);
    this.#budget ??= new PathBudget();
    if (this.issues.length >= MAX_ISSUES || !this.#budget.take(length)) {
      this.truncate(message, isQuotable);
      return;
    }
    this.#keep({ path, message }, isQuotable);
  }

  /** Adds the issue for a required key that is absent or blank. */
  addMissing(place: Place, key: Key): void {
    this.add(place, [key], "is required");
    // To the list around it, a nested list is one value, which is there but invalid.
    if (place.scope.top === 0 && !this.truncated) {
      this.#missing ??= { path: [...pathTo(place), key], container: place.container };
    }
  }

  /** Notes that an issue was left out. If it was the first, it stays, without its path. */
  truncate(message: string, isQuotable = true): void {
    this.count++;
    this.truncated = true;
    if (this.issues.length === 0) this.#keep({ path: [], message }, isQuotable);
  }

  /** The error for these issues. What is missing comes before what is invalid. */
  toError(): KeyedCollectionsError {
    const missing = this.#missing;
    const error = missing
      ? new ParameterMissingError(
          missing.path.join("."),
          Object.keys(missing.container),
          this.issues,
        )
      : new InvalidParameterError(this.issues, this.#quotable());
    return this.truncated ? Object.assign(error, { truncated: true }) : error;
  }

  #keep(issue: Issue, isQuotable: boolean): void {
    this.issues.push(issue);
    if (!isQuotable) (this.#unquotable ??= new Set()).add(issue);
  }

  #quotable(): Issue[] {
    return this.issues.map((issue) =>
      this.#unquotable?.has(issue) ? { path: issue.path, message: "is invalid" } : issue,
    );
  }
}

/** The issues that an error stands for, if the input is at fault for it. Any other is thrown again. */
export function issuesIn(error: unknown): Issue[] {
  if (error instanceof InvalidParameterError) return error.issues;
  if (
    error instanceof InvalidParameterKeyError ||
    (error instanceof KeyedCollectionsError && error.status)
  ) {
    return [{ path: [], message: error.message }];
  }
  throw error;
}
