import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/**
 * Bytes, minified and gzipped. Each ceiling is about a tenth above the import's size, to catch one
 * that pulls in what it does not need. Raise it when the code that an import needs has grown.
 */
const CEILINGS = [
  { names: ["parseQuery", "toQuery"], ceiling: 6000 },
  { names: ["ParameterFilter"], ceiling: 8600 },
  { names: ["LogFilter"], ceiling: 50_000 },
  { names: ["IndifferentMap"], ceiling: 6800 },
  { names: ["OrderedMap"], ceiling: 10_000 },
  { names: ["IndexedSet"], ceiling: 19_000 },
  { names: ["AllowList"], ceiling: 23_600 },
  { names: ["StrongParameters"], ceiling: 38_000 },
  { ceiling: 110_000 },
];

/** Bundles some imports, or all, from the build, as a user's bundler would. */
export async function bundleOf(names) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export ${names ? `{ ${names} }` : "*"} from "keyed-collections";`,
      resolveDir: fileURLToPath(new URL("..", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}

export function sizes() {
  return Promise.all(
    CEILINGS.map(async ({ names, ceiling }) => {
      const { bytes } = await bundleOf(names);
      return { name: names?.join(" and ") ?? "Everything", bytes, ceiling };
    }),
  );
}
