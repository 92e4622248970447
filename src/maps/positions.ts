import { isSame, present } from "../core/values.js";

/** The most keys in a leaf, and children in a branch. */
const WIDTH = 64;

/** The size of a node whose keys must be counted again. The ancestors of one are stale too. */
const STALE = -1;

interface Leaf<K> {
  readonly isLeaf: true;
  readonly items: K[];
  parent: Branch<K> | undefined;
  /** The number of keys, or `STALE`. */
  size: number;
}

interface Branch<K> {
  readonly isLeaf: false;
  readonly items: Node<K>[];
  parent: Branch<K> | undefined;
  /** The number of keys below, or `STALE`. */
  size: number;
}

type Node<K> = Leaf<K> | Branch<K>;

/** One step in the list of changes that open iterators replay to find their place again. */
interface Change {
  readonly at: number;
  readonly count: number;
  next: Change | undefined;
}

/**
 * A list of distinct keys that finds a key's position, and a position's key, in O(log n): a B-tree
 * whose nodes count their keys. A change only marks counts as stale, and stops at the first that
 * already is, so work at either end is amortised O(1). Nodes split when full and go when empty.
 */
export class Positions<K> {
  #root: Node<K> = leafOf([]);
  readonly #leaves = new Map<K, Leaf<K>>();
  /** The leaves at the two ends, until the tree changes shape. */
  #firstLeaf: Leaf<K> | undefined;
  #lastLeaf: Leaf<K> | undefined;
  #size = 0;
  #readers = 0;
  #latest: Change = { at: 0, count: 0, next: undefined };

  constructor(keys: Iterable<K>) {
    for (const key of keys) this.insert(this.#size, key);
  }

  /** The key at a position from 0 to the size less one. */
  at(position: number): K {
    const [leaf, offset] = this.#find(position);
    return present(leaf.items[offset]);
  }

  /** The position of a key that is in the list. */
  indexOf(key: K): number {
    const leaf = this.#leafWith(key);
    let position = offsetOf(leaf.items, key);
    for (let node: Node<K> = leaf; node.parent; node = node.parent) {
      for (const sibling of node.parent.items) {
        if (sibling === node) break;
        position += sizeOf(sibling);
      }
    }
    return position;
  }

  /** The keys in order. As in `Map`, it skips keys deleted meanwhile and visits appended ones. */
  *keys(): Generator<K, undefined> {
    this.#readers++;
    try {
      let seen = this.#latest;
      let position = 0;
      while (position < this.#size) {
        const [{ items }, start] = this.#find(position);
        for (let offset = start; offset < items.length && !seen.next; offset++) {
          position++;
          yield present(items[offset]);
        }
        while (seen.next) {
          seen = seen.next;
          if (seen.at < position) position = Math.max(seen.at, position + seen.count);
        }
      }
    } finally {
      this.#readers--;
    }
  }

  /** Adds a key that is not in the list, at a position from 0 to the size. */
  insert(position: number, key: K): void {
    const [leaf, offset] = this.#find(position);
    this.#size++;
    if (offset < leaf.items.length) leaf.items.splice(offset, 0, asMapStores(key));
    else leaf.items.push(asMapStores(key));
    this.#leaves.set(key, leaf);
    markStale(leaf);
    if (leaf.items.length > WIDTH) this.#splitLeaf(leaf);
    this.#record(position, 1);
  }

  /** Removes a key that is in the list. */
  delete(key: K): void {
    this.#lift(key);
    this.#leaves.delete(key);
  }

  /** Moves a key that is in the list. V8 slows down if one key leaves and joins a `Map` often. */
  move(key: K, position: number): void {
    this.#lift(key);
    this.insert(position, key);
  }

  /** Puts a key that is not in the list in the place of one that is. */
  rename(from: K, to: K): void {
    const leaf = this.#leafWith(from);
    leaf.items[offsetOf(leaf.items, from)] = asMapStores(to);
    this.#leaves.delete(from);
    this.#leaves.set(to, leaf);
  }

  clear(): void {
    this.#record(0, -this.#size);
    this.#root = leafOf([]);
    this.#size = 0;
    this.#leaves.clear();
    this.#forgetEnds();
  }

  #leafWith(key: K): Leaf<K> {
    return present(this.#leaves.get(key));
  }

  /** The leaf that holds a position, or would, and the offset in it. */
  #find(position: number): [Leaf<K>, number] {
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

  /** Takes a key out of the tree. */
  #lift(key: K): void {
    if (this.#readers > 0) this.#record(this.indexOf(key), -1);
    const leaf = this.#leafWith(key);
    this.#size--;
    leaf.items.splice(offsetOf(leaf.items, key), 1);
    markStale(leaf);
    for (let node: Node<K> = leaf; node.items.length === 0 && node.parent; node = node.parent) {
      node.parent.items.splice(node.parent.items.indexOf(node), 1);
      this.#forgetEnds();
    }
    while (!this.#root.isLeaf && this.#root.items.length === 1) {
      this.#root = present(this.#root.items[0]);
      this.#root.parent = undefined;
    }
  }

  #splitLeaf(leaf: Leaf<K>): void {
    const sibling = leafOf(leaf.items.splice(WIDTH / 2));
    for (const key of sibling.items) this.#leaves.set(key, sibling);
    this.#addSibling(leaf, sibling);
    this.#forgetEnds();
  }

  /** Puts the second half of a node, which is stale, beside it. */
  #addSibling(node: Node<K>, sibling: Node<K>): void {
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

  /** Only iterators hold earlier changes, so the list is collected along with them. */
  #record(at: number, count: number): void {
    if (this.#readers === 0) return;
    const change = { at, count, next: undefined };
    this.#latest.next = change;
    this.#latest = change;
  }
}

function leafOf<K>(items: K[]): Leaf<K> {
  return { isLeaf: true, items, parent: undefined, size: STALE };
}

function branchOf<K>(items: Node<K>[]): Branch<K> {
  const branch: Branch<K> = { isLeaf: false, items, parent: undefined, size: STALE };
  for (const child of items) child.parent = branch;
  return branch;
}

/** The first leaf below a node for 0, and the last for -1. */
function outerLeaf<K>(node: Node<K>, side: 0 | -1): Leaf<K> {
  return node.isLeaf ? node : outerLeaf(present(node.items.at(side)), side);
}

/** `Map` stores -0 as 0. */
function asMapStores<K>(key: K): K;
function asMapStores(key: unknown): unknown {
  return key === 0 ? 0 : key;
}

function offsetOf<K>(keys: K[], key: K): number {
  const offset = keys.indexOf(key);
  return offset < 0 ? keys.findIndex((other) => isSame(other, key)) : offset; // `NaN`
}

function markStale<K>(leaf: Leaf<K>): void {
  for (let node: Node<K> | undefined = leaf; node && node.size !== STALE; node = node.parent) {
    node.size = STALE;
  }
}

function sizeOf<K>(node: Node<K>): number {
  if (node.size === STALE) {
    node.size = node.isLeaf
      ? node.items.length
      : node.items.reduce((sum, child) => sum + sizeOf(child), 0);
  }
  return node.size;
}
