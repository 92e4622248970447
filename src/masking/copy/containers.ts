// Masked copies of arrays, maps, sets and forms.

import { attempt } from "../../support/attempt.js";
import { EMPTY } from "../../support/marks.js";
import { classOf, isArray, isReference, type PlainObject } from "../../support/values.js";
import { UNREADABLE } from "../markers.js";
import { read } from "../safely.js";
import type { MaskerLike } from "./masker-like.js";

export function copyArray(masker: MaskerLike, array: unknown[]): unknown[] {
  const items: unknown[] = [];
  for (let index = 0; index < array.length; index++) {
    items.push(masker.element(masker.readValue(read(array, index)), array, index));
    if (masker.cursor.isExhausted) break; // The last item shows the cut.
  }
  if (array.constructor === Array)
    return masker.shares && isUnchanged(array, items) ? array : items;
  return sameKind(array, Array<unknown>, (copy) => items.forEach((item) => copy.push(item)));
}

function isUnchanged(array: unknown[], items: unknown[]): boolean {
  const isSame = (item: unknown, index: number) => item !== UNREADABLE && item === array[index];
  return !("toJSON" in array) && items.length === array.length && items.every(isSame);
}

export function copyMap(masker: MaskerLike, map: Map<unknown, unknown>): Map<unknown, unknown> {
  const entries = mapUntilExhausted(masker, map, ([key, value]) => [
    typeof key === "string" ? masker.key(key) : isReference(key) ? masker.visit(key) : key,
    masker.field(key, value),
  ]);
  return sameKind(map, Map<unknown, unknown>, (copy) => {
    for (const [key, value] of entries) copy.set(key, value);
  });
}

export function copySet(masker: MaskerLike, set: Set<unknown>): Set<unknown> {
  const members = mapUntilExhausted(masker, set, (member) => masker.visit(member));
  return sameKind(set, Set<unknown>, (copy) => members.forEach((member) => copy.add(member)));
}

/** `Headers`, `URLSearchParams` or `FormData` as a flat object, with an array for a repeated name. */
export function copyForm(masker: MaskerLike, form: Iterable<unknown>): PlainObject {
  const fields = new Map<string, unknown[]>();
  for (const pair of form) {
    const [name, value] = isArray(pair) ? pair : [];
    const values = fields.get(String(name)) ?? [];
    fields.set(String(name), values);
    values.push(masker.formField(String(name), value));
    if (masker.cursor.isExhausted) break;
  }
  return Object.fromEntries(
    [...fields].map(([name, values]) => [masker.key(name), values.length > 1 ? values : values[0]]),
  );
}

function mapUntilExhausted<T, R>(masker: MaskerLike, items: Iterable<T>, fn: (item: T) => R): R[] {
  const results: R[] = [];
  for (const item of items) {
    results.push(fn(item));
    if (masker.cursor.isExhausted) break;
  }
  return results;
}

/** A filled container of the model's class, or of `Base` if that class gives no empty one. */
function sameKind<C extends Iterable<unknown>>(
  model: C & { [EMPTY]?(): C },
  Base: new () => C,
  fill: (empty: C) => void,
): C {
  const filled = (empty: C) => {
    fill(empty);
    return empty;
  };
  const ofOwnClass = () => {
    const empty = model[EMPTY]?.() ?? new (classOf(model))();
    return empty instanceof Base && [...empty].length === 0 ? filled(empty) : undefined;
  };
  return attempt(ofOwnClass, undefined) ?? filled(new Base());
}
