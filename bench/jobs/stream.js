import { createHash } from "node:crypto";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { LogFilter } from "../../dist/index.js";

const CHUNK = 64 * 1024;
const SIZE = 20e6;

const MESSAGES = [
  (n) => `INFO GET /api/orders/${n}?page=${n % 9} 200 ${n % 300}ms`,
  (n) => `DEBUG cache miss for product ${n}, loading it from the database`,
  (n) => `INFO job ${n.toString(36)} finished: queue=mail attempts=${n % 3}`,
  (n) => `WARN [worker-${n % 8}] slow query took ${n % 5000} ms on table "orders"`,
  (n) => `INFO user ${n} signed in from Zürich`,
  (n) => `INFO request ${((n * 2654435761) % 2 ** 32).toString(16)} completed`,
  (n) => `ERROR Error: upstream timed out\n    at send (/app/src/client.js:${n % 400}:11)`,
  (n) => `INFO POST /login?user=u${n}&token=t${n}x 302`,
];

/** One megabyte of lines. It is read again and again, so that the input takes no more memory. */
function sample() {
  let text = "";
  for (let n = 0; text.length < 1e6; n++) {
    const time = new Date(Date.UTC(2026, 0, 1) + n * 137).toISOString();
    text += `${time} ${MESSAGES[n % MESSAGES.length](n * 7919)}\n`;
  }
  return Buffer.from(text);
}

/** The log as a file gives it: each chunk is a new buffer, and is cut anywhere. */
function* chunksOf({ bytes, size }) {
  for (let sent = 0; sent < size; sent += 1e6) {
    for (let at = 0; at < bytes.length; at += CHUNK)
      yield Buffer.from(bytes.subarray(at, at + CHUNK));
  }
}

const streamOf = (input) => Readable.from(chunksOf(input), { objectMode: false });

export default {
  target: { of: "readline and filterText", atMost: 1 },
  input: (scale) => ({ bytes: sample(), size: SIZE * scale }),
  contenders: {
    "keyed-collections": (input) => async () => {
      const written = createHash("md5");
      for await (const text of new LogFilter().filterStream(streamOf(input))) written.update(text);
      return written.digest("hex");
    },
    "readline and filterText": (input) => async () => {
      const written = createHash("md5");
      const log = new LogFilter();
      const lines = createInterface({ input: streamOf(input), crlfDelay: Infinity });
      lines.on("line", (line) => written.update(`${log.filterText(line)}\n`));
      await once(lines, "close");
      return written.digest("hex");
    },
  },
};
