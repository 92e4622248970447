import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { expectRecord } from "../../helpers/records.js";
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

test.each([
  { instancePath: "/password", keyword: "kept", data: S },
  { instancePath: "/credentials/0/first", data: S },
  { path: "password", originalValue: S },
  { op: "replace", path: "/password", value: S },
  { op: "add", path: "/user/tokens/-", value: S },
  { Name: "/prod/db/password", Type: "kept", Value: S },
  { Name: "prod/db/password", Value: S },
  { ParameterKey: "DbPassword", ParameterValue: S },
  { OLD_VALUE: S, new_value: S, column_name: "password" },
  { "attribute-name": "password", "attribute-values": [S] },
  { type: "userPassword", values: [S] },
  { apiKey: S + "_secret", data: "kept" },
  { name: "kept", secretValue: S },
  { type: "token", data: "kept", value: "kept" },
  { name: "send_email", input: "kept", data: "kept" },
  { instancePath: "/user", data: "kept" },
  { path: "/auth/login", value: "kept" },
  { name: "https://example.com/oauth/token", value: "kept" },
  { hostname: "token", monkey: "token", value: "kept" },
  { name: "token", eigenvalue: "kept", valueType: "kept" },
])("masks what a key's last word names in %j, and no more", expectRecord);

test("a name that is a secret itself is not told to a mask function", () => {
  const filter = new LogFilter([], { mask: (_, key) => `<${key}>` });
  const record = { apiKey: `secret_${S}`, value: "a" };
  expect(filter.filter(record)).toEqual({ apiKey: "<apiKey>", value: "<apiKey>" });
  expect(filter.filterText(JSON.stringify(record))).toBe(filter.stringify(record));
});

test("a value that both its key and a name hide is masked once", () => {
  const keys = [];
  const filter = new LogFilter([], { mask: (_, key) => keys.push(key) });
  const record = { name: "password", secretValue: S };
  filter.filter(record);
  filter.filterText(JSON.stringify(record));
  expect(keys).toEqual(["secretValue", "secretValue"]);
});

test("finds the one secret's name among a thousand", () => {
  const names = Array.from({ length: 1000 }, (_, at) => [`a${at}_name`, `a${at}`]);
  const record = { ...Object.fromEntries(names), lastName: "password", value: S };
  expect(log.filter(record).value).toBe(M);
});
