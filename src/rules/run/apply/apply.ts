import { lastOf } from "../../../forms/form.js";
import { DROP } from "../answers.js";
import { applyCast, applyOneOf } from "./casts.js";
import { applyArrayOf, applyRecordOf } from "./collections.js";
import { applyList } from "./list.js";
import { applyObject } from "./object.js";
import { applyAnyObject, applyRows, applyScalars } from "./rails.js";
import { applySchema } from "./schema.js";
import { applyBounded, applyDefault, applyNullable, applyPipe, applyRequired } from "./wrappers.js";
import { isScalar } from "../../filters.js";
import type { Key, Place } from "../place.js";
import type { RuleNode } from "../../tree.js";

/**
 * Runs a rule on the value under `key` at a place, which is `undefined` if it is absent. Gives the
 * value to keep, `undefined` for none, or one of the answers in `answers.ts`.
 */
export function apply(rule: RuleNode, value: unknown, key: Key, place: Place): unknown {
  switch (rule.kind) {
    case "object":
      return applyObject(rule, value, key, place);
    case "scalar": {
      const last = lastOf(value);
      return last === undefined || isScalar(last) ? last : DROP;
    }
    case "string":
    case "number":
    case "integer":
    case "bigint":
    case "boolean":
    case "date":
    case "file":
      return applyCast(rule, value, key, place);
    case "oneOf":
      return applyOneOf(rule, value, key, place);
    case "either": {
      const result = apply(rule.first, value, key, place);
      return result === DROP || result === undefined
        ? apply(rule.second, value, key, place)
        : result;
    }
    case "rows":
      return applyRows(rule, value, key, place);
    case "required":
      return applyRequired(rule.inner, value, key, place);
    case "nullable":
      return applyNullable(rule.inner, value, key, place);
    case "bounded":
      return applyBounded(rule, value, key, place);
    case "withDefault":
      return applyDefault(rule, value, key, place);
    case "pipe":
      return applyPipe(rule, value, key, place);
    case "arrayOf":
      return applyArrayOf(rule, value, key, place);
    case "recordOf":
      return applyRecordOf(rule.inner, value, key, place);
    case "scalars":
      return applyScalars(value);
    case "anyObject":
      return applyAnyObject(value, key, place);
    case "schema":
      return applySchema(rule, value, key, place);
    case "list":
      return applyList(rule, value, key, place);
    case "forbidden":
      return DROP;
  }
}
