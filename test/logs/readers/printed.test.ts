import { S } from "../../helpers/secrets.js";
import { masks, spares } from "../../helpers/texts.js";

masks([
  `<input name="password" value="${S}">`,
  `CREATE USER ada WITH PASSWORD '${S}'`,
  `CREATE USER ada IDENTIFIED BY '${S}'`,
  `[ [ 'authorization', '${S}' ], [ 'host', 'h' ] ]`,
  `{ name: 'Cookie', value: '${S}' }`,
  `Content-Disposition: form-data; name="password"\r\n\r\n${S}\r\n--b--`,
  `curl -u ada:${S} https://h/`,
]);

spares([
  '<input name="user" value="ada">',
  "[ 'password', 'token', 'secret' ]",
  "{ name: 'Host', value: 'h' }",
  'Content-Disposition: form-data; name="user"\r\n\r\nada',
  "docker run -u root:root image",
]);
