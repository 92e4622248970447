// Strict lists behind a real server, with real clients. `browser.test.ts` sends it Chromium's forms.

import express from "express";
import {
  AllowList,
  arrayOf,
  Integer,
  jsonOf,
  required,
  StrongParameters,
  variant,
} from "keyed-collections";
import Stripe from "stripe";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { answerFaults, serveCustomers } from "./customer-server.js";
import { listen } from "./support.js";

let server, stripe;
beforeEach(async () => {
  server = await serveCustomers();
  stripe = new Stripe("sk_test_loopback", {
    protocol: "http",
    host: "127.0.0.1",
    port: new URL(server.url).port,
    telemetry: false,
    maxNetworkRetries: 0,
  });
  return server.close;
});

const json = (value, type = "application/json") => ({
  method: "POST",
  headers: { "content-type": type },
  body: JSON.stringify(value),
});
const form = (fields) => ({ method: "POST", body: new URLSearchParams(fields) });

const create = (init) => fetch(`${server.url}/v1/customers`, init);
const update = (init) => fetch(`${server.url}/v1/customers/0`, { ...init, method: "PATCH" });
const importAll = (init) => fetch(`${server.url}/v1/imports`, init);

async function issuesOf(response) {
  const body = await response.json();
  expect(response.status, JSON.stringify(body)).toBe(400);
  return body.error.issues;
}

const missing = (...path) => ({ path, code: "required", message: "est obligatoire" });
const noInteger = (...path) => ({
  path,
  code: "wrong_type",
  expected: "integer",
  message: "doit être un nombre entier",
});
const noObject = (...path) => ({
  path,
  code: "wrong_type",
  expected: "object",
  message: "doit être un objet",
});

const ZOE = {
  name: "Zoë",
  email: "zoe@example.com",
  billing_email: "bills@example.com",
  plan: "pro",
  seats: 3,
  news: true,
  tags: ["a", "b"],
  metadata: { order: "6735" },
  address: { city: "Orléans", postal_code: "45000" },
  tax: { exempt: true },
  payment: { type: "card", number: "4242", exp_month: 5 },
};

describe("creating", () => {
  test("JSON and the stripe client give the same record, without what the list lacks", async () => {
    const sent = { ...ZOE, admin: true, address: { ...ZOE.address, verified: true } };
    await create(json(sent));
    expect((await stripe.customers.create(sent)).id).toBe("1");
    expect(server.records).toStrictEqual([ZOE, ZOE]);
  });

  test("an absent field gets its default, and an absent object or list stays absent", async () => {
    await create(json({ name: "Zoë" }));
    expect(server.records).toStrictEqual([{ name: "Zoë", plan: "free" }]);
  });

  describe.each(["address", "tax", "payment"])("%s", (field) => {
    test.each([[null], ["Paris"], [""], [7], [[{ city: "Paris" }]], [[]]])(
      "as %j is reported",
      async (value) => {
        const response = await create(json({ name: "Zoë", [field]: value }));
        expect(await issuesOf(response)).toEqual([noObject(field)]);
      },
    );
  });

  test("blank text in a form is an unfilled field", async () => {
    await create(form("name=Zoë&email=&billing_email=&plan=&seats=&tags[]=&metadata=&address="));
    expect(server.records).toStrictEqual([
      { name: "Zoë", billing_email: null, plan: "free", tags: [], metadata: null },
    ]);
  });

  test("blank text in JSON is a value", async () => {
    await create(json({ name: "Zoë", tags: ["", "a"] }));
    expect(server.records[0].tags).toEqual(["", "a"]);
    expect(await issuesOf(await create(json({ name: "Zoë", email: "", seats: "" })))).toEqual([
      { path: ["email"], code: "schema", message: "n'est pas une adresse valide" },
      noInteger("seats"),
    ]);
  });

  test("a form's faults have codes, details and French messages", async () => {
    const response = await create(
      form(`name=${"x".repeat(21)}&plan=gold&seats=0&address[postal_code]=1&payment[type]=cash`),
    );
    expect(await issuesOf(response)).toEqual([
      {
        path: ["name"],
        code: "too_large",
        max: 20,
        unit: "characters",
        message: "ne doit pas dépasser 20 caractères",
      },
      {
        path: ["plan"],
        code: "not_one_of",
        members: ["free", "pro"],
        message: "doit être free ou pro",
      },
      { path: ["seats"], code: "too_small", min: 1, message: "doit valoir au moins 1" },
      missing("address", "city"),
      {
        path: ["payment", "type"],
        code: "not_one_of",
        members: ["card", "bank"],
        message: "doit être card ou bank",
      },
    ]);
  });

  test("a message that is not translated stays ours, and a nested list is translated", async () => {
    const response = await create(json({ name: "Zoë", news: "peut-être", tax: 1 }));
    expect(await issuesOf(response)).toEqual([
      {
        path: ["news"],
        code: "wrong_type",
        expected: "boolean",
        message: expect.stringMatching(/^must be/),
      },
      noObject("tax"),
    ]);
  });

  test("the stripe client gets the issues in French, and the error's message in English", async () => {
    const error = await stripe.customers.create({ seats: 1.5 }).catch((error) => error);
    expect([error.statusCode, error.raw.issues]).toEqual([
      400,
      [missing("name"), noInteger("seats")],
    ]);
    expect(error.message).toContain("name is required");
    expect(error.message).toContain("seats must be a whole number");
  });
});

