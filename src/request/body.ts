// From a body, in any state, to its fields.

import { invalid } from "../support/errors.js";
import { isPlain, type PlainObject } from "../support/values.js";
import { withNestedNames } from "../forms/flat-names.js";
import { parseForm } from "../forms/form.js";
import { readInput } from "../forms/input.js";
import { ownEncodingOf, type ParseQueryOptions } from "../forms/parser.js";
import { ByteList } from "./bytes.js";
import { decodeText, encodingOf, latin1Text, notValidIn, withoutMark } from "./charsets.js";
import { parseJSONBody, type JSONFields } from "./json.js";
import { contentTypeOf, type ContentType } from "./media.js";
import { MultipartForm } from "./multipart/form.js";
import { withUploads, type Upload } from "./uploads.js";

const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

/** How an object or a list of them starts in JSON. No form's encoder leaves a quote unescaped. */
const JSON_START = /^\s*(?:\[\s*)?\{\s*["}]/;

/** Takes a body's chunks, and then gives its fields. */
interface ChunkReader {
  write(chunk: Uint8Array): void;
  end(): PlainObject;
}

interface BodyParserOptions extends ParseQueryOptions {
  readonly maxBodySize: number;
}

/** Reads the body that a Content-Type describes. */
export class BodyParser {
  readonly #header: string;
  readonly #options: BodyParserOptions;
  readonly #jsonFields: JSONFields;
  #parsedHeader: ContentType | undefined;

  constructor(contentType: string, options: BodyParserOptions, jsonFields: JSONFields) {
    this.#header = contentType;
    this.#options = options;
    this.#jsonFields = jsonFields;
  }

  get isForm(): boolean {
    return this.#type === URL_ENCODED || this.#type === MULTIPART;
  }

  async fromChunks(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): Promise<PlainObject> {
    let reader: ChunkReader | undefined;
    for await (const chunk of chunks) {
      if (chunk.length === 0) continue;
      reader ??=
        this.#type === MULTIPART ? this.#multipartReader(this.#charset) : this.#textReader();
      reader.write(chunk);
    }
    return reader?.end() ?? {};
  }

  /** From text that a framework has decoded. */
  fromText(text: string): PlainObject {
    if (text === "") return {};
    if (this.#type !== MULTIPART) {
      return this.#parseText(withoutMark(text), encodingOf(new Uint8Array(), this.#charset));
    }
    const reader = this.#multipartReader("utf-8");
    reader.write(new TextEncoder().encode(text));
    return reader.end();
  }

  /** From data that a framework has parsed, and the files that it has taken out. */
  fromData(data: unknown, uploads: Upload[]): PlainObject {
    if (data === null && !this.#isJSON) return {};
    if (!this.isForm) return this.#jsonFields(data);
    if (!isPlain(data)) return readInput(data);
    if (Object.keys(data).some((name) => JSON_START.test(name))) throw jsonAsForm();
    return withUploads(withNestedNames(data, this.#options), uploads, this.#options);
  }

  #multipartReader(charset: string): ChunkReader {
    return new MultipartForm(this.#contentType.parameters.get("boundary"), charset, this.#options);
  }

  #textReader(): ChunkReader {
    const collected = new ByteList();
    return {
      write: (chunk) => collected.append(chunk),
      end: () => {
        if (!this.#isJSON && !this.isForm) throw unknownType();
        const bytes = collected.joined();
        let charset = this.#charset;
        let text = decodeText(bytes, charset);
        if (text === undefined && this.isForm) {
          charset = ownEncodingOf(latin1Text(bytes)) ?? charset;
          text = decodeText(bytes, charset);
        }
        const encoding = encodingOf(bytes, charset);
        if (text === undefined) throw invalid([], `the body ${notValidIn(encoding)}`);
        return this.#parseText(text, encoding);
      },
    };
  }

  #parseText(text: string, encoding: string): PlainObject {
    if (this.#isJSON) return this.#jsonFields(parseJSONBody(text, this.#options.maxBodySize));
    if (this.#type !== URL_ENCODED) throw unknownType();
    if (JSON_START.test(text)) throw jsonAsForm();
    return parseForm(withoutLastLineEnds(text), {
      ...this.#options,
      // Escapes in UTF-16 text stand for UTF-8 bytes, as the URL standard has it.
      encoding: encoding.startsWith("utf-16") ? "utf-8" : encoding,
    });
  }

  /** It is read only for a body that has something in it, since an empty one is never an error. */
  get #contentType(): ContentType {
    return (this.#parsedHeader ??= contentTypeOf(this.#header));
  }

  get #type(): string {
    return this.#contentType.type;
  }

  get #charset(): string {
    return this.#contentType.parameters.get("charset") || (this.#options.encoding ?? "utf-8");
  }

  get #isJSON(): boolean {
    return this.#type === "application/json" || this.#type.endsWith("+json");
  }
}

/** A line end in a value is escaped, so blank text with one at the end came from a file or a shell. */
function withoutLastLineEnds(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\r\n".includes(text.charAt(end - 1))) end--;
  return /[\r\n]/.test(text.slice(end)) ? text.slice(0, end) : text;
}

function unknownType(): Error {
  return invalid([], "the body's Content-Type must be JSON, URL-encoded or multipart");
}

function jsonAsForm(): Error {
  return invalid(
    [],
    `the body is JSON, but its Content-Type is ${URL_ENCODED}; send it as application/json`,
  );
}
