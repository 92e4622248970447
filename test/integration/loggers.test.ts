import { Writable } from "node:stream";
import { inspect } from "node:util";
import axios from "axios";
import { ParameterFilter, SENSITIVE_KEYS } from "keyed-collections";
import pino from "pino";
import { beforeAll, describe, expect, test } from "vitest";
import winston from "winston";
import { listen } from "./support.js";

// As in `docs/loggers.md`.
const filter = new ParameterFilter([
  ...SENSITIVE_KEYS,
  /(^|\.)config\.data$/,
  (key, value) => /url$/i.test(key) && typeof value === "string" && filter.filterUrl(value),
]);

const loggers = {
  pino(stream) {
    const logger = pino({ formatters: { log: (object) => filter.filter(object) } }, stream);
    return (fields) => logger.error(fields, "failed");
  },
  winston(stream) {
    const { format, transports } = winston;
    const masked = format((info) => filter.filter(info));
    const errors = (_, value) =>
      value instanceof Error
        ? {
            ...value,
            name: value.name,
            message: value.message,
            stack: value.stack,
            cause: value.cause,
          }
        : value;
    const logger = winston.createLogger({
      format: format.combine(masked(), format.json({ replacer: errors })),
      transports: [new transports.Stream({ stream })],
    });
    return (fields) => logger.error("failed", fields);
  },
};

const PATH = "/pay?access_token=SECRET&page=2";
const headers = { authorization: "Bearer SECRET", cookie: "sid=SECRET", "x-request-id": "r1" };
const caught = (promise) => promise.then(expect.unreachable, (error) => error);
let request;
let failures;

beforeAll(async () => {
  const server = await listen((req, res) => {
    if (req.url.includes("hangup")) return req.socket.destroy();
    request = req;
    res
      .writeHead(401, { "set-cookie": "sid=SECRET", "content-type": "application/json" })
      .end('{"token":"SECRET"}');
  });
  const config = { headers, params: { api_key: "SECRET" }, proxy: false };
  const auth = { username: "ada", password: "SECRET" };
  failures = {
    "a failed fetch": await caught(fetch(`${server.url}${PATH}&hangup`, { headers })),
    "an aborted fetch": await caught(
      fetch(server.url + PATH, { headers, signal: AbortSignal.abort() }),
    ),
    "an Axios 401": await caught(axios.post(server.url + PATH, auth, config)),
    "an Axios hang-up": await caught(
      axios.post(`${server.url}${PATH}&hangup`, auth, { ...config, auth }),
    ),
  };
  return server.close;
});

describe.each(Object.entries(loggers))("%s", (_, create) => {
  async function line(fields) {
    const text = await new Promise((resolve) =>
      create(new Writable({ write: (chunk) => resolve(`${chunk}`) }))(fields),
    );
    expect(text).not.toContain("SECRET");
    return JSON.parse(text);
  }

  test("a request's headers and URL", async () => {
    const logged = await line({ headers: request.headers, url: request.url, request });
    for (const part of [logged, logged.request]) {
      expect(part.headers).toMatchObject({
        authorization: "[FILTERED]",
        cookie: "[FILTERED]",
        "x-request-id": "r1",
      });
      expect(part.url).toBe("/pay?access_token=[FILTERED]&page=2&api_key=[FILTERED]");
    }
  });

  test.each(["a failed fetch", "an aborted fetch", "an Axios 401", "an Axios hang-up"])(
    "%s",
    async (name) => {
      const error = failures[name];
      const { err } = await line({ err: error });
      expect([error.name, error.constructor.name]).toContain(err.type ?? err.name);
      // pino appends the causes.
      expect(err.message.startsWith(error.message)).toBe(true);
      expect(err.stack.startsWith(error.stack)).toBe(true);
    },
  );
});

test("an Axios error is full of secrets, and its copy has none at any depth", () => {
  const everything = (value) =>
    inspect(value, { depth: null, showHidden: true, maxStringLength: null });
  for (const error of [failures["an Axios 401"], failures["an Axios hang-up"]]) {
    expect(everything(error)).toContain("SECRET");
    const copy = filter.filter(error);
    expect(everything(copy) + JSON.stringify(copy)).not.toContain("SECRET");
    expect(axios.isAxiosError(copy)).toBe(true);
  }
});