describe("updating", () => {
  beforeEach(() => void server.records.push(structuredClone(ZOE)));

  test.each([
    ["JSON", (fields) => update(json(fields))],
    ["the stripe client", (fields) => stripe.customers.update("0", fields)],
  ])("%s changes only what it sends", async (_, send) => {
    await send({});
    expect(server.records).toStrictEqual([ZOE]);
    await send({ seats: 4, news: false, address: { city: "Lyon" }, admin: true });
    expect(server.records).toStrictEqual([
      { ...ZOE, seats: 4, news: false, address: { city: "Lyon" } },
    ]);
  });

  test.each([
    ["JSON", () => update(json({ metadata: null, tags: [], billing_email: null }))],
    [
      "the stripe client",
      () => stripe.customers.update("0", { metadata: "", tags: "", billing_email: "" }),
    ],
  ])("%s clears fields", async (_, send) => {
    await send();
    expect(server.records).toStrictEqual([
      { ...ZOE, metadata: null, tags: [], billing_email: null },
    ]);
  });

  test.each([
    ["name=", missing("name")],
    ["seats=", noInteger("seats")],
    ["address=", noObject("address")],
    ["tax=", noObject("tax")],
    ["plan=", { path: ["plan"], code: "not_one_of" }],
    ["email=", { path: ["email"], code: "schema" }],
    ["address[postal_code]=1", missing("address", "city")],
  ])("%s is an issue, and changes nothing", async (fields, issue) => {
    expect(await issuesOf(await update(form(`news=0&${fields}`)))).toMatchObject([issue]);
    expect(server.records).toStrictEqual([ZOE]);
  });

  test("a nested list that is sent is whole, with its defaults", async () => {
    await update(json({ tax: {} }));
    expect(server.records).toStrictEqual([{ ...ZOE, tax: { exempt: false } }]);
  });
});

describe("importing", () => {
  test.each([
    ["a JSON array", (rows) => importAll(json(rows))],
    ["the stripe client", (rows) => stripe.rawRequest("POST", "/v1/imports", { _json: rows })],
  ])("%s gives a record for each row", async (_, send) => {
    await send([ZOE, { name: "Léa", admin: true }]);
    expect(server.records).toStrictEqual([ZOE, { name: "Léa", plan: "free" }]);
  });

  test("each bad row is reported by its position, and none is stored", async () => {
    const response = await importAll(json([ZOE, { seats: "x" }, null, "", [ZOE]]));
    expect(await issuesOf(response)).toEqual([
      missing("_json", 1, "name"),
      noInteger("_json", 1, "seats"),
      noObject("_json", 2),
      noObject("_json", 3),
      noObject("_json", 4),
    ]);
    expect(server.records).toEqual([]);
  });

  test("an object in place of the array is reported", async () => {
    expect(await issuesOf(await importAll(json(ZOE)))).toEqual([missing("_json")]);
  });
});

