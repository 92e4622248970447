import { expect, test } from "vitest";
import { M, masked, S } from "../../helpers/secrets.js";
import { log } from "../../helpers/texts.js";

const step = (key, input) => ({ type: "object", origin: "value", input, key, value: input[key] });

test.each([
  { path: ["password"], input: S },
  { input: S, path: ["user", "tokens", 0] },
  { path: ["credentials", "first"], input: S },
  { path: ["password"], value: S },
  { path: [step("password", { password: S })], input: S, received: S },
  { path: "user.password", value: S, stringValue: S, properties: { path: "password", value: S } },
  { context: { value: S, dupeValue: S, label: "tokens[1]", key: 1 } },
])("masks the value in the issue %j", (issue) => {
  const expected = JSON.parse(masked(JSON.stringify(issue)));
  expect(log.filter(issue)).toEqual(expected);
  expect(log.stringify(issue)).toBe(JSON.stringify(expected));
  expect(log.filterText(JSON.stringify(issue))).toBe(JSON.stringify(expected));
  expect(log.filter(expected)).toEqual(expected);
});

test("masks a path whose steps hold the parts of a secret", () => {
  const issue = { kind: "schema", input: S, path: [step("tokens", { tokens: [S] }), step(0, [S])] };
  expect(log.filter(issue)).toEqual({ kind: "schema", input: M, path: M });
  expect(log.filterText(JSON.stringify(issue))).toBe(log.stringify(issue));
});

test.each([
  { path: ["user", "name"], input: "ada", received: '"ada"' },
  { path: [step("user", { user: { age: "x" } }), step("age", { age: "x" })], input: "x" },
  { path: ["password"], expected: "string", received: "undefined" },
  { path: "/auth/token", input: "ada" },
  { name: "refresh_token", input: { user: "ada" } },
  { label: "Password", value: "second-tab" },
])("spares %j", (issue) => {
  expect(log.filter(issue)).toEqual(issue);
  expect(log.filterText(JSON.stringify(issue))).toBe(JSON.stringify(issue));
});
