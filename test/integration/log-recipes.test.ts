// Runs the very code of `docs/loggers.md`, and `examples/log.js`, each in a process of its own.

import { spawn, spawnSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { HERE, ROOT, run } from "./support.js";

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
  spawnSync(process.execPath, args, {
    input,
    encoding: "utf8",
    env: { ...process.env, SECRET },
    timeout: 120_000, // A recipe that hangs would block the test runner too.
  });

/** Writes a file with a recipe, and then some code that uses it. */
function recipeFile(heading, use) {
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  const compilerOptions = { target: "ES2022", module: "ES2022" };
  const { outputText } = ts.transpileModule(/^```ts\n([^]*?)^```/m.exec(section)[1], {
    compilerOptions,
  });
  const build = JSON.stringify(pathToFileURL(join(ROOT, "dist/index.js")));
  const code = outputText.replace('"keyed-collections"', build);
  return fileWith("recipe.js", `${code}\nconst { SECRET } = process.env;\n${use}`);
}

const runRecipe = (heading, use) => node([recipeFile(heading, use)]);

describe("winston", () => {
  const LOGGING = `
    const failure = () => Object.assign(new Error("failed token=" + SECRET), { apiKey: SECRET });
    logger.info("meta", { user: "ada", password: SECRET });
    logger.info({ message: "entry", password: SECRET });
    logger.child({ apiKey: SECRET }).warn("child");
    logger.error(failure());
    logger.child({ job: 7 }).error(failure());
    logger.error("nested", { error: new Error("outer", { cause: failure() }) });
    logger.info("extra %s", SECRET);
    logger.debug("below the level");`;
  const failure = { message: `failed token=${M}`, apiKey: M, stack: expect.stringContaining(M) };
  const ENTRIES = [
    { level: "info", message: "meta", user: "ada", password: M },
    { level: "info", message: "entry", password: M },
    { level: "warn", message: "child", apiKey: M },
    { level: "error", ...failure },
    { level: "error", job: 7, ...failure },
    { level: "error", message: "nested", error: { message: "outer", cause: failure } },
    { level: "info", message: "extra %s" },
  ];

  function outputOf(use) {
    const { status, stdout, stderr } = runRecipe("winston", use);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).not.toContain(SECRET);
    return stdout;
  }
  const entriesOf = (use) => JSON.parse(`[${outputOf(use).trim().split("\n")}]`);
  const withFormat = (own) => `logger.clear().add(new transports.Console({ format: ${own} }));`;

  test("as it stands", () => {
    expect(entriesOf(LOGGING)).toMatchObject(ENTRIES);
  });

  test("a transport with its own format", () => {
    const own = "format.combine(format.errors({ stack: true }), format.splat(), format.json())";
    expect(entriesOf(withFormat(own) + LOGGING)).toMatchObject(ENTRIES);
  });

  test("a transport that prints all it gets, with the symbols", () => {
    const own = "format.printf((info) => inspect(info, { depth: null, showHidden: true }))";
    const output = outputOf(`import { inspect } from "node:util"; ${withFormat(own)} ${LOGGING}`);
    expect(output.match(/Symbol\(level\)/g)).toHaveLength(ENTRIES.length);
  });

  test("an HTTP transport", () => {
    const use = `
      import { once } from "node:events";
      import { createServer } from "node:http";
      import { text } from "node:stream/consumers";
      let left = ${ENTRIES.length};
      const server = createServer(async (request, response) => {
        console.log(await text(request));
        response.setHeader("connection", "close").end();
        if (--left === 0) server.close();
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      logger.clear().add(new transports.Http({ host: "127.0.0.1", port: server.address().port }));
      ${LOGGING}`;
    const entries = entriesOf(use);
    expect(entries).toHaveLength(ENTRIES.length);
    for (const { level, message } of ENTRIES) {
      expect(entries).toContainEqual(expect.objectContaining({ level, message }));
    }
  });

  test("after format.splat()", () => {
    const use = `logger.format = format.combine(format.splat(), masked());
      logger.info("token=%s user=%s", SECRET, "ada");`;
    expect(entriesOf(use)).toEqual([{ level: "info", message: `token=${M} user=ada` }]);
  });

  test("an uncaught exception", () => {
    const use = `logger.exitOnError = false;
      logger.add(new transports.Console({ handleExceptions: true, format: format.json() }));
      setImmediate(() => { throw new Error("failed token=" + SECRET); });`;
    expect(entriesOf(use)).toMatchObject([
      { exception: true, error: { message: failure.message } },
    ]);
  });

  test("the caller's objects keep their secrets", () => {
    const use = `
      const entry = { message: "token=" + SECRET, login: { password: SECRET } };
      const error = new Error("token=" + SECRET);
      logger.info(entry).error(error);
      const values = [entry.message, entry.login.password, error.message, error.stack];
      console.log(values.every((value) => value.includes(SECRET)));`;
    expect(entriesOf(use)).toMatchObject([{ login: { password: M } }, { level: "error" }, true]);
  });
});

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

