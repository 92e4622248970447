// A server that creates, updates and imports customers with one strict list, and words faults in
// French. Its paths and errors have the shape that the `stripe` client expects.

import express from "express";
import {
  AllowList,
  arrayOf,
  bounded,
  Integer,
  InvalidParameterError,
  nullable,
  oneOf,
  partial,
  pipe,
  recordOf,
  required,
  StrongParameters,
  variant,
  withDefault,
} from "keyed-collections";
import { z } from "zod";
import { HERE, listen } from "./support.js";

const TYPES = { integer: "un nombre entier", object: "un objet", string: "du texte" };

function inFrench(issue) {
  switch (issue.code) {
    case "required":
      return "est obligatoire";
    case "wrong_type":
      return TYPES[issue.expected] && `doit être ${TYPES[issue.expected]}`;
    case "too_small":
      return `doit valoir au moins ${issue.min}`;
    case "too_large":
      return `ne doit pas dépasser ${issue.max} ${issue.unit === "bytes" ? "octets" : "caractères"}`;
    case "not_one_of":
      return `doit être ${issue.members.join(" ou ")}`;
    case "schema":
      return "n'est pas une adresse valide";
  }
}

const email = pipe(String, z.email());

const customer = AllowList.strict(
  {
    name: required(bounded(String, { max: 20 })),
    email,
    billing_email: nullable(email),
    plan: withDefault(oneOf(["free", "pro"]), "free"),
    seats: bounded(Integer, { min: 1 }),
    news: Boolean,
    tags: arrayOf(String),
    metadata: nullable(recordOf(String)),
    address: { city: required(String), postal_code: String },
    tax: AllowList.strict({ exempt: withDefault(Boolean, false) }),
    payment: variant("type", {
      card: { number: required(String), exp_month: Integer },
      bank: { iban: required(String) },
    }),
    logo: bounded(File, { max: 10 }),
  },
  { message: inFrench },
);
const changes = partial(customer);
const batch = AllowList.strict({ _json: required(arrayOf(customer)) }, { message: inFrench });

/** Answers a browser with a list of the faults, and any other client with JSON. */
export function answerFaults(error, req, res, next) {
  if (!(error instanceof InvalidParameterError)) return next(error);
  const { status, message, issues } = error;
  if (req.accepts("json", "html") === "json") {
    return res.status(status).json({ error: { message, issues } });
  }
  const items = issues.map((issue) => `<li>${issue.path.join(".")} ${issue.message}</li>`);
  res.status(status).send(`<ul lang="fr">${items.join("")}</ul>`);
}

/** Starts the server. `records` are its customers, whose ids are their positions. */
export async function serveCustomers() {
  const records = [];
  const add = (record) => ({ id: String(records.push(record) - 1), ...record });
  const update = async (req, res) => {
    const sent = changes.parse(await StrongParameters.fromBody(req));
    res.json(Object.assign(records[req.params.id], sent));
  };
  const app = express()
    .get("/", (_req, res) => res.sendFile("page/customer.html", { root: HERE }))
    .get("/favicon.ico", (_req, res) => res.end())
    .post("/v1/customers", async (req, res) => {
      res.json(add(customer.parse(await StrongParameters.fromBody(req))));
    })
    .patch("/v1/customers/:id", update)
    .post("/v1/customers/:id", update)
    .post("/v1/imports", async (req, res) => {
      res.json({ data: batch.parse(await StrongParameters.fromBody(req))._json.map(add) });
    })
    .use(answerFaults);
  return { records, ...(await listen(app)) };
}
