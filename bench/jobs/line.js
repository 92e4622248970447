import { LogFilter } from "../../dist/index.js";
import { payloads } from "../data.js";
import { replacer } from "../replacer.js";

export default {
  target: { of: "JSON.parse and a replacer", atMost: 1 },
  input: (scale) => payloads(scale).map((payload) => JSON.stringify(payload)),
  differs: { "JSON.parse and a replacer": "reads no text" },
  contenders: {
    "keyed-collections"(lines) {
      const log = new LogFilter();
      return () => lines.map((line) => log.filterText(line));
    },
    "JSON.parse and a replacer": (lines) => () =>
      lines.map((line) => JSON.stringify(JSON.parse(line), replacer)),
  },
};
