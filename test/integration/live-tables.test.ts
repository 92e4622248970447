// Compiles the components of docs/front-end.md with each framework's own compiler, and runs them.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";
import * as svelteCompiler from "svelte/compiler";
import ts from "typescript";
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as vueCompiler from "vue/compiler-sfc";
import { bundleOf } from "../../scripts/sizes.js";
import { HERE, ROOT } from "./support.js";

// The frameworks look for a document as they load.
const { window } = new (await import("jsdom")).JSDOM();
for (const name of "window document navigator Node Element SVGElement Text Comment Document ShadowRoot HTMLMediaElement".split(
  " ",
)) {
  vi.stubGlobal(name, window[name]);
}
vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
const { act, createElement, Profiler, StrictMode } = await import("react");
const { createRoot, hydrateRoot } = await import("react-dom/client");
const { renderToString } = await import("react-dom/server");
const vue = await import("vue");

const page = readFileSync(join(ROOT, "docs/front-end.md"), "utf8");
const firstBlock = (language) =>
  new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "m").exec(page)[1];
const folder = join(HERE, ".live-tables");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

function load(name, code) {
  writeFileSync(join(folder, name), code);
  return import(join(folder, name));
}

function withoutJSX(code) {
  const compilerOptions = { jsx: "react-jsx", target: "esnext", module: "esnext" };
  return ts.transpileModule(code, { fileName: "component.tsx", compilerOptions }).outputText;
}

/** Svelte picks its browser build only in a bundle. The set stays outside, to be shared. */
function bundledWithSvelte(component) {
  const contents = `${component}\nexport { flushSync, mount, unmount } from "svelte";`;
  const options = { bundle: true, format: "esm", external: ["./orders.js"], write: false };
  return buildSync({ stdin: { contents, resolveDir: folder }, ...options }).outputFiles[0].text;
}

const byReactCompiler = transformSync(firstBlock("tsx"), {
  filename: "component.tsx",
  configFile: false,
  cwd: HERE,
  parserOpts: { plugins: ["jsx", "typescript"] },
  plugins: [["babel-plugin-react-compiler", { panicThreshold: "all_errors" }]],
}).code;
const byVue = vueCompiler.compileScript(vueCompiler.parse(firstBlock("vue")).descriptor, {
  id: "top-orders",
  inlineTemplate: true,
}).content;
const bySvelte = svelteCompiler.compile(firstBlock("svelte"), { name: "TopOrders" }).js.code;

const { orders } = await load("orders.ts", firstBlock("ts"));
const { default: PlainReact } = await load("plain-react.js", withoutJSX(firstBlock("tsx")));
const { default: CompiledReact } = await load("compiled-react.js", withoutJSX(byReactCompiler));
const { default: VueTable } = await load("vue-table.ts", byVue);
const { default: SvelteTable, ...svelte } = await load(
  "svelte-table.js",
  bundledWithSvelte(bySvelte),
);

/** Each mounts a table, and gives `change`, which runs a function and lets the view settle. */
function react(Table, hydrates) {
  return async (element, onRender) => {
    const profiled = createElement(Profiler, { id: "table", onRender }, createElement(Table));
    const app = createElement(StrictMode, null, profiled);
    let root;
    if (hydrates) {
      element.innerHTML = renderToString(app);
      const row = element.querySelector("tr");
      expect(row.textContent).toBe("A900");
      await act(() => (root = hydrateRoot(element, app)));
      expect(element.querySelector("tr")).toBe(row);
    } else {
      await act(() => (root = createRoot(element)).render(app));
    }
    return { change: (fn) => act(async () => void fn()), unmount: () => act(() => root.unmount()) };
  };
}

const MOUNTS = {
  React: react(PlainReact, false),
  "React with its compiler": react(CompiledReact, false),
  "React with its compiler, hydrated": react(CompiledReact, true),
  Vue(element, onRender) {
    const app = vue.createApp(VueTable).mixin({ updated: onRender });
    app.mount(element);
    return { change: (fn) => (fn(), vue.nextTick()), unmount: () => app.unmount() };
  },
  Svelte(target) {
    const app = svelte.flushSync(() => svelte.mount(SvelteTable, { target }));
    return { change: (fn) => svelte.flushSync(fn), unmount: () => svelte.unmount(app) };
  },
};

test("React Compiler has memoised the component", () => {
  expect(byReactCompiler).toContain("react/compiler-runtime");
});

describe.each(Object.entries(MOUNTS))("%s", (_, mount) => {
  let element, view, hasRendered;
  const shown = () => Array.from(element.querySelectorAll("tr"), (row) => row.textContent);

  function type(text) {
    const input = element.querySelector("input");
    // React ignores a value that is set through the element's own property.
    Reflect.set(window.HTMLInputElement.prototype, "value", text, input);
    input.dispatchEvent(new window.Event("input", { bubbles: true }));
  }

  beforeEach(async () => {
    const errors = vi.spyOn(console, "error");
    // Svelte has no hook for a render, but only a render reads this code.
    const first = {
      id: 0,
      customer: "ada",
      total: 900,
      get code() {
        hasRendered = true;
        return "A";
      },
    };
    orders.removeAll().add(first);
    for (let id = 1; id < 10; id++) orders.add({ id, code: "B", customer: "bo", total: 800 - id });
    element = document.body.appendChild(document.createElement("div"));
    view = await mount(element, () => (hasRendered = true));
    return async () => {
      await view.unmount();
      element.remove();
      expect(errors.mock.calls).toEqual([]);
      errors.mockRestore();
    };
  });

  test("renders 3 times for 1,000 writes of which 3 are visible", async () => {
    const rendered = [];
    for (let id = 10; id < 1010; id++) {
      const total = id % 300 === 0 ? 800 + id / 300 : 1;
      hasRendered = false;
      await view.change(() => orders.add({ id, code: "C", customer: "cy", total }));
      if (hasRendered) rendered.push(id);
    }
    expect(rendered).toEqual([300, 600, 900]);
    expect(shown().slice(0, 5)).toEqual(["A900", "C803", "C802", "C801", "B799"]);
  });

  test("shows a member that was updated in place", async () => {
    await view.change(() => orders.addOrUpdate(Object.assign(orders.get(1), { code: "Z" })));
    expect(shown().slice(0, 3)).toEqual(["A900", "Z799", "B798"]);
  });

  test("follows the chosen customer, and then only their orders", async () => {
    await view.change(() => type("ada"));
    expect(shown()).toEqual(["A900"]);
    hasRendered = false;
    await view.change(() => orders.delete(1));
    expect(hasRendered).toBe(false);
    await view.change(() => orders.add({ id: 10, code: "C", customer: "ada", total: 5 }));
    expect(shown()).toEqual(["A900", "C5"]);
  });

  test("runs no query once it is unmounted", async () => {
    await view.change(() => type("ada"));
    await view.unmount();
    view.unmount = () => {};
    const query = vi.spyOn(orders, "query");
    onTestFinished(() => query.mockRestore());
    orders.delete(0);
    expect(query).not.toHaveBeenCalled();
  });
});

test("only a bundle that imports liveQuery has it", async () => {
  const liveFiles = async (names) =>
    (await bundleOf(names)).files.filter((file) => /live-query|snapshot/.test(file));
  expect(await liveFiles(["IndexedSet", "Index"])).toEqual([]);
  expect(await liveFiles(["liveQuery"])).toHaveLength(2);
});
