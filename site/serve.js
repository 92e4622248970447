// Serves the built site on `PORT`, and prints the address of the page that its argument names.
// `vitepress preview` would listen on every interface, and not on loopback alone.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { DIST } from "./folders.js";

const files = sirv(DIST, {
  // Looks for a file at each request, so that a new build needs no restart.
  dev: true,
  setHeaders(response, path) {
    if (/\.(md|txt)$/.test(path)) response.setHeader("content-type", "text/plain; charset=utf-8");
  },
  onNoMatch(_request, response) {
    response.writeHead(404, { "content-type": "text/html; charset=utf-8" });
    response.end(notFound);
  },
});
const notFound = readFileSync(join(DIST, "404.html"));

const port = Number(process.env.PORT || 4173);
const server = createServer(files).listen(port, "127.0.0.1", () => {
  console.log(`Open http://127.0.0.1:${server.address().port}/${process.argv[2] ?? ""}`);
});
server.on("error", (error) => {
  console.error(`Cannot serve on port ${port} (${error.code}). Set PORT to another one.`);
  process.exitCode = 1;
});
