// Type-checks and runs every example in the README and `docs/` against the build.

import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { compile } from "./compile.js";
import { examplesIn, withAssertions } from "./examples.js";
import { HERE, ROOT } from "./support.js";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
const examples = pages.flatMap(examplesIn);
const folder = join(HERE, ".examples");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

test("the examples compile", () => {
  expect(compile(Object.fromEntries(examples)).errors).toEqual([]);
});

test.each(examples)("%s gives what it states", async (name, code) => {
  const file = join(folder, `${name}.ts`);
  writeFileSync(file, withAssertions(code));
  await import(file);
  expect(expect.getState().assertionCalls).toBe(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
});
