// From chunks of text or bytes to lines.

import { nextIndex } from "../../support/text.js";
import { logDecoder } from "./bytes.js";
import { isTooLong, MAX_SIZE } from "./size.js";

/** Takes a line, or `undefined` for one that is too long, and what ended it. */
type LineListener = (line: string | undefined, lineEnd: string) => void;

/**
 * Splits a text at each line feed, and the carriage return before one, and gives what follows the last.
 * A carriage return alone ends no line, since `filterText` reads some values across it.
 */
export function forEachLine(text: string, fn: (line: string, lineEnd: string) => void): string {
  let start = 0;
  for (let end; (end = nextIndex(text, "\n", start)) < text.length; start = end + 1) {
    if (end > start && text[end - 1] === "\r") fn(text.slice(start, end - 1), "\r\n");
    else fn(text.slice(start, end), "\n");
  }
  return text.slice(start);
}

/** Splits a log into lines, wherever its chunks are cut. */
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
    const start = this.#isAtStart && text.startsWith("\ufeff") ? 1 : 0;
    this.#isAtStart &&= text === "";
    // Only a text with a line feed is joined to the unfinished line, which may be very long.
    if (text.includes("\n"))
      this.#unfinished = forEachLine(this.#unfinished + text.slice(start), this.#give);
    else this.#unfinished += text.slice(start);
    if (this.#unfinished.length > MAX_SIZE + "\r".length) {
      this.#isTooLong = true;
      this.#unfinished = text.slice(-1);
    }
  }

  readonly #give = (line: string, lineEnd: string): void => {
    this.#onLine(this.#isTooLong || isTooLong(line) ? undefined : line, lineEnd);
    this.#unfinished = "";
    this.#isTooLong = false;
  };
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
