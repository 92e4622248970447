// Reading requests on real servers, also after their middleware. `recipes.test.ts` runs the docs.

import { once } from "node:events";
import http2 from "node:http2";
import { connect } from "node:net";
import { text as textOf } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { getRequestListener } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import { bodyParser } from "@koa/bodyparser";
import express from "express";
import Fastify from "fastify";
import { H3, HTTPError } from "h3";
import { Hono } from "hono";
import {
  AllowList,
  arrayOf,
  Integer,
  KeyedCollectionsError,
  required,
  StrongParameters,
} from "keyed-collections";
import Koa from "koa";
import multer from "multer";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { listen } from "./support.js";

const USER = {
  user: {
    name: required(String),
    age: Number,
    news: Boolean,
    tags: arrayOf(String),
    rows: arrayOf({ sku: String, qty: Integer }),
    avatar: File,
  },
};
const maxBodySize = 100_000;

/** What each server does with its parameters. */
async function respond(params) {
  const { avatar, ...user } = params.expect(USER);
  return { ...user, avatar: avatar && `${avatar.name}: ${await avatar.text()}` };
}

async function bareHandler(req, res) {
  try {
    res.end(
      JSON.stringify(await respond(await StrongParameters.fromRequest(req, { maxBodySize }))),
    );
  } catch (error) {
    res.writeHead(error.status ?? 500).end(error.message);
  }
}

const expressWith = (...middleware) =>
  express()
    .set("env", "test")
    .all("/", ...middleware, async (req, res) => {
      res.json(await respond(await StrongParameters.fromRequest(req, { maxBodySize })));
    });

