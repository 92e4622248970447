import { inspect } from "node:util";
import { expect, test } from "vitest";
import { M, masked, S } from "../../helpers/secrets.js";
import { steps, streamed } from "../../helpers/streams.js";
import { changes, expectText, log, masks, spares } from "../../helpers/texts.js";

masks([
  `docker login -u ci -p ${S} registry.example`,
  `docker login -u mysql -p=${S}`,
  `+ helm registry login h -p "${S}"\r\nLogin Succeeded`,
  `sshpass -p ${S} ssh -p 22 h`,
  `sshpass -v -P word -p${S} scp -p a h:`,
  `redis-cli -h h -p 6379 -a ${S} ping`,
  `/usr/bin/mysqldump -u root -p${S} shop`,
  `mysql.exe -e "select 1; select 2" -p'${S}'`,
  `docker exec mysql sh -c 'mysql -p${S}' && mkdir -p a`,
  `mysql -p${S}; ls -pa`,
  `mysql -V;redis-cli -a ${S}`,
  `msg="mysql -p${S}" next="sqlcmd -U sa -P ${S}" n=1`,
  `ldapsearch -D cn=admin -w ${S}`,
  `mongosh -u ada -p ${S}`,
  `mosquitto_pub -p 1883 -P ${S}`,
  `Command '['docker', 'login', '-p', '${S}']' returned 1`,
  `redis-server --requirepass ${S} --port 1`,
  `keytool -storepass ${S} -keypass ${S}`,
]);

changes([
  ["sshpass -p 'a b; c' ssh h", `sshpass -p '${M}' ssh h`],
  ["sshpass -p 'a'\\''b c' ssh h", `sshpass -p '${M}' ssh h`],
  ["sshpass -p a;b|c ssh h", `sshpass -p ${M} ssh h`],
  ["redis-cli -a 123456", `redis-cli -a ${M}`],
  ["mysql -p'a b\nnext line'", `mysql -p'${M}\nnext line'`],
]);

spares([
  "docker run --name mysql -p 3306:3306",
  "docker run --name mysql -p3306:3306",
  "docker run --name login -p 80 nginx",
  "mysql -p shop",
  "mysql -u root -p<dump.sql",
  "mysql -V; ls -pa",
  "mysql -V | grep -pa",
  "docker login h && mkdir -p out",
  "docker login h\nmkdir -p out",
  "find /var/lib/mysql -print",
  "sshpass -e ssh -p 22 h",
  "sshpass -f file ssh -p 22 h",
  "mongosh -p --quiet",
  "docker login -p is insecure",
  "{ a: [ 'mysql' ], b: [ '-print' ] }",
]);

test.each([
  [["mysql", `-p${S}`]],
  [["docker", "login", "-u", "ci", "-p", S, "registry.example"]],
  [["/usr/local/bin/docker", "login", "-u", "ci".repeat(40), "-p", S]],
])("a printed list: %j", async (list) => {
  for (const lineEnd of ["\n", "\r\n"]) {
    const text = inspect({ list }).replaceAll("\n", lineEnd);
    expectText(text, masked(text));
    expect(await streamed([text])).toBe(masked(text));
  }
});

test("a stream holds neither a command nor what follows a list", async () => {
  const lines = [`mysql -p${S}\n`, "  'mysql',\n", "done\n"];
  expect(await steps(lines)).toEqual([`mysql -p${M}\n`, "", "  'mysql',\ndone\n", ""]);
});

test.each([
  [
    ["docker", "login", "-u", "ci", "-p", S],
    ["docker", "login", "-u", "ci", "-p", M],
  ],
  [
    ["mysql", "-P", 3306, `-p${S}`, "shop"],
    ["mysql", "-P", 3306, M, "shop"],
  ],
  [
    ["sshpass", "-p", 1234, "ssh", "-p", 22],
    ["sshpass", "-p", M, "ssh", "-p", 22],
  ],
  [
    ["mysql", "-p", "shop"],
    ["mysql", "-p", "shop"],
  ],
  [
    [["mysql"], "-print"],
    [["mysql"], "-print"],
  ],
])("a list in data and in JSON: %j", async (list, expected) => {
  expect(log.filter({ list })).toEqual({ list: expected });
  expect(log.filter(expected)).toEqual(expected);
  expect(log.stringify(list)).toBe(JSON.stringify(expected));
  for (const indent of [0, 2]) {
    const [text, result] = [list, expected].map((one) => JSON.stringify(one, null, indent));
    expect(log.filterText(text)).toBe(result);
    expect(await streamed([text])).toBe(result);
  }
});
