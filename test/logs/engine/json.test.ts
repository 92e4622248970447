import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { M, S } from "../../helpers/secrets.js";
import { changes, log, masks, spares } from "../../helpers/texts.js";

const body = JSON.stringify({ user: "ada", password: S });

masks([
  body,
  `denied: {"variables":{"password":"${S}"}} at 5`,
  `sent ${JSON.stringify(body)}`,
  JSON.stringify(JSON.stringify({ body })),
  `{\\"user\\":\\"ada\\",\\"password\\":\\"${S}\\"}`,
  `\ufeff{\r\n  "token" : "${S}",\r\n  "a": 1\r\n}\r\n`,
  `{"token":"${S}","token":"${S}"}\n{"pin":"${S}"}\n`,
  `{"pass\\u0077ord":"${S}"}`,
  `{"a": nonsense, "token": "${S}"}`,
  `...ada","password":"${S}"}`,
  `{"user":"ada","password":"${S}`,
]);

changes([
  ['{"pin":1234,"token":{"a":["}"]},"b":1.50}', `{"pin":"${M}","token":"${M}","b":1.50}`],
  ['{"token":"a\\"b\\\\","c":"\\u00e9"}', `{"token":"${M}","c":"\\u00e9"}`],
  ['{"a":1,"secret":{"b":"S3C', `{"a":1,"secret":"${M}"`],
]);

spares([
  '{"id":12345678901234567890,"n":4111111111111111,"a":[]}',
  '["a"]["b"]',
  "{}",
  '{"',
  "[1, 2",
]);

test("path filters see the path", () => {
  const filter = new LogFilter(["card.code"]);
  expect(filter.filterText('{"card":[{"code":1}],"code":2}')).toBe(
    `{"card":[{"code":"${M}"}],"code":2}`,
  );
});

test("JSON past maxDepth is cut, and stays valid", () => {
  expect(new LogFilter([], { maxDepth: 1 }).filterText(`{"a":{"token":"${S}"}}`)).toBe(
    '{"a":"[Truncated]"}',
  );
  const deep = `${"[".repeat(50_000)}{"token":"${S}"}${"]".repeat(50_000)}`;
  expect(log.filterText(deep)).toBe(`${"[".repeat(100)}"[Truncated]"${"]".repeat(100)}`);
});
