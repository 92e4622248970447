import { expect, test, vi } from "vitest";
import { cached } from "../../src/support/cached.js";

test("remembers a bounded number of short texts", () => {
  const compute = vi.fn((text) => text.length);
  const length = cached(2, compute);
  const long = "x".repeat(100);
  const texts = ["__proto__", "", "__proto__", "", long, long, "c", ""];
  expect(texts.map((text) => length(text))).toEqual(texts.map((text) => text.length));
  expect(compute.mock.calls.map(([text]) => text)).toEqual(["__proto__", "", long, long, "c", ""]);
});
