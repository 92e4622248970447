import { isSame, present } from "./values.js";

/** The most items in a leaf, and children in a branch. */
const WIDTH = 64;

/** How full the nodes of a new tree are, so that its first insertions split none. */
const FILL = 48;

/** The size of a node whose items must be counted again. The ancestors of one are stale too. */
const STALE = -1;

export interface Leaf<T> {
  readonly isLeaf: true;
  readonly items: T[];
  parent: Branch<T> | undefined;
  /** The number of items, or `STALE`. */
  size: number;
  /** The position of its first item, as of the tree's version `startVersion`. */
  start: number;
  startVersion: number;
}

interface Branch<T> {
  readonly isLeaf: false;
  readonly items: Node<T>[];
  parent: Branch<T> | undefined;
  /** The number of items below, or `STALE`. */
  size: number;
}

type Node<T> = Leaf<T> | Branch<T>;

/** Where a tree notes the leaf of each item: a `Map`, or something quicker for numbers. */
export interface Leaves<T> {
  get(item: T): Leaf<T> | undefined;
  set(item: T, leaf: Leaf<T>): unknown;
  delete(item: T): unknown;
}

/**
 * A list of distinct items that finds an item's position, and a position's item, in O(log n): a B-tree
 * whose nodes count their items. A change only marks counts as stale, and stops at the first that
 * already is, so work at either end is amortised O(1). Nodes split when full and go when empty.
 */
export class CountedTree<T> {
  #root: Node<T>;
  readonly #leaves: Leaves<T>;
  /** The leaves at the two ends, until the tree changes shape. */
  #firstLeaf: Leaf<T> | undefined;
  #lastLeaf: Leaf<T> | undefined;
  #size: number;
  /** Grows whenever positions change. */
  #version = 0;

  constructor(items: T[], leaves: Leaves<T>) {
    this.#leaves = leaves;
    this.#size = items.length;
    let level: Node<T>[] = inRuns(items).map((run) => this.#leafOf(run));
    while (level.length > 1) level = inRuns(level).map(branchOf);
    this.#root = level[0] ?? this.#leafOf([]);
  }

  get size(): number {
    return this.#size;
  }

  /** The item at a position from 0 to the size less one. */
  at(position: number): T {
    const [leaf, offset] = this.find(position);
    return present(leaf.items[offset]);
  }

  /** The items from one position up to another, which is at most the size. */
  slice(start: number, end: number): T[] {
    const items: T[] = [];
    this.some(start, end, false, (item) => {
      items.push(item);
      return false;
    });
    return items;
  }

  /** The position of an item that is in the list. */
  indexOf(item: T): number {
    const leaf = this.#leafWith(item);
    if (leaf.startVersion !== this.#version) {
      leaf.start = startOf(leaf);
      leaf.startVersion = this.#version;
    }
    return leaf.start + offsetOf(leaf.items, item);
  }

  /** Visits the items that `slice` would give until `visit` returns true, and tells whether it did. */
  some(start: number, end: number, descending: boolean, visit: (item: T) => boolean): boolean {
    const step = descending ? -1 : 1;
    let left = end - start;
    if (left <= 0) return false;
    let [leaf, at] = this.find(descending ? end - 1 : start);
    for (;;) {
      for (const { items } = leaf; at >= 0 && at < items.length; at += step) {
        if (visit(present(items[at]))) return true;
        if (--left === 0) return false;
      }
      leaf = leafBeside(leaf, step);
      at = descending ? leaf.items.length - 1 : 0;
    }
  }

  /** How many items pass a test, in a list that has all those first. */
  countWhile(test: (item: T) => boolean): number {
    const startsSo = (child: Node<T>) => test(present(outerLeaf(child, 0).items[0]));
    let position = 0;
    let node = this.#root;
    while (!node.isLeaf) {
      const last = countWhile(node.items, startsSo, 1) - 1;
      for (let at = 0; at < last; at++) position += sizeOf(present(node.items[at]));
      node = present(node.items[last]);
    }
    return position + countWhile(node.items, test, 0);
  }

  /** The leaf that holds a position, or would, and the offset in it. */
  find(position: number): [Leaf<T>, number] {
    // The ends need no counts.
    const fromEnd = this.#size - position;
    if (fromEnd <= 1) {
      this.#lastLeaf ??= outerLeaf(this.#root, -1);
      return [this.#lastLeaf, this.#lastLeaf.items.length - fromEnd];
    }
    if (position === 0) {
      this.#firstLeaf ??= outerLeaf(this.#root, 0);
      return [this.#firstLeaf, 0];
    }
    let node = this.#root;
    let offset = position;
    while (!node.isLeaf) {
      for (const child of node.items) {
        node = child;
        if (offset < sizeOf(child)) break;
        offset -= child.size;
      }
    }
    return [node, offset];
  }

  /** Adds an item that is not in the list, at a position from 0 to the size. */
  insert(position: number, item: T): void {
    const [leaf, offset] = this.find(position);
    this.#size++;
    this.#version++;
    if (offset < leaf.items.length) leaf.items.splice(offset, 0, item);
    else leaf.items.push(item);
    this.#leaves.set(item, leaf);
    markStale(leaf);
    if (leaf.items.length > WIDTH) {
      this.#addSibling(leaf, this.#leafOf(leaf.items.splice(WIDTH / 2)));
      this.#forgetEnds();
    }
  }

  /** Removes an item that is in the list. */
  delete(item: T): void {
    this.#lift(item);
    this.#leaves.delete(item);
  }

  /** Moves an item that is in the list. V8 slows down if one key leaves and joins a `Map` often. */
  move(item: T, position: number): void {
    this.#lift(item);
    this.insert(position, item);
  }

  /** Puts an item that is not in the list in the place of one that is. */
  replace(from: T, to: T): void {
    const leaf = this.#leafWith(from);
    leaf.items[offsetOf(leaf.items, from)] = to;
    this.#leaves.delete(from);
    this.#leaves.set(to, leaf);
  }

  #leafOf(items: T[]): Leaf<T> {
    const leaf: Leaf<T> = {
      isLeaf: true,
      items,
      parent: undefined,
      size: STALE,
      start: 0,
      startVersion: STALE,
    };
    for (const item of items) this.#leaves.set(item, leaf);
    return leaf;
  }

  #leafWith(item: T): Leaf<T> {
    return present(this.#leaves.get(item));
  }

  /** Takes an item out of the tree. */
  #lift(item: T): void {
    const leaf = this.#leafWith(item);
    this.#size--;
    this.#version++;
    leaf.items.splice(offsetOf(leaf.items, item), 1);
    markStale(leaf);
    for (let node: Node<T> = leaf; node.items.length === 0 && node.parent; node = node.parent) {
      node.parent.items.splice(node.parent.items.indexOf(node), 1);
      this.#forgetEnds();
    }
    while (!this.#root.isLeaf && this.#root.items.length === 1) {
      this.#root = present(this.#root.items[0]);
      this.#root.parent = undefined;
    }
  }

  /** Puts the second half of a node, which is stale, beside it. */
  #addSibling(node: Node<T>, sibling: Node<T>): void {
    const { parent } = node;
    if (!parent) {
      this.#root = branchOf([node, sibling]);
      return;
    }
    sibling.parent = parent;
    parent.items.splice(parent.items.indexOf(node) + 1, 0, sibling);
    if (parent.items.length > WIDTH) {
      this.#addSibling(parent, branchOf(parent.items.splice(WIDTH / 2)));
    }
  }

