// Type-checks and runs every example in the README and `docs/` against the build. After an expression,
// `// => value` states its result, and `// throws Name: message` its error.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { compile } from "./compile.js";
import { HERE, ROOT } from "./support.js";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
const examples = pages.flatMap((page) =>
  [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```[jt]s\n([^]*?)^```/gm)].map(
    ([, code], i) => [`${page.replace(/\W/g, "-")}-${i + 1}`, code],
  ),
);
const folder = join(HERE, ".examples");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

/** The example with each stated result turned into an assertion. */
function withAssertions(code) {
  const { statements } = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const [, verb, stated] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!verb) return statement.getText();
    const expression = statement.expression.getText();
    return verb === "=>"
      ? `expect(${expression}).toEqual(${stated});`
      : `expect(await (async () => ${expression})().then(() => "no error", String)).toBe(${JSON.stringify(stated)});`;
  });
  return ['import { expect } from "vitest";', ...lines].join("\n");
}

test("the examples compile", () => {
  expect(compile(Object.fromEntries(examples)).errors).toEqual([]);
});

test.each(examples)("%s gives what it states", async (name, code) => {
  const file = join(folder, `${name}.ts`);
  writeFileSync(file, withAssertions(code));
  await import(file);
  expect(expect.getState().assertionCalls).toBe(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
});
