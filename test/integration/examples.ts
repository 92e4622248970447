// The examples in the docs. After an expression, `// => value` states its result, and
// `// throws Name: message` its error.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./support.js";

/** The name and the code of each example on a page. */
export function examplesIn(page) {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(/^```[jt]s\n([^]*?)^```/gm);
  return Array.from(blocks, ([, code], i) => [`${page.replace(/\W/g, "-")}-${i + 1}`, code]);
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
