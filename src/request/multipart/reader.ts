import { ByteList, CARRIAGE_RETURN } from "../bytes.js";
import { latin1Bytes, latin1Text } from "../charsets.js";
import { DelimiterFinder } from "./delimiters.js";
import { fieldOf, malformed, type Field } from "./part.js";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/**
 * Reads a `multipart/form-data` body (RFC 7578) as its chunks arrive, and hands over each field when
 * it is whole, so that limits hold early. `Response#formData` would read every part as UTF-8, and
 * replace bad bytes in silence.
 */
export class MultipartReader {
  readonly #boundary: string;
  readonly #charset: string;
  readonly #onField: (...field: Field) => void;
  readonly #onBadBytes: (error: Error) => void;
  readonly #finder: DelimiterFinder;
  #stage: "preamble" | "parts" | "epilogue" = "preamble";
  /** What has come since the last delimiter. */
  #section = new ByteList();
  #markLength = 0;

  constructor(
    boundary: string | undefined,
    charset: string,
    onField: (...field: Field) => void,
    onBadBytes = (error: Error): void => {
      throw error;
    },
  ) {
    if (!boundary) throw malformed("has no boundary in its Content-Type");
    this.#boundary = boundary;
    this.#charset = charset;
    this.#onField = onField;
    this.#onBadBytes = onBadBytes;
    this.#finder = new DelimiterFinder(latin1Bytes(boundary));
  }

  write(chunk: Uint8Array): void {
    let start = this.#afterMark(chunk);
    while (start < chunk.length) {
      const delimiter = this.#stage === "epilogue" ? undefined : this.#finder.next(chunk, start);
      this.#section.append(chunk.subarray(start, delimiter?.end));
      if (!delimiter) return;
      this.#endSection(this.#section.length - delimiter.length);
      this.#stage = delimiter.isLast ? "epilogue" : "parts";
      start = delimiter.end;
    }
  }

  end(): void {
    if (this.#stage === "preamble") {
      throw malformed(
        "has no first or closing boundary; each must be as in its Content-Type, in ASCII, on a line that ends with CRLF",
      );
    }
    if (this.#stage === "parts") throw malformed("ends before its closing boundary");
    const epilogue = latin1Text(this.#section.joined());
    const beforeBoundary = epilogue.slice(0, Math.max(0, epilogue.indexOf(`--${this.#boundary}`)));
    if (PART_HEADER.test(epilogue) || beforeBoundary.trim() !== "") {
      throw malformed("has parts after its closing boundary");
    }
  }

  /** Ends the section, which without its delimiter has this length. */
  #endSection(length: number): void {
    const section = this.#section;
    this.#section = new ByteList();
    if (this.#stage === "parts") {
      const end = section.joined(length - 1, length)[0] === CARRIAGE_RETURN ? length - 1 : length;
      const field = fieldOf(section, end, this.#charset);
      if (field instanceof Error) this.#onBadBytes(field);
      else this.#onField(...field);
    } else if (PART_HEADER.test(latin1Text(section.joined()))) {
      throw malformed("has parts before its first proper boundary");
    }
  }

  /** Where a chunk starts, after whatever it has of a byte-order mark at the body's start. */
  #afterMark(chunk: Uint8Array): number {
    let at = 0;
    if (this.#stage !== "preamble" || this.#section.length > 0) return at;
    for (; at < chunk.length && chunk[at] === BYTE_ORDER_MARK[this.#markLength]; at++)
      this.#markLength++;
    return at;
  }
}

/** Text around the parts is ignored, so a part there would be lost. */
const PART_HEADER = /^content-disposition[ \t]*:/im;
