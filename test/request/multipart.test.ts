import fc from "fast-check";
import { expect, test } from "vitest";
import { MultipartReader } from "../../src/request/multipart/reader.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const part = (disposition, content = "x", more = "") =>
  `--b\r\nContent-Disposition: form-data; ${disposition}\r\n${more}\r\n${content}\r\n`;
const END = "--b--\r\n";

const described = async ([name, value]) =>
  typeof value === "string"
    ? [name, value]
    : [name, value.name, value.type, Buffer.from(await value.arrayBuffer()).toString("latin1")];

/** The fields of a body that arrives cut at these positions. */
async function read(bytes, cuts = [], boundary = "b") {
  const fields = [];
  const reader = new MultipartReader(boundary, "utf-8", (...field) => fields.push(field));
  const ends = [...cuts.toSorted((a, b) => a - b), bytes.length];
  ends.forEach((end, at) => reader.write(bytes.subarray(ends[at - 1] ?? 0, end)));
  reader.end();
  return Promise.all(fields.map(described));
}

const everywhere = (bytes) => Array.from(bytes.keys());

test.each([
  [part(String.raw`name="a"; filename="12\" vinyl.png"`), '12" vinyl.png'],
  [part(String.raw`name="a"; filename="12\""`), '12"'],
  [part(String.raw`name="a"; filename="C:\dir\a.txt"`), "C:\\dir\\a.txt"],
  [part(String.raw`name="a"; filename="dir\"`), "dir\\"],
  [part(String.raw`filename="dir\"; name="a"`), "dir\\"],
  [part(`name="a"; filename*=UTF-8''caf%C3%A9+1.txt`), "café+1.txt"],
  [part(`name="a"; filename="cafe"; filename*=iso-8859-1'fr'caf%E9`), "café"],
  [part(`name="a"; filename="cafe"; filename*=UTF-8''caf%E9`), "cafe"],
  [part(`name="a";\r\n\tfilename="folded"`), "folded"],
  [part(`name="a"; filename="caf\xe9"`), "café"],
  [part(`name=a; filename=f`, "e\r\nA==", "Content-Transfer-Encoding: BASE64\r\n"), "f"],
  [`\xef\xbb\xbf${part(`name=a; filename=f`).replace("--b", "--b \t")}`, "f"],
  [
    `A preamble, --b.\r\n${part(`name=a; filename=f`, "x", "Content-Transfer-Encoding: binary\r\n")}`,
    "f",
  ],
])("%j is the file %j, whole or byte by byte", async (text, name) => {
  const bytes = latin1(text + END);
  for (const cuts of [[], everywhere(bytes)])
    expect(await read(bytes, cuts)).toEqual([["a", name, "text/plain", "x"]]);
});

test("a field's name stays UTF-8 beside a file name in Latin-1", async () => {
  const [[name, fileName]] = await read(latin1(part('name="\xc3\xa9"; filename="\xe9"') + END));
  expect([name, fileName]).toEqual(["é", "é"]);
});

test.each([
  [
    part("name=a", "x", "Content-Transfer-Encoding: x-uuencode\r\n") + END,
    /a has a Content-Transfer-Encoding other than/,
  ],
  [part("name=a", "!", "Content-Transfer-Encoding: base64\r\n") + END, /a is not valid base64/],
  [part("name=a", "\x89PNG") + END, /charset.*missing file name/],
  [part('name="\xe9"') + END, /field name in another encoding/],
  [part("name=a").replace("--b", "--B") + END, /parts before its first/],
  [` ${part("name=a")}${part("name=b")}${END}`, /parts before its first/],
  [END + part("name=a") + END, /parts after its closing/],
  [part("name=a", "one\r\n--b--\r\ntwo") + END, /parts after its closing/],
  [`--b\r\n${END}`, /headers do not end/],
  [part(`name=a${"\r\n ".repeat(101)}`) + END, /too many folded/],
])("%j is refused, whole or byte by byte", async (text, cause) => {
  for (const cuts of [[], everywhere(latin1(text))])
    await expect(read(latin1(text), cuts)).rejects.toThrow(cause);
});

