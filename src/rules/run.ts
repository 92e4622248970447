// One run of a rule tree over an input: the two ways in.

import type { PlainObject } from "../core/values.js";
import { readInput } from "../query/form.js";
import { pickFields } from "./apply-object.js";
import { DropList } from "./drop-list.js";
import { IssueList, issuesIn } from "./issue-list.js";
import type { AllowListOptions } from "./options.js";
import { PathBudget, type Place } from "./place.js";
import type { SchemaResult } from "./standard-schema.js";
import type { ObjectNode } from "./tree.js";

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
): SchemaResult<PlainObject> {
  const issues = new IssueList();
  const dropped = DropList.for(options, 0);
  try {
    const fields = readInput(input);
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
