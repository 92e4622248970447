// Type-checks and runs every example in the README and `docs/` against the build.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "./compile.js";
import { examplesIn, runExample } from "./examples.js";
import { GUIDE } from "./guide.js";
import { ROOT } from "./support.js";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
// The guide's blocks are parts of one file, and `package.test.ts` follows it.
const examples = pages.filter((page) => page !== GUIDE).flatMap(examplesIn);

test("the examples compile", () => {
  expect(compile(Object.fromEntries(examples)).errors).toEqual([]);
});

test.each(examples)("%s gives what it states", (name, code) => runExample(name, code));
