import fc from "fast-check";
import { filler } from "./secrets.js";

const dashes = (text) => `-----${text} PRIVATE KEY-----`;

/** Texts in which each reader finds something. */
export const SAMPLES = {
  "a service's token": [`ghp_${filler(36)}`, `/bot12345:${filler(20)}`],
  "a card number": [
    "4111111111111111",
    '{"id":12345678901234567890,"n":4111111111111111,"a":[]}',
    "paid by 4111 1111 1111 1111, 5555-5555-5555-4444 and 378282246310005.",
  ],
  "a card number with spaces": [
    "paid by 4111 1111 1111 1111, 5555-5555-5555-4444 and 378282246310005.",
  ],
  "Bearer or Basic credentials": [
    "sent basic YWRhOnB3.",
    'Headers.append: "Bearer S3CRET123" is invalid',
  ],
  "a private key": [`${dashes("BEGIN")}\n${filler(16)}\n${dashes("END")}`],
  "name=value, or name: value": [
    "password: hunter",
    "token=S3CRET",
    "token-12: 'S3CRET'",
    "pin => 12",
    "Cookie: a",
  ],
  "<name>value</name>": ["<user>ada</user><password>S3CRET</password>"],
  "--name value": [
    "tool --api-key 'S3CRET' --verbose",
    "a --password 'abc\r\nb --token 'S3CRET' ok",
    "spawnargs: [ '--password', 'S3CRET', '--verbose' ]",
  ],
  "a program's short option for a password": [
    "docker login -u ci -p S3CRET",
    "/usr/bin/mysql -pS3CRET shop",
    "redis-cli -a 'S3CRET'",
    "sqlcmd.exe -P S3CRET",
    "[\n  'oc',   'login',\n  '-p',   'S3CRET'\n]",
  ],
  "a password's directive, such as bindpw": ["bindpw S3CRET", 'a\n  requirepass "S3CRET"\r\nb'],
  "an entry of netrc": [
    "machine h login ci password S3CRET",
    "machine h\r\n  login ci\r\n  password S3CRET",
  ],
  "a pair, as console.log prints it": ["[ [ 'authorization', 'S3CRET' ], [ 'host', 'h' ] ]"],
  "a value that another field names": [
    "{ kty: 'EC', d: 'S3CRET' }",
    "apiVersion: v1\ndata:\n  a: S3CRET\nkind: Secret",
    "key: password\nvalue: S3CRET\n",
    '{\n  "Key": "password",\n  "value": "S3CRET"\n}',
    '{\r\n  "property": "password",\r\n  "value": "S3CRET"\r\n}',
  ],
  "a field of a multipart body": [
    'Content-Disposition: form-data; name="password"\r\n\r\nS3CRET\r\n--b--',
  ],
  "an input of a page": ['<input name="password" value="S3CRET">'],
  "a user's password in SQL": [
    "CREATE USER ada WITH PASSWORD 'S3CRET'",
    "CREATE USER ada IDENTIFIED BY 'S3CRET'",
  ],
  "the credentials of curl": ["curl -u ada:S3CRET https://h/"],
  "a name, a space and a random word": [
    "Using token f3Kq9xLm27Zt8vBw41Rd",
    "Invalid API key f3Kq9xLm27Zt8vBw41Rd.\r\nTry again",
    "Invalid API key 0a1b2c3d4e5f67890a1b2c3d4e5f6789.\r\nTry again",
  ],
  "the rows of an INSERT": [
    "insert into u (id, otp) values (1, 1234)",
    "insert into u (name, password) values ('ada', 'S3CRET\nit's the next line",
    "insert into u (\r\n  name,\r\n  password\r\n)\r\nvalues\r\n  ('ada', 'S3CRET'),\r\n  (\n'bob', \"S3CRET\"\n)",
  ],
  "the values that are bound to a statement": [
    'update u set password = $1 -- params: ["S3CRET"]',
    'Failed query: select 1 from u where "token" = $1\r\nparams: S3CRET\r\n    at run (a.js:1:2)',
    "sql: 'INSERT INTO u (name,password) VALUES ($1,$2)',\n  parameters: [ 'ada', 'S3CRET' ]\n}",
  ],
  "a duplicate entry in MySQL": ["Duplicate entry 'S3CRET' for key 'users.api_token'"],
  "an incorrect value in MySQL": ["Incorrect integer value: 'S3CRET' for column 'otp' at row 1"],
  "a key in PostgreSQL": [
    "Key (token)=(S3CRET) already exists.",
    'Key (org, "apiKey")=(acme, S3CRET) is not present in table "keys".',
    "Key (lower(email::text))=(S3CRET) conflicts with existing key (lower(email::text))=(S3CRET).",
  ],
  "a value that fails a pattern of Joi": [
    '"password" with value "S3CRET\r\nnext line',
    'user.tokens[0] with value "S3CRET" fails to match the hex pattern',
    '"password" with value "S3CRET" fails to match the required pattern: /^a$/',
  ],
  "a value that is out of Mongoose's bounds": [
    "Path `otp` (1234) is less than 9999.",
    "Path `password` (`S3CRET`) is longer than the maximum allowed length (2).",
    "U validation failed: password: Path `password` (`S3CRET`, length 6) is shorter than 9.",
  ],
  "a value that fails a pattern of Mongoose": [
    "Path `apiKey` is invalid (S3CRET)., name: Path `name` is invalid (ada).",
  ],
  "a value that fails a validator of Mongoose": [
    "Validator failed for path `user.password` with value `S3CRET`\n    at run (a.js:1:2)",
  ],
  "a value that is not in an enum of Mongoose": [
    "Path `name` is required., `S3CRET` is not a valid enum value for path `secret`.",
  ],
  "a value that Mongoose cannot cast": [
    'Cast to Number failed for value "S3CRET" (type string) at path "token" for model "U"',
  ],
  "a variable that graphql-js refuses": [
    'Variable "$password" got invalid value "a; b"; Int cannot represent "a; b"',
    'Variable "$token" got invalid value "S3CRET"; Value "S3CRET" does not exist in "E" enum.',
    'Variable "$otp" got invalid value 1234; String cannot represent a non string value: 1234',
  ],
  "an argument that graphql-js refuses": ['Argument "password" has invalid value "S3CRET".'],
  "a text that a scalar of graphql-js refuses, in the error's cause": [
    'Int cannot represent non-integer value: "S3CRET"',
  ],
  "a text that an enum of graphql-js refuses, likewise": [
    'Value "S3CRET" does not exist in "E" enum.',
  ],
  "a text that Valibot received": [
    'Invalid email: Received "S3CRET"',
    'ValiError: Invalid format: Expected /^a$/ but received "S3CRET"\r\n    at parse (a.js:1:2)',
  ],
  "PASS of FTP and POP3, and AUTH of Redis": [
    "PASS S3CRET",
    "AUTH app S3CRET\nOK",
    'sent "PASS S3CRET" to the server',
  ],
  "PASS after USER": ["USER ada\r\nPASS two words\r\nQUIT"],
  "a SASL response of SMTP and IMAP": [
    "C: AUTH PLAIN AGFkYQBwdw== sent",
    "1 AUTHENTICATE XOAUTH2 dXNlcj1hZGE=",
  ],
  "LOGIN of IMAP, after its tag": ['A001 LOGIN "ada" "S3CRET"', "a1 LOGIN ada S3CRET\r\na1 OK"],
  "AUTH, as ioredis prints it": [
    "auth([ 'S3CRET' ]) +1ms",
    "write command[0]: 0 -> auth([ 'app', 'S3CRET' ])",
    "command: { name: 'auth', args: [ 'app', 'S3CRET' ] }",
  ],
  "user/password of Oracle": [
    "sqlplus -s app/S3CRET@db",
    "url jdbc:oracle:thin:app/S3CRET@db",
    'jdbc:oracle:thin:app/"S3CRET"@//db:1521/orders',
  ],
  "the user of a printed URL": ["  protocol: 'https:',\n  username: 'S3CRET',\n  password: '',"],
  "a printed URLSearchParams": ["URLSearchParams { 'a' => '1', 'code' => 'S3CRET' }"],
  "a query string alone": [
    "body: 'code=S3CRET&state=1'",
    "query_string: sig=S3CRET\r\nnext",
    "sent (X-Amz-Signature=S3CRET&a=1)",
  ],
  "a URL or a query string": [
    "/x?token=a;b&c=1",
    '<a href="/x?a=1&amp;token=S3CRET">',
    "mongodb+srv://app:S3CRET@a.example,b.example/db?w=1",
    "app:S3CRET@db:5432",
    "https://S3CRET@h/",
    "/x?a=1&code=S3CRET",
  ],
};

/** A change to a text: at a place, some characters go, and others come. */
const change = fc.record({
  place: fc.nat(),
  removed: fc.constantFrom(0, 1, 1, 2, 8),
  added: fc.constantFrom(
    "",
    "",
    "",
    ..." \t\n\r\"'`=:;,@/-.()[]aA1",
    "12:34",
    "//",
    "+",
    "\\\\",
    "%20",
  ),
});
const respelling = fc.constantFrom(
  (text) => text,
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.replaceAll(" ", ""),
  (text) => text.replaceAll(" ", "\t"),
  (text) => text.replaceAll(" ", "  "),
  (text) => text.replaceAll('"', "'"),
);

function changed(text, { place, removed, added }) {
  const at = place % (text.length + 1);
  return text.slice(0, at) + added + text.slice(at + removed);
}

/** One of some texts, respelt and changed a little. */
export const changedFrom = (samples) =>
  fc
    .tuple(fc.constantFrom(...samples), respelling, fc.array(change, { maxLength: 3 }))
    .map(([sample, respell, changes]) => changes.reduce(changed, respell(sample)));

export const changedSample = changedFrom(Object.values(SAMPLES).flat());