describe("other shapes of requests", () => {
  /** The URL of a server that answers with what the list makes of the body. */
  async function echoing(list, ...middleware) {
    const app = express()
      .post("/", ...middleware, async (req, res) => {
        res.json(list.parse(await StrongParameters.fromBody(req)));
      })
      .use(answerFaults);
    const { url, close } = await listen(app);
    onTestFinished(close);
    return url;
  }

  test("a URL can neither override a signed webhook nor add to it", async () => {
    const secret = "whsec_loopback";
    const verify = (req, _res, next) => {
      stripe.webhooks.constructEvent(req.body, req.get("stripe-signature"), secret);
      next();
    };
    const list = AllowList.strict({ amount: required(Integer), refund: Boolean });
    const url = await echoing(list, express.raw({ type: "application/json" }), verify);
    const init = json({ amount: 5 });
    init.headers["stripe-signature"] = stripe.webhooks.generateTestHeaderString({
      payload: init.body,
      secret,
    });
    expect(await (await fetch(`${url}/?amount=9&refund=1`, init)).json()).toEqual({ amount: 5 });
  });

  test("a JSON Patch is an array of variants", async () => {
    const path = required(String);
    const operation = variant("op", {
      replace: { path, value: z.json() },
      remove: { path },
      move: { from: path, path },
    });
    const url = await echoing(AllowList.strict({ _json: arrayOf(operation) }));
    const send = (patch) => fetch(url, json(patch, "application/json-patch+json"));
    const patch = [
      { op: "replace", path: "/address", value: { city: "Lyon", lines: ["", 1] } },
      { op: "replace", path: "/metadata", value: null },
      { op: "replace", path: "/email", value: "" },
      { op: "remove", path: "/tags/0" },
      { op: "move", from: "/email", path: "/billing_email" },
    ];
    expect(await (await send(patch)).json()).toEqual({ _json: patch });
    expect(await (await send([])).json()).toEqual({ _json: [] });
    expect(await issuesOf(await send([{ op: "swap" }, { op: "move", path: "/a" }]))).toMatchObject([
      { path: ["_json", 0, "op"], code: "not_one_of", members: ["replace", "remove", "move"] },
      { path: ["_json", 1, "from"], code: "required" },
    ]);
  });

  test("Slack's payload is JSON inside a form", async () => {
    const interaction = variant("type", {
      block_actions: { user: { id: required(String) }, actions: arrayOf({ value: String }) },
      view_closed: { is_cleared: Boolean },
    });
    const url = await echoing(AllowList.strict({ payload: required(jsonOf(interaction)) }));
    const send = (payload) => fetch(url, form({ payload }));
    const payload = { type: "block_actions", user: { id: "U1" }, actions: [{ value: "a&b=+é" }] };
    expect(await (await send(JSON.stringify({ ...payload, token: "t" }))).json()).toEqual({
      payload,
    });
    expect(await issuesOf(await send("{"))).toMatchObject([
      { path: ["payload"], code: "wrong_type", expected: "json" },
    ]);
    // Blank text inside the JSON is a value, although a form brought it.
    expect(await issuesOf(await send('{"type":"view_closed","is_cleared":""}'))).toMatchObject([
      { path: ["payload", "is_cleared"], code: "wrong_type", expected: "boolean" },
    ]);
  });

  test("a whole form is a card or a bank account, with the casts", async () => {
    const method = variant("type", {
      card: { number: required(String), exp_month: Integer },
      bank: { iban: required(String) },
    });
    const url = await echoing(AllowList.strict(method));
    const send = (fields) => fetch(url, form(fields));
    expect(await (await send("type=card&number=4242&exp_month=05&iban=FR76")).json()).toEqual({
      type: "card",
      number: "4242",
      exp_month: 5,
    });
    expect(await (await send("type=bank&number=&iban=FR76")).json()).toEqual({
      type: "bank",
      iban: "FR76",
    });
    expect(await issuesOf(await send("type=bank&number=4242"))).toMatchObject([
      { path: ["iban"], code: "required" },
    ]);
  });
});
