// Vue wraps a `Map` in a proxy, which runs `Map`'s own methods on the map inside and tracks them. Any
// other method is called on the proxy itself, where private fields and `super` do not work.

import { define, isObject, propertyOf } from "./values.js";

/** The object inside Vue's proxies, or any other value as it is. */
export function rawOf<T>(value: T): T;
export function rawOf(value: unknown): unknown {
  const inner = isObject(value) ? propertyOf(value, "__v_raw") : undefined;
  return isObject(inner) ? rawOf(inner) : value;
}

/**
 * Makes a change to the map inside a proxy, such as a move, for which `Map` has no method. Vue learns of
 * it as it would of `delete(key)` or of `clear()`, which that change stands in for during one call. So
 * effects see it whole, no override runs, and a read-only proxy refuses it.
 */
export function changeAs<K>(
  map: Map<K, unknown>,
  [method, key]: ["delete", K] | ["clear"],
  change: () => void,
): void {
  const raw = rawOf(map);
  if (raw === map) return change();
  const own = Object.getOwnPropertyDescriptor(raw, method);
  const putBack = () =>
    own ? Object.defineProperty(raw, method, own) : Reflect.deleteProperty(raw, method);
  define(raw, method, () => {
    putBack();
    change();
  });
  try {
    if (method === "delete") map.delete(key);
    else map.clear();
  } finally {
    putBack();
  }
}

/** Vue's iterators inherit from a map's own, and a generator cannot be closed through such an heir. */
export function inheritable<G extends Generator<unknown, undefined>>(generator: G): G {
  return Object.assign(generator, { return: generator.return.bind(generator) });
}
