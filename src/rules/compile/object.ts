// From fields to the node of an object.

import { directOf, type Field, type ObjectNode, type RuleNode } from "../tree.js";

export function fieldOf(name: string, rule: RuleNode, dateParts = false): Field {
  const direct = directOf(rule);
  return { name, rule, dateParts, direct, kind: direct.kind };
}

/** The rule for an object with these fields. */
export function objectNode(fields: readonly Field[]): ObjectNode {
  return {
    kind: "object",
    fields: hasRepeatedName(fields) ? mergedByName(fields) : fields,
    hasDateParts: fields.some((field) => field.dateParts),
  };
}

/** `permit` compiles on every call, and for a few fields comparing all is quicker than a set. */
function hasRepeatedName(fields: readonly Field[]): boolean {
  if (fields.length > 16) return new Set(fields.map(({ name }) => name)).size < fields.length;
  for (let later = 1; later < fields.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (fields[earlier]?.name === fields[later]?.name) return true;
    }
  }
  return false;
}

/** As in Rails, the last filter for a name that fits the value decides. */
function mergedByName(fields: readonly Field[]): Field[] {
  const byName = new Map<string, Field>();
  for (const { name, rule, dateParts } of fields) {
    const earlier = byName.get(name);
    const merged: RuleNode = earlier ? { kind: "either", first: rule, second: earlier.rule } : rule;
    byName.set(name, fieldOf(name, merged, dateParts || earlier?.dateParts === true));
  }
  return [...byName.values()];
}
