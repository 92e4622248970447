// Reading any kind of source in one way, and closing it at any moment.

import { attempt } from "../../support/attempt.js";
import { isFunction, isObject, propertyOf } from "../../support/values.js";
import { cancel } from "../../support/web-streams.js";

/** How far a source has been read. It is `waiting` during a read, and `paused` between two. */
type State = "unread" | "waiting" | "paused" | "ended";

/** How one kind of source is read and closed. */
interface Connection {
  read(): Promise<IteratorResult<unknown>>;
  close(state: State): unknown;
}

interface NodeReadable extends AsyncIterable<unknown> {
  readonly method?: unknown;
  on(event: "error", listener: () => void): unknown;
  destroy(): unknown;
}

const END: IteratorResult<unknown> = { done: true, value: undefined };

/** The chunks of a source. A loop that leaves early does not close it: call `close` for that. */
export class Source implements AsyncIterableIterator<unknown> {
  readonly #connect: () => Connection;
  #connection: Connection | undefined;
  #state: State = "unread";
  /** Ends the latest read. A race against one lasting promise would keep every chunk in memory. */
  #endRead: ((result: IteratorResult<unknown>) => void) | undefined;
  #closed: Promise<void> | undefined;

  /** `connect` is called at the first read, or on closing, since it may lock the source. */
  constructor(connect: () => Connection) {
    this.#connect = connect;
  }

  get isClosed(): boolean {
    return this.#closed !== undefined;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.isClosed) return Promise.resolve(END);
    return new Promise((resolve, reject) => {
      this.#endRead = resolve;
      this.#read().then(resolve, reject);
    });
  }

  /** Closes the source, once, and ends a read that waits. It never rejects. */
  close(): Promise<void> {
    this.#endRead?.(END);
    return (this.#closed ??= this.#close());
  }

  async #read(): Promise<IteratorResult<unknown>> {
    this.#state = "waiting";
    try {
      const result = await this.#connected().read();
      this.#state = result.done ? "ended" : "paused";
      return result;
    } catch (error) {
      this.#state = "ended";
      throw error;
    }
  }

  async #close(): Promise<void> {
    const state = this.#state;
    const closing = attempt(() => this.#connected().close(state), undefined);
    const settled = Promise.allSettled([closing]);
    // A generator that waits answers only after its next chunk, which may never come.
    if (state !== "waiting") await settled;
  }

  #connected(): Connection {
    return (this.#connection ??= this.#connect());
  }
}

export function sourceOf(chunks: unknown): Source {
  if (isReadline(chunks)) {
    throw new TypeError(
      "filterStream needs the line ends, which readline removes. Pass the stream that readline reads.",
    );
  }
  if (isWebStream(chunks)) return new Source(() => connectToWebStream(chunks));
  if (isNodeReadable(chunks)) return new Source(() => connectToNodeStream(chunks));
  if (isAsyncIterable(chunks)) return new Source(() => connectToAsyncIterable(chunks));
  if (isSyncIterable(chunks)) return new Source(() => connectToSyncIterable(chunks));
  throw new TypeError(
    "filterStream reads an iterable of text or bytes, such as a stream. For one text, use filterText.",
  );
}

/** Only its reader can cancel it during a read, and not every browser can iterate it. */
function connectToWebStream(stream: ReadableStream<unknown>): Connection {
  const reader = stream.getReader();
  return {
    read: () => reader.read(),
    close() {
      cancel(reader);
      reader.releaseLock();
    },
  };
}

/** Its iterator destroys it only between two reads. */
function connectToNodeStream(stream: NodeReadable): Connection {
  const connection = connectToAsyncIterable(stream);
  return {
    read: () => connection.read(),
    close(state) {
      // A file that is still being opened may yet fail, and nothing else listens for that.
      if (state === "unread") stream.on("error", () => {});
      if (state === "unread" || state === "waiting") destroy(stream);
      return connection.close(state);
    },
  };
}

/** As Node's iterator does, this spares the socket of a request, which a server has yet to answer. */
function destroy(stream: NodeReadable): void {
  if (typeof stream.method === "string") Reflect.set(stream, "socket", null);
  stream.destroy();
}

function connectToAsyncIterable(chunks: AsyncIterable<unknown>): Connection {
  const iterator = chunks[Symbol.asyncIterator]();
  return { read: () => iterator.next(), close: (state) => closeIterator(iterator, state) };
}

/** A chunk may be a promise, as in `for await`. */
function connectToSyncIterable(chunks: Iterable<unknown>): Connection {
  const iterator = chunks[Symbol.iterator]();
  return {
    async read() {
      const result = iterator.next();
      return result.done ? END : { value: await result.value };
    },
    close: (state) => closeIterator(iterator, state),
  };
}

function closeIterator(iterator: Iterator<unknown> | AsyncIterator<unknown>, state: State) {
  return state === "ended" ? undefined : iterator.return?.();
}

/** Its lines would run together, and hide a secret's name inside a longer word. */
function isReadline(value: unknown): boolean {
  return hasMethod(value, "question") && hasMethod(value, "setPrompt");
}

function isWebStream(value: unknown): value is ReadableStream<unknown> {
  return hasMethod(value, "getReader");
}

function isNodeReadable(value: unknown): value is NodeReadable {
  return (
    isAsyncIterable(value) && ["pipe", "on", "destroy"].every((name) => hasMethod(value, name))
  );
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return hasMethod(value, Symbol.asyncIterator);
}

function isSyncIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "string" || hasMethod(value, Symbol.iterator);
}

function hasMethod(value: unknown, name: PropertyKey): boolean {
  return isObject(value) && isFunction(propertyOf(value, name));
}
