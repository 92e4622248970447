import { M, S } from "../../helpers/secrets.js";
import { changes, masks, spares } from "../../helpers/texts.js";

masks([
  `"password" with value "${S}" fails to match the required pattern: /^a$/`,
  `"API key" with value "${S}" matches the inverted pattern: /a/. "name" with value "ada" fails to match`,
  `user.tokens[0] with value "${S}" fails to match the hex pattern`,
  `"password" with value "${S}\r\nnext line`,
  `U validation failed: password: Path \`password\` (\`${S}\`, length 6) is shorter than 9.`,
  `Path \`password\` (\`${S}\`) is longer than the maximum allowed length (2).`,
  `Path \`apiKey\` is invalid (${S})., name: Path \`name\` is invalid (ada).`,
  `Validator failed for path \`user.password\` with value \`${S}\`\n    at run (a.js:1:2)`,
  `Path \`name\` is required., \`${S}\` is not a valid enum value for path \`secret\`.`,
  `Cast to Number failed for value "${S}" (type string) at path "token" for model "U"`,
  `Variable "$password" got invalid value "${S}"; Int cannot represent "${S}"`,
  `Variable "$i" got invalid value "${S}" at "i.password"; Int cannot represent non-integer value: "${S}"`,
  `Variable "$token" got invalid value "${S}"; Value "${S}" does not exist in "E" enum.`,
  `GraphQLError: Int cannot represent non-integer value: "${S}"\r\n    at parse (a.js:1:2)`,
  `GraphQLError: Value "${S}" does not exist in "E" enum.`,
  `Argument "password" has invalid value "${S}".`,
  `ValiError: Invalid format: Expected /^a$/ but received "${S}"\r\n    at parse (a.js:1:2)`,
  `Invalid email: Received "${S}"`,
]);

changes([
  [`"password" with value "a" b, c" fails to match`, `"password" with value "${M}" fails to match`],
  ["Path `otp` (1234) is less than 9999.", `Path \`otp\` (${M}) is less than 9999.`],
  [
    'Variable "$otp" got invalid value 1234; String cannot represent a non string value: 1234',
    `Variable "$otp" got invalid value ${M}; String cannot represent a non string value: ${M}`,
  ],
  [
    'Variable "$password" got invalid value "a; b"; Int cannot represent "a; b"',
    `Variable "$password" got invalid value "${M}"; Int cannot represent "${M}"`,
  ],
]);

spares([
  '"name" with value "ada" fails to match the required pattern: /^b$/',
  "Path `name` (`ada`, length 3) is shorter than the minimum allowed length (9).",
  "Path `password` is required.",
  'Cast to ObjectId failed for value "abc" (type string) at path "_id"',
  'Variable "$age" got invalid value "old"; Int cannot represent non-integer value: "old"',
  'Invalid key: Expected never but received "admin"',
  "Invalid length: Expected >=9 but received 6",
]);
