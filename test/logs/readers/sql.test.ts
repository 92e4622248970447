import { expect, test } from "vitest";
import { M, S } from "../../helpers/secrets.js";
import { changes, log, masks, spares } from "../../helpers/texts.js";

masks([
  `insert into users (name,password) values ('ada','${S}')`,
  `INSERT INTO "users" ("password", "name") VALUES ('${S}', 'ada'), ('${S}', 'bob') RETURNING "id"`,
  `insert into \`users\` (\`name\`, \`api_token\`) values ('o''hara, (jr)', '${S}') - failed`,
  `INSERT INTO [users] ([name], [password]) VALUES (N'ada', N'${S}');`,
  `insert into u (\r\n  name,\r\n  password\r\n)\r\nvalues\r\n  ('ada', '${S}'),\r\n  (\n'bob', "${S}"\n)`,
  `insert into u (born, tags, password, age) values (f(1, 2), ARRAY['a', 'b'], md5('${S}'), 36)`,
  `insert into u (name, password) values ('o\\'hara', '${S}')`,
  `insert into u (name, password) values ('ada', '${S}\nit's the next line`,
  `Duplicate entry '${S}' for key 'users.api_token'`,
  `Incorrect integer value: '${S}' for column 'otp' at row 1`,
  `Key (token)=(${S}) already exists.`,
  `Key (org, "apiKey")=(acme, ${S}) is not present in table "keys".`,
  `Key (lower(email::text))=(${S}) conflicts with existing key (lower(email::text))=(${S}).`,
  `Failed query: select 1 from u where "token" = $1\r\nparams: ${S}\r\n    at run (a.js:1:2)`,
]);

changes([
  ["insert into u (id, otp) values (1, 1234)", `insert into u (id, otp) values (1, ${M})`],
  ["insert into u (password) values ('a''b, c)')", `insert into u (password) values ('${M}')`],
  ["Key (org, token)=(a, b, c) already exists.", `Key (org, token)=(${M}) already exists.`],
  [
    `sql: 'INSERT INTO u (name,password) VALUES ($1,$2)',\n  parameters: [ 'ada', '${S}' ]\n}`,
    `sql: 'INSERT INTO u (name,password) VALUES ($1,$2)',\n  parameters: ${M}\n}`,
  ],
]);

spares([
  "insert into u (password, token, secret, otp) values (?, $2, :secret, @p4), (NULL, DEFAULT, %s, ?4)",
  "insert into tokens (name, age) values ('ada', 36)",
  "insert into u (name, password) values ('ada'\n3 rows, 'more' text",
  "Duplicate entry 'ada' for key 'users.name'",
  "Key (name)=(ada) already exists.",
  "Failed query: select password from u where id = $1\nparams: 7",
]);

test("a statement that follows the values of another on their line has its own values masked", () => {
  const query = "Failed query: select 1 from u where token = $1";
  expect(log.filterText(`${query}\nparams: ${S} ${query}\nparams: ${S}`)).toBe(
    `${query}\nparams: ${M}\nparams: ${M}`,
  );
});

test("the values that are bound beside a statement go if one of its columns is secret", () => {
  const update = { sql: 'update u set "password" = ? where id = ?', bindings: [S, 7] };
  const select = { query: "select password from u where id = $1", params: [7] };
  expect(log.filter([update, select])).toEqual([{ ...update, bindings: M }, select]);
});
