import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: at("."),
  resolve: { alias: { "keyed-collections": at("../../dist/index.js") } },
  test: {
    include: ["*.test.ts"],
    setupFiles: ["no-warnings.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    env: { NO_PROXY: "*", no_proxy: "*" },
  },
});
