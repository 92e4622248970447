import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/**
 * Bytes, minified and gzipped. CI fails above `ceiling`, which is just above today's size, so that
 * a bundle cannot grow unnoticed. It comes down towards `target` as a bundle shrinks.
 */
const BUDGETS = [
  { names: ["parseQuery", "toQuery"], target: 2500, ceiling: 3100 },
  { names: ["ParameterFilter"], target: 2500, ceiling: 3200 },
  { names: ["IndifferentMap"], target: 3500, ceiling: 4450 },
  { names: ["OrderedMap"], target: 5000, ceiling: 6500 },
  { names: ["IndexedSet"], target: 3000, ceiling: 3300 },
  { names: ["AllowList"], target: 5000, ceiling: 7000 },
  { target: 16_000, ceiling: 22_200 },
];

/** Bundles one import at a time from the build, as a user's bundler would. */
export function sizes() {
  const resolveDir = fileURLToPath(new URL("..", import.meta.url));
  return Promise.all(
    BUDGETS.map(async ({ names, ...budget }) => {
      const contents = `export ${names ? `{ ${names} }` : "*"} from "keyed-collections";`;
      const options = { bundle: true, minify: true, format: "esm", write: false };
      const { outputFiles } = await build({ stdin: { contents, resolveDir }, ...options });
      const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
      return { name: names?.join(" and ") ?? "Everything", bytes, ...budget };
    }),
  );
}
