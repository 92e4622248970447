// What an IndexedSet should hold and find, worked out by scanning a list.

import { foldCase } from "../../../src/index.js";

const byLength = (a, b) => a.length - b.length;
const natural = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export const INDEXES = {
  code: { unique: true, sorted: true },
  team: {},
  score: { sorted: true },
  name: { sorted: true, normalize: foldCase },
  word: { sorted: byLength },
  tags: { multi: true, sorted: true },
  roles: { multi: true },
  place: { sorted: true, normalize: foldCase },
  day: { sorted: true },
};
export const NAMES = Object.keys(INDEXES);
export const ORDERED = ["code", "score", "name", "word", "place", "day"];

/** The model's form of a key: a number or text that is equal and sorts as the key does. */
export function normalized(name, key) {
  if (name === "name") return key.toLowerCase();
  if (name === "day") return key.getTime();
  if (name !== "place") return key;
  const [country, size] = key;
  return `${country.toLowerCase()} ${size === undefined ? "" : 2000 + Number(size)}`;
}

export function keysOf(name, row) {
  if (row[name] === undefined) return [];
  const keys = INDEXES[name].multi ? [...row[name]] : [row[name]];
  return [...new Set(keys.map((key) => normalized(name, key)))];
}

const compare = (name) => (name === "word" ? byLength : natural);

/** The members in order, and for each index its `[key, id]` pairs in the order filed. */
export const emptyModel = () => ({
  rows: [],
  filed: Object.fromEntries(NAMES.map((name) => [name, []])),
});

/** The model once the member with this id is `row`, or none. It throws where the set must. */
export function written(model, id, row) {
  if (
    row?.code !== undefined &&
    model.rows.some((other) => other.id !== id && other.code === row.code)
  )
    throw new Error("taken");
  return refiled(model, id, row);
}

function refiled({ rows, filed }, id, row) {
  const isMember = rows.some((other) => other.id === id);
  const pairsOf = (name) => {
    const keys = row ? keysOf(name, row) : [];
    const kept = filed[name].filter(([key, owner]) => owner !== id || keys.includes(key));
    const fresh = keys.filter(
      (key) => !kept.some(([other, owner]) => owner === id && other === key),
    );
    return [name, [...kept, ...fresh.map((key) => [key, id])]];
  };
  return {
    rows: isMember
      ? rows.flatMap((other) => (other.id === id ? (row ?? []) : other))
      : [...rows, ...(row ? [row] : [])],
    filed: Object.fromEntries(NAMES.map(pairsOf)),
  };
}

export function added(model, row) {
  if (model.rows.some(({ id }) => id === row.id)) throw new Error("a member");
  return written(model, row.id, row);
}

export const sortedPairs = (model, name) =>
  model.filed[name].toSorted(([a], [b]) => compare(name)(a, b));

/** The model once it holds these rows. Those that stay keep their places. */
export function replaced(model, rows) {
  rows.reduce(added, emptyModel());
  const next = new Map(rows.map((row) => [row.id, row]));
  const isMember = ({ id }) => model.rows.some((member) => member.id === id);
  const left = model.rows
    .filter(({ id }) => !next.has(id))
    .reduce((current, { id }) => written(current, id, undefined), model);
  return [...rows.filter(isMember), ...rows.filter((row) => !isMember(row))].reduce(
    (current, row) => refiled(current, row.id, row),
    left,
  );
}

/** The members that meet any of the conditions, in the order added. */
export function matchesOf(model, conditions) {
  return model.rows.filter((row) =>
    [conditions]
      .flat()
      .some((all) => Object.entries(all).every(([name, condition]) => meets(name, condition, row))),
  );
}

/** Rows in the order added, sorted as the options say. */
export function sorted(model, rows, { orderBy = [], descending }) {
  const columns = [orderBy].flat().map((one) => ({
    name: one.name ?? one,
    sign: Boolean(one.descending) === descending ? 1 : -1,
  }));
  const [first] = columns;
  if (!first) return descending ? rows.toReversed() : rows;
  const byId = new Map(rows.map((row) => [row.id, row]));
  const keyed = sortedPairs(model, first.name).flatMap(([, id]) => byId.get(id) ?? []);
  const byColumn = ({ name, sign }, a, b) => {
    const [[x], [y]] = [keysOf(name, a), keysOf(name, b)];
    if (x === undefined || y === undefined) return (x === undefined) - (y === undefined);
    return sign * compare(name)(x, y);
  };
  return [
    ...(first.sign < 0 ? keyed.reverse() : keyed),
    ...rows.filter((row) => row[first.name] === undefined),
  ].sort((a, b) => columns.reduce((order, column) => order || byColumn(column, a, b), 0));
}

function meets(name, { ne, notIn = [], ...others }, row) {
  const excluded = ne === undefined ? notIn : [ne, ...notIn];
  if (isFound(name, { in: excluded }, row)) return false;
  return Object.keys(others).length === 0 || isFound(name, others, row);
}

function isFound(name, { exists = true, ...operators }, row) {
  const keys = keysOf(name, row);
  if (!exists) return keys.length === 0 && Object.keys(operators).length === 0;
  const passes = (key, [operator, operand]) => {
    if (operator === "in") return operand.some((one) => normalized(name, one) === key);
    const bound = normalized(name, operand);
    if (operator === "eq") return key === bound;
    if (operator === "prefix") return key.startsWith(bound);
    const order = compare(name)(key, bound);
    return { gt: order > 0, gte: order >= 0, lt: order < 0, lte: order <= 0 }[operator];
  };
  return keys.some((key) => Object.entries(operators).every((entry) => passes(key, entry)));
}
