import { rmSync } from "node:fs";
import { defineConfig } from "tsup";

// The builds below run at once into one folder, so neither can be the one to clean it.
rmSync("dist", { recursive: true, force: true });

const dts = { entry: "src/index.ts", compilerOptions: { ignoreDeprecations: "6.0" } };

export default defineConfig([
  // One ES module per source file. Bundlers keep any class that has a symbol-named member, but
  // `sideEffects: false` lets them drop its whole file.
  { entry: ["src/**/*.ts"], format: "esm", bundle: false, target: "es2022", dts },
  { entry: ["src/index.ts"], format: "cjs", target: "es2022", dts },
]);
