// From the tree of a strict list to that of the list for updates.

import { hasLayer, treeOf, type ListNode, type RuleNode } from "../tree.js";
import { withUnfilledSchema } from "./built.js";
import { fieldOf, objectNode } from "./object.js";
import { unfillable } from "./strict.js";

export function compilePartial(list: unknown): ListNode {
  const tree = treeOf(list);
  if (tree?.kind !== "strictList") {
    throw new TypeError(
      "partial takes a strict list. Write it as partial(AllowList.strict({ name: String })).",
    );
  }
  if (tree.object.kind === "variant") {
    throw new TypeError(
      "partial cannot take a variant, whose key says which fields it has. Make a variant of partial lists instead.",
    );
  }
  const fields = tree.object.fields.map(({ name, rule }) => fieldOf(name, ifSent(rule)));
  return { ...tree, object: objectNode(fields) };
}

/** Only `nullable` still fills a blank field. Any other rule takes that text, or refuses it. */
function ifSent(rule: RuleNode): RuleNode {
  const bare = withoutDefault(rule);
  const inner = hasLayer(bare, "nullable") ? unfillable(bare) : withUnfilledSchema(bare, "refuse");
  return { kind: "ifSent", inner };
}

function withoutDefault(rule: RuleNode): RuleNode {
  switch (rule.kind) {
    case "withDefault":
    case "unfillable":
    case "ifSent":
      return withoutDefault(rule.inner);
    case "required":
    case "nullable":
    case "bounded":
    case "pipe":
      return { ...rule, inner: withoutDefault(rule.inner) };
    default:
      return rule;
  }
}
