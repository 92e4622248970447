import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { outcomes, railsCalls } from "./helpers/rails-cases.js";

describe.each(Object.entries(railsCalls(library)))("Rails 8.1.3: %s", (name, call) => {
  const text = readFileSync(new URL(`fixtures/rails/${name}.jsonl`, import.meta.url), "utf8");
  const lines = text.trim().split("\n");

  test.each(lines.map((line, i) => [i + 1, line]))("line %i", (_, line) => {
    const { actual, expected } = outcomes(call, JSON.parse(line));
    // Not `toStrictEqual`, which takes a key named `constructor` for the object's class.
    expect(actual).toEqual(expected);
  });
});
