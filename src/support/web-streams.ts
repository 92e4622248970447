/** The chunks of a web stream, which not every browser can iterate by itself. */
export async function* chunksOf<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    cancel(reader);
  }
}

/** Cancels a stream without waiting for it, since a cloned body settles only with its twin. */
export function cancel(reader: ReadableStreamDefaultReader<unknown>): void {
  reader.cancel().catch(() => {});
}
