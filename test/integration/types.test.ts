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
    'import { AllowList, arrayOf, required, StrongParameters } from "keyed-collections";';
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
])("a hover shows a plain object type: %s", (call) => {
  const filter = "{ name: required(String), pets: arrayOf({ age: Number }) }";
  expect(check(`export const result = ${call.replace("FILTER", filter)};`)).toEqual({
    errors: [],
    hover: "{ name: string; pets?: { age?: number | undefined; }[] | undefined; }",
  });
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
