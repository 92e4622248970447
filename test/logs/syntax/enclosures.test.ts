import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { M, S } from "../../helpers/secrets.js";
import { streamed } from "../../helpers/streams.js";
import { changes, expectText, log, withBothLineEnds } from "../../helpers/texts.js";

const FRAME = "    at run (/app/a.js:1:2)";
const many = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, [S, at]]));

changes(
  withBothLineEnds([
    ["token: [expired\nline 2", `token: ${M}\nline 2`],
    ["token: {\n  waiting for the server\nline 3", `token: ${M}\n  waiting for the server\nline 3`],
    ['{"cookies":["sid=1\nline 2', `{"cookies":"${M}"\nline 2`],
    ['{"cookies":["a",\n{"level":30}\n{"a":1}', `{"cookies":"${M}"\n{"level":30}\n{"a":1}`],
    ['{"token":"abc\n{"level":30}', `{"token":"${M}\n{"level":30}`],
    [`{"token":"abc\n${S}","a":1}`, `{"token":"${M}","a":1}`],
    [`a password="abc\nb token="${S}" ok`, `a password="${M}\nb token="${M}" ok`],
    [`a password="abc b token="${S}" ok\nc`, `a password="${M}\nc`],
    [`a --password 'abc\nb --token '${S}' ok`, `a --password '${M}\nb --token '${M}' ok`],
    [`password="a\n{"pin":"${S}"}\nsaid "b"`, `password="${M}\n{"pin":"${M}"}\nsaid "b"`],
    [`token: [a\nb password=${S}\nc ]`, `token: ${M}\nb password=${M}\nc ]`],
    [`password="a\n${S}" token=${S} ok`, `password="${M}" token=${M} ok`],
    [`password="a token=b" ok`, `password="${M}" ok`],
    [`password='a''${S}' ok`, `password='${M}' ok`],
    [`secret="AAAA\n${S}token=" ok`, `secret="${M}" ok`],
    [`token: {\n${FRAME} {\n  code: 1\n}`, `token: ${M}\n${FRAME} {\n  code: 1\n}`],
    [`token: "a\n  File "a.py", line 1`, `token: "${M}\n  File "a.py", line 1`],
    [`token: {\n  "a": "${S}",\n  "b": "S3C\nnext line`, `token: ${M}\nnext line`],
    [`secrets: {\npin: 1,\nb: '${S}'\n} ok`, `secrets: ${M} ok`],
    [
      "Invalid token: 'abc\ndisk full\nwe can't write",
      `Invalid token: '${M}\ndisk full\nwe can't write`,
    ],
    [`token: 'abc\nit's ${S}' ok`, `token: '${M}' ok`],
    [`token: 'abc\n${S}'sure`, `token: '${M}'sure`],
    [String.raw`{ password: 'a\\', user: 'bob' }`, `{ password: '${M}', user: 'bob' }`],
    [String.raw`[ { token: "a\\\\" }, "bob" ]`, `[ { token: "${M}" }, "bob" ]`],
    [String.raw`{ password: 'a\', ${S}', user: 'bob' }`, `{ password: '${M}', user: 'bob' }`],
    [`SECRET_ENV='A=1\nDB_PASSWORD=b\nC=${S}' ok`, `SECRET_ENV='${M}' ok`],
    [`SECRET_ENV="A=1\nC=${S}\nDB_PASSWORD=b", ok`, `SECRET_ENV="${M}", ok`],
    [`SECRET_ENV='A=1\nDEBUG=true\nC=${S}'`, `SECRET_ENV='${M}'`],
    [`password="a\nCookie: theme="dark"; s=${S}`, `password="${M}\nCookie: ${M}`],
    [`password="a\nCookie: theme=dark"; s=${S}\nok`, `password="${M}\nok`],
    [`a password="b token="${S}" ok\nc\nsaid "d"`, `a password="${M}\nc\nsaid "d"`],
    [`token: 'a\npin: {\n  b: '${S}'\n}`, `token: '${M}`],
    [`  ~ password = "old" -> "${S}" # changed`, `  ~ password = "${M}" -> "${M}" # changed`],
    [`token: 'old' => '${S}', a: 'b' => 'c'`, `token: '${M}' => '${M}', a: 'b' => 'c'`],
    [`secret = null -> "${S}"`, `secret = null -> "${M}"`],
    [`pin: 1234 -> ${S}\ntoken=a1 -> 200 OK`, `pin: ${M} -> ${M}\ntoken=${M} -> 200 OK`],
    [String.raw`DB_PASSWORD='ab'\''${S}' ok`, `DB_PASSWORD='${M}' ok`],
    [`run --token 'ab'"'"'${S}' ok`, `run --token '${M}' ok`],
    [`secret="a\n${S}"id="1"`, `secret="${M}"id="1"`],
    ['bad token: "abc\nFATAL stop "now"', `bad token: "${M}\nFATAL stop "now"`],
    [
      'token: "abc\n[2026-01-02 03:04:05] WARN  a "b"',
      `token: "${M}\n[2026-01-02 03:04:05] WARN  a "b"`,
    ],
    [`secret="a\n${S}\nERROR ${S}" ok`, `secret="${M}" ok`],
    [
      "Tokens:\n INFO server started\n ERROR disk full",
      "Tokens:\n INFO server started\n ERROR disk full",
    ],
    [`tokens:\n ${S}\n ERROR ${S}\nok`, `tokens:\n ${M}\nok`],
    [`{"a":[1,\n- name: password\n  value: ${S}`, `{"a":[1,\n- name: password\n  value: ${M}`],
    [`tokens: [\n  '${S}' ]\n  INFO ready`, `tokens: ${M}\n  INFO ready`],
    [`a\n/in?to=%2Fa%3Ftoken%3D${S}`, `a\n/in?to=%2Fa%3Ftoken%3D${M}`],
    [`${inspect({ secrets: { pin: "1", ...many }, a: 1 })}`, `{\n  secrets: ${M},\n  a: 1\n}`],
  ]),
);

