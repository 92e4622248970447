import { S } from "../../support/secrets.js";
import { masks, spares } from "../../support/texts.js";

masks([
  `[ [ 'authorization', '${S}' ], [ 'host', 'h' ] ]`,
  `{ name: 'Cookie', value: '${S}' }`,
  `Content-Disposition: form-data; name="password"\r\n\r\n${S}\r\n--b--`,
  `curl -u ada:${S} https://h/`,
]);

spares([
  "[ 'password', 'token', 'secret' ]",
  "{ name: 'Host', value: 'h' }",
  'Content-Disposition: form-data; name="user"\r\n\r\nada',
  "docker run -u root:root image",
]);
