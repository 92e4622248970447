import { expect, test } from "vitest";
import { AllowList, arrayOf, required } from "../../src/index.js";
import { compileFields } from "../../src/rules/compile/filters.js";
import { objectNode } from "../../src/rules/compile/object.js";

test("filters compile to plain data, with a nested list as a subtree", () => {
  const filters = ["a", { b: arrayOf(required(Number)), c: new AllowList([{ d: [["e"]] }]) }];
  const tree = objectNode(compileFields(filters, true));
  expect(structuredClone(tree)).toStrictEqual(tree);
  expect(tree.fields.map(({ rule }) => rule)).toMatchObject([
    { kind: "scalar" },
    { kind: "arrayOf", inner: { kind: "required", inner: { kind: "number" } } },
    { kind: "list", object: { fields: [{ name: "d", rule: { kind: "rows" } }] } },
  ]);
});
