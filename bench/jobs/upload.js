import { createCipheriv } from "node:crypto";
import { once } from "node:events";
import { Readable } from "node:stream";
import { parseMultipartRequest } from "@remix-run/multipart-parser";
import busboy from "busboy";
import { StrongParameters } from "../../dist/index.js";
import { range } from "../data.js";

const BOUNDARY = "----WebKitFormBoundary7MA4YWxkTrZu0gW";
const CHUNK = 64 * 1024;
const headers = { "content-type": `multipart/form-data; boundary=${BOUNDARY}` };

/** Random bytes that are the same in every process. */
const noise = (length) =>
  createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));

const head = (parameters) => `--${BOUNDARY}\r\nContent-Disposition: form-data; ${parameters}\r\n`;

/** 20 fields and two files of 2 MB, in chunks that each have a buffer of their own. */
function chunksOf(scale) {
  const fields = range(20).map((i) => `${head(`name="field${i}"`)}\r\nvalue ${i}\r\n`);
  const files = range(2).flatMap((i) => [
    `${head(`name="file${i}"; filename="${i}.bin"`)}Content-Type: application/octet-stream\r\n\r\n`,
    noise(2e6 * scale),
    "\r\n",
  ]);
  const body = Buffer.concat(
    [...fields, ...files, `--${BOUNDARY}--\r\n`].map((piece) => Buffer.from(piece)),
  );
  return range(Math.ceil(body.length / CHUNK)).map(
    (i) => new Uint8Array(body.subarray(i * CHUNK, (i + 1) * CHUNK)),
  );
}

const requestOf = (chunks) =>
  new Request("http://localhost/", {
    method: "POST",
    headers,
    body: ReadableStream.from(chunks),
    duplex: "half",
  });

const summary = (entries) =>
  Array.from(entries, ([name, value]) => [name, typeof value === "string" ? value : value.size]);

export default {
  target: { of: "Request#formData", atMost: 1.2 },
  input: chunksOf,
  contenders: {
    "keyed-collections": (chunks) => async () => {
      const params = await StrongParameters.fromRequest(requestOf(chunks), {
        maxBodySize: Infinity,
      });
      return summary(params.entries());
    },
    "Request#formData": (chunks) => async () => summary(await requestOf(chunks).formData()),
    busboy: (chunks) => async () => {
      const entries = [];
      const parser = busboy({ headers })
        .on("field", (name, value) => entries.push([name, value]))
        .on("file", (name, stream, { filename }) => {
          entries.push(stream.toArray().then((pieces) => [name, new File(pieces, filename)]));
        });
      await once(Readable.from(chunks).pipe(parser), "close");
      return summary(await Promise.all(entries));
    },
    "@remix-run/multipart-parser": (chunks) => async () => {
      const entries = [];
      const limits = { maxFileSize: Infinity, maxTotalSize: Infinity };
      for await (const part of parseMultipartRequest(requestOf(chunks), limits)) {
        entries.push([part.name, part.isFile ? new File(part.content, part.filename) : part.text]);
      }
      return summary(entries);
    },
  },
};
