import fc from "fast-check";
import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { filler, S } from "../../helpers/secrets.js";
import { log } from "../../helpers/texts.js";

const secretName = fc.constantFrom(
  "password",
  "api_key",
  "accessToken",
  "X-Api-Key",
  "sessionId",
  "client_secret",
);
const plainName = fc.constantFrom("a", "next", "body", "q", "data");

/** The ways to write a value under a name, each of which can hold the result of any other. */
const encoding = fc.constantFrom(
  (name, value) => JSON.stringify({ id: 1, [name]: value }),
  (name, value) => `got ${JSON.stringify([{ [name]: value }], null, 2)} back`,
  (name, value) => new URLSearchParams({ id: "1", [name]: value, z: "2" }).toString(),
  (name, value) => `https://h/p?${name}=${encodeURIComponent(value)}`,
  (name, value) => `GET /p?id=1&${name}=${encodeURIComponent(value)}#top failed`,
);

test("a secret under a sensitive name survives no stack of three encodings", () => {
  const secret = fc.tuple(fc.string(), fc.string()).map(([before, after]) => before + S + after);
  const outer = fc.array(fc.tuple(encoding, plainName), { maxLength: 2 });
  fc.assert(
    fc.property(encoding, secretName, secret, outer, (encode, name, value, layers) => {
      const text = layers.reduce((inner, [wrap, key]) => wrap(key, inner), encode(name, value));
      expect(log.filterText(text) + log.stringify({ text })).not.toContain(S);
    }),
  );
});

const SYNTAX = [
  ...`{}[]"'\`\\,:;=&?#/@%+<>-. \n\r\t`,
  "://",
  "--",
  "%3D",
  "%26",
  "%22",
  "%25",
  '\\"',
  "\\n",
  '":"',
  "=>",
  "\u001b[0m",
];
const HARMLESS = ["a", "user", "12", "null", "true", "é", "https", "name", "value", "\ud83d"];
const TELLING = [
  "token",
  "password",
  "cookie",
  "code",
  "Bearer ",
  "[FILTERED]",
  S,
  "secret1",
  `ghp_${filler(36)}`,
  "4111111111111111",
  "4111 1111 1111 1111",
  "basic YTpi",
];
const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: "max" }).map((all) => all.join(""));
const text = textOf([...SYNTAX, ...HARMLESS, ...TELLING, ...TELLING]);

const word = fc.constantFrom(
  "a",
  "b",
  "name",
  "key",
  "value",
  "headers",
  "token",
  "--token",
  "max_tokens",
  "session",
  "__proto__",
);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, word, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie("data"), { maxLength: 4 }),
    fc.array(fc.tuple(word, tie("data")), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));

const filter = fc.constantFrom(
  log,
  new LogFilter(["a.b"], { except: ["session"], secrets: ["secret1"], patterns: [/é+/] }),
);

test("valid JSON stays valid, and holds the data that stringify and filter give", () => {
  fc.assert(
    fc.property(filter, data, fc.nat(2), (chosen, value, indent) => {
      const fromText = JSON.parse(chosen.filterText(JSON.stringify(value, null, indent)));
      expect(JSON.stringify(fromText)).toBe(chosen.stringify(value));
      expect(JSON.stringify(fromText)).toBe(JSON.stringify(chosen.filter(value)));
    }),
  );
});

test("filtering twice equals filtering once, and no text is unreadable", () => {
  fc.assert(
    fc.property(
      fc.oneof(
        text,
        data.map((value) => JSON.stringify(value)),
        fc.string({ unit: "binary" }),
      ),
      (given) => {
        const once = log.filterText(given);
        expect(once).not.toContain("[Unreadable]");
        expect(log.filterText(once)).toBe(once);
      },
    ),
  );
});

test("text without a secret comes back identical", () => {
  // With an `@`, any word could be a URL's credentials.
  const harmless = textOf([...SYNTAX.filter((piece) => piece !== "@"), ...HARMLESS]);
  fc.assert(fc.property(harmless, (given) => log.filterText(given) === given));
});

// A pattern that matches only nothing sends every text to the readers.
const thorough = new LogFilter([], { patterns: [/(?:)/] });

test("a plain URL is passed over only if the readers find nothing in it", () => {
  const part = fc.constantFrom("a", "v", "12", "token", "code", "-", `ghp_${filler(36)}`);
  const field = fc.tuple(part, part).map((pair) => pair.join("="));
  fc.assert(
    fc.property(part, fc.array(field, { minLength: 1, maxLength: 3 }), (path, fields) => {
      const url = `https://h/${path}?${fields.join("&")}`;
      expect(log.filter(url)).toBe(thorough.filter(url));
    }),
  );
});

test("the quick test passes over no text in which the readers find something", () => {
  const short = fc
    .array(fc.constantFrom(...SYNTAX, ...HARMLESS, ...TELLING), { maxLength: 5 })
    .map((all) => all.join(""));
  fc.assert(fc.property(short, (given) => log.filter(given) === thorough.filter(given)));
});
