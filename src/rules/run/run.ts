// One run of a rule tree over an input: the two ways in.

import type { Issue } from "../../core/errors.js";
import { isPlain, type PlainObject } from "../../core/values.js";
import { readInput } from "../../forms/input.js";
import { pickFields } from "./apply/object.js";
import { checkDottedNames } from "./dotted-names.js";
import { DropList } from "./drop-list.js";
import { IssueList, issuesIn } from "./issue-list.js";
import type { AllowListOptions } from "../options.js";
import { PathBudget, type Place } from "./place.js";
import type { ObjectNode } from "../tree.js";

/** What `validate` gives: the value, or else the issues. `truncated` says that there were more. */
export type ValidationResult<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: Issue[]; readonly truncated?: true; readonly value?: undefined };

/** The fields of any input. A plain object that is no form needs no look at its keys. */
export function fieldsFor(
  rule: ObjectNode,
  input: unknown,
  options: AllowListOptions,
): PlainObject {
  if (isPlain(input) && !options.form) return input;
  const fields = readInput(input, options);
  checkDottedNames(rule, fields, options);
  return fields;
}

/** The result. It throws for what is missing or invalid, and reports what was dropped. */
export function parseWith(
  rule: ObjectNode,
  fields: PlainObject,
  options: AllowListOptions,
  reportsTopLevel = true,
): PlainObject {
  const issues = new IssueList();
  const dropped = DropList.for(options, 0);
  const top = topPlace(fields, options, issues, dropped);
  const result = pickFields(rule, fields, top, reportsTopLevel);
  if (issues.count > 0) throw issues.toError();
  dropped?.report();
  return result;
}

/** The result, or the issues. It never throws for bad input. */
export function validateWith(
  rule: ObjectNode,
  input: unknown,
  options: AllowListOptions,
): ValidationResult<PlainObject> {
  const issues = new IssueList();
  const dropped = DropList.for(options, 0);
  try {
    const fields = fieldsFor(rule, input, options);
    const value = pickFields(rule, fields, topPlace(fields, options, issues, dropped));
    if (issues.count === 0) dropped?.reportAsIssues(issues);
    if (issues.count === 0) return { value };
  } catch (error) {
    const thrown = issuesIn(error);
    if (issues.count === 0) return { issues: thrown };
  }
  return issues.truncated ? { issues: issues.issues, truncated: true } : { issues: issues.issues };
}

function topPlace(
  container: PlainObject,
  options: AllowListOptions,
  issues: IssueList,
  dropped: DropList | undefined,
): Place {
  const listeners = dropped ? [dropped] : [];
  const scope = { options, top: 0, issues, listeners, nestedBudget: new PathBudget() };
  return { container, parent: undefined, key: "", depth: 0, scope };
}
