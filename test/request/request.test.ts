import { inspect } from "node:util";
import { expect, test } from "vitest";
import { arrayOf, StrongParameters } from "../../src/index.js";
import { formOf } from "../helpers/helpers.js";

const [JSON_TYPE, FORM, MULTIPART] = [
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data; boundary=b",
];
const request = (type, body, query = "") =>
  new Request(`http://x.test/${query}`, {
    method: "POST",
    body,
    duplex: "half",
    headers: type ? { "content-type": type } : {},
  });
const read = (type, body, options) => StrongParameters.fromRequest(request(type, body), options);
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");
const part = (value, header = "") =>
  `--b\r\nContent-Disposition: form-data; name="a"\r\n${header}\r\n${value}\r\n--b--\r\n`;

test.each([
  [JSON_TYPE, '{"a":"é"}'],
  ["Application/JSON ; Charset=UTF-8", '\ufeff{"a":"é"}\r\n'],
  ["application/vnd.api+json", '{"a":"é"}'],
  [`${JSON_TYPE};charset="ISO-8859-1"`, latin1('{"a":"é"}')],
  [`${JSON_TYPE}; charset=latin1`, '\ufeff{"a":"é"}'],
  [JSON_TYPE, utf16('\ufeff{"a":"é"}')],
  [JSON_TYPE, utf16('\ufeff{"a":"é"}').swap16()],
  [FORM, "a=%C3%A9"],
  [FORM, "a=%C3%A9 \n \t "],
  [FORM.toUpperCase(), "\ufeffa=é\r\n"],
  [`${FORM}; charset=windows-1252`, "a=%E9"],
  [`${FORM}; charset=windows-1252`, latin1("a=é")],
  [`${FORM}; charset=windows-1252`, "\ufeffa=%C3%A9"],
  [`${FORM}; charset=utf-16le`, utf16("a=%C3%A9")],
  [undefined, formOf(["a", "é"])],
  ['Multipart/Form-Data; Boundary="b"', `preamble\r\n${part("é")}epilogue`],
  [MULTIPART, `\ufeff${part("\ufeffé")}`],
  [MULTIPART, part("é").replaceAll("\r", "").toLowerCase()],
  [MULTIPART, latin1(part("é", "Content-Type: text/plain; charset=latin1\r\n"))],
  [`${MULTIPART}; charset=latin1`, latin1(part("é"))],
])("reads %s, variant %#", async (type, body) => {
  expect((await read(type, body)).toUnsafeObject()).toEqual({ a: "é" });
});

test.each([
  [JSON_TYPE, ""],
  [JSON_TYPE, "\ufeff\n"],
  [FORM, ""],
  [MULTIPART, ""],
  [MULTIPART, "--b--"],
  ["text/xml", ""],
  [undefined, null],
])("an empty body is empty: %s %j", async (type, body) => {
  expect((await read(type, body)).size).toBe(0);
});

test("multipart keeps files whole, and names and text as they were", async () => {
  const bytes = Uint8Array.from({ length: 512 }, (_, i) => i);
  const file = new File([bytes], 'é "1"; name=x.bin', { type: "image/png" });
  const params = await read(
    undefined,
    formOf(["u[file]", file], ["u[none]", new File([], "")], ['t"', "\r\n--\r\n"], ["e", ""]),
  );
  const user = params.expect({ u: { file: File, none: File } });
  expect([Object.keys(user), user.file.name, user.file.type]).toEqual([
    ["file"],
    file.name,
    "image/png",
  ]);
  expect(new Uint8Array(await user.file.arrayBuffer())).toEqual(bytes);
  expect(params.valuesAt('t"', "e")).toEqual(["\r\n--\r\n", ""]);
});

