// Type-checks and runs every example in the README and `docs/` against the build.

import { expect, test } from "vitest";
import { compile } from "./compile.js";
import { manualExamples, runExample } from "./examples.js";

const examples = manualExamples();

test("the examples compile", () => {
  expect(compile(Object.fromEntries(examples)).errors).toEqual([]);
});

test.each(examples)("%s gives what it states", (name, code) => runExample(name, code));
