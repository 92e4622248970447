import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { OrderedMap, parseOrderedJSON, stringifyOrderedJSON } from "../../src/index.js";
import { cyclic, thrown } from "../helpers/helpers.js";

test("keeps the order of numeric keys, both ways", () => {
  const text = '{"10":1,"9":[{"b":2,"1":3,"__proto__":4,"toJSON":5}]}';
  expect([...parseOrderedJSON(`\ufeff${text}\r\n`).keys()]).toEqual(["10", "9"]);
  expect(stringifyOrderedJSON(parseOrderedJSON(text))).toBe(text);
});

test("writes other values as JSON.stringify does", () => {
  const data = { d: new Date(0), u: undefined, l: [undefined, NaN], e: {}, s: new String("x") };
  expect(stringifyOrderedJSON(new OrderedMap(data), "\t")).toBe(JSON.stringify(data, null, "\t"));
  expect(() => stringifyOrderedJSON(undefined)).toThrow(TypeError);
  expect(() => stringifyOrderedJSON(OrderedMap.of(1, 0, "1", 0))).toThrow(TypeError);
  expect(thrown(() => stringifyOrderedJSON(cyclic())).limit).toBe("maxDepth");
});

test("with bigints, a whole number keeps up to 100 digits", () => {
  const parse = (text) => parseOrderedJSON(text, { bigints: true });
  const text = `{"id":12345678901234567891,"more":[-${"9".repeat(100)},9007199254740991]}`;
  expect(parse(text).get("id")).toBe(12345678901234567891n);
  expect(parse(text).get("more")).toEqual([1n - 10n ** 100n, 9007199254740991]);
  expect(stringifyOrderedJSON(parse(text))).toBe(text);
  expect(parse("[9007199254740992, 1e30, 12345678901234567891.5, -0]")).toEqual([
    2n ** 53n,
    1e30,
    Number("12345678901234567891.5"),
    -0,
  ]);
});

test("writes a bigint as its digits, and no text as a bigint", () => {
  class Account {
    id = -1n;
    note = { toJSON: () => 2n };
  }
  expect(stringifyOrderedJSON([new Account()])).toBe('[{"id":-1,"note":2}]');
  expect(stringifyOrderedJSON({ "bigint0:1": "bigint1:2", a: '"bigint2:3', b: "4", c: 5n })).toBe(
    '{"bigint0:1":"bigint1:2","a":"\\"bigint2:3","b":"4","c":5}',
  );
});

test("leaves a bigint to its toJSON", () => {
  BigInt.prototype.toJSON = function () {
    return `${this}n`;
  };
  onTestFinished(() => void delete BigInt.prototype.toJSON);
  expect(stringifyOrderedJSON([1n])).toBe('["1n"]');
});

test.each([[[2]], [[null, 2]], [[undefined, "  "]]])("indents with the arguments %j", (rest) => {
  expect(stringifyOrderedJSON(OrderedMap.of("a", 1n), ...rest)).toBe('{\n  "a": 1\n}');
});

test.each([
  ["", 0],
  ['{"a":1,}', 7],
  ["[1 2]", 3],
  ['"a\nb"', 2],
  ['"\\x"', 1],
  ["01", 1],
  ['{"a" 1}', 5],
])("%j is malformed at %i", (text, position) => {
  const error = thrown(() => parseOrderedJSON(text));
  expect(error).toBeInstanceOf(SyntaxError);
  expect([error.position, error.message.split(" ").at(-1)]).toEqual([position, `${position}`]);
});

test("takes 1,000 levels and long strings", () => {
  const deep = (levels) => '{"a":'.repeat(levels) + 1 + "}".repeat(levels);
  expect(stringifyOrderedJSON(parseOrderedJSON(deep(1000)))).toBe(deep(1000));
  expect(thrown(() => parseOrderedJSON(deep(1001))).limit).toBe("maxDepth");
  expect(thrown(() => parseOrderedJSON("[".repeat(100_000))).limit).toBe("maxDepth");
  expect(parseOrderedJSON(`"${"a\\n".repeat(1e6)}${"b".repeat(2e7)}"`)).toHaveLength(22e6);
});

test("accepts the texts that JSON.parse does, with the same values", () => {
  const piece = fc.constantFrom(
    ...'{}[]:,"\\ \t\n\f\0-+.eE019u/é\u00a0\ud800',
    "true",
    "null",
    '"a"',
    "",
  );
  const mutated = fc
    .tuple(fc.json({ stringUnit: "binary" }), fc.nat(), fc.nat(2), piece)
    .map(
      ([text, n, cut, add]) =>
        text.slice(0, n % text.length) + add + text.slice((n % text.length) + cut),
    );
  const outcome = (parse) => {
    try {
      return parse();
    } catch (error) {
      return error.name;
    }
  };
  fc.assert(
    fc.property(fc.oneof(mutated, fc.string({ unit: piece, maxLength: 6 })), (text) => {
      const ours = outcome(() => new OrderedMap({ v: parseOrderedJSON(text) }).toObject());
      expect(ours).toEqual(outcome(() => ({ v: JSON.parse(text) })));
    }),
    { numRuns: 5000 },
  );
});
