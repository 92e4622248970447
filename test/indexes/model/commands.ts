// Random writes and queries.

import fc from "fast-check";
import { INDEXES, NAMES, ORDERED } from "./model.js";

const text = fc.constantFrom("a", "A", "ab", "aB", "b", "ba", "abc", "");
const country = fc.constantFrom("fr", "FR", "de");
const size = fc.constantFrom(-5, 9, 9n, 50, 100, 100n);
const KEYS = {
  code: fc.nat(40),
  team: fc.nat(2),
  score: fc.nat(6),
  name: text,
  word: text,
  tags: fc.nat(5),
  roles: fc.nat(3),
  place: fc.tuple(country, size),
  day: fc.constantFrom(-8.64e15, -1, 0, 255, 256, 2 ** 32, 8.64e15).map((time) => new Date(time)),
};
const id = fc.nat(24);
const row = fc.record(
  {
    id,
    ...KEYS,
    unindexed: fc.nat(2),
    tags: fc.array(KEYS.tags, { maxLength: 3 }),
    roles: fc.array(KEYS.roles, { maxLength: 3 }).map((roles) => new Set(roles)),
  },
  { requiredKeys: ["id"] },
);

function conditionFor(name) {
  const key = name === "place" ? fc.tuple(country, fc.oneof(size, size.map(String))) : KEYS[name];
  const ranges = INDEXES[name].sorted ? { gt: key, gte: key, lt: key, lte: key } : {};
  const operators = {
    eq: key,
    in: fc.array(key, { maxLength: 4 }),
    ne: key,
    notIn: fc.array(key, { maxLength: 3 }),
    exists: fc.boolean(),
    ...ranges,
    ...(name === "name" && { prefix: key }),
    ...(name === "place" && { prefix: fc.oneof(key, fc.tuple(country)) }),
  };
  return someOf(operators, 1);
}

/** An object with up to two of these properties. */
function someOf(properties, minLength) {
  return fc
    .shuffledSubarray(Object.entries(properties), { minLength, maxLength: 2 })
    .chain((entries) => fc.record(Object.fromEntries(entries)));
}

const conditions = someOf(Object.fromEntries(NAMES.map((name) => [name, conditionFor(name)])), 0);
const ordered = fc.constantFrom(...ORDERED);
const column = fc.oneof(ordered, fc.record({ name: ordered, descending: fc.boolean() }));

export const query = fc.record({
  kind: fc.constant("query"),
  conditions: fc.oneof(conditions, conditions, fc.array(conditions, { maxLength: 3 })),
  orderBy: fc.oneof(fc.constant(undefined), ordered, fc.array(column, { maxLength: 3 })),
  countedBy: fc.constantFrom(...NAMES),
  descending: fc.boolean(),
  offset: fc.oneof(fc.constant(0), fc.nat(6)),
  limit: fc.constantFrom(0, 1, 3, 10, Infinity),
  filters: fc.boolean(),
});

export const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    { weight: 8, arbitrary: fc.record({ kind: fc.constantFrom("add", "addOrUpdate"), row }) },
    {
      weight: 6,
      arbitrary: fc.record({
        kind: fc.constantFrom("update", "changeInPlace"),
        member: fc.nat(),
        row,
        fields: fc.subarray([...NAMES, "unindexed"], { maxLength: 2 }),
      }),
    },
    {
      weight: 1,
      arbitrary: fc.record({
        kind: fc.constant("replaceAll"),
        fates: fc.array(fc.constantFrom("copy", "copy", "same", "drop", "swap"), { minLength: 1 }),
        rows: fc.array(row, { maxLength: 2 }),
      }),
    },
    { weight: 3, arbitrary: fc.record({ kind: fc.constant("delete"), id }) },
    {
      weight: 1,
      arbitrary: fc.record({
        kind: fc.constant("addAll"),
        rows: fc.array(row, { maxLength: 4 }),
        clears: fc.nat(4),
      }),
    },
    { weight: 6, arbitrary: query },
    {
      weight: 1,
      arbitrary: fc.record({ kind: fc.constant("keys"), name: fc.constantFrom(...NAMES) }),
    },
    {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constant("transaction"),
        steps: fc.array(tie("step"), { maxLength: 6 }),
        fails: fc.boolean(),
      }),
    },
  ),
}));
