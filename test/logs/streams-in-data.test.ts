import { Stream } from "node:stream";
import { expect, test } from "vitest";
import { ParameterFilter } from "../../src/index.js";
import { M, masked, S } from "../helpers/secrets.js";
import { log } from "../helpers/texts.js";

const text = `{"error":"expired","token":"${S}"}`;
const streamWith = (fields) => Object.assign(new Stream(), { raw: S }, fields);

test("a stream with a toJSON becomes what that gives, masked", () => {
  const stream = streamWith({ toJSON: () => ({ url: `/a?token=${S}`, text }) });
  expect(log.filter(stream)).toEqual({ url: `/a?token=${M}`, text: masked(text) });
});

test("a response keeps the body that was read into it, and a request does not", () => {
  expect(log.filter(streamWith({ statusCode: 401, body: text }))).toEqual({
    statusCode: 401,
    body: masked(text),
  });
  expect(log.filter(streamWith({ method: "POST", body: text }))).toEqual({ method: "POST" });
});

test("a toJSON that throws or gives the stream leaves the summary", () => {
  for (const toJSON of [
    () => JSON.parse("{"),
    function () {
      return this;
    },
  ]) {
    expect(log.filter(streamWith({ statusCode: 200, toJSON }))).toEqual({ statusCode: 200 });
  }
});

test("ParameterFilter reads no text, so it keeps to the summary", () => {
  const stream = streamWith({ statusCode: 401, body: text, toJSON: () => ({ text }) });
  expect(new ParameterFilter(["token"]).filter(stream)).toEqual({ statusCode: 401 });
});
