// The generator: it reads the source, and gives what is masked after each chunk.

import { bytesOf } from "../../support/bytes.js";
import { isFunction, isObject, propertyOf, tagOf } from "../../support/values.js";
import { chunksOf } from "../../support/web-streams.js";
import type { Blocks } from "./blocks.js";
import { Lines } from "./lines.js";

/** A larger chunk is read in parts of this length, so that its text is never all in memory. */
const PART_LENGTH = 64 * 1024;

type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** It is no generator itself, so that a wrong argument throws at the call. */
export function filterStream(
  chunks: unknown,
  blocks: Blocks,
): AsyncGenerator<string, void, undefined> {
  if (isReadline(chunks)) {
    throw new TypeError(
      "filterStream needs the line ends, which readline removes. Pass the stream that readline reads.",
    );
  }
  if (isSource(chunks)) return masked(chunks, blocks);
  if (isWebStream(chunks)) return masked(chunksOf(chunks), blocks);
  throw new TypeError(
    "filterStream reads an iterable of text or bytes, such as a stream. For one text, use filterText.",
  );
}

async function* masked(source: Source, blocks: Blocks): AsyncGenerator<string, void, undefined> {
  const lines = new Lines((line, lineEnd) => blocks.add(line, lineEnd));
  const errors: unknown[] = [];
  for await (const part of partsOf(source, (error) => errors.push(error))) {
    lines.write(part);
    const text = blocks.take();
    if (text !== "") yield text;
  }
  lines.end();
  blocks.release();
  const rest = blocks.take();
  if (rest !== "") yield rest;
  if (errors.length > 0) throw errors[0];
}

/** Ends where the source fails. An error that the consumer throws in never comes here. */
async function* partsOf(source: Source, onError: (error: unknown) => void) {
  try {
    for await (const chunk of source) {
      const whole = typeof chunk === "string" ? chunk : checkedBytes(chunk);
      for (let start = 0; start < whole.length; start += PART_LENGTH) {
        const end = start + PART_LENGTH;
        yield typeof whole === "string" ? whole.slice(start, end) : whole.subarray(start, end);
      }
    }
  } catch (error) {
    onError(error);
  }
}

function checkedBytes(chunk: unknown): Uint8Array {
  const bytes = bytesOf(chunk);
  if (bytes) return bytes;
  throw new TypeError(
    `A chunk for filterStream must be text or bytes, not ${tagOf(chunk)}. Pass a stream or an array of them.`,
  );
}

function isSource(value: unknown): value is Source {
  return (
    typeof value === "string" ||
    hasMethod(value, Symbol.asyncIterator) ||
    hasMethod(value, Symbol.iterator)
  );
}

/** Its lines would run together, and hide a secret's name inside a longer word. */
function isReadline(value: unknown): boolean {
  return hasMethod(value, "question") && hasMethod(value, "setPrompt");
}

function isWebStream(value: unknown): value is ReadableStream<unknown> {
  return hasMethod(value, "getReader");
}

function hasMethod(value: unknown, name: PropertyKey): boolean {
  return isObject(value) && isFunction(propertyOf(value, name));
}
