// `variant(key, cases)`. Each case gets the key as a field, and is then an object like any other.

import { Choices } from "../choices.js";
import { treeOf, type Field, type ListNode, type ShapeNode, type VariantNode } from "../tree.js";
import { isKeyMap } from "./built.js";
import { fieldOf, objectNode } from "./object.js";
import { where, type Position } from "./position.js";
import { shapeNode } from "./strict.js";

/** A variant under a key, which is a strict list whatever the list around it is. */
export function variantList(key: unknown, cases: unknown, position: Position): ListNode {
  return { kind: "strictList", object: variantNode(key, cases, position), options: {} };
}

export function variantNode(key: unknown, cases: unknown, position: Position): VariantNode {
  const mistake = (advice: string) =>
    new TypeError(`The variant at ${where(position)} cannot be used. ${advice}.`);
  const tags = isKeyMap(cases) ? Object.keys(cases) : [];
  if (typeof key !== "string" || key === "__proto__" || !isKeyMap(cases) || tags.length === 0) {
    throw mistake('Write it as variant("type", { card: { number: String }, cash: {} })');
  }
  if (tags.some((tag) => tag.trim() === ""))
    throw mistake("Give each case a tag that is not blank");

  const entries = tags.map((tag): [string, ShapeNode] => {
    position.path.push(tag);
    const list = treeOf(cases[tag]);
    const shape = list?.kind === "strictList" ? list : shapeNode(cases[tag], position);
    position.path.pop();
    if (!shape) throw mistake(`Make the case ${tag} an object of rules, or a strict list`);
    if (fieldsIn(shape).some(({ name }) => name === key)) {
      throw mistake(`Leave the key ${key} out of the case ${tag}, since the variant adds it`);
    }
    return [tag, withField(shape, tagField(key, [tag]))];
  });
  const tag = tagField(key, tags);
  return { kind: "variant", key, selector: objectNode([tag]), ...casesOf(entries) };
}

function tagField(key: string, tags: string[]): Field {
  const inner = { kind: "oneOf", choices: new Choices(tags) } as const;
  return fieldOf(key, { kind: "required", inner, mayBeEmpty: true });
}

function casesOf(entries: [string, ShapeNode][]): Pick<VariantNode, "cases" | "fields"> {
  const { fields } = objectNode(entries.flatMap(([, shape]) => fieldsIn(shape)));
  return { cases: new Map(entries), fields };
}

function fieldsIn(shape: ShapeNode): readonly Field[] {
  return "object" in shape ? shape.object.fields : shape.fields;
}

/** The shape with one more field, which a variant gets in each of its cases. */
function withField(shape: ShapeNode, field: Field): ShapeNode {
  const extended = (object: ListNode["object"]): ListNode["object"] => {
    if (object.kind === "object") return objectNode([field, ...object.fields]);
    const entries = Array.from(object.cases, ([tag, inner]): [string, ShapeNode] => [
      tag,
      withField(inner, field),
    ]);
    return { ...object, ...casesOf(entries) };
  };
  return "object" in shape ? { ...shape, object: extended(shape.object) } : extended(shape);
}
