import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { vi } from "vitest";

export const HERE = fileURLToPath(new URL(".", import.meta.url));
export const ROOT = join(HERE, "../..");

/** Serves a Node request handler on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** Makes a mistake whose warning is not to fail the test. */
export function onPurpose(mistake) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    return mistake();
  } finally {
    warn.mockRestore();
  }
}

/** Runs a command and gives its output, which a failure shows too. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    error.message += `\n${error.stdout}`;
    throw error;
  }
}
