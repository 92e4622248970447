// Requests and responses, of which a log gets a summary. Their other properties buffer raw protocol
// text, in which no key marks the secrets.

import { isFunction, propertyOf, type PlainObject } from "../../core/values.js";
import type { Masker } from "../masker.js";

export function isNodeStream(value: object): boolean {
  return isFunction(propertyOf(value, "pipe")) && Boolean(propertyOf(value, "_events"));
}

/** A Node request, response or socket as `{ method, url, statusCode, headers }`. */
export function copyStream(masker: Masker, stream: object): PlainObject {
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
export function copyFetchMessage(masker: Masker, message: object): PlainObject {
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
