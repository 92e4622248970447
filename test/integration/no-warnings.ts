// Fails every test during which the library warns: here, in a child process or in a browser.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect } from "vitest";
import "./note-warnings.cjs";
import { HERE } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "keyed-collections-warnings-"));
const file = join(folder, "warnings.txt");
writeFileSync(file, "");

const preload = `--require ${JSON.stringify(join(HERE, "note-warnings.cjs"))}`;
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} ${preload}`;
process.env.WARNINGS_FILE = file;

function expectNoWarnings() {
  const warnings = readFileSync(file, "utf8");
  writeFileSync(file, "");
  expect(warnings, "the library's warnings").toBe("");
}

afterEach(expectNoWarnings);
afterAll(() => {
  try {
    expectNoWarnings();
  } finally {
    rmSync(folder, { recursive: true });
  }
});
