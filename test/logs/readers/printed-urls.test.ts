import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { masked, S } from "../../helpers/secrets.js";
import { steps, streamed } from "../../helpers/streams.js";
import { expectText, spares } from "../../helpers/texts.js";

const many = Array.from({ length: 120 }, (_, at) => `a${at}=it's}`).join("&");

const VALUES = {
  "a URL": new URL(`http://h/?code=${S}`),
  "a user without a password": new URL(`https://${S}@h/?a=code&sig=${S}#key=${S}`),
  "a name that comes twice": new URLSearchParams(`code=${S}&state=1&code=${S}`),
  "many fields": new URLSearchParams(`${many}&X-Amz-Signature=${S}`),
  "a field after one with line ends": new URLSearchParams({ a: "line\n".repeat(30), key: S }),
  "an iterator": new URLSearchParams(`a=code&b=1&code=${S}`).entries(),
  "a map beside it": { a: new URLSearchParams(`code=${S}`), b: new Map([["code", "ENOENT"]]) },
};

describe.each([{}, { colors: true }, { breakLength: Infinity }])("printed with %j", (options) => {
  test.each(Object.entries(VALUES))("%s", async (_, value) => {
    for (const end of ["\n", "\r\n"]) {
      const text = inspect(value, options).replaceAll("\n", end);
      expectText(text, masked(text));
      expect(await streamed([text])).toBe(masked(text));
    }
  });
});

spares([
  inspect(new URL("ssh://git@h/r.git?page=code")),
  "{ username: 'ada', password: '' }",
  "URLSearchParams {\nfailed\n  'code' => 'ENOENT'",
]);

test.each(["URLSearchParams {\n", "  protocol: 'http:',\n"])(
  "%j again and again does not grow into one block",
  async (line) => expect(await steps([line, line, line])).toEqual(["", line, line, line]),
);