  #forgetEnds(): void {
    this.#firstLeaf = undefined;
    this.#lastLeaf = undefined;
  }
}

function inRuns<T>(items: T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / FILL) }, (_, run) =>
    items.slice(run * FILL, (run + 1) * FILL),
  );
}

function branchOf<T>(items: Node<T>[]): Branch<T> {
  const branch: Branch<T> = { isLeaf: false, items, parent: undefined, size: STALE };
  for (const child of items) child.parent = branch;
  return branch;
}

/** The first leaf below a node for 0, and the last for -1. */
function outerLeaf<T>(node: Node<T>, side: 0 | -1): Leaf<T> {
  return node.isLeaf ? node : outerLeaf(present(node.items.at(side)), side);
}

/** The leaf after a node for 1, and the one before it for -1. There must be one. */
function leafBeside<T>(node: Node<T>, step: 1 | -1): Leaf<T> {
  const parent = present(node.parent);
  const sibling = parent.items[parent.items.indexOf(node) + step];
  return sibling ? outerLeaf(sibling, step === 1 ? 0 : -1) : leafBeside(parent, step);
}

/** A binary search, which takes the items before `from` to pass. */
export function countWhile<T>(
  items: ArrayLike<T>,
  test: (item: T) => boolean,
  from: number,
): number {
  let low = from;
  let high = items.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(present(items[middle]))) low = middle + 1;
    else high = middle;
  }
  return low;
}

function offsetOf<T>(items: T[], item: T): number {
  const offset = items.indexOf(item);
  return offset < 0 ? items.findIndex((other) => isSame(other, item)) : offset; // `NaN`
}

/** How many items stand before a leaf. */
function startOf<T>(leaf: Leaf<T>): number {
  let position = 0;
  for (let node: Node<T> = leaf; node.parent; node = node.parent) {
    for (const sibling of node.parent.items) {
      if (sibling === node) break;
      position += sizeOf(sibling);
    }
  }
  return position;
}

function markStale<T>(leaf: Leaf<T>): void {
  for (let node: Node<T> | undefined = leaf; node && node.size !== STALE; node = node.parent) {
    node.size = STALE;
  }
}

function sizeOf<T>(node: Node<T>): number {
  if (node.size === STALE) {
    node.size = node.isLeaf
      ? node.items.length
      : node.items.reduce((sum, child) => sum + sizeOf(child), 0);
  }
  return node.size;
}
