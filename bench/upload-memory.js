// Prints how much one upload raises this process's peak memory, as a multiple of the body. The body
// is made as it is read, as a socket would give it.

import { randomBytes } from "node:crypto";
import { StrongParameters } from "../dist/index.js";

const CHUNK = 64 * 1024;

function* chunksOf(size) {
  for (const name of ["a", "b"]) {
    yield Buffer.from(
      `--boundary\r\nContent-Disposition: form-data; name=${name}; filename=f\r\n\r\n`,
    );
    for (let sent = 0; sent < size / 2; sent += CHUNK) yield randomBytes(CHUNK);
    yield Buffer.from("\r\n");
  }
  yield Buffer.from("--boundary--");
}

function upload(size) {
  const headers = { "content-type": "multipart/form-data; boundary=boundary" };
  const body = ReadableStream.from(chunksOf(size));
  const request = new Request("http://localhost/", {
    method: "POST",
    headers,
    body,
    duplex: "half",
  });
  return StrongParameters.fromRequest(request, { maxBodySize: Infinity });
}

const size = Number(process.argv[2]) * 1e6;
await upload(CHUNK);
const before = process.memoryUsage.rss();
await upload(size);
console.log((process.resourceUsage().maxRSS * 1024 - before) / size);
