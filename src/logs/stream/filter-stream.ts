// The generator: it reads the source, and gives what is masked after each chunk.

import { bytesOf } from "../../support/bytes.js";
import { define, tagOf } from "../../support/values.js";
import type { Blocks } from "./blocks.js";
import { Lines } from "./lines.js";
import { sourceOf, type Source } from "./source.js";

/** A larger chunk is read in parts of this length, so that its text is never all in memory. */
const PART_LENGTH = 64 * 1024;

type MaskedText = AsyncGenerator<string, void, undefined>;

/** It is no generator itself, so that a wrong argument throws at the call. */
export function filterStream(chunks: unknown, blocks: Blocks): MaskedText {
  const source = sourceOf(chunks);
  const generator = masked(source, blocks);
  // A generator's own `return` and `throw` wait behind a pending `next`, and before the first one
  // they run no `finally`. So these close the source first, which also ends that wait.
  const closing =
    <T>(end: (argument: T) => Promise<unknown>) =>
    (argument: T) => {
      const closed = source.close();
      return end(argument).finally(() => closed);
    };
  define(generator, "return", closing(generator.return.bind(generator)));
  define(generator, "throw", closing(generator.throw.bind(generator)));
  return generator;
}

async function* masked(source: Source, blocks: Blocks): MaskedText {
  const lines = new Lines((line, lineEnd) => blocks.add(line, lineEnd));
  const errors: unknown[] = [];
  try {
    for await (const part of partsOf(source, (error) => errors.push(error))) {
      lines.write(part);
      const text = blocks.take();
      if (text !== "") yield text;
    }
    // The consumer has stopped, and what is held may be cut off in the middle of a secret.
    if (source.isClosed) return;
  } finally {
    await source.close();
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
