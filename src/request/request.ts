import { checkLimit } from "../core/arguments.js";
import { LimitError } from "../core/errors.js";
import { isBlob, type PlainObject } from "../core/values.js";
import { mergeFields, parseForm } from "../forms/form.js";
import { readInput } from "../forms/input.js";
import { isPairs, type ParseQueryOptions } from "../forms/parser.js";
import { BodyParser } from "./body.js";
import { bytesOf } from "./bytes.js";
import { inflated } from "./inflate.js";
import { sourceOf, type NodeRequest, type Source } from "./source.js";

export interface RequestOptions extends ParseQueryOptions {
  /** The parameters of the route, which override the query string and the body. A Node request's `params` by default. */
  routeParams?: object | undefined;
  /** What a framework has read already: data, text or bytes. It is used in place of the stream. */
  body?: unknown;
  /** The most bytes of body, before and after it is inflated: 10 MiB by default. */
  maxBodySize?: number | undefined;
}

export interface RequestFields {
  readonly fields: PlainObject;
  /** Whether a framework parsed them from a form, so that an array stands for repeats. */
  readonly isParsedForm: boolean;
}

/** The fields of a request's body, query string and route, each overriding the one before. */
export async function readRequest(
  request: Request | NodeRequest,
  options: RequestOptions,
): Promise<RequestFields> {
  const { maxBodySize = 10 * 1024 * 1024, maxLength = maxBodySize } = options;
  checkLimit(maxBodySize, "maxBodySize");
  const source = sourceOf(request);
  const given = options.body === undefined ? source.bodyReadBefore() : options.body;
  const query = parseForm(source.query, options);
  const { fields, isParsedForm } = await readBody(source, given, maxBodySize, {
    ...options,
    maxLength,
  });
  const route = readInput(options.routeParams ?? source.routeParams);
  return { fields: mergeFields(fields, query, route), isParsedForm };
}

async function readBody(
  source: Source,
  given: unknown,
  max: number,
  options: ParseQueryOptions,
): Promise<RequestFields> {
  const parser = new BodyParser(source.header("content-type"), options);
  const bytes = bytesOf(isBlob(given) ? await given.arrayBuffer() : given);
  let fields: PlainObject;
  if (given === undefined) {
    fields = await parser.fromChunks(streamOf(source, max));
  } else if (bytes) {
    checkSize(bytes.length, max);
    fields = await parser.fromChunks([bytes]);
  } else if (typeof given === "string") {
    checkSize(given.length, max);
    fields = parser.fromText(given);
  } else if (isPairs(given)) {
    fields = parseForm(given, options);
  } else {
    return { fields: parser.fromData(given), isParsedForm: parser.isForm };
  }
  return { fields, isParsedForm: false };
}

/** The body's bytes, inflated. It stops as soon as they pass the limit. */
function streamOf(source: Source, max: number): AsyncIterable<Uint8Array> {
  // A body that nobody has begun to read is the server's to discard.
  checkSize(Number(source.header("content-length")), max);
  const sent = limited(source.chunks(), max);
  const plain = inflated(sent, source.header("content-encoding"));
  return plain === sent ? sent : limited(plain, max);
}

async function* limited(
  chunks: AsyncIterable<Uint8Array>,
  max: number,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkSize(size, max);
    yield chunk;
  }
}

function checkSize(size: number, max: number): void {
  if (size > max) throw new LimitError("maxBodySize", max, 413);
}
