// An `AllowList` inside other filters.

import { inputFields, NOT_AN_OBJECT } from "../../../forms/input.js";
import { fail, FAILED } from "../answers.js";
import { pickFields } from "./object.js";
import { DropList } from "../drop-list.js";
import { issuesIn } from "../issue-list.js";
import { inherit } from "../../options.js";
import { inside, type Key, type Place } from "../place.js";
import type { ListNode } from "../../tree.js";

/** An absent value counts as an empty object, as it does for the list on its own. */
export function applyList(rule: ListNode, value: unknown, key: Key, place: Place): unknown {
  const outer = place.scope;
  const { issues } = outer;
  const issuesBefore = issues.count;
  const options = inherit(rule.options, outer.options);
  const top = place.depth + 1;
  const dropped = DropList.for(options, top, outer.nestedBudget);
  const listeners = dropped ? [...outer.listeners, dropped] : outer.listeners;
  const scope = { ...outer, options, top, listeners };

  try {
    const fields = value === null ? undefined : inputFields(value, { dots: options.dots });
    if (!fields) return fail(place, key, NOT_AN_OBJECT);
    const result = pickFields(rule.object, fields, inside(place, key, fields, scope));
    if (issues.count === issuesBefore) dropped?.reportAsIssues(issues);
    return issues.count === issuesBefore ? result : FAILED;
  } catch (error) {
    // Like any schema, a list answers bad input with issues, also input past a limit.
    for (const { path, message } of issuesIn(error)) issues.add(place, [key, ...path], message);
    return FAILED;
  }
}