// No framework has an error handler.
const servers = {
  "node:http": () => bareHandler,
  Express: () => expressWith(),
  "Express, after its JSON parser": () => expressWith(express.json({ limit: maxBodySize })),
  async Fastify() {
    const app = Fastify();
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", (_request, _payload, done) => done(null));
    app.all("/", async (request) =>
      respond(
        await StrongParameters.fromRequest(request.raw, {
          routeParams: request.params,
          maxBodySize,
        }),
      ),
    );
    await app.ready();
    return app.routing;
  },
  Koa() {
    const app = Object.assign(new Koa(), { silent: true });
    app.use(async (ctx) => {
      ctx.body = await respond(
        await StrongParameters.fromRequest(ctx.req, { routeParams: ctx.params, maxBodySize }),
      );
    });
    return app.callback();
  },
  Hono() {
    const app = new Hono().all("/", async (c) =>
      c.json(
        await respond(
          await StrongParameters.fromRequest(c.req.raw, {
            routeParams: c.req.param(),
            maxBodySize,
          }),
        ),
      ),
    );
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

const ROWS = "user[rows][][sku]=A&user[rows][][qty]=1&user[rows][][sku]=B&user[rows][][qty]=2";
const FIELDS = `user[name]=Zoë&user[age]=36&user[news]=0&user[news]=1&user[tags]=a&user[admin]=1&admin=1&${ROWS}`;
const EXPECTED = {
  name: "Zoë",
  age: 36,
  news: true,
  tags: ["a"],
  rows: [
    { sku: "A", qty: 1 },
    { sku: "B", qty: 2 },
  ],
};
const JSON_TYPE = { "content-type": "application/json" };
const json = (value) => ({ method: "POST", headers: JSON_TYPE, body: JSON.stringify(value) });
const gzip = (value) => ({
  method: "POST",
  headers: { ...JSON_TYPE, "content-encoding": "gzip" },
  body: gzipSync(JSON.stringify(value)),
});
const form = (text) => ({ method: "POST", body: new URLSearchParams(text) });

async function serving(handler) {
  const server = await listen(handler);
  onTestFinished(server.close);
  return server.url;
}

describe.each(Object.entries(servers))("%s", (_, create) => {
  let server;
  beforeAll(async () => (server = await listen(await create())) && server.close);
  const send = (init, query = "") => fetch(`${server.url}/?${query}`, init);

  test.each([
    ["a query", undefined, FIELDS],
    ["a form with rows", form(FIELDS), ""],
    ["JSON", json({ user: { ...EXPECTED, admin: 1 }, admin: 1 }), ""],
    ["gzip", gzip({ user: EXPECTED }), ""],
  ])("%s gives typed data, and no admin", async (_, init, query) => {
    expect(await (await send(init, query)).json()).toEqual(EXPECTED);
  });

  test("an upload", async () => {
    const body = new FormData();
    new URLSearchParams(FIELDS).forEach((value, key) => body.append(key, value));
    body.append("user[avatar]", new File(["pixels"], "me.png"));
    expect(await (await send({ method: "POST", body })).json()).toEqual({
      ...EXPECTED,
      avatar: "me.png: pixels",
    });
  });

  test.each([
    [undefined, "admin=1", "invalid: user"],
    [undefined, "user=x", "invalid: user"],
    [undefined, "user.name=x", "dots: true"],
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

  const large = { user: { name: "x".repeat(2e6) } };
  test.each([
    ["of a declared length", () => json(large)],
    [
      "in chunks",
      () => ({ ...json(), body: new Blob([JSON.stringify(large)]).stream(), duplex: "half" }),
    ],
    ["once inflated", () => gzip(large)],
  ])("too large a body %s is a 413", async (_, init) => {
    expect((await send(init())).status).toBe(413);
  });
});

test("a client that sends all of a large body before it reads gets its 413", async () => {
  const socket = connect(new URL(await serving(bareHandler)).port, "127.0.0.1").pause();
  const chunk = `${(2e7).toString(16)}\r\n${"x".repeat(2e7)}\r\n0\r\n\r\n`;
  const head =
    "POST / HTTP/1.1\r\nHost: h\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\n";
  await new Promise((resolve, reject) =>
    socket.write(head + chunk, (error) => (error ? reject(error) : resolve())),
  );
  const [answer] = await once(socket.resume(), "data");
  socket.destroy();
  expect(`${answer}`).toMatch(/^HTTP\/1.1 413/);
});

test("HTTP/2 takes a form, and answers 413", async () => {
  const server = http2.createServer(bareHandler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => void (client.destroy(), server.close()));
  const post = (body) =>
    client
      .request({ ":method": "POST", "content-type": "application/x-www-form-urlencoded" })
      .end(body);
  expect(JSON.parse(await textOf(post(FIELDS)))).toEqual(EXPECTED);
  expect((await once(post("x".repeat(1e6)), "response"))[0][":status"]).toBe(413);
});

describe("after a middleware has read the body", () => {
  const NUMBERED = FIELDS.replace(
    ROWS,
    "user[rows][0][sku]=A&user[rows][0][qty]=1&user[rows][1][sku]=B&user[rows][1][qty]=2",
  );
  const koa = () =>
    Object.assign(new Koa(), { silent: true })
      .use(bodyParser())
      .use(async (ctx) => {
        ctx.body = await respond(
          await StrongParameters.fromRequest(ctx.req, { body: ctx.request.rawBody }),
        );
      })
      .callback();

  test.each([
    [
      "Express's nesting parser",
      () => expressWith(express.urlencoded({ extended: true })),
      NUMBERED,
    ],
    ["Express's flat parser", () => expressWith(express.urlencoded({ extended: false })), NUMBERED],
    ["Express's raw parser", () => expressWith(express.raw({ type: "*/*" })), FIELDS],
    ["Koa's parser", koa, FIELDS],
  ])("%s keeps the rows", async (_, create, fields) => {
    expect(await (await fetch(await serving(create()), form(fields))).json()).toEqual(EXPECTED);
  });

  test.each([true, false])(
    "rows that Express has merged are a 400 (extended: %s)",
    async (extended) => {
      const response = await fetch(
        await serving(expressWith(express.urlencoded({ extended }))),
        form(FIELDS),
      );
      expect([response.status, await response.text()]).toEqual([
        400,
        expect.stringContaining("merged into one"),
      ]);
    },
  );

  test("multer's fields count as a form", async () => {
    const body = new FormData();
    new URLSearchParams(NUMBERED).forEach((value, key) => body.append(key, value));
    expect(
      await (
        await fetch(await serving(expressWith(multer().none())), { method: "POST", body })
      ).json(),
    ).toEqual(EXPECTED);
  });

  test("Fastify's own JSON parser can stay", async () => {
    const app = Fastify().post("/", async (request) =>
      respond(await StrongParameters.fromRequest(request.raw, { body: request.body })),
    );
    expect(
      (await app.inject({ method: "POST", url: "/", body: { user: EXPECTED } })).json(),
    ).toEqual(EXPECTED);
  });

  test("Hono keeps what its validator has read", async () => {
    const app = new Hono().post(
      "/",
      sValidator("json", new AllowList([{ n: required(Number) }])),
      async (c) => {
        const params = await StrongParameters.fromRequest(c.req.raw, {
          body: await c.req.arrayBuffer(),
        });
        return c.json([c.req.valid("json"), params.expect("other")]);
      },
    );
    expect(await (await app.request("/", json({ n: "1", other: 2 }))).json()).toEqual([
      { n: 1 },
      2,
    ]);
    expect((await app.request("/", json({ n: "x" }))).status).toBe(400);
  });
});

test("Express's route parameters are read by themselves", async () => {
  const router = express.Router().get("/:id", async (req, res) => {
    res.json((await StrongParameters.fromRequest(req)).expect({ id: Integer }, "q"));
  });
  expect(
    await (await fetch(`${await serving(express().use("/a", router))}/a/7?q=x&id=1`)).json(),
  ).toEqual([7, "x"]);
});

test("h3 shows the message only of its own errors", async () => {
  const read = async (event) => respond(await StrongParameters.fromRequest(event.req));
  const app = new H3({ silent: true }).get("/as-is", read).get("/", (event) =>
    read(event).catch((error) => {
      if (!(error instanceof KeyedCollectionsError) || !error.status) throw error;
      throw new HTTPError({ status: error.status, message: error.message });
    }),
  );
  expect(await (await app.request("/")).json()).toMatchObject({
    status: 400,
    message: expect.stringContaining("user"),
  });
  expect(await (await app.request("/as-is")).json()).toMatchObject({
    status: 400,
    unhandled: true,
  });
});
