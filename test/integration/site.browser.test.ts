// The site that `npm run docs:build` has built.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { markdown } from "../../site/.vitepress/markdown.js";
import { createMarkdownRenderer } from "../../site/node_modules/vitepress/dist/node/index.js";
import { page, serveSite, sidewaysScroll, useChromium } from "./chromium.js";
import { compile } from "./compile.js";
import { ROOT } from "./support.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const docs = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const addressOf = (path) => `/${path.replace(/\.md$/, ".html")}`;

let url;
useChromium();
beforeAll(async () => {
  const site = await serveSite();
  url = site.url;
  return site.close;
});

const open = (path) => page.goto(url + path, { waitUntil: "networkidle" });
const served = async (path) => (await fetch(`${url}/${path}`)).text();
const heading = (name) => page.getByRole("heading", { level: 1, name });

test("the home page is the README, and its sidebar has every page", async () => {
  await open("/");
  expect(await page.textContent("main")).toContain(read("README.md").match(/^import .*/m)[0]);
  const links = await page.$$eval(".VPSidebar a", (all) => all.map((link) => link.pathname));
  expect(links).toEqual(expect.arrayContaining([...docs, "CONTRIBUTING.md"].map(addressOf)));
});

test("every page fits a narrow screen, and asks no other host for anything", async () => {
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.setViewportSize({ width: 360, height: 640 });
  const api = ["/api/", "/api/classes/IndexedSet.html", "/api/functions/variant.html"];
  for (const path of ["/", ...[...docs, "CONTRIBUTING.md"].map(addressOf), ...api]) {
    await page.goto(url + path);
    expect(await sidewaysScroll(), path).toBe(0);
  }
  expect([...origins]).toEqual([url]);
});

test.each([
  ["winston", "/docs/loggers.html#winston"],
  ["insertBefore", "/api/classes/OrderedMap.html#insertbefore"],
])("a search for %s leads to %s", async (words, address) => {
  await open("/");
  await page.keyboard.press("Control+k");
  await page.getByRole("searchbox").fill(words);
  await page.click(`.results a[href="${address}"]`);
  await page.waitForURL(url + address);
  expect(await page.textContent(`#${address.split("#")[1]}`)).toContain(words);
});

test("a link to an example shows its code, and the chart is shown", async () => {
  await open("/docs/getting-started.html");
  await page.locator('main a[href*="examples/server"]').first().click();
  await heading("examples/server.js").waitFor();
  expect(await page.textContent("main pre")).toBe(read("examples/server.js").trimEnd());

  await open("/docs/performance.html");
  expect(await page.$eval("main img", (image) => image.naturalWidth)).toBeGreaterThan(0);
});

test("an unknown address is a 404", async () => {
  expect((await fetch(`${url}/docs/nothing.html`)).status).toBe(404);
});

test("llms.txt leads to the Markdown of every page", async () => {
  const text = await served("llms.txt");
  expect(text).toMatch(/^# keyed-collections\n\n> .+\n\n## /);
  for (const path of ["README.md", "CONTRIBUTING.md", "examples/server.js", ...docs]) {
    expect(text).toContain(`](${path})`);
    expect(await served(path)).toBe(read(path));
  }
  expect(text).toContain("](api/index.md)");
});

test.each([
  ["## 1. Install", 'id="1-install"'],
  ["## Rails' filters", 'id="rails-filters"'],
  ["## `a.b()` & c_d", 'id="ab--c_d"'],
  ["## Twice\n## Twice", 'id="twice-1"'],
  ["[a](../README.md#1-install)", 'href="./../#1-install"'],
  ["[a](Index.md#add)", 'href="./Index.html#add"'],
  ["[a](https://example.com/README.md)", 'href="https://example.com/README.md"'],
  ["It gives {a=1}", "It gives {a=1}"],
  ["`{{ a }}`", "<code v-pre"],
])("%j is read as on GitHub", async (source, html) => {
  expect((await createMarkdownRenderer(ROOT, markdown)).render(source)).toContain(html);
});

describe("the API reference", () => {
  /** The Markdown of an export's page. */
  async function pageFor(name) {
    const link = new RegExp(`^\\| \\[${name.replaceAll("_", "\\\\_")}\\]\\((.+?)\\)`, "m");
    const [, path] = link.exec(await served("api/index.md")) ?? expect.fail(`${name} has no page`);
    return served(`api/${path}`);
  }

  test("has every export, and just the members that a class's declarations have", async () => {
    const { program } = compile({ all: 'export * from "keyed-collections";' });
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(
      program.getSourceFile(program.getRootFileNames()[0]),
    );
    const exports = checker.getExportsOfModule(module);
    expect(exports.length).toBeGreaterThan(50);

    for (const alias of exports) {
      const text = await pageFor(alias.name);
      const symbol = checker.getAliasedSymbol(alias);
      if (!(symbol.flags & ts.SymbolFlags.Class)) continue;
      const members = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
        .flatMap((type) => type.getProperties())
        .filter(({ name }) => /^[a-z]/.test(name) && name !== "prototype");
      const ours = members.filter(
        ({ valueDeclaration }) =>
          !valueDeclaration.getSourceFile().fileName.includes("node_modules") &&
          !(
            ts.getCombinedModifierFlags(valueDeclaration) &
            ts.ModifierFlags.NonPublicAccessibilityModifier
          ),
      );
      const shown = Array.from(text.matchAll(/^### (?:~~)?([a-z]\w*)/gm), ([, name]) => name);
      const namesOf = (symbols) => symbols.map(({ name }) => name);
      expect(shown, alias.name).toEqual(expect.arrayContaining(namesOf(ours)));
      expect(namesOf(members), alias.name).toEqual(expect.arrayContaining(shown));
      // Internal members are named by a symbol in capitals, such as `[EMPTY]`.
      expect(text).not.toMatch(/^### \\\[[A-Z]/m);
    }
  });

  test("has comments and examples", async () => {
    await open("/api/");
    await page.click('main a[href$="classes/AllowList.html"]');
    await heading("AllowList").waitFor();
    expect(await page.textContent("h1 + p")).toMatch(/\w.*\./);
    expect(await page.textContent("#example + div pre")).toContain("AllowList.strict(");
  });
});
