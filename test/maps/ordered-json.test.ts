import fc from "fast-check";
import { expect, test } from "vitest";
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
