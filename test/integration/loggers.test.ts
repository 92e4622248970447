// The recipes of `docs/loggers.md`, on what real clients throw and real servers log.

import { execFile } from "node:child_process";
import { Console } from "node:console";
import { Writable } from "node:stream";
import { inspect, promisify } from "node:util";
import { PGlite } from "@electric-sql/pglite";
import * as Sentry from "@sentry/node";
import axios from "axios";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/pglite";
import Fastify from "fastify";
import got from "got";
import { exactKey, LogFilter, ParameterFilter, SENSITIVE_KEYS } from "keyed-collections";
import pino from "pino";
import pinoHttp from "pino-http";
import { beforeAll, describe, expect, test, vi } from "vitest";
import winston from "winston";
import { listen } from "./support.js";

const SECRET = ["S3", "CRET"].join(""); // Sentry sends lines of this file along.
const M = "[FILTERED]";
const log = new LogFilter();
const hooksOf = (filter) => ({ streamWrite: (line) => filter.filterText(line) });

/** A stream that keeps what is written to it. */
function recorder() {
  const lines = [];
  const stream = new Writable({ write: (chunk, _, done) => done(void lines.push(`${chunk}`)) });
  return { lines, stream };
}

const loggers = {
  pino(stream, filter) {
    const logger = pino({ hooks: hooksOf(filter) }, stream);
    return (err) => logger.error({ err }, "failed: %s", err.message);
  },
  winston(stream, filter) {
    const [LEVEL, MESSAGE] = [Symbol.for("level"), Symbol.for("message")];
    const masked = winston.format((info) => {
      const json = filter.stringify(info);
      return { ...JSON.parse(json), level: info.level, [LEVEL]: info[LEVEL], [MESSAGE]: json };
    });
    const logger = winston.createLogger({
      format: masked(),
      transports: [new winston.transports.Stream({ stream })],
    });
    return (err) => logger.error(`failed: ${err.message}`, { err });
  },
  console(stream, filter) {
    const console = new Console({ stdout: stream, inspectOptions: { depth: 6 } });
    return (err) => console.error(filter.filter(err));
  },
};

async function outputOf(create, error, filter = log) {
  const { lines, stream } = recorder();
  create(stream, filter)(error);
  await vi.waitUntil(() => lines.length > 0);
  return lines.join("");
}

const PATH = `/pay?access_token=${SECRET}&page=2`;
const MASKED_PATH = `/pay?access_token=${M}&page=2`;
const headers = {
  authorization: `Bearer ${SECRET}`,
  cookie: `sid=${SECRET}`,
  "x-request-id": "r1",
};
const login = { username: "ada", password: SECRET };
const caught = (promise) => promise.then(expect.unreachable, (error) => error);
const everything = (value) =>
  inspect(value, { depth: null, showHidden: true, maxStringLength: null });
let url;

beforeAll(async () => {
  const server = await listen((req, res) => {
    if (req.url.includes("hangup")) return req.socket.destroy();
    res.writeHead(401, { "set-cookie": `sid=${SECRET}`, "content-type": "application/json" });
    res.end(JSON.stringify({ token: SECRET }));
  });
  url = server.url + PATH;
  return server.close;
});

const forAxios = { headers, params: { api_key: SECRET }, proxy: false };
const forGot = { headers, retry: { limit: 0 } };

/** How to cause each failure, and what its log must still say. */
const FAILURES = {
  "an Axios 401": [() => axios.post(url, login, forAxios), ["status code 401", MASKED_PATH]],
  "an Axios 401 for a form": [
    () => axios.post(url, new URLSearchParams(login), forAxios),
    ["401", `username=ada&password=${M}`],
  ],
  "an Axios hang-up": [
    () => axios.post(`${url}&hangup`, login, { ...forAxios, auth: login }),
    ["socket hang up", "ECONNRESET", MASKED_PATH],
  ],
  "a got 401": [() => got.post(url, { ...forGot, json: login }), ["status code 401", MASKED_PATH]],
  "a got hang-up": [
    () => got.post(`${url}&hangup`, { ...forGot, ...login, form: login }),
    ["socket hang up", "ECONNRESET"],
  ],
  "a fetch of a URL with a password": [
    () => fetch(url.replace("//", `//ada:${SECRET}@`)),
    [`//ada:${M}@`, MASKED_PATH],
  ],
  "a fetch with a broken header": [
    () => fetch(url, { headers: { authorization: `Bearer ${SECRET}123\n!` } }),
    [`Bearer ${M}`, "invalid header value"],
  ],
  "a fetch that is refused": [
    async () => {
      throw new Error("refused", {
        cause: { status: 401, response: await fetch(url, { headers }) },
      });
    },
    ["refused"],
  ],
  "a child process": [
    () =>
      promisify(execFile)(process.execPath, [
        "-e",
        "process.exit(3)",
        "--",
        "--password",
        SECRET,
        `--token=${SECRET}`,
      ]),
    ["Command failed", `--password ${M} --token=${M}`],
  ],
  "a child process that cannot start": [
    () => promisify(execFile)("./no-such-tool", ["--api-key", SECRET, "--verbose"]),
    ["ENOENT", "--verbose"],
  ],
};

