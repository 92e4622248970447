import { generateKeyPairSync } from "node:crypto";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { expectRecord } from "../../helpers/records.js";
import { M, S } from "../../helpers/secrets.js";
import { streamed } from "../../helpers/streams.js";
import { log } from "../../helpers/texts.js";

const metadata = { name: "db", namespace: "kept" };
const secret = { apiVersion: "v1", data: { DB_URL: S, b: S }, kind: "Secret", metadata };
const configMap = { apiVersion: "v1", data: { DB_HOST: "kept" }, kind: "ConfigMap", metadata };

test.each([
  { kind: "Secret", data: { DB_URL: S } },
  { kind: "Secret", metadata, type: "Opaque", stringData: { "a.conf": `a\n${S}` } },
  secret,
  { apiVersion: "v1", items: [configMap, secret, configMap, secret], kind: "List" },
  { kty: "EC", crv: "P-256", x: "kept", d: S },
  { crv: "Ed25519", d: S, x: "kept", kty: "OKP" },
  { keys: [{ kty: "oct", k: S, kid: "kept" }] },
  { kty: "RSA", n: "kept", d: S, p: S, q: S, dp: S, dq: S, qi: S, oth: [{ r: S }] },
  configMap,
  { kind: "SecretStore", data: "kept" },
  { kind: "Secret", spec: { data: "kept" } },
  { kty: "EC", p: "kept", k: "kept" },
  { d: "kept", q: "kept" },
])("masks the secret parts of %j, and no others", expectRecord);

test("masks the private part of a key that Node exports", () => {
  const key = generateKeyPairSync("ed25519").privateKey.export({ format: "jwk" });
  expect(log.filter(key)).toEqual({ ...key, d: M });
});

test("holds the data of a secret, however long, for its kind", async () => {
  const data = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`a${at}`, S]));
  for (const print of [inspect, stringify]) {
    expect(await streamed([print({ ...secret, data })])).not.toContain(S);
  }
});

test("filterText needs no apiVersion, also in a long text", () => {
  const text = `data:\n  DB_URL: ${S}\nkind: Secret\n`;
  const expected = `data:\n  ${M}\nkind: Secret\n`;
  const lines = "all is well\n".repeat(10_000);
  expect(log.filterText(text)).toBe(expected);
  expect(log.filterText(lines + text)).toBe(lines + expected);
});