describe("a file", () => {
  test("is copied", () => {
    const files = [
      fileWith("in.log", Buffer.from(`\ufeff${LOG}`, "utf16le")),
      join(folder, "out.log"),
    ];
    expect(runRecipe("A file", `await copyMasked(...${JSON.stringify(files)});`).status).toBe(0);
    expect(readFileSync(files[1], "utf8")).toBe(MASKED_LOG);
  });

  /** Copies from a named pipe that stays open, so that the source is idle after one line. */
  function copyIdle(to, meanwhile) {
    const pipe = join(folder, "idle.pipe");
    rmSync(pipe, { force: true });
    run(folder, "mkfifo", pipe);
    const use = `
      import { existsSync, openSync, readFileSync, writeSync } from "node:fs";
      import { setImmediate as nextTurn } from "node:timers/promises";
      const [from, to] = ${JSON.stringify([pipe, to])};
      const writer = openSync(from, "r+");
      writeSync(writer, "token=" + SECRET + "\\n");
      const controller = new AbortController();
      const copying = copyMasked(from, to, controller.signal).catch((error) => error.code);
      ${meanwhile}
      console.log(await copying);
      writeSync(writer, "late\\n");`;
    return runRecipe("A file", use);
  }

  test("an abort rejects while the source is idle, and nothing more is read", () => {
    const to = join(folder, "aborted.log");
    const abort = `while (!existsSync(to) || readFileSync(to).length === 0) await nextTurn();
      controller.abort();`;
    expect(copyIdle(to, abort)).toMatchObject({ status: 0, stdout: "ABORT_ERR\n", stderr: "" });
    expect(readFileSync(to, "utf8")).toBe(`token=${M}\n`);
  });

  test.each([
    ["source", () => [join(folder, "no-such.log"), join(folder, "empty.log")]],
    ["destination", () => [fileWith("in.log", LOG), join(folder, "no-such/out.log")]],
  ])("a %s that fails rejects", (_, files) => {
    const use = `await copyMasked(...${JSON.stringify(files())}).catch((error) => console.log(error.code));`;
    expect(runRecipe("A file", use)).toMatchObject({ status: 0, stdout: "ENOENT\n", stderr: "" });
  });
});

describe("a child process", () => {
  test("has both outputs masked, and gives its exit code", () => {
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

  test("15 runs, in turn and at once, cause no warning", () => {
    const use = `
      const echo = () => runMasked("echo", ["token=" + SECRET]);
      for (let run = 0; run < 15; run++) await echo();
      await Promise.all(Array.from({ length: 15 }, echo));`;
    expect(runRecipe("A child process", use)).toMatchObject({
      status: 0,
      stdout: `token=${M}\n`.repeat(30),
      stderr: "",
    });
  });

  // The recipe's process cannot end while this child lives.
  const IDLE = JSON.stringify(["-e", `console.log("ready"); setInterval(() => {}, 1000);`]);

  /** Runs the recipe on an idle child, and gives what it rejects with. `SIGUSR2` aborts it. */
  async function failureOf(interfere) {
    const use = `
      const controller = new AbortController();
      process.on("SIGUSR2", () => controller.abort());
      await runMasked(process.execPath, ${IDLE}, controller.signal)
        .catch((error) => console.error(error.code));`;
    const parent = spawn(process.execPath, [recipeFile("A child process", use)]);
    interfere(parent);
    const [errors, [status]] = await Promise.all([text(parent.stderr), once(parent, "close")]);
    return { errors, status };
  }

  test("an abort rejects while the child is idle, and ends it", async () => {
    const abort = (parent) => parent.stdout.once("data", () => parent.kill("SIGUSR2"));
    expect(await failureOf(abort)).toEqual({ errors: "ABORT_ERR\n", status: 0 });
  });

  test("an output that fails rejects, and ends the child", async () => {
    const closeOutput = (parent) => parent.stdout.destroy();
    expect(await failureOf(closeOutput)).toEqual({ errors: "EPIPE\n", status: 0 });
  });

  test("a command that cannot start rejects", () => {
    const use = `await runMasked("./no-such-tool", []).catch((error) => console.log(error.code));`;
    expect(runRecipe("A child process", use)).toMatchObject({ status: 0, stdout: "ENOENT\n" });
  });
});

test("a keyed hash is the same for equal values, and for no others", () => {
  const use = `
    const cycle = (id) => { const node = { id }; return Object.assign(node, { node }); };
    const values = () => [1, 2].flatMap((id) => [
      "text" + id, id, { id }, [{ id }], new Map([["key", id]]), new Set([id]), { id: BigInt(id) },
      Buffer.from("x".repeat(100) + id), Object.assign(Object.create(null), { bare: id }), cycle(id),
    ]);
    const hashes = () => values().map((value) => log.filterParam("password", value));
    console.log(JSON.stringify([hashes(), hashes()]));`;
  const [first, second] = JSON.parse(runRecipe("A keyed hash as the mask", use).stdout);
  expect(second).toEqual(first);
  expect(new Set(first).size).toBe(20);
  for (const hash of first) expect(hash).toMatch(/^\[[\da-f]{12}\]$/);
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