test("an epilogue, or a second closing boundary, is fine", async () => {
  for (const rest of ["Goodbye.", END])
    expect(await read(latin1(part("name=a") + END + rest))).toEqual([["a", "x"]]);
});

test("a field is handed over as soon as it is whole", () => {
  const names = [];
  new MultipartReader("b", "utf-8", (name) => names.push(name)).write(
    latin1(part("name=one") + part("name=two")),
  );
  expect(names).toEqual(["one"]);
});

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(""));
const BOUNDARY = "--ab-ab";
const name = textOf("a", "é", " ", ";", "=", '"', "[", "%", "\n").map((text) => `n${text}`);
const NEAR = [
  "\r\n",
  "\n",
  "\r",
  "-",
  "--",
  "\r\n--",
  `\r\n--${BOUNDARY.slice(0, -1)}`,
  "é",
  "x".repeat(1500),
];
// A byte `b` after the near miss would make it the boundary.
const file = fc
  .tuple(
    fc.array(
      fc.oneof(
        textOf(...NEAR),
        fc.uint8Array().filter(([first]) => first !== 0x62),
      ),
      { maxLength: 3 },
    ),
    name,
    fc.constantFrom("", "image/png"),
  )
  .map(([pieces, fileName, type]) => new File(pieces, fileName, { type }));

/** The platform's encoding of some fields, with a boundary that their content comes close to. */
async function encoded(fields) {
  const form = new FormData();
  for (const [key, value] of fields) form.append(key, value);
  const response = new Response(form);
  const [, own] = response.headers.get("content-type").split("boundary=");
  return latin1(
    Buffer.from(await response.arrayBuffer())
      .toString("latin1")
      .replaceAll(own, BOUNDARY),
  );
}

async function platformRead(bytes) {
  const headers = { "content-type": `multipart/form-data; boundary=${BOUNDARY}` };
  return Promise.all([...(await new Response(bytes, { headers }).formData())].map(described));
}

const fields = fc.array(fc.tuple(name, fc.oneof(textOf(...NEAR), file)), {
  minLength: 1,
  maxLength: 4,
});
const cutsIn = (bytes, numbers) => numbers.map((number) => number % bytes.length);

test("it reads what the platform writes as the platform does, wherever the chunks are cut", () =>
  fc.assert(
    fc.asyncProperty(
      fields,
      fc.array(fc.nat(), { maxLength: 30, size: "max" }),
      async (entries, numbers) => {
        const bytes = await encoded(entries);
        expect(await read(bytes, cutsIn(bytes, numbers), BOUNDARY)).toEqual(
          await platformRead(bytes),
        );
      },
    ),
  ));

test("a damaged body gives a 400, or else what the platform gives if that accepts it too", () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.constantFrom("", "\r\n", "-", '"', "\xff", `\r\n--${BOUNDARY}`),
  );
  return fc.assert(
    fc.asyncProperty(
      fields,
      damage,
      fc.array(fc.nat()),
      async (entries, [number, length, insert], numbers) => {
        const whole = await encoded(entries);
        const at = number % whole.length;
        const bytes = Buffer.concat([
          whole.subarray(0, at),
          latin1(insert),
          whole.subarray(at + length),
        ]);
        const attempt = (cuts) => read(bytes, cuts, BOUNDARY).catch((error) => error.status);
        const ours = await attempt([]);
        expect(await attempt(cutsIn(bytes, numbers))).toEqual(ours);
        const theirs = await platformRead(bytes).catch(() => undefined);
        // Only we take a bare line feed for a line end, and read a file's name as Latin-1.
        const breaksLineEnd = whole.subarray(at, at + length + 1).includes(0x0a);
        const isComparable = theirs && !breaksLineEnd && !JSON.stringify(theirs).includes("\ufffd");
        if (ours !== 400) expect(ours).toEqual(isComparable ? theirs : expect.any(Array));
      },
    ),
  );
});
