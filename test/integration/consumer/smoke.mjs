// Reads an upload and compressed bodies with the runtime's own streams and files.

import assert from "node:assert/strict";
import { createServer } from "node:http";
import { deflateSync, gzipSync } from "node:zlib";
import { required, StrongParameters } from "keyed-collections";

async function read(request) {
  const { name, file } = (await StrongParameters.fromRequest(request)).expect({
    user: { name: required(String), file: File, none: File },
  });
  return [name, file?.name, await file?.text()].join();
}

const upload = new FormData();
upload.set("user[name]", "Zoë");
upload.set("user[file]", new File(["pixels"], "é.png"));
upload.set("user[none]", new File([], ""));

const compressed = (coding, compress) => ({
  headers: { "content-type": "application/json", "content-encoding": coding },
  body: compress('{"user":{"name":"Zoë"}}'),
});

const server = createServer((request, response) => {
  read(request).then(
    (text) => response.end(text),
    (error) => response.end(String(error)),
  );
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const url = `http://127.0.0.1:${server.address().port}/`;

for (const [init, expected] of [
  [{ body: upload }, "Zoë,é.png,pixels"],
  [compressed("gzip", gzipSync), "Zoë,,"],
  [compressed("deflate", deflateSync), "Zoë,,"],
]) {
  assert.equal(await read(new Request(url, { method: "POST", ...init })), expected);
  assert.equal(await (await fetch(url, { method: "POST", ...init })).text(), expected);
}
await assert.rejects(read(new Request(url, { method: "POST", ...compressed("gzip", String) })), {
  status: 400,
});
console.log("ok");
process.exit();