test("the query overrides the body, the route both, and only forms wrap a lone value", async () => {
  const post = request(JSON_TYPE, '{"a":1,"b":1,"c":1}', "?b=2&c=2#b=9");
  const params = await StrongParameters.fromRequest(post, { routeParams: { c: "3" } });
  expect(params.toUnsafeObject()).toEqual({ a: 1, b: "2", c: "3" });
  expect(params.expect({ b: arrayOf(Number) })).toEqual([2]);
  expect(() => params.expect({ a: arrayOf(Number) })).toThrow("a must be an array");
  await expect(StrongParameters.fromRequest(post)).rejects.toThrow(/still unread/);
  await expect(StrongParameters.fromRequest({ headers: {} })).rejects.toThrow(/Fetch Request/);
});

test.each([
  [JSON_TYPE, '{"a": SECRET}', /not valid JSON/],
  [JSON_TYPE, '["SECRET"]', /must be an object/],
  [JSON_TYPE, latin1('{"a":"SECRETé"}'), /not valid utf-8.*charset/],
  [`${JSON_TYPE}; charset=SECRET`, "{}", /unknown charset/],
  ["text/plain", "SECRET", /Content-Type/],
  [FORM, "a=SECRET%E9", /a has bytes.*encoding/],
  ["multipart/form-data", "SECRET", /no boundary/],
  [MULTIPART, "SECRET", /closing boundary/],
  [MULTIPART, utf16(part("SECRET")), /no first .* in ASCII/],
  [MULTIPART, part("SECRET").slice(0, -9), /closing boundary/],
  [MULTIPART, part("SECRET").replace("name", "x"), /without a name/],
  [MULTIPART, "--b\r\nSECRET\r\n--b--", /headers do not end/],
  [MULTIPART, latin1(part("SECRETé")), /a is not valid utf-8/],
])(
  "a malformed body is a 400 that quotes none of it: %s, variant %#",
  async (type, body, cause) => {
    const error = await read(type, body).catch((thrown) => thrown);
    expect(error).toMatchObject({
      name: "InvalidParameterError",
      status: 400,
      message: expect.stringMatching(cause),
    });
    expect(inspect(error, { depth: null })).not.toContain("SECRET");
  },
);

test("an endless body is a 413 as soon as it passes the limit", async () => {
  let [chunks, cancelled] = [0, false];
  const body = new ReadableStream(
    {
      pull: (stream) => stream.enqueue(new Uint8Array(++chunks && 1 << 20)),
      cancel: () => (cancelled = true),
    },
    { highWaterMark: 0 },
  );
  await expect(read(JSON_TYPE, body)).rejects.toMatchObject({ limit: "maxBodySize", status: 413 });
  expect([chunks, cancelled]).toEqual([11, true]);
  expect((await read(JSON_TYPE, '{"a":1}', { maxBodySize: 7 })).size).toBe(1);
});

test("the parser's limits hold for bodies", async () => {
  const limited = read(undefined, formOf(["a", "1"], ["b", "2"]), { maxParams: 1 });
  await expect(limited).rejects.toMatchObject({ limit: "maxParams" });
  expect((await read(FORM, `a=${"x".repeat(5 << 20)}`)).get("a")).toHaveLength(5 << 20);
});

test("a JSON body may nest 1,000 deep, and brackets in text do not count", async () => {
  const body = (levels) =>
    `{"a":"\\"${"[".repeat(2000)}\\\\","b":${"[".repeat(levels)}${"]".repeat(levels)}}`;
  expect((await read(JSON_TYPE, body(999))).expect("a")).toHaveLength(2002);
  for (const deep of [body(1000), "[".repeat(1e6)]) {
    await expect(read(JSON_TYPE, deep)).rejects.toMatchObject({ limit: "maxDepth", status: 400 });
  }
});

test("a boundary may be very long, and a name all escapes", async () => {
  const boundary = "b".repeat(33_000);
  const body = part("x")
    .replaceAll("--b", `--${boundary}`)
    .replace('"a"', `"${"%22".repeat(5000)}"`);
  const params = await read(`multipart/form-data; boundary=${boundary}`, body);
  expect(params.toUnsafeObject()).toEqual({ ['"'.repeat(5000)]: "x" });
});
