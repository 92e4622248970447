// Gathers the site's Markdown: the manual as it is, a page for each example, and the API reference.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PAGES, ROOT, SITE } from "./folders.js";

/** What the package ships of its manual. A page may link only to these. */
export const MANUAL = ["README.md", "CONTRIBUTING.md", "docs", "examples"];

export function gatherPages() {
  rmSync(PAGES, { recursive: true, force: true });
  for (const name of MANUAL) cpSync(join(ROOT, name), join(PAGES, name), { recursive: true });
  renameSync(join(PAGES, "README.md"), join(PAGES, "index.md"));
  cpSync(join(SITE, "playground/page.md"), join(PAGES, "playground.md"));
  for (const name of readdirSync(join(PAGES, "examples"))) {
    if (name.endsWith(".js")) writeExamplePage(`examples/${name}`);
  }
  writeApiReference();
}

/** The gathered page that shows a file of the manual. It takes a link to the file too. */
export function pageOf(path) {
  return path
    .replace(/(?<=^|\/)README\.md(?=#|$)/, "index.md")
    .replace(/(?<=(?:^|\/)examples\/[^/]+)\.js$/, ".md");
}

function writeExamplePage(path) {
  const code = readFileSync(join(ROOT, path), "utf8");
  const fence = "````";
  writeFileSync(join(PAGES, pageOf(path)), `# ${path}\n\n${fence}js\n${code}${fence}\n`);
}

function writeApiReference() {
  const typedoc = join(SITE, "node_modules/typedoc/bin/typedoc");
  execFileSync(process.execPath, [typedoc, "--out", join(PAGES, "api")], {
    cwd: SITE,
    stdio: "inherit",
  });
}