test.each([
  [[new Date(0)]],
  [new Map([[{ a: 1 }, S]])],
  [new Set([Symbol("a b")])],
  [[/a b/]],
  [new Uint8Array(200)],
  [Object.assign(Object.create(null), { a: S })],
])("a printed secret is masked whole, if it is or holds %o", (value) => {
  for (const secrets of [value, { value, pin: "1", last: S }]) {
    expectText(inspect({ secrets, a: 1 }, { compact: false }), `{\n  secrets: ${M},\n  a: 1\n}`);
  }
});

test.each(["x", "can't parse { or \"", "unexpected }", "a\n\nb ]"])(
  "a printed secret is masked whole around an error with the message %j",
  (message) => {
    const error = new Error(message);
    for (const auth of [{ lastError: error, current: S }, [error, S], [{ error, pin: 1 }, S]]) {
      expectText(inspect({ auth, a: 1 }), `{\n  auth: ${M},\n  a: 1\n}`);
    }
  },
);

test.each([() => "api-1 | ", (at) => `2026-01-02T03:04:${10 + (at % 50)}.${at}Z web[7]: `])(
  "a long printed secret is masked whole behind a prefix: %#",
  async (prefixAt) => {
    const lines = inspect(
      { tokens: Array(120).fill(`${S}${"-".repeat(70)}`), a: 1 },
      { maxArrayLength: null },
    )
      .split("\n")
      .map((line, at) => prefixAt(at) + line);
    const expected = [lines[0], `${prefixAt(1)}  tokens: ${M},`, ...lines.slice(-2)].join("\n");
    expectText(lines.join("\n"), expected);
    expect(await streamed([lines.join("\n")])).toBe(expected);
  },
);

test("a quote has 100 lines to close in", () => {
  const rest = (lines) => `${"\nb".repeat(lines - 1)}" ok`;
  expectText(`password="a${rest(100)}`, `password="${M}" ok`);
  expectText(`password="a${rest(101)}`, `password="${M}${rest(101)}`);
});

test("an error keeps its frames", () => {
  const error = new Error("Invalid token: {");
  expect(log.filter(error).stack).toBe(error.stack.replace("{", M));
});

test("a secret container of valid JSON is masked whole, however it is laid out", () => {
  const indented = JSON.stringify({ secrets: { pin: "1", ...many }, a: 1 }, null, 2);
  const layouts = [indented, indented.replaceAll(" ", ""), indented.replaceAll(",\n", "\n\n,")];
  for (const text of layouts) {
    expect(JSON.parse(log.filterText(text))).toEqual({ secrets: M, a: 1 });
  }
});

test("a string that cannot be read costs a line of JSON only that string", () => {
  const overflows = new LogFilter([], { patterns: [/start(?:a|b)*end/] });
  const line = JSON.stringify({ a: 1, text: `start${"a".repeat(2e7)}`, token: S });
  expect(overflows.filterText(line)).toBe(`{"a":1,"text":"[Unreadable]","token":"${M}"}`);
});

test("an open quote or bracket never changes later lines that hold no secret and close nothing", () => {
  const opening = fc.tuple(
    fc.constantFrom("token: ", "a password=", "run --token ", '{"a":1,"cookies":', "{ secret: "),
    fc.constantFrom('"', "'", "`", "[", "{", '["', "{ a: '", '{"a":[', "[["),
    fc.constantFrom("", "abc", "a b", "a,", "a\\"),
  );
  const words = fc.array(fc.constantFrom("GET", "/a?b=1", "took", "12", "id=5", "(ok)", "[", "{"), {
    minLength: 1,
  });
  const line = fc.oneof(
    words.map((all) => `info ${all.join(" ")}`),
    fc.constantFrom("", FRAME, "ERROR: a, b,", "  retrying in a while", "[info] ready", "{}"),
  );
  fc.assert(
    fc.property(opening, fc.array(line), fc.constantFrom("\n", "\r\n"), (first, lines, end) => {
      const later = lines.map((each) => end + each).join("");
      const result = log.filterText(first.join("") + later);
      expect(result.replace(/^.*/, "")).toBe(later);
    }),
    { seed: 17, numRuns: 1000 },
  );
});
