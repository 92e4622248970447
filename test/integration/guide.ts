// Follows `docs/getting-started.md` as a reader does, block by block.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect } from "vitest";
import { listen, ROOT, run } from "./support.js";

export const GUIDE = "docs/getting-started.md";
const START = "node server.js\n";

/**
 * Adds each `js` block to `server.js`, and runs each `sh` block. A `text` block is what the
 * `curl` before it printed, or else the server's next line. Only the port differs from the page.
 */
export async function followGuide(folder) {
  const port = await freePort();
  const page = readFileSync(join(ROOT, GUIDE), "utf8").replaceAll(":3000", `:${port}`);
  let server, answer;

  async function restart() {
    await server?.stop();
    server = await start(folder, port);
  }

  try {
    for (const [, language, text] of page.matchAll(/^```(\w*)\n([^]*?)^```/gm)) {
      if (language === "text") {
        expect(answer ?? (await server.nextLine())).toBe(text);
        answer = undefined;
        continue;
      }
      expect(answer, "an answer that the page does not show").toBeUndefined();
      if (language === "js") {
        appendFileSync(join(folder, "server.js"), server ? `\n${text}` : text);
        if (server) await restart();
      } else if (text === START) await restart();
      else if (text.startsWith("curl")) answer = run(folder, "sh", "-c", text);
      else run(folder, "sh", "-ec", text);
    }
    expect(answer, "an answer that the page does not show").toBeUndefined();
  } finally {
    await server?.stop();
  }
}

/** Starts the server, and waits until it prints something. */
async function start(cwd, port) {
  const child = spawn(process.execPath, ["server.js"], {
    cwd,
    env: { ...process.env, PORT: port },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  await Promise.race([once(child.stdout, "data"), exited]);
  return {
    nextLine: async () => `${(await lines.next()).value}\n`,
    stop: () => (child.kill(), exited),
  };
}

async function freePort() {
  const { url, close } = await listen();
  await close();
  return new URL(url).port;
}
