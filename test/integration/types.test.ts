import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "./compile.js";
import { HERE, ROOT, run } from "./support.js";

test("the tests that are about types compile", () => {
  expect(run(HERE, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"))).toBe("");
});

/** The errors in a module, and what an editor shows for its `result`. */
function check(source) {
  const imports =
    'import { AllowList, arrayOf, partial, required, StrongParameters, variant } from "keyed-collections";';
  const { program, errors } = compile({ hover: `${imports}\n${source}` });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(program.getRootFileNames()[0]));
  const type = checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports("result", module));
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  return { errors, hover: checker.typeToString(type, undefined, flags) };
}

test.each([
  ["new AllowList([{ user: required(FILTER) }]).parse({}).user"],
  ["new StrongParameters({}).expect({ user: FILTER })"],
  ["AllowList.strict(FILTER).parse({})"],
  ["AllowList.strict(FILTER).validate({}).value!"],
  ["AllowList.strict({ user: required(AllowList.strict(FILTER)) }).parse({}).user"],
])("a hover shows a plain object type: %s", (call) => {
  const filter = "{ name: required(String), pets: arrayOf({ age: Number }) }";
  expect(check(`export const result = ${call.replace("FILTER", filter)};`)).toEqual({
    errors: [],
    hover: "{ name: string; pets?: { age?: number | undefined; }[] | undefined; }",
  });
});

test.each([
  [
    "AllowList.strict({ a: File, b: required(Date) })",
    "StrictAllowList<{ a?: File | undefined; b: Date; }, { a?: File | Blob | undefined; b: Date; }, unknown>",
  ],
  ["partial(AllowList.strict({ a: required(Date) })).parse({})", "{ a?: Date | undefined; }"],
  [
    'AllowList.strict(variant("k", { a: { n: required(Number) }, b: {} })).parse({})',
    '{ k: "a"; n: number; } | { k: "b"; }',
  ],
])("a hover shows no helper type: %s", (code, hover) => {
  expect(check(`export const result = ${code};`)).toEqual({ errors: [], hover });
});

test("a strict list of 100 fields on each of twelve levels compiles", () => {
  const rules = ["String", "required(Number)", "arrayOf(Date)", "{ a: String }"];
  const fields = Array.from({ length: 100 }, (_, i) => `f${i}: ${rules[i % 4]}`).join();
  const nested = Array.from({ length: 11 }).reduce(
    (inner) => `{ ${fields}, next: required(arrayOf(${inner})) }`,
    `{ ${fields} }`,
  );
  const source = `export const result = AllowList.strict(${nested}).parse({})${".next[0]".repeat(11)}.f97;`;
  expect(check(source)).toEqual({ errors: [], hover: "number" });
});

test("a list of 100 fields on each of five levels compiles", () => {
  const rules = ["String", "required(Number)", "arrayOf(Date)", '["a", "b"]'];
  const fields = Array.from({ length: 100 }, (_, i) => `f${i}: ${rules[i % 4]}`).join();
  const filter = [1, 2, 3, 4].reduce(
    (inner) => `{ ${fields}, next: required(${inner}) }`,
    `{ ${fields} }`,
  );
  const source = `export const result = new AllowList([${filter}]).parse({}).next.next.next.next.f97;`;
  expect(check(source)).toEqual({ errors: [], hover: "number" });
});
