import { expect, test } from "vitest";
import { M, S } from "../../helpers/secrets.js";
import { changes, log, masks, spares } from "../../helpers/texts.js";

masks([
  `PASS ${S}`,
  `> USER ada\r\n> PASS ${S}\r\n< 230 Logged in`,
  `sent "PASS ${S}" to the server`,
  `AUTH ${S}`,
  `AUTH app ${S}\nOK`,
  `a1 LOGIN ada ${S}\r\na1 OK`,
  `A001 LOGIN "ada" "${S}"`,
  `write command[0]: 0 -> auth([ 'app', '${S}' ])`,
  `auth([ '${S}' ]) +1ms`,
  `command: { name: 'auth', args: [ 'app', '${S}' ] }`,
  `url jdbc:oracle:thin:app/${S}@db`,
  `jdbc:oracle:thin:app/"${S}"@//db:1521/orders`,
  `sqlplus -s app/${S}@db`,
]);

changes([
  ["PASS elephant", `PASS ${M}`],
  ["USER ada\r\nPASS two words\r\nQUIT", `USER ada\r\nPASS ${M}\r\nQUIT`],
  [`C: AUTH PLAIN ${btoa("\0ada\0pw")} sent`, `C: AUTH PLAIN ${M} sent`],
  [`1 AUTHENTICATE XOAUTH2 ${btoa("user=ada")}`, `1 AUTHENTICATE XOAUTH2 ${M}`],
]);

spares([
  "PASS src/a.test.js",
  " PASS  src/a.test.ts (5.1 s)",
  "PASS web src/a.spec.tsx",
  "PASS 12/12",
  "FAIL 0 PASS 12",
  "PASS login.test",
  "all checks PASS again",
  "250-AUTH PLAIN LOGIN XOAUTH2 CRAM-MD5",
  "250 AUTH LOGIN PLAIN",
  "AUTH PLAIN failed",
  "AUTH FAILED",
  "jdbc:oracle:thin:@db:1521/orders",
]);

test("the arguments of Redis's AUTH go, and no others", () => {
  const tool = { name: "send_email", args: ["ada"] };
  expect(log.filter([{ name: "auth", args: ["app", S] }, tool])).toEqual([
    { name: "auth", args: M },
    tool,
  ]);
});
