import { M, S } from "../../support/secrets.js";
import { changes, masks, spares } from "../../support/texts.js";

masks([
  `invalid value { password: "${S}" }`,
  `{ user: 'ada', apiKey: '${S}', n: 1 }`,
  `{'password': '${S}', 'user': 'ada'}`,
  `Map(1) { 'token' => '${S}' }`,
  `host=h password=${S} dbname=d`,
  `AccountName=a;AccountKey=${S}`,
  `Server=db;User Id=sa;Password=${S};Encrypt=true`,
  `Command failed: tool --password ${S} --token=${S}`,
  `tool --api-key '${S}' --verbose`,
  `PGPASSWORD=${S} psql -h db`,
  `export AWS_SECRET_ACCESS_KEY="${S}"`,
  `//registry.example/:_authToken=${S}`,
  `GET / HTTP/1.1\r\nHost: h\r\nCookie: ${S}\r\nAccept: */*\r\n\r\n`,
  `curl -H "X-Api-Key: ${S}" -H 'Accept: text' h`,
  `Incorrect API key: ${S}. Try again`,
  `password = ${S}`,
  `[![badge](https://h/b.svg?token=${S})](https://h/a)`,
  `a URL that includes credentials: http://ada:${S}@h/pay`,
  `const token = "${S}";`,
  `<user>ada</user><password>${S}</password>`,
  `where "password" = '${S}' and id = 5`,
  `\u001b[32mpassword\u001b[39m: \u001b[32m'${S}'\u001b[39m`,
  `{ token: \u001b[32m'${S}'\u001b[39m, id: \u001b[33m5\u001b[39m }`,
  `spawnargs: [ '--password', '${S}', '--verbose' ]`,
]);

changes([
  ["password: hunter", `password: ${M}`],
  ["password: hunter\nuser: ada", `password: ${M}\nuser: ada`],
  ['password="two words" a=1', `password="${M}" a=1`],
  ["Password=two words;Server=db", `Password=${M};Server=db`],
  ["Cookie: a=1; b=2\nHost: h", `Cookie: ${M}\nHost: h`],
  ["got authorization: Token abc from ada", `got authorization: ${M} from ada`],
  ["secrets: { a: 'b', c: [1] }, d: 2", `secrets: ${M}, d: 2`],
]);

spares([
  "the token has expired",
  "Invalid password: too short",
  "TokenExpiredError: jwt expired",
  "    at verifyToken (/app/src/auth/token.js:12:5)\n    at async auth (file:///app/auth.mjs:1:2)",
  "    at Object.password [as run] (node:internal/token:5:1)",
  "connect ECONNREFUSED auth.example:443",
  "id=550e8400-e29b-41d4-a716-446655440000 commit=7c5f98c at 2026-01-02T03:04:05.678Z",
  "max_tokens=50 token_type=bearer has_password: true",
  "update users set password = $1 where token = ?",
  "if (token === other) return",
  "docker login --password-stdin host",
  "PASSWORD= USER=ada",
  "const tokens = tokenize(source);",
  "[auth]: 401",
  "SyntaxError: Unexpected token: }",
  "with `withXSRFToken: true`.",
  "access-control-allow-credentials: yes",
]);
