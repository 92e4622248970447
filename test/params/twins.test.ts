import { expect, test } from "vitest";
import { foldStyle, StrongParameters } from "../../src/index.js";

const TWINS = { user_id: 1, userId: 2 };
const same = (value) => value;
const readings = (params) => params.valuesAt("user_id", "userId", "USER_ID");

test.each([
  ["deepClone", []],
  ["deepTransformValues", [same]],
  ["deepTransformKeys", [same]],
  ["transformValues", [same]],
  ["transformKeys", [same]],
  ["slice", ["user_id", "userId", "u", "rows"]],
  ["extract", ["user_id", "userId", "u", "rows"]],
  ["deepMerge", [{ u: { other: 0 } }]],
  ["reverseMerge", [{ USER_ID: 0 }]],
])("%s keeps each spelling of a key with its value", (method, args) => {
  const input = { ...TWINS, u: TWINS, rows: [TWINS] };
  const copy = new StrongParameters(input, { normalize: foldStyle })[method](...args);
  for (const level of [copy, copy.get("u"), copy.get("rows")[0]]) {
    expect(readings(level)).toEqual([1, 2, 2]);
  }
  expect(copy.expect({ u: ["user_id"] })).toEqual({ user_id: 1 });
});

test("a key that is renamed to another's spelling still replaces it", () => {
  const params = new StrongParameters({ user_id: 1, old: 2 }, { normalize: foldStyle });
  expect(params.transformKeys({ old: "userId" }).toUnsafeObject()).toEqual({ user_id: 2 });
});
