import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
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

  test("a consumer that stops closes the source", async () => {
    const cancel = vi.fn();
    const lines = ["a\n", "b\n", "c\n"];
    const node = Readable.from(lines);
    for (const source of [node, webStream(lines, cancel), notIterable(webStream(lines, cancel))]) {
      const parts = log.filterStream(source);
      expect(await parts.next()).toEqual({ done: false, value: "a\n" });
      await parts.return();
    }
    expect(node.destroyed).toBe(true);
    expect(cancel).toHaveBeenCalledTimes(2);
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
