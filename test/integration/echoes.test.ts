// Errors of real libraries, which echo the value that they refuse.

import { once } from "node:events";
import { createServer } from "node:net";
import { inspect } from "node:util";
import { PGlite } from "@electric-sql/pglite";
import { buildSchema, graphql } from "graphql";
import Joi from "joi";
import { LogFilter, ParameterFilter, SENSITIVE_KEYS } from "keyed-collections";
import knex from "knex";
import mongoose from "mongoose";
import { DataTypes, Sequelize } from "sequelize";
import superagent from "superagent";
import * as v from "valibot";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { listen } from "./support.js";

const S = "S3CRET";
const log = new LogFilter();
const print = (value) => inspect(value, { depth: 8 });

/** Each way in which an error reaches a log, without the filter and with it. */
const WAYS = {
  filter: [print, (error) => print(log.filter(error))],
  stringify: [JSON.stringify, (error) => log.stringify(error)],
  "its JSON": [JSON.stringify, (error) => log.filterText(JSON.stringify(error))],
  "its stack": [(error) => error.stack, (error) => log.filterText(error.stack)],
  "util.inspect": [print, (error) => log.filterText(print(error))],
};

/** Tests that the secret goes in every way, and that what is `kept` stays wherever it showed. */
function echoes(name, fail, kept) {
  describe(name, () => {
    let error;
    beforeAll(async () => {
      error = await (async () => fail())().then(
        () => expect.unreachable(),
        (thrown) => thrown,
      );
      expect(print(error) + JSON.stringify(error)).toContain(S);
      for (const text of kept) expect(print(error) + JSON.stringify(error)).toContain(text);
    });

    test.each(Object.keys(WAYS))("through %s", (way) => {
      const [plain, filtered] = WAYS[way].map((write) => write(error));
      expect(filtered).not.toContain(S);
      for (const text of kept) if (plain.includes(text)) expect(filtered).toContain(text);
    });
  });
}

echoes(
  "Joi",
  () =>
    Joi.object({
      name: Joi.string().pattern(/^b/),
      password: Joi.string().pattern(/^a/).min(9),
      keys: { apiKeys: Joi.array().unique() },
    }).validateAsync(
      { name: "ada", password: S, keys: { apiKeys: [S, S] } },
      { abortEarly: false },
    ),
  ['with value "ada"', "fails to match the required pattern"],
);

const Account = mongoose.model(
  "Account",
  new mongoose.Schema({
    name: { type: String, minLength: 9 },
    password: { type: String, minLength: 9 },
    otp: Number,
    secret: { type: String, enum: ["a"] },
    apiKey: { type: String, match: /^a/ },
    token: { type: String, validate: () => false },
  }),
);

echoes(
  "Mongoose",
  () =>
    new Account({ name: "ada", password: S, otp: S, secret: S, apiKey: S, token: S }).validate(),
  ["`ada`", "is shorter than the minimum allowed length"],
);

const schema = buildSchema(`
  input Login { password: Int }
  type Query { check(password: Int, login: Login): Int }
`);

for (const [source, variableValues] of [
  ["query ($password: Int) { check(password: $password) }", { password: S }],
  ["query ($input: Login) { check(login: $input) }", { input: { password: S } }],
]) {
  echoes(
    `graphql-js, ${source}`,
    async () => {
      throw (await graphql({ schema, source, variableValues })).errors[0];
    },
    ["Int cannot represent non-integer value"],
  );
}

echoes(
  "Zod",
  () =>
    z
      .object({ age: z.number(), password: z.string().min(9), apiKeys: z.array(z.number()) })
      .parse({ age: "old", password: S, apiKeys: [S] }, { reportInput: true }),
  ["old", "Too small"],
);

echoes(
  "Valibot",
  () =>
    v.parse(
      v.object({
        user: v.object({ password: v.pipe(v.string(), v.regex(/^a/)) }),
        apiKeys: v.array(v.number()),
        age: v.number(),
      }),
      { user: { password: S }, apiKeys: [S], age: "old" },
    ),
  ["Invalid format", "age"],
);

describe("on PostgreSQL", () => {
  const database = new PGlite();
  // PGlite speaks the wire protocol, so the real driver can reach it through a loopback port.
  const server = createServer(async (socket) => {
    for await (const message of socket) socket.write(await database.execProtocolRaw(message));
  });
  let sql, sequelize, User;

  beforeAll(async () => {
    await database.exec(`
      create table users (id serial primary key, name text, api_token text unique);
      insert into users (name, api_token) values ('bob', '${S}')
    `);
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `postgres://postgres@127.0.0.1:${server.address().port}/postgres`;
    sql = knex({ client: "pg", connection: url, compileSqlOnError: true });
    sequelize = new Sequelize(url, { logging: false });
    User = sequelize.define(
      "user",
      { name: DataTypes.TEXT, api_token: { type: DataTypes.TEXT, validate: { len: [1, 9] } } },
      { timestamps: false },
    );
  }, 60_000);

  afterAll(async () => {
    await Promise.all([sql.destroy(), sequelize.close()]);
    server.close();
  });

  const row = { name: "ada", api_token: S };
  echoes("knex", () => sql("users").insert(row), ["violates unique constraint", "already exists"]);
  echoes(
    "knex, with the values in the statement",
    () => sql.raw(String(sql("users").insert([row, row]))),
    ["ada"],
  );
  echoes("Sequelize's validation", () => User.create({ ...row, api_token: S + S }), ["ada", "len"]);
  echoes("Sequelize's constraint", () => User.create(row), ["must be unique", "INSERT INTO"]);
  echoes("Sequelize's rows", () => User.bulkCreate([row, row]), ["ada", "INSERT INTO"]);
});

describe("over HTTP", () => {
  let server;
  beforeAll(async () => {
    server = await listen((_, response) => {
      response.writeHead(401, { "content-type": "application/json", "set-cookie": `sid=${S}` });
      response.end(JSON.stringify({ reason: "too old", refresh_token: S }));
    });
  });
  afterAll(() => server.close());

  const logIn = () =>
    superagent
      .post(`${server.url}/login?token=${S}`)
      .auth(S, { type: "bearer" })
      .send({ name: "ada", password: S });

  echoes("superagent", logIn, ["POST", "/login?token=", "too old"]);

  test("ParameterFilter shows no body of superagent's, in which it cannot mask", async () => {
    const error = await logIn().catch((thrown) => thrown);
    const filter = new ParameterFilter(SENSITIVE_KEYS);
    expect(print(filter.filter(error)) + filter.stringify(error)).not.toContain(S);
  });
});
