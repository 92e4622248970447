import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, request } from "node:http";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { M, masked, S } from "../../helpers/secrets.js";
import "../../helpers/seed.js";
import { steps, streamed } from "../../helpers/streams.js";
import { log } from "../../helpers/texts.js";

const TEXT = `Zürich 😀\r\npassword=${S}\nend`;

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const utf32 = (text) =>
  Buffer.from(Uint32Array.from(`\ufeff${text}`, (letter) => letter.codePointAt(0)).buffer);

const ENCODINGS = {
  text: (text) => text,
  "text with a mark": (text) => `\ufeff${text}`,
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text) => utf32(text).swap32(),
};

function webStream(chunks, cancel) {
  const left = [...chunks];
  const pull = (queue) => (left.length > 0 ? queue.enqueue(left.shift()) : queue.close());
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

const notIterable = (stream) => ({ getReader: () => stream.getReader() });

describe("sources", () => {
  const chunks = ["password=", Buffer.from(S), "\nok"];

  test.each([
    ["an array", () => chunks],
    ["an array of promises", () => chunks.map(async (chunk) => chunk)],
    ["a text", () => chunks.join("")],
    ["a Node stream", () => Readable.from(chunks)],
    ["a web stream", () => webStream(chunks)],
    ["a web stream that is not iterable", () => notIterable(webStream(chunks))],
  ])("%s", async (_, source) => {
    expect(await streamed(source())).toBe(`password=${M}\nok`);
  });

  test("it is a step of a pipeline", async () => {
    const collect = async (parts) => (await Readable.from(parts).toArray()).join("");
    const text = await pipeline(Readable.from(chunks), (all) => log.filterStream(all), collect);
    expect(text).toBe(`password=${M}\nok`);
  });

  test("a source may fill one buffer again and again", async () => {
    const buffer = new Uint8Array(1);
    function* source() {
      for (const byte of Buffer.from(TEXT)) yield buffer.fill(byte);
    }
    expect(await streamed(source())).toBe(masked(TEXT));
  });

  test("when the source throws, what is held comes first", async () => {
    const error = new Error("disk");
    function* source() {
      yield Buffer.from(`password="a\n${S}"`);
      throw error;
    }
    const parts = log.filterStream(source());
    expect((await parts.next()).value).toBe(`password="${M}"`);
    await expect(parts.next()).rejects.toBe(error);
  });

  test("what is no source, or no chunk, is a TypeError", async () => {
    expect(() => log.filterStream(undefined)).toThrow(/reads an iterable of text or bytes/);
    await expect(streamed([{ a: 1 }])).rejects.toThrow(/must be text or bytes, not Object/);
  });

  test("readline, whose lines would run together, is a TypeError", () => {
    const lines = createInterface({ input: Readable.from([`status ok\npwd=${S}\n`]) });
    expect(() => log.filterStream(lines)).toThrow(/needs the line ends/);
    lines.close();
  });

  test("a subclass keeps its own member of that name", () => {
    class Own extends LogFilter {
      constructor() {
        super();
        this.filterStream = "mine";
      }
    }
    expect(new Own().filterStream).toBe("mine");
    expect(new Own().filterText(`token=${S}`)).toBe(`token=${M}`);
  });
});

describe("closing", () => {
  const DONE = { done: true, value: undefined };
  const FIRST = `a\npassword="${S}`;
  const forever = () => new Promise(() => {});
  const idleWebStream = (cancel) =>
    new ReadableStream({ start: (queue) => queue.enqueue(FIRST), cancel });

  /** Each gives one chunk, then waits for ever, and calls `onClose` when it is closed. */
  const IDLE_SOURCES = {
    "a Node stream"(onClose) {
      const stream = new Readable({
        read() {},
        destroy: (error, done) => (onClose(), done(error)),
      });
      stream.push(FIRST);
      return stream;
    },
    "a web stream": idleWebStream,
    "a web stream that is not iterable": (onClose) => notIterable(idleWebStream(onClose)),
    "an async iterable"(onClose) {
      const next = vi.fn(forever).mockResolvedValueOnce({ value: FIRST });
      return { [Symbol.asyncIterator]: () => ({ next, return: async () => (onClose(), DONE) }) };
    },
    "an iterable of promises"(onClose) {
      const next = vi.fn(() => ({ value: forever() })).mockReturnValueOnce({ value: FIRST });
      return { [Symbol.iterator]: () => ({ next, return: () => (onClose(), DONE) }) };
    },
    "another filterStream": (onClose) => log.filterStream(idleWebStream(onClose)),
  };

  describe.each(Object.entries(IDLE_SOURCES))("%s", (_, create) => {
    const error = new Error("stop");
    const ENDINGS = {
      return: (parts) => expect(parts.return()).resolves.toEqual(DONE),
      throw: (parts) => expect(parts.throw(error)).rejects.toBe(error),
    };

    describe.each(Object.entries(ENDINGS))("by %s", (_, end) => {
      test("before the first read", async () => {
        const onClose = vi.fn();
        const parts = log.filterStream(create(onClose));
        await end(parts);
        expect(onClose).toHaveBeenCalledOnce();
        expect(await parts.next()).toEqual(DONE);
      });

      test("between two reads", async () => {
        const onClose = vi.fn();
        const parts = log.filterStream(create(onClose));
        expect(await parts.next()).toEqual({ done: false, value: "a\n" });
        await end(parts);
        await end(parts);
        expect(onClose).toHaveBeenCalledOnce();
      });

      test("while reads wait, which get nothing of what is held", async () => {
        const onClose = vi.fn();
        const parts = log.filterStream(create(onClose));
        await parts.next();
        const waiting = [parts.next(), parts.next()];
        await nextTurn();
        await end(parts);
        expect(onClose).toHaveBeenCalledOnce();
        expect(await Promise.all(waiting)).toEqual([DONE, DONE]);
      });
    });

    test("by aborting a pipeline that reads it through Readable.from", async () => {
      const onClose = vi.fn();
      const controller = new AbortController();
      const to = new PassThrough();
      const from = Readable.from(log.filterStream(create(onClose)));
      const copying = pipeline(from, to, { signal: controller.signal });
      await once(to, "data");
      await nextTurn();
      controller.abort();
      await expect(copying).rejects.toMatchObject({ name: "AbortError" });
      expect(onClose).toHaveBeenCalledOnce();
    });
  });

  test("a generator that waits is not waited for, and ends at its next chunk", async () => {
    const gate = new PassThrough();
    const onClose = vi.fn();
    async function* source() {
      try {
        yield* await once(gate, "data");
      } finally {
        onClose();
      }
    }
    const parts = log.filterStream(source());
    const waiting = parts.next();
    expect(await Promise.all([parts.return(), waiting])).toEqual([DONE, DONE]);
    gate.write("late\n");
    await nextTurn();
    expect(onClose).toHaveBeenCalledOnce();
  });

  test("a generator that does not wait cleans up first, and its failure is dropped", async () => {
    const cleanUp = vi.fn().mockRejectedValue(new Error("cannot close"));
    async function* source() {
      try {
        yield "a\n";
      } finally {
        await nextTurn();
        await cleanUp();
      }
    }
    const parts = log.filterStream(source());
    await parts.next();
    expect(await parts.return()).toEqual(DONE);
    expect(cleanUp).toHaveBeenCalledOnce();
  });

  test("a file that is closed unread may fail to open", async () => {
    const file = createReadStream(new URL("no-such.log", import.meta.url));
    await log.filterStream(file).return();
    await vi.waitUntil(() => file.closed);
    expect(file.errored).toMatchObject({ code: "ENOENT" });
  });

  test.each([
    ["before the first read", () => {}],
    ["while a read waits", (parts) => void parts.next()],
  ])("a request that is closed %s can still be answered", async (_, read) => {
    const server = createServer(async (upload, answer) => {
      const parts = log.filterStream(upload);
      read(parts);
      await parts.return();
      answer.writeHead(upload.destroyed ? 408 : 500).end();
    });
    onTestFinished(() => server.close().closeAllConnections());
    await once(server.listen(0, "127.0.0.1"), "listening");
    const client = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
    client.flushHeaders();
    const [response] = await once(client, "response");
    client.destroy();
    expect(response.statusCode).toBe(408);
  });

  test("a wrong chunk closes the source, and its own end does not", async () => {
    const onClose = vi.fn(() => DONE);
    const sourceOf = (chunks) => Object.assign(chunks.values(), { return: onClose });
    await streamed(sourceOf(["a"]));
    expect(onClose).not.toHaveBeenCalled();
    await expect(streamed(sourceOf([1, "a"]))).rejects.toThrow(TypeError);
    expect(onClose).toHaveBeenCalledOnce();
  });

  test("a web stream is locked only while it is read", async () => {
    const [whole, stopped] = [webStream(["a\n"]), idleWebStream()];
    await streamed(whole);
    const parts = log.filterStream(stopped);
    expect(stopped.locked).toBe(false);
    await parts.next();
    await parts.return();
    expect([whole.locked, stopped.locked]).toEqual([false, false]);
  });

  test("the result is a real async generator", () => {
    const parts = log.filterStream([]);
    expect(String(parts)).toBe("[object AsyncGenerator]");
    expect(Object.keys(parts)).toEqual([]);
  });
});

describe("bytes", () => {
  test.each(Object.entries(ENCODINGS))("%s", async (_, encode) => {
    expect(await streamed([encode(TEXT)])).toBe(masked(TEXT));
    expect(await streamed([encode("")])).toBe("");
  });

  test("only a line that is not valid UTF-8 is read as Windows-1252", async () => {
    const old = Buffer.from(`caf\xe9 \x80 token=${S}\n`, "latin1");
    const bytes = Buffer.concat([Buffer.from("\ufeff"), old, Buffer.from("café \ufffd\n"), old]);
    const line = `café € token=${M}\n`;
    expect(await streamed([bytes])).toBe(`${line}café \ufffd\n${line}`);
  });
});

describe("where the chunks are cut never changes the result", () => {
  const cuts = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 1 });
  function* cut(whole, lengths) {
    for (let at = 0, turn = 0; at < whole.length; turn++) {
      const length = lengths[turn] ?? 1;
      yield whole.slice(at, (at += length));
    }
  }
  const pieces = [
    "password",
    "=",
    ": ",
    S,
    '"',
    "{",
    "}",
    "[",
    "|",
    " ",
    "\n",
    "\r\n",
    "\r",
    "é€😀",
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { size: "medium" }).map((all) => all.join(""));

  test("of a text in any encoding", () =>
    fc.assert(
      fc.asyncProperty(
        texts,
        fc.constantFrom(...Object.values(ENCODINGS)),
        cuts,
        async (text, encode, lengths) => {
          expect(await streamed(cut(encode(text), lengths))).toBe(await streamed([text]));
        },
      ),
    ));

  test("of bytes that are not valid", () => {
    const byte = fc.constantFrom(
      0,
      0x0a,
      0x0d,
      0x61,
      0xa9,
      0xbb,
      0xbf,
      0xc3,
      0xd8,
      0xef,
      0xfe,
      0xff,
    );
    const mark = fc.constantFrom(
      [],
      [0xef, 0xbb, 0xbf],
      [0xff, 0xfe],
      [0xfe, 0xff],
      [0, 0, 0xfe, 0xff],
    );
    return fc.assert(
      fc.asyncProperty(
        mark,
        fc.array(byte, { size: "medium" }),
        cuts,
        async (start, rest, lengths) => {
          const bytes = Uint8Array.from([...start, ...rest]);
          expect(await streamed(cut(bytes, lengths))).toBe(await streamed([bytes]));
        },
      ),
    );
  });
});

describe("the limit of 16 MiB", { timeout: 60_000 }, () => {
  const LIMIT = 16 * 1024 * 1024;

  test.each(["text", "UTF-8"])("a line of %s past it is dropped, and no other", async (name) => {
    const around = (line) => streamed([ENCODINGS[name](`a\n${line}\r\ntoken=${S}`)]);
    const longest = "é".repeat(LIMIT / 2);
    expect((await around(longest)).length).toBe(`a\n\r\ntoken=${M}`.length + longest.length);
    for (const line of [`${longest}x`, "x".repeat(LIMIT + 200_000)]) {
      expect(await around(line)).toBe(`a\n[Truncated]\r\ntoken=${M}`);
    }
  });

  test("a block past it is dropped up to its end", async () => {
    const lines = Array(20).fill(`  ${"x".repeat(LIMIT / 16)}\n`);
    expect(await streamed(["a\npassword: |\n", ...lines, `  ${S}\nb\n`])).toBe(
      "a\n[Truncated]\nb\n",
    );
  });
});

test("a line is given as soon as it has ended", async () => {
  expect(await steps(["a\nb", "c\r", "\nd"])).toEqual(["a\n", "", "bc\r\n", "d"]);
});
