import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as imported from "keyed-collections";

const required = createRequire(import.meta.url)("keyed-collections");
assert.deepEqual(Object.keys(required).sort(), Object.keys(imported));
assert.equal(required.Stash === imported.Stash, Boolean(process.features.require_module));

// Classes print their names, which the bundler must have kept.
for (const [name, value] of [...Object.entries(imported), ...Object.entries(required)]) {
  if (typeof value === "function") assert.equal(value.name, name);
}

// Node loads one file, which imports nothing.
const entry = new URL(import.meta.resolve("keyed-collections"));
assert.doesNotMatch(readFileSync(entry, "utf8"), /^(import|export) .*from/m);

// Where they are two copies, each knows the other's objects.
for (const [a, b] of [
  [imported, required],
  [required, imported],
]) {
  const params = a.StrongParameters.fromQuery("user[n]=1&user[n]=2&user[password]=s");
  const list = new b.AllowList([{ user: { n: a.arrayOf(Number) } }]);
  assert.deepEqual(list.parse(params), { user: { n: [1, 2] } });
  assert.equal(new b.ParameterFilter(a.SENSITIVE_KEYS).filter(params).user.password, "[FILTERED]");
  assert.throws(() => new b.IndifferentMap({ params }).toObject(), {
    name: "UnfilteredParametersError",
  });
  assert.equal(
    new b.OrderedMap(new a.IndifferentMap({ A: 1 }, { normalize: a.foldCase })).get("a"),
    1,
  );
  assert.equal(JSON.stringify(new b.IndifferentMap({ o: a.OrderedMap.of(2, 1) })), '{"o":[[2,1]]}');
}
console.log("ok");
