import { load } from "js-yaml-4";
import { OrderedMap } from "keyed-collections";
import { expect, test } from "vitest";

test("js-yaml 4 reads toYAML with its default schema", () => {
  const map = OrderedMap.of("2", "no", "1", [new Date(0), 1e21], "__proto__", { "<<": null });
  expect([...OrderedMap.fromOmap(load(map.toYAML()))]).toEqual([...map]);
});
