import { checkLimit } from "../support/arguments.js";
import { bytesOf } from "../support/bytes.js";
import { LimitError } from "../support/errors.js";
import { MAX_BODY_SIZE } from "../support/json.js";
import { isBlob, type PlainObject } from "../support/values.js";
import type { KnownOptions } from "../support/warnings.js";
import { mergeFields, parseForm } from "../forms/form.js";
import { readInput } from "../forms/input.js";
import { isPairs, PARSE_QUERY_OPTIONS, type ParseQueryOptions } from "../forms/parser.js";
import { BodyParser } from "./body.js";
import { inflated } from "./inflate.js";
import { anyJSONFields, objectFields, type JSONFields } from "./json.js";
import { sourceOf, type NodeRequest, type Source } from "./source.js";

export interface BodyOptions extends ParseQueryOptions {
  /**
   * The body, if you or a framework have read it already: as data, text or bytes. It is used in
   * place of the request's stream, and is never decompressed.
   */
  body?: unknown;
  /**
   * The most bytes of body, before and after it is decompressed. More is a `LimitError` with status
   * 413. The default is 10 MiB.
   */
  maxBodySize?: number | undefined;
}

export interface RequestOptions extends BodyOptions {
  /**
   * What a router found in the path, such as `{ id: "7" }`. It overrides the query string and the
   * body. For a Node request, the default is its `params`.
   */
  routeParams?: object | undefined;
}

export const BODY_OPTIONS: KnownOptions<BodyOptions> = {
  ...PARSE_QUERY_OPTIONS,
  body: "value",
  maxBodySize: "value",
};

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
  const source = sourceOf(request);
  const queryString = parseForm(source.queryString(), options);
  const { fields, isParsedForm } = await readBody(source, options, objectFields);
  const route = readInput(options.routeParams ?? source.routeParams);
  return { fields: mergeFields(fields, queryString, route), isParsedForm };
}

/** The fields of a request's body, which nothing in its URL can override. */
export async function readBodyAlone(
  request: Request | NodeRequest,
  options: BodyOptions,
): Promise<RequestFields> {
  const { fields, isParsedForm } = await readBody(sourceOf(request), options, anyJSONFields);
  return { fields: mergeFields(fields), isParsedForm };
}

async function readBody(
  source: Source,
  options: BodyOptions,
  jsonFields: JSONFields,
): Promise<RequestFields> {
  const { maxBodySize: max = MAX_BODY_SIZE, maxLength = max } = options;
  checkLimit(max, "maxBodySize");
  const formOptions = { ...options, maxLength, maxBodySize: max };
  const parser = new BodyParser(source.header("content-type"), formOptions, jsonFields);
  const given = options.body === undefined ? source.bodyReadBefore() : options.body;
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
    fields = parseForm(given, formOptions);
  } else {
    return { fields: parser.fromData(given, source.uploads()), isParsedForm: parser.isForm };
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
