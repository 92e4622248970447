// Requests and responses, of which a log gets a summary. Their other properties buffer raw protocol
// text, in which no key marks the secrets.

import { attempt } from "../../support/attempt.js";
import {
  isArray,
  isFunction,
  isPlain,
  propertyOf,
  type PlainObject,
} from "../../support/values.js";
import { read } from "../safely.js";
import type { MaskerLike } from "./masker-like.js";

export function isNodeStream(value: object): boolean {
  return isFunction(propertyOf(value, "pipe")) && Boolean(propertyOf(value, "_events"));
}

/**
 * A Node stream as its summary. Where text is read too, it may say more: what its `toJSON` gives, as
 * superagent's response does, or the `body` that a client has read into a response.
 */
export function copyStream(masker: MaskerLike, stream: object): unknown {
  if (!masker.readsText) return summaryOf(masker, stream);
  const toJSON = propertyOf(stream, "toJSON");
  const json = isFunction(toJSON) ? attempt(() => toJSON.call(stream), stream) : stream;
  if (json !== stream) return masker.visit(json);
  const summary = summaryOf(masker, stream);
  const body = propertyOf(stream, "statusCode") ? read(stream, "body") : undefined;
  const isReadable = typeof body === "string" || isPlain(body) || isArray(body);
  return isReadable ? { ...summary, body: masker.field("body", body) } : summary;
}

/** A Node request, response or socket as `{ method, url, statusCode, headers }`. */
function summaryOf(masker: MaskerLike, stream: object): PlainObject {
  const method = propertyOf(stream, "method");
  // An outgoing request has a `path` in place of a `url`, and a method for its headers.
  const target = propertyOf(stream, "url") || (method && propertyOf(stream, "path"));
  const getHeaders = propertyOf(stream, "getHeaders");
  const headers =
    propertyOf(stream, "headers") ?? (isFunction(getHeaders) ? getHeaders.call(stream) : undefined);
  return {
    method: masker.field("method", method),
    url: target ? masker.urlField(String(target)) : masker.field("url", undefined),
    statusCode: masker.field("statusCode", propertyOf(stream, "statusCode")),
    headers: masker.field("headers", headers),
  };
}

/**
 * A Fetch `Request` or `Response` as `{ method, url, status, headers }`, as far as it has them.
 * Logging one must not show more for having filtered it, so `SENSITIVE_KEYS` always apply.
 */
export function copyFetchMessage(masker: MaskerLike, message: object): PlainObject {
  const summary: PlainObject = {};
  for (const key of ["method", "url", "status", "headers"]) {
    const value = propertyOf(message, key);
    if (value === undefined || value === "") continue;
    summary[key] = masker.withSensitiveKeys(() =>
      key === "url" ? masker.urlField(String(value)) : masker.field(key, value),
    );
  }
  return summary;
}
