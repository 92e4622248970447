/** Shorter chunks are copied together, since a client could send each byte as a chunk of its own. */
const MIN_PIECE = 1024;

/** A run of bytes that arrives in chunks. It keeps the larger ones as they are, without a copy. */
export class ByteList {
  readonly #pieces: Uint8Array[] = [];
  /** Where the last short chunks are gathered, until it is full or a long one comes. */
  #buffer: Uint8Array | undefined;
  #buffered = 0;
  #length = 0;

  get length(): number {
    return this.#length;
  }

  append(chunk: Uint8Array): void {
    const isKept = chunk.length >= MIN_PIECE || this.#length === 0;
    this.#length += chunk.length;
    if (isKept || this.#buffered >= MIN_PIECE) this.#flush();
    if (isKept) {
      this.#pieces.push(chunk);
      return;
    }
    this.#buffer ??= new Uint8Array(2 * MIN_PIECE);
    this.#buffer.set(chunk, this.#buffered);
    this.#buffered += chunk.length;
  }

  /** Views of the bytes from `start` up to `end`. */
  pieces(start = 0, end = this.#length): Uint8Array[] {
    this.#flush();
    const views: Uint8Array[] = [];
    let offset = 0;
    for (const piece of this.#pieces) {
      if (offset < end && offset + piece.length > start) {
        views.push(piece.subarray(Math.max(0, start - offset), end - offset));
      }
      offset += piece.length;
    }
    return views;
  }

  /** The bytes from `start` up to `end` in one array. */
  joined(start = 0, end = this.#length): Uint8Array {
    const views = this.pieces(start, end);
    if (views[0] && views.length === 1) return views[0];
    const bytes = new Uint8Array(Math.max(0, end - start));
    let offset = 0;
    for (const view of views) {
      bytes.set(view, offset);
      offset += view.length;
    }
    return bytes;
  }

  #flush(): void {
    if (this.#buffer && this.#buffered > 0)
      this.#pieces.push(this.#buffer.slice(0, this.#buffered));
    this.#buffered = 0;
  }
}

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
