// Holds the options that each public call checks to those that its type has.

import { describe, expect, test } from "vitest";
import { publicOptions } from "./helpers/public-options.js";
import { freshLibrary, warningsOf } from "./helpers/warnings.js";

const request = () => new Request("http://localhost/");

/** A sample of each call that warns of wrong options. */
const WARNING = {
  "new Stash": ({ Stash }, options) => new Stash([], options),
  parseQuery: ({ parseQuery }, options) => parseQuery("a=1", options),
  toQuery: ({ toQuery }, options) => toQuery({}, options),
  "new IndifferentMap": ({ IndifferentMap }, options) =>
    new IndifferentMap({ a: {} }, options).clone(),
  "IndifferentMap.from": ({ IndifferentMap }, options) =>
    IndifferentMap.from({ a: {} }, options).clone(),
  "IndifferentMap#toQuery": ({ IndifferentMap }, options) => new IndifferentMap().toQuery(options),
  "new OrderedMap": ({ OrderedMap }, options) => new OrderedMap({}, options).clone(),
  "OrderedMap#toQuery": ({ OrderedMap }, options) => new OrderedMap().toQuery(options),
  parseOrderedJSON: ({ parseOrderedJSON }, options) => parseOrderedJSON("{}", options),

  "new Index": ({ Index }, options) => new Index({ name: "id", ...options }),
  "Index#range": ({ Index }, options) =>
    new Index({ name: "id", sorted: true }).range({ gte: 1 }, options),
  "new IndexedSet": ({ IndexedSet }, options) => new IndexedSet(options),
  "IndexedSet#index": ({ IndexedSet }, options) => new IndexedSet().index("id", options),
  "IndexedSet#query": ({ IndexedSet }, options) => new IndexedSet().query({}, options),
  "IndexedSet#count": ({ IndexedSet }, options) => new IndexedSet().count({}, options),
  liveQuery: ({ liveQuery }, options) => liveQuery([], () => 1, options),

  "new ConstantIndex": ({ ConstantIndex }, options) => new ConstantIndex([], options),
  "ConstantLibrary#indexBy": ({ ConstantLibrary }, options) =>
    new ConstantLibrary("a").indexBy("text", String, options),
  "ConstantLibrary#indexByAttribute": ({ ConstantLibrary }, options) =>
    new ConstantLibrary("a").indexByAttribute("length", options),
  "ConstantLibrary#clear": ({ ConstantLibrary }, options) => new ConstantLibrary().clear(options),
  "new ParameterFilter": ({ ParameterFilter }, options) => new ParameterFilter([], options),
  "new LogFilter": ({ LogFilter }, options) => new LogFilter([], options),

  arrayOf: ({ arrayOf }, options) => arrayOf(String, options),
  bounded: ({ bounded }, options) => bounded(String, options),
  "new AllowList": ({ AllowList }, options) => new AllowList([], options).parse({}),
  "AllowList.strict": ({ AllowList, partial }, options) =>
    partial(AllowList.strict({}, options)).parse({}),
  "new StrongParameters": ({ StrongParameters }, options) =>
    new StrongParameters({ a: {} }, options).clone().get("a"),
  "StrongParameters.fromQuery": ({ StrongParameters }, options) =>
    StrongParameters.fromQuery("a=1", options).permit("a"),
  "StrongParameters.fromRequest": ({ StrongParameters }, options) =>
    StrongParameters.fromRequest(request(), options),
  "StrongParameters.fromBody": ({ StrongParameters }, options) =>
    StrongParameters.fromBody(request(), options),
  "StrongParameters.configure": ({ StrongParameters }, options) => {
    StrongParameters.configure(options);
    return new StrongParameters();
  },
  "StrongParameters#extractValue": ({ StrongParameters }, options) =>
    new StrongParameters().extractValue("a", options),
  "StrongParameters#toQuery": ({ StrongParameters }, options) =>
    new StrongParameters().permitAll().toQuery(options),
};

/** A sample of each call that has never accepted wrong options, and throws a `TypeError`. */
const THROWING = {
  "IndexedSet#live": ({ IndexedSet }, options) => new IndexedSet().live({}, options),
};

/** What a call says of these options, less the prefix of a warning. */
async function complaintsOf(call, options) {
  if (call in WARNING) {
    const warnings = await warningsOf((library) => WARNING[call](library, options));
    return warnings.map((warning) => warning.replace(/^keyed-collections: /, ""));
  }
  try {
    await THROWING[call](await freshLibrary(), options);
    return [];
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError);
    return [error.message];
  }
}

const typed = publicOptions();
const calls = Object.keys({ ...WARNING, ...THROWING });

test("every call with options has a sample", () => {
  expect(calls.toSorted()).toEqual([...typed.keys()].sort());
});

describe.each(calls)("%s", (call) => {
  const options = [...(typed.get(call) ?? [])];

  test("names an unknown option, and lists those of its type", async () => {
    const complaints = await complaintsOf(call, { misspelt: 1 });
    expect(complaints).toEqual([expect.stringContaining(`${call} has no option misspelt.`)]);
    const listed = /\{ (.*) \}/.exec(complaints[0])[1].split(", ");
    expect(listed.sort()).toEqual(options.map(([name]) => name).sort());
  });

  const flags = options.filter(([, isBoolean]) => isBoolean).map(([name]) => name);

  test.each(flags)("takes only a boolean as %s", async (flag) => {
    expect(await complaintsOf(call, { [flag]: true })).toEqual([]);
    expect(await complaintsOf(call, { [flag]: "false" })).toEqual([
      expect.stringContaining(`${call} takes a boolean as the option ${flag}.`),
    ]);
  });
});
