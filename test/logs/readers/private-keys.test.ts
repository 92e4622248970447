import { describe, test } from "vitest";
import { filler, M } from "../../helpers/secrets.js";
import { expectText } from "../../helpers/texts.js";

const [BEGIN, END] = ["BEGIN", "END"].map((word) => `-----${word} RSA PRIVATE KEY-----`);
const FULL = filler(64);
const BODY = [FULL, FULL, "aB3d+g=="];

const PREFIXES = {
  none: () => "",
  Compose: () => "web-1  | ",
  "a time": (at) => `2026-01-02T03:04:0${at}.${at * 37}Z stdout F `,
  "a level": () => "[info] ",
  "a comment": () => "# ",
  "a line's number": (at) => `${String(at + 8).padStart(4)}\t`,
};

describe.each(["\n", "\r\n"])("with the line end %j", (end) => {
  const check = (lines, expected) => expectText(lines.join(end), expected.join(end));

  describe.each(Object.entries(PREFIXES))("and %s as the prefix", (_, prefix) => {
    const prefixed = (lines) => lines.map((line, at) => prefix(at) + line);

    test("a whole key becomes one mask", () => {
      check(prefixed([BEGIN, ...BODY, END, "done"]), [prefix(0) + M, `${prefix(5)}done`]);
    });

    test("a key that is cut off ends before the next message", () => {
      const lines = prefixed([`key is ${BEGIN}`, ...BODY, "Listening", "Shutting down now"]);
      check(lines, [`${prefix(0)}key is ${M}`, ...lines.slice(-2)]);
    });

    test("the headers of an encrypted key go with it", () => {
      const headers = ["Proc-Type: 4,ENCRYPTED", "DEK-Info: AES-128-CBC,0A1B", ""];
      check(prefixed([BEGIN, ...headers, ...BODY]), [prefix(0) + M]);
    });
  });

  test.each([[[`web-1 | ${END}`]], [[]]])("other lines between those of a key stay", (last) => {
    const others = ["db-1 | ready", "web-1 | GET /health 200"];
    check(
      [`web-1 | ${BEGIN}`, `web-1 | ${FULL}`, ...others, `web-1 | ${FULL}`, ...last],
      [`web-1 | ${M}`, ...others, `web-1 | ${M}`],
    );
  });

  test("where the prefixes differ, each line of the key is masked by itself", () => {
    const ids = ["ab", "cd", "ef", "gh", "ij"];
    check(
      [BEGIN, ...BODY, END].map((line, at) => `req-${ids[at]} says ${line}`),
      ids.map((id) => `req-${id} says ${M}`),
    );
  });

  test.each([[[END]], [[]]])("what follows each line of a key stays", (last) => {
    const wrapped = (line) => `msg="${line}" pid=1`;
    const lines = [BEGIN, ...BODY, ...last];
    check(
      lines.map(wrapped),
      lines.map(() => wrapped(M)),
    );
  });

  test("a key that is cut off does not reach to the end of a later certificate", () => {
    const later = [
      "the file ended",
      "-----BEGIN CERTIFICATE-----",
      FULL,
      "-----END CERTIFICATE-----",
    ];
    check([BEGIN, FULL, ...later], [M, ...later]);
  });

  test("whatever stands alone between two markers is masked", () => {
    check([BEGIN, "not a usual key", END, "done"], [M, "done"]);
  });

  test("a marker that is only mentioned stays", () => {
    const lines = [`expected ${BEGIN}`, "Retrying in a second"];
    check(lines, lines);
  });
});
