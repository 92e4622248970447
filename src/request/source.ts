// The two kinds of request, behind one interface.

import { invalid } from "../core/errors.js";
import { nextIndex } from "../core/text.js";
import { isArray, isFunction, isObject, propertyOf } from "../core/values.js";
import { bytesOf } from "./bytes.js";
import { decodeText, latin1Bytes } from "./charsets.js";

/** A Node `IncomingMessage`, its HTTP/2 twin, or a framework's subclass, such as Express's `req`. */
export interface NodeRequest extends AsyncIterable<unknown> {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly url?: string | undefined;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEncoding?: string | null;
  /** What a router has found in the path. */
  readonly params?: unknown;
  /** What a middleware has read. */
  readonly body?: unknown;
}

export interface Source {
  /** The URL's query string. */
  query(): string;
  readonly routeParams: unknown;
  /** A header by its name in lower case; empty if there is none. */
  header(name: string): string;
  /** What has been read of the body already; `""` for none; `undefined` if the stream has all of it. */
  bodyReadBefore(): unknown;
  /** The stream's chunks. To stop early leaves the connection open for the answer. */
  chunks(): AsyncIterable<Uint8Array>;
}

export function sourceOf(request: Request | NodeRequest): Source {
  if (isFetchRequest(request)) return fetchSource(request);
  if (isObject(request) && isObject(request.headers) && Symbol.asyncIterator in request) {
    return nodeSource(request);
  }
  throw new TypeError(
    "fromRequest and fromBody read a Fetch Request or a Node request. Pass the one that your framework has, such as req, request.raw, ctx.req or c.req.raw.",
  );
}

function isFetchRequest(request: unknown): request is Request {
  const headers = isObject(request) ? propertyOf(request, "headers") : undefined;
  return isObject(headers) && isFunction(propertyOf(headers, "get"));
}

function usedUp(): TypeError {
  return new TypeError(
    "fromRequest and fromBody need a request whose body is still unread. Call one of them before anything else reads the body, or pass what was read as the option body.",
  );
}

function fetchSource(request: Request): Source {
  return {
    query: () => new URL(request.url).search,
    routeParams: undefined,
    header: (name) => request.headers.get(name) ?? "",
    bodyReadBefore() {
      if (request.bodyUsed) throw usedUp();
      // Merely to read `body` has some servers start its stream, which they can then no longer discard.
      return request.method === "GET" || request.method === "HEAD" ? "" : undefined;
    },
    chunks: () => chunksOf(request.body),
  };
}

/** The chunks of a web stream, which not every browser can iterate by itself. */
export async function* chunksOf(
  stream: ReadableStream<Uint8Array> | null,
): AsyncGenerator<Uint8Array> {
  if (!stream) return;
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {}); // Not awaited: a cloned body settles only with its twin.
  }
}

function nodeSource(request: NodeRequest): Source {
  return {
    query: () => queryIn(request.url ?? ""),
    routeParams: request.params,
    header(name) {
      const value = request.headers[name] ?? "";
      return isArray(value) ? value.join(", ") : String(value);
    },
    bodyReadBefore() {
      if (!request.readableEnded && !request.readableDidRead) return undefined;
      if (request.body !== undefined) return request.body;
      // A stream that has ended without giving anything had no body to lose.
      if (request.readableDidRead === false) return "";
      throw usedUp();
    },
    chunks: () => nodeChunks(request),
  };
}

/** Node gives a character for each byte of the target, which a client may have left unescaped. */
function queryIn(target: string): string {
  const [query = ""] = /\?.*/s.exec(target.slice(0, nextIndex(target, "#", 0))) ?? [];
  const isRawBytes = /[\x80-\xff]/.test(query) && !/[\u0100-\uffff]/.test(query);
  return (isRawBytes ? decodeText(latin1Bytes(query), "utf-8") : undefined) ?? query;
}

/** Leaving a `for await` over the request itself would destroy it, so this takes each step by hand. */
async function* nodeChunks(request: NodeRequest): AsyncGenerator<Uint8Array> {
  if (request.readableEncoding) {
    throw new TypeError(
      "fromRequest and fromBody read the body as bytes. Do not call setEncoding on the request.",
    );
  }
  const iterator = request[Symbol.asyncIterator]();
  const next = () =>
    iterator.next().catch((cause: unknown) => {
      throw Object.assign(invalid([], "the request ended before its body did"), { cause });
    });
  try {
    for (let step = await next(); !step.done; step = await next()) {
      yield bytesOf(step.value) ?? new TextEncoder().encode(String(step.value));
    }
  } finally {
    discardRest(iterator).catch(() => {});
  }
}

/** Many clients read the answer only once they have sent all of the body. */
async function discardRest(iterator: AsyncIterator<unknown>): Promise<void> {
  let step = await iterator.next();
  while (!step.done) step = await iterator.next();
}
