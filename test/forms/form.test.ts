import { expect, test } from "vitest";
import {
  AllowList,
  arrayOf,
  ParameterFilter,
  StashArray,
  StrongParameters,
} from "../../src/index.js";
import { parseForm } from "../../src/forms/form.js";

const tags = (params) => params.expect({ tag: arrayOf(String) });

test("a field sent once is its bare value, and only repeats are grouped", () => {
  const form = parseForm("a=1&b[c]=1&b[c]=2");
  expect(form.a).toBe("1");
  expect(form.b.c).toStrictEqual(StashArray.of("1", "2"));
});

test("a field sent once stays a form's in copies and merges, and other values do not become one", () => {
  const form = () => StrongParameters.fromQuery("tag=a");
  const copies = [
    form().clone(),
    form().slice("tag"),
    form().set("other", 1),
    form().deepTransformValues(String),
    new StrongParameters({ n: 1 }).merge(new URLSearchParams("tag=a")),
    new StrongParameters({ user: form() }).deepClone().get("user"),
    StrongParameters.fromQuery("tag=a", { duplicates: "throw" }),
  ];
  for (const copy of copies) expect(tags(copy)).toStrictEqual(["a"]);
  expect(() => tags(form().set("tag", "b"))).toThrow("tag must be an array");
});

test("a StashArray in any input means repeats", () => {
  const input = { user: { tag: StashArray.of("a", "b") } };
  const params = new StrongParameters(input);
  expect(new AllowList([{ user: { tag: String } }]).parse(input)).toEqual({ user: { tag: "b" } });
  expect(new ParameterFilter().filter(params)).toStrictEqual({ user: { tag: "b" } });
  expect(tags(params.get("user"))).toStrictEqual(["a", "b"]);
});

test("no field's name makes a form look like another kind of object", () => {
  const params = StrongParameters.fromQuery("pipe=1&_events=1&toJSON=1");
  expect(new ParameterFilter().filter(params)).toStrictEqual({
    pipe: "1",
    _events: "1",
    toJSON: "1",
  });
});
