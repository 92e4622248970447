// A VitePress data loader. The sandbox may fetch nothing, so it is handed its scripts as text.

import { join } from "node:path";
import { build } from "esbuild";
import { ROOT, SITE } from "../folders.js";

async function bundle(path, format) {
  const { outputFiles } = await build({
    entryPoints: [path],
    format,
    bundle: true,
    target: "es2022",
    // Names stay, since a collection prints its class.
    minify: true,
    keepNames: true,
    write: false,
  });
  return outputFiles[0].text;
}

export default {
  load: async () => ({
    library: await bundle(join(ROOT, "src/index.ts"), "esm"),
    worker: await bundle(join(SITE, "playground/worker/main.js"), "iife"),
  }),
};
