// The playground of the site that `npm run docs:build` has built.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { page, problems, serveSite, sidewaysScroll, useChromium } from "./chromium.js";
import { compile } from "./compile.js";
import { examplesIn, manualExamples } from "./examples.js";
import { noteWarning } from "./note-warnings.cjs";
import { listen, ROOT } from "./support.js";

let url;
useChromium();
beforeAll(async () => {
  const site = await serveSite();
  url = site.url;
  return site.close;
});
beforeEach(async () => {
  await page.goto(`${url}/playground.html`);
  await ended();
});

const editor = () => page.getByRole("textbox", { name: "Code" });
const button = (name) => page.getByRole("button", { name, exact: true });
const ended = (status = /Finished|Stopped/) =>
  page.getByRole("status").filter({ hasText: status }).waitFor();

/** Each output as `kind line: text`, with the text on one line. */
async function outputs() {
  const shown = await page.$$eval("[role=log] > div", (rows) =>
    rows.map(({ className, children: [line, text] }) => {
      const label = className + line.textContent.replace("Line", "");
      return `${label}: ${text.textContent.replace(/\n */g, " ")}`;
    }),
  );
  // The playground has a console of its own.
  for (const output of shown) noteWarning(output.replace(/^log[^:]*: /, ""));
  return shown;
}

async function start(code) {
  await editor().fill(code);
  await button("Run").click();
}

async function run(code) {
  await start(code);
  await ended();
  return outputs();
}

const eventually = () => expect.poll(outputs, { timeout: 30_000 });

describe("the presets", () => {
  const folder = join(ROOT, "site/playground/presets");

  test("compile", () => {
    const files = readdirSync(folder).map((name) => [
      name,
      readFileSync(join(folder, name), "utf8"),
    ]);
    expect(compile(Object.fromEntries(files)).errors).toEqual([]);
  });

  test.each([
    [
      "Form",
      [
        '{ name: "Ada", age: 36, plan: "free", tags: ["maths"] }',
        /"name".*"required".*"age".*"wrong_type".*"plan".*"not_one_of"/,
      ],
    ],
    [
      "Update",
      [
        'due: Date("2030-01-31T00:00:00.000Z")',
        ": { due: null }",
        '{ title: "Notes", state: "live", due: null }',
        /"title".*"required"/,
      ],
    ],
    [
      "Log",
      [
        /token=\[FILTERED\]&lang=en.*app:\[FILTERED\]@db.*"password":"\[FILTERED\]","max_tokens":50/,
        /authorization: "\[FILTERED\]".*api_key=\[FILTERED\]/,
      ],
    ],
    [
      "Query",
      [
        /^value \d+: IndexedSet \[/,
        /^\D+\d+\D+id: 1\D+120\D+id: 3\D+45\D+$/,
        /^\D+\d+\D+id: 4\D+300\D+id: 1\D+120\D+$/,
      ],
    ],
  ])("%s shows its results", async (name, expected) => {
    await button(name).click();
    await ended();
    const shown = await outputs();
    expect(shown).toHaveLength(expected.length);
    shown.forEach((text, position) => expect(text).toMatch(expected[position]));
  });

  test("keep their edits until they are reset", async () => {
    await run("1 + 1");
    await button("Log").click();
    await button("Form").click();
    expect(await editor().inputValue()).toBe("1 + 1");
    await button("Reset").click();
    expect(await editor().inputValue()).toBe(readFileSync(join(folder, "form.ts"), "utf8"));
  });
});

describe("the manual's examples", () => {
  const [[, first]] = examplesIn("README.md");

  test.each([
    ["as it is", first],
    ["with a BOM and CRLF", `\uFEFF${first.replaceAll("\n", "\r\n")}`],
  ])("the README's first gives what it states, %s", async (_, code) => {
    const shown = await run(code);
    expect(shown.filter((text) => text.startsWith("error"))).toEqual([]);
    const stated = first.split("\n").flatMap((text, index) => {
      // A result that is written without variables is printed just so.
      const [, result] = /; \/\/ => (".*"|\{.*\})$/.exec(text) ?? [];
      return result ? [`value ${index + 1}: ${result}`] : [];
    });
    expect(stated).not.toEqual([]);
    expect(shown).toEqual(expect.arrayContaining(stated));
  });

  test("each that needs no other package shows its results, and only the errors that it states", async () => {
    const examples = manualExamples().filter(
      ([, code]) => !/from "(?!keyed-collections")|\b(process|Buffer)\./.test(code),
    );
    expect(examples.length).toBeGreaterThan(30);
    for (const [name, code] of examples) {
      const shown = await run(code);
      const ofKind = (kind) => shown.filter((text) => text.startsWith(kind));
      const errors = Array.from(code.matchAll(/\/\/ throws (.*)/g), ([, text]) => text);
      expect
        .soft(ofKind("error"), name)
        .toEqual(errors.map((text) => expect.stringContaining(text)));
      expect
        .soft(ofKind("value").length, name)
        .toBeGreaterThanOrEqual(code.split("// => ").length - 1);
      expect.soft(shown.join(), name).not.toContain("[Unreadable]");
    }
  });
});

