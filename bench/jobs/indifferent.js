import caseless from "caseless";
import { foldCase, IndifferentMap } from "../../dist/index.js";

const NAMES =
  "Host User-Agent Accept Accept-Language Accept-Encoding Content-Type Content-Length Authorization Cookie Referer If-None-Match X-Request-ID".split(
    " ",
  );
const PAIRS = NAMES.map((name) => [name, `value of ${name}`]);
const BOTH = NAMES.flatMap((name) => [name, name.toLowerCase()]);

function reading(get, laps, names = BOTH) {
  return () => {
    let total = 0;
    for (let lap = 0; lap < laps; lap++) for (const name of names) total += get(name).length;
    return total;
  };
}

export default {
  target: { of: "Map and toLowerCase", atMost: 1 },
  input: (scale) => 5000 * scale,
  contenders: {
    "keyed-collections"(laps) {
      const map = new IndifferentMap(PAIRS, { normalize: foldCase });
      return reading((name) => map.get(name), laps);
    },
    "Map, exact keys only"(laps) {
      const map = new Map(PAIRS);
      return reading((name) => map.get(name), laps, [...NAMES, ...NAMES]);
    },
    "Map and toLowerCase"(laps) {
      const map = new Map(PAIRS.map(([name, value]) => [name.toLowerCase(), value]));
      return reading((name) => map.get(name.toLowerCase()), laps);
    },
    Headers(laps) {
      const headers = new Headers(PAIRS);
      return reading((name) => headers.get(name), laps);
    },
    caseless(laps) {
      const headers = caseless(Object.fromEntries(PAIRS));
      return reading((name) => headers.get(name), laps);
    },
  },
};
