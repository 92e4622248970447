import { expect, test, vi } from "vitest";
import { foldCase, ParameterFilter, SENSITIVE_KEYS } from "../../src/index.js";

test("no long run of combining marks is normalised at once", ({ onTestFinished }) => {
  const filter = new ParameterFilter(SENSITIVE_KEYS);
  const normalize = vi.spyOn(String.prototype, "normalize");
  onTestFinished(() => normalize.mockRestore());
  const key = "\u0301\u0316".repeat(5000);
  expect([foldCase(key).length, filter.filterParam(key, 1)]).toEqual([10_000, 1]);
  expect(Math.max(...normalize.mock.contexts.map((text) => text.length))).toBe(30);
});

test("long text is still composed", () => {
  expect(foldCase("E\u0301".repeat(1000))).toBe("é".repeat(1000));
});
