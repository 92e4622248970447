// Bodies with a Content-Encoding.

import { invalid } from "../support/errors.js";
import { chunksOf } from "../support/web-streams.js";
import { ByteList } from "./bytes.js";

/** Some runtimes inflate all of a chunk at once, and this many bytes give at most about 16 MB. */
const SLICE = 16 * 1024;

/** The chunks of a body without its Content-Encoding. */
export function inflated(
  chunks: AsyncIterable<Uint8Array>,
  header: string,
): AsyncIterable<Uint8Array> {
  const codings = header
    .toLowerCase()
    .split(",")
    .map((coding) => coding.trim())
    .filter((coding) => coding !== "" && coding !== "identity");
  return codings.length === 0 ? chunks : inflate(chunks, codings.join());
}

async function* inflate(
  chunks: AsyncIterable<Uint8Array>,
  coding: string,
): AsyncGenerator<Uint8Array> {
  const collected = new ByteList();
  for await (const chunk of chunks) collected.append(chunk);
  if (collected.length === 0) return;
  const bytes = collected.joined();
  const format = formatOf(coding, bytes);
  try {
    yield* chunksOf(inSlices(bytes).pipeThrough(new DecompressionStream(format)));
  } catch {
    throw invalid([], `the body is not valid ${coding}, which its Content-Encoding says it is`);
  }
}

function formatOf(coding: string, [first = 0, second = 0]: Uint8Array): CompressionFormat {
  if (coding === "gzip" || coding === "x-gzip") return "gzip";
  if (coding !== "deflate") {
    throw invalid(
      [],
      "the body has a Content-Encoding other than gzip or deflate, which is not supported",
    );
  }
  // Some clients leave out zlib's header, which names the method 8 and is a multiple of 31 (RFC 1950).
  const hasHeader = first % 16 === 8 && (first * 256 + second) % 31 === 0;
  return hasHeader ? "deflate" : "deflate-raw";
}

function inSlices(bytes: Uint8Array): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      controller.enqueue(bytes.slice(at, at + SLICE));
      at += SLICE;
      if (at >= bytes.length) controller.close();
    },
  });
}
