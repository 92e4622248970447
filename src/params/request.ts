import { demand, demandLimits } from "../core/arguments.js";
import { LimitError } from "../core/errors.js";
import { isPlain, type PlainObject } from "../core/values.js";
import { invalid } from "../query/nest.js";
import { combineFor, type ParseQueryOptions } from "../query/parse-query.js";
import { parseForm, readInput } from "./fields.js";
import { decodeText, encodingOf, headerParameter } from "./media.js";
import { multipartFields } from "./multipart.js";

export interface RequestOptions extends ParseQueryOptions {
  /** The parameters of the route, which override the query and the body. */
  routeParams?: object | undefined;
  /** The most bytes of body: 10 MiB by default. */
  maxBodySize?: number | undefined;
}

/** The fields of a request's body, query and route, each overriding the one before. */
export async function readRequest(request: Request, options: RequestOptions): Promise<PlainObject> {
  const { routeParams, maxBodySize = 10 << 20, maxLength = maxBodySize } = options;
  demandLimits({ maxBodySize });
  demand(typeof request?.headers?.get === "function", "a Fetch Request");
  demand(!request.bodyUsed, "a request whose body is still unread");
  const query = parseForm(new URL(request.url).search, options, combineFor(options));
  const bytes = await readBytes(request, maxBodySize);
  const body = bytes.length ? parseBody(bytes, request.headers, { ...options, maxLength }) : {};
  return { ...body, ...query, ...readInput(routeParams) };
}

/** Reads the body, and stops as soon as it passes the limit. */
async function readBytes(request: Request, max: number): Promise<Uint8Array<ArrayBuffer>> {
  const reader = request.body?.getReader();
  const declared = Number(request.headers.get("content-length"));
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    if (size > max || declared > max) {
      reader.cancel().catch(() => {}); // Not awaited: a cloned body settles only with its twin.
      throw new LimitError("maxBodySize", max, 413);
    }
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.length;
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

function parseBody(bytes: Uint8Array<ArrayBuffer>, headers: Headers, options: ParseQueryOptions) {
  if (!/^(identity)?$/i.test(headers.get("content-encoding") ?? "")) {
    throw invalid([], "the body has a Content-Encoding, which is not supported");
  }
  const contentType = headers.get("content-type") ?? "";
  const type = contentType.split(";", 1)[0]!.trim().toLowerCase();
  const charset = headerParameter(contentType, "charset") ?? options.encoding ?? "utf-8";

  if (/^application\/json$|\+json$/.test(type)) return parseJSON(decodeText(bytes, charset, []));
  if (type === "application/x-www-form-urlencoded") {
    // A line end in a value is escaped, so a bare one at the end came from a file or a shell.
    const text = decodeText(bytes, charset, []).replace(/\r?\n$/, "");
    // Escapes in UTF-16 text stand for UTF-8 bytes, as the URL standard has it.
    const encoding = encodingOf(bytes, charset).replace(/^utf-16.*/, "utf-8");
    return parseForm(text, { ...options, encoding }, combineFor(options));
  }
  if (type === "multipart/form-data") {
    const fields = multipartFields(bytes, headerParameter(contentType, "boundary"), charset);
    return parseForm(fields, options, combineFor(options));
  }
  throw invalid([], "the body's Content-Type must be JSON, URL-encoded or multipart");
}

function parseJSON(text: string): PlainObject {
  let body: unknown;
  try {
    body = text.trim() ? JSON.parse(text) : null;
  } catch {
    throw invalid([], "the body is not valid JSON"); // The parser's own message quotes the body.
  }
  if (body !== null && !isPlain(body)) throw invalid([], "the JSON body must be an object");
  return body ?? {};
}
