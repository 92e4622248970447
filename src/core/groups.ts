// The stash core. A key holds nothing, one value as it is, or a group of two or more, so a key with
// one value allocates nothing.

/** One kind of group: a stash has arrays, and an index has linked lists, which remove in O(1). */
export interface GroupKind<V, G> {
  is(held: V | G | undefined): held is G;
  of(first: V, second: V): G;
  first(group: G): V;
  add(group: G, value: V): unknown;
  /** Removes a value that the group has, and returns how many are left. */
  remove(group: G, value: V): number;
}

/** What a key holds once `value` has joined the value or the group that it `held`. */
export function join<V, G>(kind: GroupKind<V, G>, held: NoInfer<V | G>, value: V): G {
  if (!kind.is(held)) return kind.of(held, value);
  kind.add(held, value);
  return held;
}

/** Takes `value`, which must be there, from under `key`, and ungroups a last one. */
export function leave<K, V, G>(kind: GroupKind<V, G>, map: Map<K, V | G>, key: K, value: V): void {
  const held = map.get(key);
  if (!kind.is(held)) {
    map.delete(key);
    return;
  }
  const left = kind.remove(held, value);
  if (left === 0) map.delete(key);
  if (left === 1) map.set(key, kind.first(held));
}
