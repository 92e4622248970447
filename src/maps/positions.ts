import { CountedTree } from "../support/counted-tree.js";
import { present } from "../support/values.js";

/** One step in the list of changes that open iterators replay to find their place again. */
interface Change {
  readonly at: number;
  readonly count: number;
  next: Change | undefined;
}

/** The order of a map's keys, with iterators that keep their place while it changes. */
export class Positions<K> {
  #tree: CountedTree<K>;
  #readers = 0;
  #latest: Change = { at: 0, count: 0, next: undefined };

  constructor(keys: Iterable<K>) {
    this.#tree = new CountedTree<K>(
      [...keys].map((key) => asMapStores(key)),
      new Map(),
    );
  }

  /** The key at a position from 0 to the size less one. */
  at(position: number): K {
    return this.#tree.at(position);
  }

  /** The position of a key that is in the list. */
  indexOf(key: K): number {
    return this.#tree.indexOf(key);
  }

  /** The keys in order. As in `Map`, it skips keys deleted meanwhile and visits appended ones. */
  *keys(): Generator<K, undefined> {
    this.#readers++;
    try {
      let seen = this.#latest;
      let position = 0;
      while (position < this.#tree.size) {
        const [{ items }, start] = this.#tree.find(position);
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
    this.#tree.insert(position, asMapStores(key));
    this.#record(position, 1);
  }

  /** Removes a key that is in the list. */
  delete(key: K): void {
    this.#recordRemoval(key);
    this.#tree.delete(key);
  }

  /** Moves a key that is in the list. */
  move(key: K, position: number): void {
    this.#recordRemoval(key);
    this.#tree.move(asMapStores(key), position);
    this.#record(position, 1);
  }

  /** Puts a key that is not in the list in the place of one that is. */
  rename(from: K, to: K): void {
    this.#tree.replace(from, asMapStores(to));
  }

  clear(): void {
    this.#record(0, -this.#tree.size);
    this.#tree = new CountedTree<K>([], new Map());
  }

  #recordRemoval(key: K): void {
    if (this.#readers > 0) this.#record(this.indexOf(key), -1);
  }

  /** Only iterators hold earlier changes, so the list is collected along with them. */
  #record(at: number, count: number): void {
    if (this.#readers === 0) return;
    const change = { at, count, next: undefined };
    this.#latest.next = change;
    this.#latest = change;
  }
}

/** `Map` stores -0 as 0. */
function asMapStores<K>(key: K): K;
function asMapStores(key: unknown): unknown {
  return key === 0 ? 0 : key;
}
