// The worst inputs for holding the lines of a stream, and for the reader of PEM keys.

import { LogFilter } from "../../dist/index.js";
import { fill, logText, MB, scanning } from "./support.js";

const KEY = `-----${"BEGIN"} PRIVATE KEY-----`;

const streaming =
  ({ chunkSize = 65_536, encoding = "utf8", options } = {}) =>
  async (text) => {
    const bytes = Buffer.from(text, encoding);
    function* chunks() {
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
    }
    let length = 0;
    for await (const part of new LogFilter([], options).filterStream(chunks()))
      length += part.length;
    return length;
  };

const lines = (unit, start) => [streaming(), () => fill(MB, unit, start), logText];

export default {
  "1 MB stream with an open quote in each line": lines('password="a\n'),
  "1 MB stream of JSON that only opens": lines('{"a":\n'),
  "1 MB stream that is one secret's bracket": lines("  [\n", "token: [\n"),
  "1 MB stream that is one block of YAML": lines("  a\n", "password: |\n"),
  "1 MB stream with a secret's name at each line's end": lines("password:\n"),
  "1 MB stream that is one printed object": lines("  value: 1,\n", "name: 'a',\n"),
  "1 MB stream that is one INSERT": lines("('a'),\n", "insert into a (token) values\n"),
  "1 MB stream of one line of colons and spaces": lines(`a:${" ".repeat(998)}`),
  "1 MB stream of one line of YAML block headers": lines("a: | #"),
  "1 MB stream of PEM keys that never end": lines(`web-1 | ${KEY}\nweb-1 | a\n`),
  "1 MB stream that keeps starting a listed secret": [
    streaming({ options: { secrets: [`${"line\n".repeat(30)}end`] } }),
    () => fill(MB, "line\n"),
    logText,
  ],
  "1 MB stream of one line, in chunks of 16 bytes": [
    streaming({ chunkSize: 16 }),
    () => fill(MB, "word "),
    logText,
  ],
  "1 MB stream in Windows-1252": [
    streaming({ encoding: "latin1" }),
    () => fill(MB, "user signed in from Zürich\n"),
    logText,
  ],
  "1 MB of log text that is all starts of PEM keys": [scanning, () => fill(MB, KEY), logText],
};
