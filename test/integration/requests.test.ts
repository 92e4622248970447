// `fromRequest` behind real multer, Hono and HTTP/2, with clients that leave.

import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, request as httpRequest } from "node:http";
import http2 from "node:http2";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import { Hono } from "hono";
import multer from "multer";
import { describe, expect, onTestFinished, test } from "vitest";
import { arrayOf, StrongParameters } from "keyed-collections";
import { listen } from "./support.js";

const FORM = "application/x-www-form-urlencoded";
const dataOf = async (request) => (await StrongParameters.fromRequest(request)).toUnsafeObject();

describe("after multer", () => {
  /** Sends fields, of which those with a dot are files, and gives the request as a handler gets it. */
  async function upload(middleware, fields) {
    let request;
    const app = express().post("/", middleware, (req, res) => {
      request = req;
      res.end();
    });
    const server = await listen(app);
    onTestFinished(server.close);
    const body = new FormData();
    for (const [name, text] of new URLSearchParams(fields)) {
      body.append(name, text.includes(".") ? new File([text], text, { type: "a/b" }) : text);
    }
    expect((await fetch(server.url, { method: "POST", body })).status).toBe(200);
    return request;
  }
  const named = (data) =>
    JSON.parse(JSON.stringify(data, (_, value) => (value instanceof File ? value.name : value)));

  test("a file in memory is a File, and the request stays as it was", async () => {
    const request = await upload(multer().single("u[f]"), "u[n]=a&u[f]=é 1.txt");
    const { n, f } = (await StrongParameters.fromRequest(request)).expect({
      u: { n: String, f: File },
    });
    expect([n, f.name, f.type, await f.text()]).toEqual(["a", "é 1.txt", "a/b", "é 1.txt"]);
    expect(request.body).toEqual({ u: { n: "a" } });
  });

  test.each([
    ["array", multer().array("f")],
    ["fields", multer().fields([{ name: "f" }, { name: "g" }])],
    ["any", multer().any()],
  ])("%s gives one file or several for a list", async (_, middleware) => {
    for (const files of [["a.txt"], ["a.txt", "b.txt"]]) {
      const request = await upload(middleware, files.map((file) => `f=${file}`).join("&"));
      const params = await StrongParameters.fromRequest(request, { body: request.body });
      expect(named(params.expect({ f: arrayOf(File) }))).toEqual(files);
    }
  });

  test.each([
    ["f=&f=a.txt", { f: "a.txt" }],
    ["l[]=&l[]=a.txt&l[]=b.txt", { l: ["", "a.txt", "b.txt"] }],
    [
      "r[0][n]=a&r[1][f]=b.txt&r[1][n]=b&r[2][f]=c.txt",
      { r: [{ n: "a" }, { n: "b", f: "b.txt" }, { f: "c.txt" }] },
    ],
    ["r[0][s][0][n]=a&r[0][s][0][l][]=a.txt", { r: [{ s: [{ n: "a", l: ["a.txt"] }] }] }],
    ["r[0][n]=a&r[4000000000][f]=b.txt", { r: { 0: { n: "a" }, 4000000000: { f: "b.txt" } } }],
    ["r[][n]=a&r[][f]=a.txt", { r: [{ n: "a", f: "a.txt" }] }],
    ["r[][f]=a.txt&r[][f]=b.txt", { r: [{ f: "a.txt" }, { f: "b.txt" }] }],
  ])("files join the text fields: %s", async (fields, expected) => {
    expect(named(await dataOf(await upload(multer().any(), fields)))).toEqual(expected);
  });

  test.each([
    ["r[][f]=a.txt&r[][f]=b.txt&r[][n]=b", /number them/],
    ["r[][a][f]=a.txt&r[][a][f]=b.txt&r[][a][n]=b", /number them/],
    ["a[__proto__][f]=a.txt", /forbidden key/],
  ])("%s is a 400", async (fields, cause) => {
    await expect(dataOf(await upload(multer().any(), fields))).rejects.toMatchObject({
      status: 400,
      message: expect.stringMatching(cause),
    });
  });

  test("a file on a disk is a TypeError, but only for whoever asks for it", async () => {
    const dest = mkdtempSync(join(tmpdir(), "uploads-"));
    onTestFinished(() => rmSync(dest, { recursive: true }));
    const request = await upload(multer({ dest }).single("f"), "n=a&f=a.txt");
    const params = await StrongParameters.fromRequest(request);
    expect(params.permit("n").toObject()).toEqual({ n: "a" });
    expect(() => params.expect({ f: File })).toThrow(TypeError);
    expect(() => params.expect({ f: arrayOf(File) })).toThrow(/memory storage/);
    expect(() => params.permit("f")).toThrow(/memory storage/);
    expect(params.get("f")).toMatchObject({ name: "a.txt", size: 5 });
    expect(() => params.get("f").text()).toThrow(/memory storage/);
  });
});

