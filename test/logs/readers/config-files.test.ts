import { expect, test } from "vitest";
import { M, masked, S } from "../../helpers/secrets.js";
import { steps, streamed } from "../../helpers/streams.js";
import { changes, expectText, spares } from "../../helpers/texts.js";

test.each([
  `binddn cn=admin\nbindpw ${S}\nssl on`,
  `  rootpw\t${S}  `,
  `requirepass "${S}"\nmasterauth ${S}`,
  `dbpass=${S} bypass=1`,
  `users:\n- user:\n    client-key-data: ${S}\n`,
  `machine h login ci password ${S}`,
  `machine a login ci password ${S} machine b login ci account x password "${S}"`,
  `echo "machine h login ci password ${S}" > .netrc`,
  `machine a\n  login ci\n  password ${S}\nmachine b login ci\n\taccount x\npassword ${S}\ndone`,
])("masks in %j", async (lines) => {
  for (const text of [lines, lines.replaceAll("\n", "\r\n")]) {
    expectText(text, masked(text));
    expect(await streamed([text])).toBe(masked(text));
  }
});

changes([["bindpw two words", `bindpw ${M}`]]);

spares([
  "Failed password for root",
  "set bindpw first",
  "bindpw is required",
  "machine h password expired",
  "login ci password expired",
  "rebooted machine h\nlogin failed\npassword expired",
]);

test("a stream holds an entry only while it goes on", async () => {
  expect(await steps(["on machine h\n", "machine h\n", "is up\n"])).toEqual([
    "on machine h\n",
    "",
    "machine h\nis up\n",
    "",
  ]);
});
