// From fields with keys to a tree.

import { checkChoice } from "../support/arguments.js";
import { keepSparse } from "../support/sparse.js";
import { isArray, isBlob, isList, isObject, present, type PlainObject } from "../support/values.js";
import { invalidField, type Keys } from "./names.js";

/** Gives what to store for a name that comes again, from its new value and what it `held`. */
export type Repeat = (value: unknown, held: unknown, keys: Keys) => unknown;

/** What a tree is made of. */
export interface Nesting {
  createObject(): PlainObject;
  /** An own property of such an object. */
  read(object: PlainObject, key: string): unknown;
  /** Without it, a later value replaces an earlier one. */
  readonly repeat: Repeat | undefined;
}

/** What the option `duplicates` does with a name that comes again; nothing for `"last"`. */
export function repeatFor(duplicates = "last"): Repeat | undefined {
  if (duplicates === "last") return undefined;
  checkChoice(duplicates, ["last", "array", "throw"], "duplicates");
  return duplicates === "throw" ? refuseRepeat : collectRepeats();
}

const refuseRepeat: Repeat = (_value, _held, keys) => {
  throw invalidField(keys, "is given twice");
};

function collectRepeats(): Repeat {
  // An array that `a[]` made is replaced by a later `a`, like any nested value.
  const collected = new Set<unknown>();
  return (value, held) => {
    const isSecond = typeof held === "string" || isBlob(held);
    const values = isSecond ? [held] : held;
    if (isSecond) collected.add(values);
    if (!isArray(values) || !collected.has(values)) return value;
    if (value !== null) values.push(value);
    return values;
  };
}

/** Stores one field in the tree. */
export function place(root: PlainObject, keys: Keys, value: unknown, nesting: Nesting): void {
  const last = keys.length - 1;
  let node: PlainObject | unknown[] = root;
  for (let at = 0; at < last; at++) {
    node = isArray(node) ? rowIn(node, keys, at, nesting) : childOf(node, keys, at, nesting);
  }
  if (isArray(node)) {
    if (value !== null) node.push(value);
    return;
  }
  const key = present(keys[last]);
  const { repeat } = nesting;
  const held = repeat && nesting.read(node, key);
  keepSparse(node, key);
  node[key] = repeat && held !== undefined ? repeat(value, held, keys) : value;
}

/** Whether a name has a `[]` with more after it, as `rows[][name]` has. */
export function isInRow(keys: Keys): boolean {
  return keys.slice(1, -1).includes("");
}

/** Takes some values out of the tree, and whatever held only those. Tells whether the node is such. */
export function prune(node: unknown, isUnwanted: (value: unknown) => boolean): boolean {
  if (isArray(node)) {
    const length = node.length;
    let kept = 0;
    for (const element of node) if (!prune(element, isUnwanted)) node[kept++] = element;
    node.length = kept;
    return length > 0 && kept === 0;
  }
  if (!isNode(node)) return isUnwanted(node);
  const keys = Object.keys(node);
  const gone = keys.filter((key) => prune(node[key], isUnwanted));
  for (const key of gone) Reflect.deleteProperty(node, key);
  return gone.length > 0 && gone.length === keys.length;
}

/** The container under `keys[at]`, which is made if it is missing. */
function childOf(node: PlainObject, keys: Keys, at: number, nesting: Nesting) {
  const key = present(keys[at]);
  const appends = keys[at + 1] === "";
  const child = nesting.read(node, key);
  if (child === undefined || child === null) {
    const created: PlainObject | unknown[] = appends ? [] : nesting.createObject();
    keepSparse(node, key);
    node[key] = created;
    return created;
  }
  if (appends && isList(child)) return child;
  if (!appends && isNode(child)) return child;
  throw invalidField(keys.slice(0, at + 1), "is given as two kinds of value");
}

/** The row for the `[]` at `keys[at]`: the last one, unless that has the field already. */
function rowIn(rows: unknown[], keys: Keys, at: number, nesting: Nesting) {
  const appends = keys[at + 1] === "";
  const last = rows.at(-1);
  if (!appends && isNode(last) && !hasPath(last, keys, at + 1)) return last;
  const row: PlainObject | unknown[] = appends ? [] : nesting.createObject();
  rows.push(row);
  return row;
}

/** Whether a row has the path from `keys[from]` on. One with `[]` in it always takes more. */
function hasPath(row: PlainObject, keys: Keys, from: number): boolean {
  let node: unknown = row;
  for (let at = from; at < keys.length; at++) {
    const key = present(keys[at]);
    if (!isNode(node) || !Object.hasOwn(node, key)) return false;
    node = node[key];
  }
  return true;
}

/** Tells the tree's own objects from its arrays and files, and quicker than `isPlain` could. */
function isNode(value: unknown): value is PlainObject {
  return isObject(value) && !isArray(value) && !(Symbol.toStringTag in value);
}