test("values are readable", async () => {
  const cases = [
    ['new Map([["a", new Set([1n])], ["b", -0]])', 'Map { "a" => Set { 1n }, "b" => -0 }'],
    ["[new Date(0), new Date(NaN)]", '[Date("1970-01-01T00:00:00.000Z"), Date(null)]'],
    ['new File(["abc"], "a.txt")', 'File { name: "a.txt", type: "", size: 3 }'],
    [
      '[undefined, Symbol("a"), /b/g, function c() {}]',
      "[undefined, Symbol(a), /b/g, [Function c]]",
    ],
    ['({ "a-b": Object.create(null), get c() { throw 1; } })', '{ "a-b": {}, c: [Getter] }'],
    ['new Error("a", { cause: 1 })', "Error: a { cause: 1 }"],
    ['new URLSearchParams("a=1")', 'URLSearchParams { "a" => "1" }'],
    ["new Uint8Array(2)", "Uint8Array [0, 0]"],
    ["Map.prototype.get.call(new Map(), 1)", "undefined"],
    ["Object.create(Map.prototype)", "[Unreadable]"],
    ["((a) => (a.push(a), a))([])", "[[Circular]]"],
    [
      "new all.IndifferentMap({ a: { b: 1 } })",
      'IndifferentMap { "a" => IndifferentMap { "b" => 1 } }',
    ],
    ['((a) => a.set("a", a))(new all.OrderedMap())', 'OrderedMap { "a" => [Circular] }'],
    ['new all.Stash([["a", 1], ["a", 2]])', 'Stash { "a" => StashArray [1, 2] }'],
    ["new all.IndexedSet().add({ id: 1 })", "IndexedSet [{ id: 1 }]"],
    [
      'new all.StrongParameters({ token: "a" })',
      'StrongParameters { token: "[FILTERED]" } permitted: false',
    ],
  ];
  const code = [...cases.map(([source]) => source), 'import * as all from "keyed-collections"'];
  expect(await run(code.join(";\n"))).toEqual(
    cases.map(([, text], index) => `value ${index + 1}: ${text}`),
  );
});

test.each([
  ["the console", 'console.log("a", ["b"]);\nconsole.warn(1)', ['log 1: a ["b"]', "log 2: 1"]],
  [
    "TypeScript",
    'import { Issue } from "keyed-collections";\nenum A { b }\nexport type C = Issue;\n(A.b as number)!',
    ["value 4: 0"],
  ],
  [
    "parentheses and comments",
    "(\n  1, // a\n  2\n) // b\n3;4",
    ["value 1: 2", "value 5: 3", "value 5: 4"],
  ],
  ["a dynamic import", '(await import("keyed-collections")).foldCase("A")', ['value 1: "a"']],
  [
    "a syntax error",
    "1;\nconst = 2",
    [expect.stringMatching(/^error 2: SyntaxError: Unexpected token/)],
  ],
  [
    "a name declared twice",
    "let a;\nlet a;",
    ["error 2: SyntaxError: Identifier 'a' has already been declared"],
  ],
  [
    "an expression that throws, and what follows",
    "nope;\n2",
    ["error 1: ReferenceError: nope is not defined", "value 2: 2"],
  ],
  [
    "a declaration that throws, and no more",
    "type A = {\n  a: 1;\n};\nconst a = nope;\n2",
    ["error 4: ReferenceError: nope is not defined"],
  ],
  ["what is thrown and is no error", "throw null", ["error: null"]],
  ["an awaited rejection", '\nawait Promise.reject("no")', ['error 2: "no"']],
  [
    "an error's issues",
    'import { AllowList } from "keyed-collections";\nconst a = AllowList.strict({ a: Number }).parse({ a: "x" });',
    [expect.stringMatching(/^error 2: InvalidParameterError: .*issues: \[.*"wrong_type"/)],
  ],
  [
    "another package",
    '\nimport { z } from "zod";',
    ['error 2: Error: Only "keyed-collections" can be imported here, not "zod".'],
  ],
  [
    "another package, imported dynamically",
    'await import("node:fs")',
    [expect.stringContaining('not "node:fs"')],
  ],
  [
    "an unknown export",
    'import { Nope } from "keyed-collections"; Nope',
    [expect.stringMatching(/'keyed-collections' does not provide .*'Nope'/)],
  ],
])("it shows %s", async (_, code, expected) => {
  expect(await run(code)).toEqual(expected);
});

test("it shows what happens after the last statement", async () => {
  await run('const a = Promise.reject(new Error("a"));\nconst b = setTimeout(() => nope, 50);');
  await eventually().toEqual([
    "error 1: A promise was rejected: Error: a",
    "error 2: ReferenceError: nope is not defined",
  ]);
});

test("a user's text stays text", async () => {
  const markup = "</script><img src=x onerror=alert(1)>{{ 1 + 1 }}";
  expect(await run(`console.log("${markup}"); throw "${markup}"`)).toEqual([
    `log 1: ${markup}`,
    `error: "${markup}"`,
  ]);
  expect(await page.locator("main img").count()).toBe(0);
});

test("output is capped", async () => {
  const shown = await run('"x".repeat(1e6); Array(1e6).fill(0); for (;;) console.log(1);');
  expect(shown).toHaveLength(201);
  expect(shown[0]).toBe(`value 1: "${"x".repeat(9999)}… 990002 more characters`);
  expect(shown[1]).toMatch(/0, … 999900 more \]$/);
  expect(shown[200]).toBe("error: Stopped after 200 outputs.");
});

