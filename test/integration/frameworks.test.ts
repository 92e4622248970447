import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import { getRequestListener } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import { bodyParser } from "@koa/bodyparser";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { AllowList, arrayOf, required, StrongParameters } from "keyed-collections";
import Koa from "koa";
import multer from "multer";
import { beforeAll, describe, expect, test } from "vitest";
import { listen } from "./support.js";

const USER = {
  user: { name: required(String), age: Number, news: Boolean, tags: arrayOf(String), avatar: File },
};

/** What each server does with its parameters. None has an error handler. */
async function respond(params) {
  const { avatar, ...user } = params.expect(USER);
  return { ...user, avatar: avatar && `${avatar.name}: ${await avatar.text()}` };
}

// Each reads its input as `docs/frameworks.md` says.
const servers = {
  Express() {
    const app = express().set("query parser", "extended").set("env", "test");
    app.use(
      express.json(),
      express.urlencoded({ extended: true }),
      multer().single("user[avatar]"),
    );
    app.all("/", async (req, res) => {
      const params = new StrongParameters(req.body ?? req.query, { form: !req.is("json") });
      if (req.file)
        params
          .requireObject("user")
          .set("avatar", new File([req.file.buffer], req.file.originalname));
      res.json(await respond(params));
    });
    return app;
  },
  async Fastify() {
    const app = Fastify();
    app
      .register(formbody, { parser: (text) => new URLSearchParams(text) })
      .register(multipart, { attachFieldsToBody: true });
    app.all("/", async (request) => {
      if (request.method === "GET")
        return respond(StrongParameters.fromQuery(new URL(request.url, "http://host").search));
      return respond(
        new StrongParameters(request.isMultipart() ? await request.formData() : request.body),
      );
    });
    await app.ready();
    return app.routing;
  },
  Koa() {
    const app = Object.assign(new Koa(), { silent: true }).use(bodyParser());
    app.use(async (ctx) => {
      const form =
        ctx.method === "GET" ? ctx.querystring : ctx.is("urlencoded") ? ctx.request.rawBody : null;
      ctx.body = await respond(
        form === null ? new StrongParameters(ctx.request.body) : StrongParameters.fromQuery(form),
      );
    });
    return app.callback();
  },
  Hono() {
    const app = new Hono().all("/", async (c) =>
      c.json(await respond(await StrongParameters.fromRequest(c.req.raw))),
    );
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

const FIELDS =
  "user[name]=Zoë&user[age]=36&user[news]=0&user[news]=1&user[tags]=a&user[admin]=1&admin=1";
const EXPECTED = { name: "Zoë", age: 36, news: true, tags: ["a"] };
const json = (value) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(value),
});
const form = (text) => ({ method: "POST", body: new URLSearchParams(text) });

describe.each(Object.entries(servers))("%s", (name, create) => {
  let server;
  beforeAll(async () => (server = await listen(await create())) && server.close);
  const send = (init, query = "") => fetch(`${server.url}/?${query}`, init);

  test.each([
    ["a query", undefined, FIELDS],
    ["a form", form(FIELDS), ""],
    ["JSON", json({ user: { ...EXPECTED, admin: 1 }, admin: 1 }), ""],
  ])("%s gives typed data, and no admin", async (_, init, query) => {
    expect(await (await send(init, query)).json()).toEqual(EXPECTED);
  });

  // Koa's body parser does not read uploads.
  if (name !== "Koa") {
    test("an upload", async () => {
      const body = new FormData();
      new URLSearchParams(FIELDS).forEach((value, key) => body.append(key, value));
      body.append("user[avatar]", new File(["pixels"], "me.png"));
      expect(await (await send({ method: "POST", body })).json()).toEqual({
        ...EXPECTED,
        avatar: "me.png: pixels",
      });
    });
  }

  test.each([
    [undefined, "admin=1", "invalid: user"],
    [undefined, "user=x", "invalid: user"],
    [form("user[name]=a&user[age]=SECRET"), "", "user.age must be a number"],
    [json({ user: { name: " " } }), "", "invalid: user.name"],
    [json({ user: { name: { $ne: "SECRET" } } }), "", "user.name must be text"],
    [json(["SECRET"]), "", "must be an object"],
  ])("bad input %# is a 400", async (init, query, message) => {
    const response = await send(init, query);
    const text = await response.text();
    expect([response.status, text.includes("SECRET")]).toEqual([400, false]);
    expect(text).toContain(message);
  });
});

test("Hono takes an AllowList for a validator, and answers 413 for a large body", async () => {
  const app = new Hono()
    .post("/", sValidator("json", new AllowList([{ n: required(Number) }])), (c) =>
      c.json(c.req.valid("json")),
    )
    .post("/small", (c) => StrongParameters.fromRequest(c.req.raw, { maxBodySize: 3 }));
  expect(await (await app.request("/", json({ n: "1", admin: 1 }))).json()).toEqual({ n: 1 });
  expect((await app.request("/", json({ n: "x" }))).status).toBe(400);
  expect((await app.request("/small", json({ n: 1 }))).status).toBe(413);
});
