import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { M, masked, S } from "../../helpers/secrets.js";
import { changes, expectText, log, withBothLineEnds } from "../../helpers/texts.js";

const masks = (texts) => changes(withBothLineEnds(texts.map((text) => [text, masked(text)])));
const spares = (texts) => changes(withBothLineEnds(texts.map((text) => [text, text])));

const between = { message: "it's {wrong", nested: { name: "a", value: "kept" }, list: [1, 2] };
const NAME_KEYS = ["name", "key", "Name", "Key", "header", "field", "param", "property", "path"];
const RECORDS = [
  ...NAME_KEYS.map((key) => ({ [key]: "password", value: S })),
  { name: "DB_PASSWORD", ...between, value: S },
  { value: S, ...between, path: "password" },
  { path: ["user", "password", 0], code: "too_small", input: S },
  { input: S, path: [{ type: "object", key: "password", value: S }] },
  { name: ["user", "password"], value: S },
  { path: ["token"], received: S },
  { path: ["token"], received: "undefined" },
  { path: ["user"], input: "ada" },
  { label: "tokens[1]", value: S, key: 1 },
  {
    env: [
      { name: "HOST", value: "db" },
      { name: "DB_PASSWORD", value: S },
      { name: "API_TOKEN" },
      { value: "kept", name: "USER" },
    ],
  },
];

describe.each(RECORDS)("%j is masked as its data is", (record) => {
  test.each([
    ["on one line", (data) => inspect(data, { breakLength: Infinity, depth: 5 })],
    ["on many lines", (data) => inspect(data, { compact: false, depth: 5 })],
    ["in colour", (data) => inspect(data, { colors: true, depth: 5 })],
    ["as YAML", (data) => stringify(data)],
    ["as YAML with its dashes outdented", (data) => stringify(data, { indentSeq: false })],
    ["as JSON", (data) => JSON.stringify(data, null, 2)],
  ])("%s", (_, print) => {
    expect(JSON.stringify(log.filter(record))).toBe(masked(JSON.stringify(record)));
    for (const text of [print(record), print(record).replaceAll("\n", "\r\n")]) {
      expectText(text, masked(text));
    }
  });
});

masks([
  `path: 'password',\n value: '${S}'`,
  `web-1 |   path: 'password',\nweb-1 |   value: '${S}'\nweb-1 | }`,
  `msg="bad { name: 'Cookie', value: '${S}' }" a=1`,
  `{'name': 'password', 'value': '${S}'}`,
  `{ name: token, value: ${S} }`,
  `password: |\n  ${S}\nuser: ada`,
  `- api-key: >- # rotated\n\n    ${S}\n  user: ada`,
  `password:\n  ${S}\nuser: ada`,
  `\ufeffpasswords:\n- ${S}\nuser: ada`,
  `const password =\n  "${S}";`,
  `Enter the password:\n${S}\nok`,
  `auth:\n  user: ada\n  password: ${S}`,
]);

spares([
  "name: 'password'\nsomething else\nvalue: 5",
  "{ name: 'password' } { value: 5 }",
  "- name: DB_PASSWORD\n  valueFrom:\n    configMap: a\n- value: b",
  "{ path: 'password', value: undefined }",
  "Enter the password:\nConnecting to db",
  "Invalid token:\n    at run (/app/a.js:1:2)",
  "Failed to refresh token:\n  ECONNRESET",
  "PASSWORD=\nUSER=ada1",
  "password:\nuser: ada",
  "max_tokens:\n  50",
]);

changes(
  withBothLineEnds([
    ["password:\n  hunter\nuser: ada", `password:\n  ${M}\nuser: ada`],
    ["password: |\n  correct horse\n", `password: |\n  ${M}\n`],
    [`{ value: 'a}${S}', path: 'pin' }`, `{ value: '${M}', path: 'pin' }`],
    [inspect({ name: "pin", value: new Set([S]), a: 1 }), `{ name: 'pin', value: ${M}, a: 1 }`],
    [inspect({ name: "pin", value: Buffer.from(S) }), `{ name: 'pin', value: ${M} }`],
  ]),
);

const LONG_SECRETS = [
  `${"a".repeat(80)}\n${S}`,
  `${"a".repeat(80)}\nit's "${S}"\n\ntoken=b\n${S}'s`,
  `${S}: and more words `.repeat(20).trim(),
  `${S}\n`.repeat(300),
];

test.each(LONG_SECRETS)("a secret of several lines is masked whole: %#", (secret) => {
  for (const data of [
    { privateKey: secret, user: "ada" },
    { name: "password", value: secret, user: "ada" },
  ]) {
    const printed = log.filterText(inspect(data));
    expect(printed).toMatch(/(?:privateKey|value): '?\[FILTERED\]'?,\s+user: 'ada'\s}$/);
    const yaml = log.filterText(stringify([data]));
    expect(yaml).not.toContain(S);
    expect(parse(yaml)[0].user).toBe("ada");
  }
});
