// Runs the very code of `docs/loggers.md`, and `examples/log.js`, each in a process of its own.

import { spawn, spawnSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { HERE, ROOT } from "./support.js";

const SECRET = "S3CRET";
const M = "[FILTERED]";
const KEY = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
  type: "pkcs8",
  format: "pem",
});
const LOG = `Zürich\n${KEY.replace(/^(?=.)/gm, "web-1 | ")}GET /in?token=${SECRET}\n`;
const MASKED_LOG = `Zürich\nweb-1 | ${M}\nGET /in?token=${M}\n`;

const sections = readFileSync(join(ROOT, "docs/loggers.md"), "utf8").split(/^## /m);
const folder = join(HERE, ".examples-of-logs");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const node = (args, input) =>
  spawnSync(process.execPath, args, { input, encoding: "utf8", env: { ...process.env, SECRET } });

/** Runs a recipe, and then some code that uses it. */
function runRecipe(heading, use) {
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  const compilerOptions = { target: "ES2022", module: "ES2022" };
  const { outputText } = ts.transpileModule(/^```ts\n([^]*?)^```/m.exec(section)[1], {
    compilerOptions,
  });
  const build = JSON.stringify(pathToFileURL(join(ROOT, "dist/index.js")));
  const code = outputText.replace('"keyed-collections"', build);
  return node([fileWith("recipe.js", `${code}\nconst { SECRET } = process.env;\n${use}`)]);
}

test("console", () => {
  const use = `maskConsole();
    console.log("token=%s user=%s", SECRET, "ada");
    console.error({ password: SECRET });
    process.exit();`;
  expect(runRecipe("`console`", use)).toMatchObject({
    stdout: `token=${M} user=ada\n`,
    stderr: `{ password: '${M}' }\n`,
  });
});

test("a file", () => {
  const files = [
    fileWith("in.log", Buffer.from(`\ufeff${LOG}`, "utf16le")),
    join(folder, "out.log"),
  ];
  expect(runRecipe("A file", `await copyMasked(...${JSON.stringify(files)});`).status).toBe(0);
  expect(readFileSync(files[1], "utf8")).toBe(MASKED_LOG);
});

test("a child process", () => {
  const child = fileWith(
    "child.js",
    `process.stdout.write(${JSON.stringify(LOG)});
    process.stderr.write("password=");
    setTimeout(() => process.stderr.write(process.env.SECRET), 50);
    process.exitCode = 3;`,
  );
  const use = `console.log(await runMasked(process.execPath, [${JSON.stringify(child)}]));`;
  expect(runRecipe("A child process", use)).toMatchObject({
    stdout: `${MASKED_LOG}3\n`,
    stderr: `password=${M}`,
  });
});

test.each([
  ["stream", "span"],
  ["static", "transaction"],
])("Sentry, with the trace lifecycle %s", (lifecycle, traceType) => {
  const use = `
    const sent = [];
    startSentry({
      dsn: "http://public@127.0.0.1/1",
      tracesSampleRate: 1,
      traceLifecycle: "${lifecycle}",
      transport: () => ({ send: async (one) => (sent.push(one), {}), flush: async () => true }),
    });
    const url = "/reset?code=" + SECRET;
    Sentry.startSpan({ name: "GET " + url }, () => {
      Sentry.startSpan({ name: "child", attributes: { "url.full": url } }, () => {});
      Sentry.addBreadcrumb({ message: "crumb " + url });
      console.warn("token=%s", SECRET);
      Sentry.logger.info(Sentry.logger.fmt\`signed in with token=\${SECRET}\`, { url });
      Sentry.metrics.count("resets", 1, { attributes: { url } });
      Sentry.captureMessage(Sentry.parameterize\`bad token=\${SECRET}\`);
      Sentry.captureException(new Error("failed " + url));
    });
    await Sentry.close();
    process.stdout.write(JSON.stringify(sent));`;
  const { stdout } = runRecipe("Sentry", use);
  expect(stdout.match(/.{0,80}S3CRET/g)).toBe(null);
  const items = JSON.parse(stdout).flatMap(([, all]) => all);
  const sentAs = (name) => JSON.stringify(items.filter(([{ type }]) => type === name));
  const url = `/reset?code=${M}`;
  expect(sentAs("event")).toContain(`failed ${url}`);
  expect(sentAs("event")).toContain(`crumb ${url}`);
  expect(sentAs(traceType)).toContain(`GET ${url}`);
  expect(sentAs(traceType)).toContain(`"${url}"`);
  expect(sentAs("log")).toContain(`signed in with token=${M}`);
  expect(sentAs("trace_metric")).toContain(url);
});

test("e-mail and IP addresses", () => {
  const found = ["a.b+c@mail.example.co.uk", "10.0.0.1", "::1", "fe80::", "2001:db8:0:0:0:0:2:1"];
  const kept = "a::b 2026-01-02T03:04:05Z v20.1.2 1.2.3.4.5 @scope/name 00:1a:2b:3c:4d:5e";
  const text = JSON.stringify(`${found.join(", ")} ${kept}`);
  expect(runRecipe("E-mail and IP addresses", `console.log(log.filterText(${text}));`).stdout).toBe(
    `${found.map(() => M).join(", ")} ${kept}\n`,
  );
});

describe("demo:log", () => {
  const demo = join(ROOT, "examples/log.js");

  test("masks a file, or standard input", () => {
    const expected = { status: 0, stdout: MASKED_LOG, stderr: "" };
    expect(node([demo, fileWith("app.log", LOG)])).toMatchObject(expected);
    expect(node([demo], LOG)).toMatchObject(expected);
  });

  test("under npm, finds a file from where the user is", () => {
    fileWith("here.log", LOG);
    const args = ["run", "--silent", "--prefix", ROOT, "demo:log", "--", "here.log"];
    expect(spawnSync("npm", args, { cwd: folder, encoding: "utf8" }).stdout).toBe(MASKED_LOG);
  });

  test("warns when it has to guess the encoding", () => {
    const { stdout, stderr } = node([demo], Buffer.from(LOG, "latin1"));
    expect(stdout).toBe(MASKED_LOG);
    expect(stderr).toMatch(/not valid UTF-8, and are read as Windows-1252/);
  });

  test("says which file it cannot read, and why", () => {
    expect(node([demo, "no-such.log"])).toMatchObject({
      status: 1,
      stderr: "Cannot read no-such.log: no such file or directory.\n",
    });
  });

  test("ends quietly when its reader has gone", async () => {
    const child = spawn(process.execPath, [demo, fileWith("long.log", "a line\n".repeat(5e5))]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [errors, [code]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect({ errors, code }).toEqual({ errors: [], code: 0 });
  });
});
