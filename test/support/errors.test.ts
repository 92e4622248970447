import { expect, test } from "vitest";
import * as library from "../../src/index.js";

test.each([
  ["KeyError", ["k"], "KEY", undefined],
  ["UniqueConstraintError", ["email", "k"], "UNIQUE_CONSTRAINT", undefined],
  ["ObjectAlreadyInIndexError", ["i"], "OBJECT_ALREADY_IN_INDEX", undefined],
  ["ObjectNotInIndexError", ["i"], "OBJECT_NOT_IN_INDEX", undefined],
  ["UnfilteredParametersError", [], "UNFILTERED_PARAMETERS", undefined],
  ["InvalidParameterKeyError", ["number"], "INVALID_PARAMETER_KEY", undefined],
  ["ParameterMissingError", ["user", []], "PARAMETER_MISSING", 400],
  ["UnpermittedParametersError", [["a"]], "UNPERMITTED_PARAMETERS", 400],
  ["InvalidParameterError", [[]], "INVALID_PARAMETER", 400],
  ["LimitError", ["maxLength", 1, 413], "LIMIT", 413],
])("%s", (name, args, code, status) => {
  const error = new library[name](...args);
  expect(error).toBeInstanceOf(library.KeyedCollectionsError);
  expect([error.name, error.code]).toEqual([name, code]);
  expect(error.stack.startsWith(`${name}: `)).toBe(true);
  expect([error.status, error.statusCode, error.expose]).toEqual([status, status, status && true]);
  expect(error.getResponse?.().status).toBe(status);
  expect(Object.assign(error, { name: "Renamed" }).name).toBe("Renamed");
});

test("a message lists 20 paths and counts the rest", () => {
  const error = new library.UnpermittedParametersError(Array(1000).fill("a"));
  expect(error.message).toMatch(/: (a, ){19}a and 980 more$/);
  expect(error.params).toHaveLength(1000);
});

test("a message shortens a long path", () => {
  const path = `a.${"k".repeat(4e6)}.z`;
  const error = new library.UnpermittedParametersError([path]);
  expect(error.message).toMatch(/: a\.k{148}…k{148}\.z$/);
  expect(error.params[0]).toHaveLength(path.length);
});

test("messages hold no values", () => {
  expect(new library.UniqueConstraintError("email", "ada@x").message).not.toContain("ada");
  expect(new library.KeyError(["hunter2"]).message).toBe("key not found: (object)");
});