const SERVERS = {
  Node: (handle) => (request) => handle(request, request),
  Hono: (handle) =>
    getRequestListener(
      new Hono().all("/", async (c) => {
        await handle(c.req.raw, c.env.incoming);
        return c.body(null);
      }).fetch,
      { overrideGlobalObjects: false },
    ),
};

const PROTOCOLS = {
  "HTTP/1": [
    createServer,
    (url, method, headers, signal) => httpRequest(url, { method, headers, signal }),
  ],
  "HTTP/2": [
    http2.createServer,
    (url, method, headers, signal) => {
      const session = http2.connect(url);
      onTestFinished(() => session.destroy());
      return session.request({ ":method": method, ...headers }, { signal });
    },
  ],
};

describe.each(
  Object.keys(SERVERS).flatMap((server) =>
    Object.keys(PROTOCOLS).map((protocol) => [server, protocol]),
  ),
)("%s over %s", (serverName, protocol) => {
  /** Sends a form, or only its start, and gives the request once it has reached its handler. */
  async function send({ isWhole = false, headers = { "content-type": FORM } } = {}) {
    const [create, connect] = PROTOCOLS[protocol];
    const server = create(
      SERVERS[serverName]((request, incoming) => {
        server.emit("handled", request, incoming);
        return new Promise(() => {});
      }),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    const controller = new AbortController();
    onTestFinished(() => {
      controller.abort();
      server.close();
    });
    const url = `http://127.0.0.1:${server.address().port}`;
    const client = connect(url, "POST", headers, controller.signal).on("error", () => {});
    client[isWhole ? "end" : "write"]("amount=12");
    const [request, incoming] = await once(server, "handled");
    const leave = async () => {
      controller.abort();
      await new Promise((resolve) => incoming.once("close", resolve));
      await new Promise(setImmediate);
    };
    return { request, leave };
  }

  test("a whole body is read", async () => {
    expect(await dataOf((await send({ isWhole: true })).request)).toEqual({ amount: "12" });
  });

  test("a client that leaves before the call is a 400", async () => {
    const { request, leave } = await send();
    await leave();
    await expect(dataOf(request)).rejects.toMatchObject({ status: 400 });
  });

  test("a client that leaves during the call is a 400", async () => {
    const { request, leave } = await send();
    const outcome = dataOf(request).catch((error) => error);
    await leave();
    expect(await outcome).toMatchObject({ status: 400 });
  });

  // Node's HTTP/2 client refuses to send two.
  test.runIf(protocol === "HTTP/1")("two Content-Types that differ are a 400", async () => {
    const sendTypes = async (...types) =>
      (await send({ isWhole: true, headers: { "Content-Type": types } })).request;
    await expect(dataOf(await sendTypes(FORM, "text/plain"))).rejects.toThrow(/two Content-Types/);
    expect(await dataOf(await sendTypes(FORM, FORM))).toEqual({ amount: "12" });
  });
});
