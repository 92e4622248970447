import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { bundle, serve } from "../../playground/server.js";
import { serveCustomers } from "./customer-server.js";
import { HERE, ROOT } from "./support.js";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!path) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return path;
}

let browser, url, page, problems;

beforeAll(async () => {
  const cases = join(ROOT, "test/fixtures/rails");
  const site = await serve(0, {
    "/form.html": readFileSync(join(HERE, "page/form.html")),
    "/form.js": bundle(join(HERE, "page/form.js")),
    ...Object.fromEntries(
      readdirSync(cases).map((name) => [`/${name}`, readFileSync(join(cases, name))]),
    ),
  });
  url = site.url;
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
  return async () => {
    await browser.close();
    site.server.close();
  };
});

beforeEach(async () => {
  problems = [];
  page = await browser.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.goto(url);
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const text = (id) => page.textContent(`#${id}`);
const json = async (id) => JSON.parse(await text(id));

test("the playground opens with an example", async () => {
  expect((await json("parsed")).user.admin).toBe("1");
  expect(await json("permitted")).toEqual({
    user: { name: "Ada Lovelace", age: 36, tags: ["maths", "poetry"], password: "hunter2" },
    ids: [7, 8],
    sort: "new",
  });
  expect(await text("dropped")).toBe("user.admin\ncard\ndebug");
  expect(await json("masked")).toMatchObject({
    user: { password: "[FILTERED]" },
    card: { code: "[FILTERED]" },
  });
});

test("it answers at once, and writes users' text as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await page.fill("#input", JSON.stringify({ a: markup, [markup]: 1 }));
  await page.fill("#filters", '["a"]');
  await page.fill("#masks", "/^A$/i");
  expect([await json("permitted"), await text("dropped")]).toEqual([{ a: markup }, markup]);
  expect((await json("masked")).a).toBe("[FILTERED]");
  expect(await page.locator("img").count()).toBe(0);
});

test.each([
  ["input", "a=1&a[b]=2", "input-error", "two kinds"],
  [
    "input",
    "user[name]=a&user[age]=old",
    "permitted",
    "(400): invalid parameters: user.age must be a whole number",
  ],
  ["filters", '[{"a":"$Nope"}]', "filters-error", "unknown $Nope"],
  ["filters", "[", "filters-error", "SyntaxError"],
  ["masks", "/(/", "masks-error", "SyntaxError"],
])("%s of %s shows its error in place, until it is mended", async (box, typed, place, message) => {
  const before = await page.inputValue(`#${box}`);
  await page.fill(`#${box}`, typed);
  expect(await text(place)).toContain(message);
  await page.fill(`#${box}`, before);
  expect(await text(place)).not.toContain(message);
});

test("it has the option dots, and every rule", async () => {
  await page.fill("#input", "a.id=12&a.at=2026-01-02&a.code=x1");
  const a = {
    id: "$BigInt",
    at: { $bounded: "$Date", min: "2026-01-01" },
    code: { $pipe: "$String", pattern: "^x" },
  };
  await page.fill("#filters", JSON.stringify({ a }));
  expect(await text("permitted")).toContain("dots: true");
  await page.check("#dots");
  expect(await json("permitted")).toEqual({
    a: { id: "12n", at: "2026-01-02T00:00:00.000Z", code: "x1" },
  });
});

test("it masks pasted log text", async () => {
  expect(await text("clean-log")).toMatch(/app:\[FILTERED\]@[^]*max_tokens":50[^]*too short/);
  await page.fill("#log", "<img src=x> token=abc");
  expect(await text("clean-log")).toBe("<img src=x> token=[FILTERED]");
});

test("it fits a narrow screen", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.fill("#input", `a=${"x".repeat(500)}`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("the Rails cases pass, on a page that forbids eval", async () => {
  const response = await page.goto(`${url}form.html`);
  expect(response.headers()["content-security-policy"]).toBe("default-src 'self'; img-src data:");
  await page.waitForSelector("#rails:not(:empty)", { state: "attached" });
  const outcomes = await json("rails");
  expect(outcomes).toHaveLength(1875);
  for (const { actual, expected } of outcomes) expect(actual).toEqual(expected);
});

test("a real form goes through AllowList, as FormData and as a request", async () => {
  await page.goto(`${url}form.html`);
  const submit = async () => {
    await page.click("button");
    await page.waitForSelector("#result:not(:empty)");
    const [direct, sent] = await json("result");
    expect(sent).toEqual(direct);
    return direct;
  };
  expect(await submit()).toEqual({ user: { news: false } });
  await page.check("[type=checkbox]");
  await page.selectOption("select", ["1", "3"]);
  await page.setInputFiles("[type=file]", {
    name: "é.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("hello"),
  });
  expect(await submit()).toEqual({ user: { news: true, sizes: [1, 3], avatar: "é.txt, 5 bytes" } });
  await page.selectOption("select", ["2"]);
  expect((await submit()).user.sizes).toEqual([2]);
});

describe("a form that is sent to a server with one strict list", () => {
  let server;
  beforeEach(async () => {
    server = await serveCustomers();
    await page.goto(server.url);
    return server.close;
  });

  async function submit(form, values = {}) {
    for (const [name, value] of Object.entries(values)) {
      await page.locator(`#${form} [name="${name}"]`).last().fill(value);
    }
    await page.click(`#${form} button`);
    await page.waitForURL(/v1/);
  }
  const attach = (text) =>
    page.setInputFiles("#create [type=file]", {
      name: "é.txt",
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    });

  /** The faults that the page shows. Chromium reports its status as an error. */
  async function faults() {
    await expect.poll(() => problems).toEqual([expect.stringContaining("400")]);
    problems = [];
    return page.locator("li").allTextContents();
  }

  test("what is left blank is absent, null, the default or an empty array", async () => {
    await submit("create", { name: "Zoë", "payment[number]": "4242" });
    expect(server.records).toStrictEqual([
      {
        name: "Zoë",
        billing_email: null,
        plan: "free",
        news: false,
        tags: [],
        address: { city: "Orléans" },
        payment: { type: "card", number: "4242" },
      },
    ]);
  });

  test("what is filled in is cast, and only the chosen variant's fields count", async () => {
    await page.check("[type=checkbox]");
    await page.selectOption("#create [multiple]", ["a", "b"]);
    await page.selectOption('[name="payment[type]"]', "bank");
    await attach("hello");
    await submit("create", {
      name: "Zoë",
      email: "zoe@example.com",
      plan: "pro",
      seats: "3",
      "payment[number]": "4242",
      "payment[iban]": "FR76",
    });
    const [{ logo, ...record }] = server.records;
    expect([logo.name, await logo.text()]).toEqual(["é.txt", "hello"]);
    expect(record).toStrictEqual({
      name: "Zoë",
      email: "zoe@example.com",
      billing_email: null,
      plan: "pro",
      seats: 3,
      news: true,
      tags: ["a", "b"],
      address: { city: "Orléans" },
      payment: { type: "bank", iban: "FR76" },
    });
  });

  test("its faults are answered field by field in French", async () => {
    await attach("more than ten bytes");
    await submit("create", {
      email: "zoe",
      plan: "gold",
      seats: "0",
      "address[city]": "",
      "payment[exp_month]": "mai",
    });
    expect(await faults()).toEqual([
      "name est obligatoire",
      "email n'est pas une adresse valide",
      "plan doit être free ou pro",
      "seats doit valoir au moins 1",
      "address.city est obligatoire",
      "payment.number est obligatoire",
      "payment.exp_month doit être un nombre entier",
      "logo ne doit pas dépasser 10 octets",
    ]);
    expect(server.records).toEqual([]);
  });

  const stored = {
    name: "A",
    billing_email: "a@example.com",
    plan: "pro",
    tags: ["a"],
    logo: "a.png",
  };

  test("an update clears what was emptied, and keeps the file and what the form lacks", async () => {
    server.records.push({ ...stored });
    await submit("update");
    expect(server.records).toStrictEqual([
      { name: "Zoë", billing_email: null, plan: "pro", seats: 2, tags: [], logo: "a.png" },
    ]);
  });

  test("an update cannot empty a field that is not nullable", async () => {
    server.records.push({ ...stored });
    await submit("update", { name: "", seats: "" });
    expect(await faults()).toEqual(["name est obligatoire", "seats doit être un nombre entier"]);
    expect(server.records).toEqual([stored]);
  });

  test("its rows are imported", async () => {
    await submit("import");
    expect(server.records).toStrictEqual([
      { name: "Zoë", plan: "free" },
      { name: "Léa", plan: "free", seats: 3 },
    ]);
  });

  test("a fault in a row names the row", async () => {
    await submit("import", { "_json[][name]": "" });
    expect(await faults()).toEqual(["_json.1.name est obligatoire"]);
  });
});
