import { LogFilter } from "../../dist/index.js";
import { payloads } from "../data.js";
import { replacer } from "../replacer.js";

export default {
  target: { of: "replacer function", atMost: 1.5 },
  input: (scale) => payloads(scale),
  differs: { "replacer function": "reads no text" },
  contenders: {
    "keyed-collections"(all) {
      const log = new LogFilter();
      return () => all.map((payload) => log.stringify(payload));
    },
    "replacer function": (all) => () => all.map((payload) => JSON.stringify(payload, replacer)),
  },
};
