// `update` and `replaceAll`. They write through the set's own methods, so a subclass's checks apply.

import { attempt } from "../support/attempt.js";
import { DATA_TOP, enter, type Depth } from "../support/depth.js";
import { ObjectAlreadyInIndexError, ObjectNotInIndexError } from "../support/errors.js";
import {
  isArray,
  isDate,
  isFunction,
  isMap,
  isPlain,
  isReference,
  isSet,
  ownKeys,
  tagOf,
} from "../support/values.js";
import type { Table } from "./table.js";

interface Writer<T> {
  addAll(objects: T[]): unknown;
  addOrUpdate(object: T): unknown;
  remove(object: T): unknown;
}

export function update<T>(set: Writer<T>, table: Table<T>, primaryKey: unknown, given: unknown): T {
  if (!table.hasPrimaryKey) {
    throw new TypeError(
      "update finds a member by its primary key. Give the set the option primaryKey.",
    );
  }
  const changes = isFunction(given) ? given(plainMember(table, primaryKey)) : given;
  const member = plainMember(table, primaryKey); // The function may have written to the set.
  if (!isPlain(changes)) {
    throw new TypeError(
      'update takes its changes as a plain object. Pass one such as { status: "done" }, or a function that returns one.',
    );
  }
  const updated = { ...member, ...changes };
  if (table.get("IndexedSet#update", primaryKey) !== table.memberFor(updated)) {
    throw new TypeError(
      "update cannot change a primary key. Delete the member, and add a new one.",
    );
  }
  set.addOrUpdate(updated);
  return updated;
}

function plainMember<T>(table: Table<T>, primaryKey: unknown): T {
  const member = table.get("IndexedSet#update", primaryKey);
  if (member === undefined) throw new ObjectNotInIndexError(table.name);
  if (isPlain(member)) return member;
  throw new TypeError(
    "update copies a member, which must therefore be a plain object. Change the member itself, and pass it to addOrUpdate.",
  );
}

/** Call it inside a transaction. */
export function replaceAll<T>(set: Writer<T>, table: Table<T>, objects: T[]): void {
  for (const object of objects) if (table.hasLeftItsPrimaryKey(object)) set.remove(object);

  const replacements = new Map<number, T>();
  const newcomers: T[] = [];
  for (const object of objects) {
    const row = table.rowOf(object);
    if (row === undefined) newcomers.push(object);
    else if (replacements.has(row)) throw new ObjectAlreadyInIndexError(table.name);
    else replacements.set(row, object);
  }

  for (const row of table.order.rows()) if (!replacements.has(row)) set.remove(table.objectIn(row));
  const changed = [...replacements].filter(
    ([row, object]) => !isCopyOf(table.objectIn(row), object) || !table.hasKeysOf(row, object),
  );
  for (const [row, object] of changed) table.releaseUniqueKeys(row, object);
  for (const [, object] of changed) set.addOrUpdate(object);
  set.addAll(newcomers);
}

/** A member that is passed itself may have changed in place, and a cycle is a `LimitError`. */
function isCopyOf(member: unknown, object: unknown): boolean {
  if (member === object) return !isReference(member);
  return attempt(() => isSameData(member, object, DATA_TOP), false);
}

/** Stricter than the maps' `equals`, since the old value stays for the new one: a `Map` is no object. */
function isSameData(a: unknown, b: unknown, depth: Depth): boolean {
  if (Object.is(a, b)) return true;
  if (!isReference(a) || !isReference(b)) return false;
  const inside = enter(depth, a);
  if (isPlain(a) && isPlain(b)) {
    const keys = ownKeys(a);
    if (keys.length !== ownKeys(b).length) return false;
    return keys.every((key) => Object.hasOwn(b, key) && isSameData(a[key], b[key], inside));
  }
  const [partsOfA, partsOfB] = [partsOf(a), partsOf(b)];
  if (!partsOfA || partsOfA.length !== partsOfB?.length || tagOf(a) !== tagOf(b)) return false;
  return partsOfA.every((part, at) => isSameData(part, partsOfB[at], inside));
}

/** All that a built-in array, `Map`, `Set` or date holds. Any other class may hide some of its state. */
function partsOf(value: object): unknown[] | undefined {
  if (value.constructor?.name !== tagOf(value)) return undefined;
  if (isDate(value)) return [value.getTime()];
  return isArray(value) || isMap(value) || isSet(value) ? [...value] : undefined;
}
