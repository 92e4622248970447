import { describe, expect, test } from "vitest";
import { parseQuery, StrongParameters } from "../../src/index.js";
import { formOf } from "../helpers/helpers.js";

const part = (disposition, content = "x") =>
  `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
const post = (body, headers) => new Request("http://h/", { method: "POST", body, headers });
const read = async (request) => (await StrongParameters.fromRequest(request)).toUnsafeObject();
const named = (data) =>
  JSON.parse(JSON.stringify(data, (_, value) => (value instanceof File ? value.name : value)));

const MULTIPART = { "content-type": "multipart/form-data; boundary=b" };

/** Node's own encoder leaves out an empty file name. */
const asBrowsersSend = (form) =>
  [...form]
    .map(([name, value]) =>
      typeof value === "string"
        ? part(`name="${name}"`, value)
        : part(`name="${name}"; filename="${value.name}"`, "x".repeat(value.size)),
    )
    .join("") + "--b--";

test.each([
  ["name=f; filename=my file.txt", "my file.txt"],
  ["filename=my file.txt ; name=f", "my file.txt"],
  ["name=f; filename*=UTF-8''my file.txt", "my file.txt"],
  ['name=f; filename=say "hi".txt', 'say "hi".txt'],
  ['name="f"; filename="say "hi".txt"', 'say "hi".txt'],
  ['filename="say "hi""; name="f"', 'say "hi"'],
  ['name="f"; filename=""hi"; bye.txt"; size=1', '"hi"; bye.txt'],
  ['name="f"; filename="12" vinyl.png";', '12" vinyl.png'],
  ['name="f"; flag; filename="a; b=c.txt"', "a; b=c.txt"],
])("%s is the file %j", async (disposition, f) => {
  const headers = { "content-type": "multipart/form-data; boundary=b (a comment)" };
  expect(named(await read(post(`${part(disposition)}--b--`, headers)))).toEqual({ f });
});

test("a field's name may have spaces and quotes too", async () => {
  const body = `${part("name=first name")}${part('name="a "b" c"')}--b--`;
  expect(await read(post(body, MULTIPART))).toEqual({ "first name": "x", 'a "b" c': "x" });
});

describe.each([
  ["FormData", (form) => parseQuery(form)],
  ["multipart", (form) => read(post(asBrowsersSend(form), MULTIPART))],
])("an unfilled file in %s", (_, parse) => {
  const FILES = { "-": new File([], ""), F: new File(["x"], "F") };
  test.each([
    ["r[][f]=-&r[][n]=a&r[][f]=F&r[][n]=b", { r: [{ n: "a" }, { f: "F", n: "b" }] }],
    ["r[][f]=F&r[][n]=a&r[][f]=-&r[][n]=b", { r: [{ f: "F", n: "a" }, { n: "b" }] }],
    ["r[][f]=-&r[][g]=F&r[][f]=F&r[][g]=-", { r: [{ g: "F" }, { f: "F" }] }],
    ["u[r][][a][f]=-&u[r][][n]=a&u[r][][a][f]=F", { u: { r: [{ n: "a" }, { a: { f: "F" } }] } }],
    ["r[][f]=-&r[][f]=F&r[][f]=-", { r: [{ f: "F" }] }],
    ["u[r][][f]=-&l[]=-&r[][l][]=-&e[][n]=", { e: [{ n: "" }] }],
    ["f=kept&f=-", { f: "kept" }],
  ])("holds its place and is left out: %s", async (fields, expected) => {
    const pairs = [...new URLSearchParams(fields)].map(([key, text]) => [key, FILES[text] ?? text]);
    expect(named(await parse(formOf(...pairs)))).toEqual(expected);
  });
});
