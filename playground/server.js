import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** A script with all that it imports, the built package included. */
export function bundle(path) {
  return buildSync({ entryPoints: [path], bundle: true, format: "esm", write: false })
    .outputFiles[0].text;
}

/** Serves the playground, and any `more` files by path, on loopback. Gives the server and its URL. */
export async function serve(port, more = {}) {
  const files = new Map(
    Object.entries({
      "/index.html": readFileSync(here("index.html")),
      "/style.css": readFileSync(here("style.css")),
      "/main.js": bundle(here("main.js")),
      ...more,
    }),
  );
  const server = createServer((request, response) => {
    const path = request.url.split("?")[0].replace(/\/$/, "/index.html");
    response.writeHead(files.has(path) ? 200 : 404, {
      "content-type": `${TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`,
      "content-security-policy": "default-src 'self'; img-src data:",
    });
    response.end(files.get(path));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}
