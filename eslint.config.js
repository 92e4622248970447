import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** A folder imports only from those after it. */
const LAYERS = ["params", "filter", "indexes", "maps", "query", "core"];

const importRule = (folder, depth) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: "^[^.]", message: "The source has no dependencies and no Node imports." },
          { regex: "^\\.\\./index\\.js$", message: "Import from the file that defines it." },
          ...LAYERS.slice(0, depth).map((above) => ({
            regex: `^\\.\\./${above}/`,
            message: `Imports point down: ${LAYERS.join(" > ")}.`,
          })),
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ["**/dist", "**/.examples", ".reports", "api-report.d.ts"] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { "no-eval": "error", "no-new-func": "error" } },
  { ignores: ["src/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  LAYERS.map(importRule),
);
