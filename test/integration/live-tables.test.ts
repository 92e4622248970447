// Compiles the components of docs/front-end.md with each framework's own compiler, and runs them.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";
import { IndexedSet, liveQuery } from "keyed-collections";
import * as svelteCompiler from "svelte/compiler";
import { derived } from "svelte/store";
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
const { flushSync } = await import("react-dom");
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
const board = await load(
  "board.js",
  withoutJSX(readFileSync(join(HERE, "page/board.tsx"), "utf8")),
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
    const filter = vi.fn(() => true);
    const { live } = Object.getPrototypeOf(orders);
    const spy = vi
      .spyOn(orders, "live")
      .mockImplementation((conditions, options) =>
        live.call(orders, conditions, { ...options, filter }),
      );
    onTestFinished(() => spy.mockRestore());
    await view.change(() => type("ada"));
    expect(filter).toHaveBeenCalled();
    await view.unmount();
    view.unmount = () => {};
    filter.mockClear();
    orders.update(0, { total: 1 });
    expect(filter).not.toHaveBeenCalled();
  });
});

describe("a board in React", () => {
  const CARDS = [
    { id: 1, title: "Plan", column: "todo", points: 3 },
    { id: 2, title: "Build", column: "todo", points: 5 },
    { id: 3, title: "Test", column: "doing", points: 2 },
    { id: 4, title: "Ship", column: "done", points: 1 },
  ];
  let element, root, rendered;
  const shown = () =>
    Array.from(element.querySelectorAll("section"), (column) => column.textContent);
  const fetchAgain = (rows) => act(() => board.refresh(async () => structuredClone(rows)));

  beforeEach(async () => {
    rendered = [];
    element = document.body.appendChild(document.createElement("div"));
    root = createRoot(element);
    await fetchAgain(CARDS);
    await act(() =>
      root.render(createElement(board.Board, { onRender: (id) => rendered.push(id) })),
    );
    rendered.length = 0;
    return () => act(() => root.unmount());
  });

  test("renders only the two columns between which a card moves", async () => {
    expect(shown()).toEqual(["todo Build Plan 8", "doing Test 2", "done Ship 1"]);
    await act(() => element.querySelector("button").click());
    expect(shown()).toEqual(["todo Plan 3", "doing Build Test 7", "done Ship 1"]);
    expect(rendered).toEqual(["todo", "doing"]);
  });

  test("renders nothing for the same rows, and one column for one changed row", async () => {
    await fetchAgain(CARDS);
    expect(rendered).toEqual([]);
    await fetchAgain(CARDS.with(3, { ...CARDS[3], points: 9 }));
    expect([rendered, shown()[2]]).toEqual([["done"], "done Ship 9"]);
  });

  test("renders in flushSync inside a transaction", async () => {
    let inside;
    await act(async () =>
      board.cards.transaction(() => {
        board.cards.update(4, { column: "doing" });
        flushSync(() => root.render(createElement(board.Board, { onRender() {} })));
        inside = shown();
      }),
    );
    expect(inside).toEqual(["todo Build Plan 8", "doing Test Ship 3", "done 0"]);
    expect(shown()).toEqual(inside);
  });
});

test("Svelte's derived mixes two states, where liveQuery does not", () => {
  const set = new IndexedSet({ primaryKey: "id" }).index("side").add({ id: 1, side: "a" });
  const sides = ["a", "b"].map((eq) => set.live({ side: { eq } }));
  const [bySvelte, byUs] = [[], []];
  const total = (results) => results.flat().length;
  derived(sides, total).subscribe((count) => bySvelte.push(count));
  liveQuery(sides, () => total(sides.map(({ get }) => get()))).subscribe((count) =>
    byUs.push(count),
  );
  set.update(1, { side: "b" });
  expect([bySvelte, byUs]).toEqual([[1, 0, 1], [1]]);
});

test("a bundle of Index alone has no live queries", async () => {
  const liveFiles = async (names) =>
    (await bundleOf(names)).files.filter((file) => file.includes("/live/"));
  expect(await liveFiles(["Index"])).toEqual([]);
  expect(await liveFiles(["liveQuery"])).toHaveLength(3);
});
