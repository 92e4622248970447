import { Collection } from "@discordjs/collection";
import Immutable from "immutable";
import { OrderedMap } from "../../dist/index.js";
import { keys } from "../data.js";

const using = (create) => (all) => () => {
  const map = create();
  let total = 0;
  all.forEach((key, i) => map.set(key, i));
  for (const key of all) total += map.get(key);
  for (const [key, value] of map) total += key.length + value;
  for (const key of all) map.delete(key);
  return [total, map.size];
};

export default {
  target: { of: "Map", atMost: 1.25 },
  input: (scale) => keys(100_000 * scale),
  contenders: {
    "keyed-collections": using(() => new OrderedMap()),
    Map: using(() => new Map()),
    "@discordjs/collection": using(() => new Collection()),
    "Immutable OrderedMap": using(() => Immutable.OrderedMap().asMutable()),
  },
};
