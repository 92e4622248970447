// The wording of the compiler's errors for what is no rule.

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { COMPILERS, Project, unhelpful } from "./compilers.js";

const project = new Project();
afterAll(() => project.remove());

const IMPORTS = `import { AllowList, arrayOf, bounded, jsonOf, nullable, partial, pipe, recordOf, required, variant, withDefault } from "keyed-collections"; import * as z from "zod";`;

const MISTAKES = [
  ['"string"', "Write String"],
  ["[String]", "Write arrayOf(String)"],
  ["[z.string()]", "Write arrayOf(String)"],
  ["[required(String)]", "Write arrayOf(String)"],
  ["[]", "Write arrayOf(String)"],
  ["Array", "Write arrayOf(String)"],
  ['["name"]', "arrayOf({…})"],
  ["[{ sku: String }]", "arrayOf({…})"],
  ["[[{ sku: String }]]", "arrayOf({…})"],
  ["{}", "write recordOf(…)"],
  ["Object", "write recordOf(…)"],
  ["z.string", "Call the function"],
  ["z.string().optional", "Call the function"],
  ["required", "Call the function"],
  ["arrayOf", "Call the function"],
  ["true", "This is no rule. Write String"],
  ["undefined", "This is no rule. Write String"],
  ["Map", "This is no rule. Write String"],
  ["/a+/", "This is no rule. Write String"],
  ["new Date()", "This is no rule. Write String"],
];

const PLACES = [
  "AllowList.strict({ ok: String, a: RULE })",
  "AllowList.strict({ a: { b: { c: { d: RULE } } } })",
  "AllowList.strict({ a: required(RULE) })",
  "AllowList.strict({ a: bounded(arrayOf(RULE), { max: 1 }) })",
  "AllowList.strict({ a: withDefault(nullable(RULE), null) })",
  "AllowList.strict({ a: pipe(RULE, z.string()) })",
  "AllowList.strict({ a: required(arrayOf({ b: recordOf({ c: jsonOf(RULE) }) })) })",
  "AllowList.strict({ a: arrayOf({ ok: String, b: { c: RULE } }) })",
  'AllowList.strict(variant("type", { card: { a: RULE } }))',
  'new AllowList([{ a: variant("type", { card: { b: arrayOf({ c: RULE }) } }) }])',
];

const CASES = [
  ...PLACES.flatMap((place) =>
    MISTAKES.map(([rule, advice]) => [place.replace("RULE", rule), advice]),
  ),
  ["AllowList.strict([{ a: String }])", "as an object of rules"],
  ["AllowList.strict(arrayOf(String))", "as an object of rules"],
  ["AllowList.strict(z.object({}))", "as an object of rules"],
  ['variant("type", [{ number: String }])', "by their tags"],
  ['variant("type", { card: String })', "as an object of rules"],
  ['variant("type", { card: ["number"] })', "as an object of rules"],
  ['variant("type", { card: new AllowList(["number"]) })', "as an object of rules"],
  ['variant("type", { card: { type: String } })', "Remove it from the case"],
  [
    'partial(AllowList.strict(variant("type", { a: {}, b: {} })))',
    "Make each of its cases partial",
  ],
  ['partial(new AllowList(["a"]))', "StrictAllowList"],
];

describe.each(Object.keys(COMPILERS))("TypeScript %s", (version) => {
  let errors;
  beforeAll(() => {
    project.write({ "mistakes.ts": [IMPORTS, ...CASES.map(([code]) => `${code};`)].join("\n") });
    errors = project.compile(version, ["mistakes.ts"], { noEmit: true });
  });

  test("every error for a mistake says what to write", () => {
    expect(unhelpful(CASES, errors)).toEqual([]);
  });

  test("no error speaks of the insides of a rule", () => {
    expect(errors.filter((error) => /fromCharCode|index signature/i.test(error))).toEqual([]);
  });
});
