import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { DIST, PAGES, ROOT } from "../folders.js";
import { apiGroups, manualGroups, titleOf } from "../navigation.js";
import { pageOf } from "../pages.js";
import { markdown } from "./markdown.js";

const { name, description } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

const item = (path) =>
  path === "README.md"
    ? { text: "Overview", link: "/" }
    : { text: titleOf(path), link: `/${pageOf(path)}` };
const sidebar = (groups) =>
  groups.map(({ title, paths }) => ({ text: title, items: paths.map(item) }));

const API_SUBHEADING = /^(#{4,} .*|#+ (Call Signature|(Type )?Parameters|Returns|Examples?))$/gm;

const search = {
  provider: "local",
  options: {
    // In the API reference, "Parameters" and "Returns" are part of their member, and no results.
    _render(source, env, md) {
      const isApi = env.relativePath.startsWith("api/");
      return md.render(isApi ? source.replace(API_SUBHEADING, "") : source, env);
    },
    miniSearch: {
      searchOptions: {
        combineWith: "AND",
        // The manual comes first. This function is sent to the browser as text.
        boostDocument: (id) => (id.startsWith("/api/") ? 0.4 : 1),
      },
    },
  },
};

export default defineConfig({
  title: name,
  description,
  srcDir: PAGES,
  outDir: DIST,
  // `dead-links.js` finds these and more.
  ignoreDeadLinks: true,
  // Keeps the sidebars in one file, and out of every page.
  metaChunk: true,
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown,
  // The search index and the playground's sandbox are large, and are loaded only on use.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/docs/getting-started", activeMatch: "^/(docs|examples)/" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
      { text: "llms.txt", link: "/llms.txt", target: "_blank" },
    ],
    sidebar: { "/": sidebar(manualGroups()), "/api/": sidebar(apiGroups()) },
    outline: [2, 3],
    search,
  },
});
