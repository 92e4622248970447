// The worst shapes of input. Each runs at a tenth of its size and at its size; there are no peers.

import * as library from "../../dist/index.js";
import { keys, range } from "../data.js";
import { rounds } from "./ordered.js";

const { AllowList, Index, OrderedMap, ParameterFilter, SENSITIVE_KEYS } = library;
const { IndexedSet, StrongParameters } = library;

/** Takes a query through the parser, a list that reports what it drops, and the log filter. */
function pipeline(query, filter) {
  const list = new AllowList([filter], { onUnpermitted() {}, normalize: library.foldStyle });
  const secrets = new ParameterFilter([...SENSITIVE_KEYS, "card.code"]);
  return () => {
    const params = StrongParameters.fromQuery(query);
    return [list.parse(params), secrets.filter(params)].length;
  };
}

export default {
  input: (scale) => scale,
  contenders: {
    "10,000 parameters in one row list": (scale) =>
      pipeline("rows[][a]=1&rows[][b]=2&".repeat(5000 * scale), { rows: [["a"]] }),
    "100 levels": (scale) => pipeline(`a${"[a]".repeat(100 * scale - 1)}=1`, { a: {} }),
    "one 4 MiB key": (scale) => pipeline("aB_-".repeat(Math.floor(2 ** 20 * scale)), "name"),
    "a million objects under one key"(scale) {
      const objects = range(1e6 * scale).map(() => ({ key: 1 }));
      return () => {
        const index = new Index({ name: "key" });
        for (const object of objects) index.add(object);
        for (let i = 0; i < objects.length; i++) {
          const visitor = { key: 1 };
          index.add(visitor).remove(visitor).remove(index.get(1));
        }
        return index.size;
      };
    },
    "2,000 range queries at a million objects"(scale) {
      const size = 1e6 * scale;
      const rows = range(size).map((id) => ({ id, total: (id * 7919) % size }));
      const set = new IndexedSet({ primaryKey: "id" })
        .index("total", { sorted: true })
        .addAll(rows);
      let round = 0; // New ranges each time, which no processor cache holds.
      const page = () => set.query({ total: { gte: (++round * 104_729) % size } }, { limit: 100 });
      return () => range(2000).reduce((sum) => sum + page().length, 0);
    },
    "500 positional rounds at a million keys"(scale) {
      const all = keys(1e6 * scale);
      const map = new OrderedMap(all.map((key, i) => [key, i]));
      let first = 0; // New positions each time, which no processor cache holds.
      return () => rounds(map, all, (first += 500));
    },
  },
};
