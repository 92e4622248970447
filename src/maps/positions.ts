import { isSame } from "../core/values.js";

/** The most keys in a leaf, and children in a branch. */
const WIDTH = 64;

/** A leaf of keys, or a branch of nodes. */
interface Node<K> {
  parent: Node<K> | undefined;
  readonly isLeaf: boolean;
  readonly items: (K | Node<K>)[];
  /** The number of keys below, or `STALE`. The ancestors of a stale node are stale too. */
  size: number;
}

const STALE = -1;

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
  #root: Node<K> = nodeOf(true, []);
  readonly #leaves = new Map<K, Node<K>>();
  /** The first and the last leaf, until the tree changes shape. */
  #ends: (Node<K> | undefined)[] = [];
  #size = 0;
  #readers = 0;
  #latest: Change = { at: 0, count: 0, next: undefined };

  constructor(keys: Iterable<K>) {
    for (const key of keys) this.insert(this.#size, key);
  }

  /** The key at a position from 0 to the size less one. */
  at(position: number): K {
    const [leaf, offset] = this.#find(position);
    return leaf.items[offset] as K;
  }

  /** The position of a key that is in the list. */
  indexOf(key: K): number {
    let node = this.#leaves.get(key)!;
    let position = offsetOf(node, key);
    for (; node.parent; node = node.parent) {
      for (const sibling of node.parent.items as Node<K>[]) {
        if (sibling === node) break;
        position += sizeOf(sibling);
      }
    }
    return position;
  }

  /** Adds a key that is not in the list, at a position from 0 to the size. */
  insert(position: number, key: K): void {
    const [leaf, offset] = this.#find(position);
    this.#size++;
    if (offset < leaf.items.length) leaf.items.splice(offset, 0, key);
    this.#put(leaf, offset, key);
    markStale(leaf);
    if (leaf.items.length > WIDTH) this.#split(leaf);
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

  /** Takes a key out of the tree. */
  #lift(key: K): void {
    if (this.#readers) this.#record(this.indexOf(key), -1);
    let node = this.#leaves.get(key)!;
    this.#size--;
    node.items.splice(offsetOf(node, key), 1);
    markStale(node);
    for (; !node.items.length && node.parent; node = node.parent) {
      node.parent.items.splice(offsetOf(node.parent, node), 1);
      this.#ends = [];
    }
    while (!this.#root.isLeaf && this.#root.items.length === 1) {
      this.#root = this.#root.items[0] as Node<K>;
      this.#root.parent = undefined;
    }
  }

  /** Puts a key that is not in the list in the place of one that is. */
  rename(from: K, to: K): void {
    const leaf = this.#leaves.get(from)!;
    this.#leaves.delete(from);
    this.#put(leaf, offsetOf(leaf, from), to);
  }

  clear(): void {
    this.#record(0, -this.#size);
    this.#root = nodeOf(true, []);
    this.#size = 0;
    this.#leaves.clear();
    this.#ends = [];
  }

  /** The keys in order. As in `Map`, it skips keys deleted meanwhile and visits appended ones. */
  *keys(): Generator<K, undefined> {
    this.#readers++;
    try {
      let seen = this.#latest;
      for (let position = 0; position < this.#size;) {
        const [{ items }, start] = this.#find(position);
        for (let offset = start; offset < items.length && !seen.next; offset++) {
          position++;
          yield items[offset] as K;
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

  #put(leaf: Node<K>, offset: number, key: K): void {
    leaf.items[offset] = key === 0 ? (0 as K) : key; // `Map` stores -0 as 0.
    this.#leaves.set(key, leaf);
  }

  /** Only iterators hold earlier changes, so the list is collected along with them. */
  #record(at: number, count: number): void {
    if (this.#readers) this.#latest = this.#latest.next = { at, count, next: undefined };
  }

  /** The leaf that holds a position, or would, and the offset in it. */
  #find(position: number): [Node<K>, number] {
    const fromEnd = this.#size - position;
    // The ends need no counts.
    if (fromEnd <= 1) {
      const leaf = this.#end(1);
      return [leaf, leaf.items.length - fromEnd];
    }
    if (position === 0) return [this.#end(0), 0];
    let node = this.#root;
    while (!node.isLeaf) {
      for (node of node.items as Node<K>[]) {
        if (position < sizeOf(node)) break;
        position -= node.size;
      }
    }
    return [node, position];
  }

  #end(side: 0 | 1): Node<K> {
    let node = this.#ends[side] ?? this.#root;
    while (!node.isLeaf) node = node.items.at(-side) as Node<K>;
    return (this.#ends[side] = node);
  }

  /** Moves half of a full node, which is stale, to a new sibling. */
  #split(node: Node<K>): void {
    const parent = (node.parent ??= this.#root = nodeOf(false, [node]));
    const sibling = nodeOf(node.isLeaf, node.items.splice(WIDTH / 2), parent);
    for (const item of sibling.items) {
      if (node.isLeaf) this.#leaves.set(item as K, sibling);
      else (item as Node<K>).parent = sibling;
    }
    parent.items.splice(offsetOf(parent, node) + 1, 0, sibling);
    this.#ends = [];
    if (parent.items.length > WIDTH) this.#split(parent);
  }
}

function nodeOf<K>(isLeaf: boolean, items: Node<K>["items"], parent?: Node<K>): Node<K> {
  return { parent, isLeaf, items, size: STALE };
}

function offsetOf<K>({ items }: Node<K>, item: K | Node<K>): number {
  const offset = items.indexOf(item);
  return offset < 0 ? items.findIndex((other) => isSame(other, item)) : offset; // `NaN`
}

function markStale<K>(node: Node<K> | undefined): void {
  for (; node && node.size !== STALE; node = node.parent) node.size = STALE;
}

function sizeOf<K>(node: Node<K>): number {
  if (node.size === STALE) {
    node.size = node.isLeaf
      ? node.items.length
      : (node.items as Node<K>[]).reduce((sum, child) => sum + sizeOf(child), 0);
  }
  return node.size;
}
