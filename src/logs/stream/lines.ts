// From chunks of text or bytes to lines.

import { nextIndex } from "../../support/text.js";
import { logDecoder } from "./bytes.js";
import { isTooLong, MAX_SIZE } from "./size.js";

/** Takes a line, or `undefined` for one that is too long, and what ended it. */
type LineListener = (line: string | undefined, lineEnd: string) => void;

/**
 * Splits a log at each line feed, and the carriage return before one. A carriage return alone ends no
 * line, since `filterText` reads some values across it.
 */
export class Lines {
  readonly #onLine: LineListener;
  readonly #decode = logDecoder();
  #isAtStart = true;
  /** The line that has not ended yet. Of one that is too long, only the last character is kept. */
  #unfinished = "";
  #isTooLong = false;

  constructor(onLine: LineListener) {
    this.#onLine = onLine;
  }

  write(chunk: string | Uint8Array): void {
    if (chunk.length === 0) return;
    this.#split(
      typeof chunk === "string" ? this.#restOfBytes() + chunk : this.#decode(chunk, false),
    );
  }

  end(): void {
    this.#split(this.#restOfBytes());
    if (this.#unfinished !== "") this.#give(this.#unfinished, "");
  }

  #restOfBytes(): string {
    return this.#decode(NO_BYTES, true);
  }

  #split(text: string): void {
    let start = this.#isAtStart && text.startsWith("\ufeff") ? 1 : 0;
    this.#isAtStart &&= text === "";
    for (let end; (end = nextIndex(text, "\n", start)) < text.length; start = end + 1) {
      const line = this.#unfinished + text.slice(start, end);
      if (line[line.length - 1] === "\r") this.#give(line.slice(0, -1), "\r\n");
      else this.#give(line, "\n");
    }
    this.#unfinished += text.slice(start);
    if (this.#unfinished.length > MAX_SIZE + "\r".length) {
      this.#isTooLong = true;
      this.#unfinished = text.slice(-1);
    }
  }

  #give(line: string, lineEnd: string): void {
    this.#onLine(this.#isTooLong || isTooLong(line) ? undefined : line, lineEnd);
    this.#unfinished = "";
    this.#isTooLong = false;
  }
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
