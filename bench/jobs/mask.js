import { DeepRedact } from "@hackylabs/deep-redact";
import pinoRedact from "@pinojs/redact";
import fastRedact from "fast-redact";
import { ParameterFilter } from "../../dist/index.js";
import { payloads } from "../data.js";
import { MASK, PATTERNS, replacer, SECRET } from "../replacer.js";

/** The path of every secret, for the peers that must be told. */
function pathsIn(value, path = "") {
  if (typeof value !== "object" || !value) return [];
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, `${path}[*]`));
  return Object.entries(value).flatMap(([key, child]) => {
    const below = path ? `${path}.${key}` : key;
    return SECRET.test(key) ? [below] : pathsIn(child, below);
  });
}

const toldPaths = (create) => (all) => {
  const redact = create({ paths: [...new Set(all.flatMap((one) => pathsIn(one)))], censor: MASK });
  return () => all.map((payload) => redact(payload));
};

export default {
  target: { of: "replacer function", atMost: 0.8 },
  input: (scale) => payloads(scale),
  differs: {
    "JSON.stringify alone": "masks nothing",
    "fast-redact, told each path": "leaves one null",
  },
  contenders: {
    "keyed-collections"(all) {
      const filter = new ParameterFilter(PATTERNS);
      return () => all.map((payload) => filter.stringify(payload));
    },
    "keyed-collections, with a whole copy"(all) {
      const filter = new ParameterFilter(PATTERNS);
      return () => all.map((payload) => JSON.stringify(filter.filter(payload)));
    },
    "JSON.stringify alone": (all) => () => all.map((payload) => JSON.stringify(payload)),
    "replacer function": (all) => () => all.map((payload) => JSON.stringify(payload, replacer)),
    "deep-redact"(all) {
      const options = { blacklistedKeys: [SECRET], replacement: MASK, serialise: false };
      const types = ["string", "number", "boolean", "object"];
      const redaction = new DeepRedact({ ...options, types });
      return () => all.map((payload) => JSON.stringify(redaction.redact(payload)));
    },
    "fast-redact, told each path": toldPaths(fastRedact),
    "@pinojs/redact, told each path": toldPaths(pinoRedact),
  },
};
