import type { PlainObject } from "../../support/values.js";
import { formEncodingNamed } from "../../forms/encodings.js";
import { formParser } from "../../forms/form.js";
import type { ParseQueryOptions, Parser } from "../../forms/parser.js";
import { ByteList } from "../bytes.js";
import { MultipartReader } from "./reader.js";

/**
 * Makes a form of a multipart body. If the body has bytes that are not valid in its charset, it is
 * read again in the one that its field `_charset_` names (RFC 7578), which may be its last field.
 */
export class MultipartForm {
  readonly #boundary: string | undefined;
  readonly #options: ParseQueryOptions;
  readonly #parser: Parser;
  readonly #reader: MultipartReader;
  readonly #body = new ByteList();
  #ownEncoding: string | undefined;
  #hasGuessedName = false;
  #firstError: Error | undefined;

  constructor(boundary: string | undefined, charset: string, options: ParseQueryOptions) {
    this.#boundary = boundary;
    this.#options = options;
    this.#parser = formParser(options);
    this.#reader = new MultipartReader(
      boundary,
      charset,
      (name, value, isNameGuessed) => {
        if (name === "_charset_") this.#ownEncoding ??= formEncodingNamed(value);
        this.#hasGuessedName ||= isNameGuessed;
        this.#parser.add(name, value);
      },
      (error) => {
        this.#firstError ??= error;
        this.#parser.countField();
      },
    );
  }

  write(chunk: Uint8Array): void {
    this.#body.append(chunk);
    this.#reader.write(chunk);
  }

  end(): PlainObject {
    this.#reader.end();
    const hasBadBytes = this.#firstError !== undefined || this.#hasGuessedName;
    if (hasBadBytes && this.#ownEncoding) return this.#readAgain(this.#ownEncoding);
    if (this.#firstError) throw this.#firstError;
    return this.#parser.end();
  }

  #readAgain(encoding: string): PlainObject {
    const parser = formParser(this.#options);
    const reader = new MultipartReader(this.#boundary, encoding, (name, value) =>
      parser.add(name, value),
    );
    for (const piece of this.#body.pieces()) reader.write(piece);
    return parser.end();
  }
}