describe("the sandbox", () => {
  test.each([
    ["an endless loop", "console.log(1); for (;;);"],
    [
      "an endless loop in a timer",
      "console.log(1); const a = setTimeout(() => { for (;;); }, 50);",
    ],
  ])("stops %s, and the page answers meanwhile", async (_, code) => {
    await start(code);
    await eventually().toContain("log 1: 1");
    await editor().fill("2");
    await ended(/Stopped/);
    expect(await outputs()).toEqual([
      "log 1: 1",
      expect.stringContaining("Stopped after 5 seconds"),
    ]);
    await expect.poll(() => page.workers(), { timeout: 30_000 }).toEqual([]);
    expect(await run("2")).toEqual(["value 1: 2"]);
  });

  test("goes quietly when its time is up and nothing runs", async () => {
    await run("1");
    expect(await page.isVisible("iframe")).toBe(false);
    await page.waitForSelector("iframe", { state: "detached" });
    expect(await outputs()).toEqual(["value 1: 1"]);
  });

  test("is new for each run", async () => {
    await run("globalThis.a = setInterval(() => console.log(1), 20)");
    expect(await run("await new Promise((done) => setTimeout(done, 200, globalThis.a))")).toEqual([
      "value 1: undefined",
    ]);
  });

  test("has neither the page nor its storage", async () => {
    const code =
      'origin; [typeof document, typeof parent, typeof localStorage]; indexedDB.open("a")';
    expect(await run(code)).toEqual([
      'value 1: "null"',
      'value 1: ["undefined", "undefined", "undefined"]',
      expect.stringMatching(/^error 1: SecurityError/),
    ]);
  });

  test("has no network", async () => {
    const requests = [];
    const server = await listen((request, response) => {
      requests.push(request.url);
      response.writeHead(200, {
        "access-control-allow-origin": "*",
        "content-type": "text/javascript",
      });
      response.end();
    });
    onTestFinished(server.close);
    const shown = await run(`const url = "${server.url}/sandbox";
      await fetch(url);
      await import(url);
      importScripts(url);
      await new Promise((onopen, onerror) => Object.assign(new WebSocket(url), { onopen, onerror }));`);
    expect(shown.map((text) => text.split(":")[0])).toEqual([
      "error 2",
      "error 3",
      "error 4",
      "error 5",
    ]);
    // The page itself does reach the server.
    await page.evaluate((url) => fetch(url), `${server.url}/page`);
    expect(requests).toEqual(["/page"]);
    for (const problem of problems.splice(0)) expect(problem).toContain("Content Security Policy");
  });
});

test("it can be used by keyboard alone", async () => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await button("Form").focus();
  await press("Tab", "Enter");
  expect(await button("Update").getAttribute("aria-pressed")).toBe("true");
  await press("Tab", "Tab", "Tab", "Tab", "Tab", "Control+a");
  // A slash opens the search, except in the editor.
  await page.keyboard.type("6 / 2");
  await press("Control+Enter");
  await eventually().toEqual(["value 1: 3"]);
  await press("Tab");
  expect(await page.getByRole("log", { name: "Output" }).and(page.locator(":focus")).count()).toBe(
    1,
  );
});

test("it fits a narrow screen, and hides no line of long code", async () => {
  await page.setViewportSize({ width: 360, height: 640 });
  await run(`"${"x".repeat(500)}"${"\n".repeat(100)}`);
  expect(await sidewaysScroll()).toBe(0);
  expect(await editor().evaluate((area) => area.scrollHeight - area.clientHeight)).toBe(0);
});
