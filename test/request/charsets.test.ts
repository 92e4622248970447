import { expect, test } from "vitest";
import { parseQuery, StrongParameters } from "../../src/index.js";

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=b";
const part = (name, content, more = "") =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${content}\r\n`;
const parts = (...all) => `${all.join("")}--b--`;

/** Reads a body that is written with a character for each byte. */
async function read(type, bytes, options) {
  const init = { method: "POST", headers: { "content-type": type } };
  const request = new Request("http://h/", { ...init, body: Buffer.from(bytes, "latin1") });
  return (await StrongParameters.fromRequest(request, options)).toUnsafeObject();
}
const escaped = (bytes) => Buffer.from(bytes, "latin1").toString("hex").replace(/../g, "%$&");

/** A value, or the status of its error, from each place where a request has text. */
const everywhere = (charset, bytes) =>
  Promise.all(
    [
      read(`${FORM}; charset=${charset}`, `a=${escaped(bytes)}`),
      read(`${FORM}; charset=${charset}`, `a=${bytes}`),
      read(`${MULTIPART}; charset=${charset}`, parts(part("a", bytes))),
      read(MULTIPART, parts(part("a", bytes, `\r\nContent-Type: text/plain; charset=${charset}`))),
      read(`${MULTIPART}; charset=${charset}`, parts(part("a", "x", `; filename="${bytes}"`))),
    ].map((reading) => reading.then(({ a }) => a.name ?? a).catch((error) => error.status)),
  );

test.each([
  ["euc-kr", "\xb9\xe6", "방"],
  ["gb2312", "\xa2\xe3\x94\x39\xfc\x36", "€😀"],
  ["koi8-u", "\xae\xbe\xa4", "ўЎє"],
  ["big5", "\xa4\xa4\xf9\xfe", "中\uffed"],
  ["shift_jis", "\x83\x65\x1a\x1c\x7fx", "テ\x1a\x1c\x7fx"],
  ["ibm866", "\x80\x7f", "А\x7f"],
  ["US-ASCII", "\xc3\xa9", "é"],
  ["ascii", "\xe9\x80", "é€"],
  ["latin1", "\xc3\xa9", "Ã©"],
])("%s reads %j as %j", async (charset, bytes, text) => {
  expect(new Set(await everywhere(charset, bytes))).toEqual(new Set([text]));
});

test.each([
  ["euc-kr", "\x8c\x63\xb9\xe6", "똠방"],
  ["ks_c_5601-1987", "\x81\x41", "갂"],
  ["big5-hkscs", "\x87\x40", "䏰"],
  ["euc-jp", "\x83\x65", 400],
  ["windows-874", "\xdb", 400],
])("%s never garbles %j, which not every runtime can read", async (charset, bytes, text) => {
  for (const result of await everywhere(charset, bytes)) expect([text, 400]).toContain(result);
});

test.each([
  [FORM, "a=%83e&b=%C3%A9&_charset_=Shift_JIS"],
  [FORM, "_charset_=Shift_JIS&b=%C3%A9&a=\x83e"],
  [MULTIPART, parts(part("b", "\xc3\xa9"), part("a", "\x83e"), part("_charset_", "Shift_JIS"))],
  [MULTIPART, parts(part("_charset_", "Shift_JIS"), part("a", "\x83e"), part("b", "\xc3\xa9"))],
])(
  "all of a form that is no UTF-8 is read in its _charset_: %s, variant %#",
  async (type, body) => {
    expect(await read(type, body, { maxParams: 3, duplicates: "throw" })).toEqual({
      a: "テ",
      b: "ﾃｩ",
      _charset_: "Shift_JIS",
    });
  },
);

test("_charset_ holds for names, file names and a query string", async () => {
  const own = part("_charset_", "windows-1251");
  expect(await read(MULTIPART, parts(part("\xff", "x"), own))).toHaveProperty("я", "x");
  expect((await read(MULTIPART, parts(part("f", "x", '; filename="\xff"'), own))).f.name).toBe("я");
  expect(parseQuery("?_charset_=windows-1251&%FF=%FF")).toHaveProperty("я", "я");
});

test("_charset_ changes no form that can be read, and mends none that it does not fit", async () => {
  expect((await read(FORM, "_charset_=latin1&a=%C3%A9")).a).toBe("é");
  expect((await read(MULTIPART, parts(part("_charset_", "latin1"), part("a", "\xc3\xa9")))).a).toBe(
    "é",
  );
  for (const label of ["", "unknown", "UTF-8", "utf-16"]) {
    await expect(read(FORM, `_charset_=${label}&a=%E9%E9`)).rejects.toThrow(/a has bytes/);
    await expect(
      read(MULTIPART, parts(part("_charset_", label), part("a", "\xe9\xe9"))),
    ).rejects.toThrow(/a is not valid utf-8/);
  }
});

test("parts that cannot be read count towards maxParams", async () => {
  const body = parts(part("a", "\xe9").repeat(3));
  await expect(read(MULTIPART, body, { maxParams: 2 })).rejects.toMatchObject({
    limit: "maxParams",
  });
});