describe.each(Object.entries(loggers))("%s", (_, create) => {
  test.each(Object.entries(FAILURES))("%s", async (_, [fail, kept]) => {
    const error = await caught(fail());
    expect(everything(error)).toContain(SECRET);
    const output = await outputOf(create, error);
    expect(output).not.toContain(SECRET);
    expect(output).not.toContain(btoa(`ada:${SECRET}`));
    for (const text of kept) expect(output).toContain(text);
  });
});

test("the copy of an Axios error is one still, and has no secret at any depth", async () => {
  const byKeys = new ParameterFilter([
    ...SENSITIVE_KEYS,
    /(^|\.)config\.data$/,
    (key, value) => /url$/i.test(key) && typeof value === "string" && byKeys.filterUrl(value),
  ]);
  const error = await caught(axios.post(url, login, forAxios));
  for (const copy of [log.filter(error), byKeys.filter(error)]) {
    expect(everything(copy) + JSON.stringify(copy)).not.toContain(SECRET);
    expect(axios.isAxiosError(copy)).toBe(true);
  }
});

describe("a server's request log is what pino writes, less the secrets", () => {
  const send = (origin) => fetch(origin + PATH, { headers });

  test("under pino-http", async () => {
    const { lines, stream } = recorder();
    const middleware = pinoHttp({ hooks: hooksOf(log) }, stream);
    const server = await listen((req, res) => {
      middleware(req, res);
      req.log.child({ apiKey: SECRET }).info("paying");
      res.setHeader("set-cookie", `sid=${SECRET}`).writeHead(402).end();
    });
    await send(server.url);
    await server.close();
    expect(lines.join("")).not.toContain(SECRET);
    expect(JSON.parse(lines[1])).toMatchObject({
      msg: "request completed",
      req: {
        method: "GET",
        url: MASKED_PATH,
        headers: { authorization: M, cookie: M, "x-request-id": "r1" },
      },
      res: { statusCode: 402, headers: { "set-cookie": M } },
    });
  });

  test("under Fastify", async () => {
    const { lines, stream } = recorder();
    const app = Fastify({ logger: { hooks: hooksOf(log), stream } });
    await send(await app.listen({ host: "127.0.0.1", port: 0 }));
    await app.close();
    expect(lines.join("")).not.toContain(SECRET);
    expect(lines.slice(-3).map((line) => JSON.parse(line))).toMatchObject([
      { req: { method: "GET", url: MASKED_PATH, remoteAddress: "127.0.0.1" } },
      { msg: `Route GET:${MASKED_PATH} not found` },
      { res: { statusCode: 404 } },
    ]);
  });
});

test("Sentry gets a whole event without the secrets", async () => {
  const envelopes = [];
  Sentry.init({
    dsn: "http://public@127.0.0.1/1",
    beforeSend: (event) => log.filter(event),
    transport: () => ({
      send: async (envelope) => (envelopes.push(envelope), {}),
      flush: async () => true,
    }),
  });
  Sentry.addBreadcrumb({ message: `GET ${url}` });
  const id = Sentry.captureException(await caught(got(url, forGot)), { extra: { login } });
  await Sentry.close();
  const [, event] = envelopes.flatMap(([, items]) => items).find(([{ type }]) => type === "event");
  expect(JSON.stringify(envelopes)).not.toContain(SECRET);
  expect(event).toMatchObject({ event_id: id, extra: { login: { username: "ada", password: M } } });
  expect(event.exception.values[0].value).toContain(MASKED_PATH);
  expect(event.exception.values[0].stacktrace.frames.length).toBeGreaterThan(0);
});

test("the bound values of a failed statement go, and the statement stays", async () => {
  const filter = new LogFilter([exactKey("params"), exactKey("parameters"), exactKey("detail")], {
    patterns: [/(?<=\nparams: )[^]*?(?=\n {4}at |$)/],
  });
  const client = new PGlite();
  const db = drizzle(client);
  await db.execute(sql`create table users (hash text unique)`);
  const insert = () => db.execute(sql`insert into users values (${`two\nlines ${SECRET}`})`);
  await insert();
  const error = await caught(insert());
  await client.close();
  for (const create of Object.values(loggers)) {
    expect(await outputOf(create, error)).toContain(SECRET);
    const output = await outputOf(create, error, filter);
    expect(output).not.toContain(SECRET);
    expect(output).toMatch(/insert into users values \(\$1\)[^]*duplicate key/);
  }
});
