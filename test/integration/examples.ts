// The examples in the docs and in the comments. After an expression, `// => value` states its
// result, and `// throws Name: message` its error.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { GUIDE } from "./guide.js";
import { HERE, ROOT } from "./support.js";

/** The name and the code of each example on a page. */
export function examplesIn(page) {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(/^```[jt]s\n([^]*?)^```/gm);
  return Array.from(blocks, ([, code], i) => [`${page.replace(/\W/g, "-")}-${i + 1}`, code]);
}

/** The examples of the whole manual but the guide, whose blocks are parts of one file. */
export function manualExamples() {
  const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
  return pages.filter((page) => page !== GUIDE).flatMap(examplesIn);
}

/** The example with each stated result turned into an assertion. */
export function withAssertions(code, expectImport = 'import { expect } from "vitest";') {
  const { statements } = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const [, verb, stated] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!verb) return statement.getText();
    const expression = statement.expression.getText();
    return verb === "=>"
      ? `expect(${expression}).toEqual(${stated});`
      : `expect(await (async () => ${expression})().then(() => "no error", String)).toBe(${JSON.stringify(stated)});`;
  });
  return [expectImport, ...lines].join("\n");
}

/** How many results and errors an example states. */
export function countStated(code) {
  return code.match(/\/\/ (=>|throws) /g)?.length ?? 0;
}

/** Runs an example against the build, and fails unless it gives all that it states. */
export async function runExample(name, code) {
  // Other test files use the folder at the same time, so it stays.
  const folder = join(HERE, ".examples");
  const file = join(folder, `${name}.ts`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, withAssertions(code));
  const before = expect.getState().assertionCalls;
  await import(file).finally(() => rmSync(file));
  const asserted = expect.getState().assertionCalls - before;
  expect(asserted, "results that were asserted").toBe(countStated(code));
}
