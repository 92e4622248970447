import { exactKey, LogFilter } from "../../dist/index.js";
import { logLines, maskByPattern } from "../log-lines.js";

const byLine = (create) => (lines) => {
  const log = create();
  return () => lines.map((line) => log.filterText(line));
};

export default {
  target: { of: "one regular expression", atMost: 4.5 },
  input: (scale) => logLines(45_000 * scale),
  contenders: {
    "keyed-collections": byLine(() => new LogFilter()),
    "one regular expression": (lines) => () => lines.map(maskByPattern),
    "keyed-collections, with an exactKey": byLine(() => new LogFilter([exactKey("iban")])),
    "keyed-collections, with a listed secret": byLine(
      () => new LogFilter([], { secrets: ["correct horse"] }),
    ),
    "keyed-collections, as one text"(lines) {
      const [log, text] = [new LogFilter(), lines.join("\n")];
      return () => log.filterText(text).split("\n");
    },
  },
};
