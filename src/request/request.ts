import { checkLimit } from "../core/arguments.js";
import { invalid, LimitError } from "../core/errors.js";
import type { PlainObject } from "../core/values.js";
import { mergeFields, parseForm, readInput } from "../query/form.js";
import type { ParseQueryOptions } from "../query/parser.js";
import { ByteCollector } from "./bytes.js";
import { parseJSONBody } from "./json.js";
import { decodeText, encodingOf, mediaTypeOf, parametersOf } from "./media.js";
import { multipartFields } from "./multipart.js";

export interface RequestOptions extends ParseQueryOptions {
  /** The parameters of the route, which override the query and the body. */
  routeParams?: object | undefined;
  /** The most bytes of body: 10 MiB by default. */
  maxBodySize?: number | undefined;
}

/** The fields of a request's body, query and route, each overriding the one before. */
export async function readRequest(request: Request, options: RequestOptions): Promise<PlainObject> {
  const { routeParams, maxBodySize = 10 * 1024 * 1024, maxLength = maxBodySize } = options;
  checkLimit(maxBodySize, "maxBodySize");
  if (typeof request?.headers?.get !== "function") {
    throw new TypeError("fromRequest reads a Fetch Request. Pass the one that your framework has.");
  }
  if (request.bodyUsed) {
    throw new TypeError(
      "fromRequest needs a request whose body is still unread. Call it before anything else reads the body.",
    );
  }
  const query = parseForm(new URL(request.url).search, options);
  const bytes = await readBytes(request, maxBodySize);
  const body = bytes.length > 0 ? parseBody(bytes, request.headers, { ...options, maxLength }) : {};
  return mergeFields(body, query, readInput(routeParams));
}

/** Reads the body, and stops as soon as it passes the limit. */
async function readBytes(request: Request, max: number): Promise<Uint8Array<ArrayBuffer>> {
  const reader = request.body?.getReader();
  const declared = Number(request.headers.get("content-length"));
  const collector = new ByteCollector();
  while (reader) {
    if (collector.length > max || declared > max) {
      reader.cancel().catch(() => {}); // Not awaited: a cloned body settles only with its twin.
      throw new LimitError("maxBodySize", max, 413);
    }
    const { done, value } = await reader.read();
    if (done) break;
    collector.append(value);
  }
  return collector.bytes;
}

function parseBody(bytes: Uint8Array<ArrayBuffer>, headers: Headers, options: ParseQueryOptions) {
  const compression = headers.get("content-encoding")?.toLowerCase() ?? "";
  if (compression !== "" && compression !== "identity") {
    throw invalid([], "the body has a Content-Encoding, which is not supported");
  }
  const contentType = headers.get("content-type") ?? "";
  const type = mediaTypeOf(contentType);
  const parameters = parametersOf(contentType);
  const charset = parameters.get("charset") ?? options.encoding ?? "utf-8";

  if (type === "application/json" || type.endsWith("+json")) {
    return parseJSONBody(decodeText(bytes, charset, []));
  }
  if (type === "application/x-www-form-urlencoded") {
    // A line end in a value is escaped, so a bare one at the end came from a file or a shell.
    const text = decodeText(bytes, charset, []).replace(/\r?\n$/, "");
    // Escapes in UTF-16 text stand for UTF-8 bytes, as the URL standard has it.
    const encoding = encodingOf(bytes, charset);
    return parseForm(text, {
      ...options,
      encoding: encoding.startsWith("utf-16") ? "utf-8" : encoding,
    });
  }
  if (type === "multipart/form-data") {
    return parseForm(multipartFields(bytes, parameters.get("boundary"), charset), options);
  }
  throw invalid([], "the body's Content-Type must be JSON, URL-encoded or multipart");
}
