import { expect, test } from "vitest";
import {
  AllowList,
  arrayOf,
  foldStyle,
  Integer,
  nullable,
  partial,
  required,
  StrongParameters,
  variant,
} from "../../../src/index.js";
import { thrown } from "../../helpers/helpers.js";
import { form, outcome, strictly } from "../../helpers/strict.js";

const payment = variant("type", {
  card: { number: required(Integer), holder: { name: String } },
  bank: AllowList.strict({ iban: required(String) }),
  cash: {},
});
const list = AllowList.strict(payment);

test.each([
  ["type=card&number=42&iban=x", { type: "card", number: 42 }],
  ["type=card&type=bank&iban=x", { type: "bank", iban: "x" }],
  ["type=cash&number=x", { type: "cash" }],
  ["type=bank", "iban: required"],
  ["number=42", "type: required"],
  ["type=", "type: required"],
  ["type=constructor", "type: not_one_of"],
  ["type[a]=card", "type: not_one_of"],
  ["type=card&holder.name=Ada", "holder.name: malformed"],
])("%s gives %j", (text, expected) => {
  expect(outcome(list, form(text))).toEqual(expected);
});

test("an unknown tag is answered with the known ones", () => {
  expect(list.validate({ type: "gold" }).issues[0].members).toEqual(["card", "bank", "cash"]);
});

test("under a key it is a strict object", () => {
  expect(strictly(payment, {})).toStrictEqual({});
  expect(strictly(payment, { a: "card" })).toBe("a: wrong_type");
  expect(strictly(nullable(payment), form("a="))).toEqual({ a: null });
  expect(strictly(arrayOf(payment), form("a[0][type]=cash&a[1][type]=card"))).toBe(
    "a.1.number: required",
  );
});

test("it is strict among filters too", () => {
  const expectIn = (pay) => new StrongParameters({ pay }).expect({ pay: payment });
  expect(expectIn({ type: "cash", admin: 1 })).toEqual({ type: "cash" });
  expect(thrown(() => expectIn({ type: "card", number: 1, holder: "Ada" })).issues).toMatchObject([
    { path: ["pay", "holder"], code: "wrong_type" },
  ]);
});

test("the key is permitted in every case, and another case's field is not", () => {
  const closed = AllowList.strict(payment, { onUnpermitted: "throw", alwaysPermitted: ["_csrf"] });
  expect(closed.parse({ type: "bank", iban: "x", _csrf: 1 })).toEqual({ type: "bank", iban: "x" });
  expect(outcome(closed, { type: "bank", iban: "x", number: 1 })).toBe("number: unpermitted");
});

test("a case that is a list keeps its options, and may be partial or a variant", () => {
  const named = AllowList.strict({ fullName: required(String) }, { normalize: foldStyle });
  const change = AllowList.strict(variant("op", { edit: partial(named), pay: list }));
  expect(change.parse({ op: "edit" })).toEqual({ op: "edit" });
  expect(change.parse({ op: "edit", full_name: "A" })).toEqual({ op: "edit", fullName: "A" });
  expect(change.parse({ op: "pay", type: "cash" })).toEqual({ op: "pay", type: "cash" });
  expect(named.parse({ op: "edit", fullName: "A" })).toEqual({ fullName: "A" });
});

test.each([
  [variant("type", {}), /Write it as variant/],
  [variant(undefined, { a: {} }), /Write it as variant/],
  [variant("type", [{ a: String }]), /Write it as variant/],
  [variant("type", { "": {} }), /not blank/],
  [variant("type", { a: String }), /case a an object of rules/],
  [variant("type", { a: new AllowList(["b"]) }), /case a an object of rules/],
  [variant("type", { a: { type: String } }), /Leave the key type out/],
  [variant("type", { a: list }), /Leave the key type out/],
  [variant("type", { a: { b: "string" } }), /rule at pay\.a\.b /],
])("the malformed variant %# is a TypeError", (pay, message) => {
  expect(() => new AllowList([{ pay }])).toThrow(TypeError);
  expect(() => new AllowList([{ pay }])).toThrow(message);
});
