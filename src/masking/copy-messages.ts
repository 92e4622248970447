// Requests and responses, of which a log gets a summary. Their other properties buffer raw protocol
// text, in which no key marks the secrets.

import { isFunction, propertyOf, type PlainObject } from "../core/values.js";
import { copyFields } from "./copy-containers.js";
import type { Masker } from "./masker.js";

export function isNodeStream(value: object): boolean {
  return isFunction(propertyOf(value, "pipe")) && Boolean(propertyOf(value, "_events"));
}

/** A Node request, response or socket as `{ method, url, statusCode, headers }`. */
export function copyStream(masker: Masker, stream: object): PlainObject {
  const method = propertyOf(stream, "method");
  // An outgoing request has a `path` in place of a `url`, and a method for its headers.
  const target = propertyOf(stream, "url") || (method && propertyOf(stream, "path"));
  const getHeaders = propertyOf(stream, "getHeaders");
  return copyFields(masker, {
    method,
    url: target ? masker.url(target) : undefined,
    statusCode: propertyOf(stream, "statusCode"),
    headers:
      propertyOf(stream, "headers") ??
      (isFunction(getHeaders) ? getHeaders.call(stream) : undefined),
  });
}
