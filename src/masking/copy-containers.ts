// Masked copies of plain objects, arrays, maps, sets and forms.

import { cached } from "../core/cached.js";
import { EMPTY } from "../core/marks.js";
import {
  assign,
  classOf,
  isArray,
  isReference,
  ownSymbols,
  type PlainObject,
} from "../core/values.js";
import { UNREADABLE } from "./markers.js";
import type { Masker } from "./masker.js";
import { attempt, read } from "./safely.js";

/** An object's own enumerable properties, in a plain object. */
export function copyFields<T extends object>(masker: Masker, source: T): PlainObject {
  const fields: PlainObject = {};
  let count = 0;
  let last = "";
  for (const key in source) {
    // In this form, and not as `Object.hasOwn`, V8 answers it for free inside `for…in`.
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    let value: unknown;
    try {
      value = source[key]; // Likewise, which is why this is no call of `read`.
    } catch {
      value = UNREADABLE;
    }
    assign(
      fields,
      key,
      masker.keeps(key, value) ? value : masker.field(key, masker.readValue(value)),
    );
    count++;
    last = key;
  }
  if (count >= WIDE && count < ALWAYS_A_DICTIONARY) keepLayout(`${last} ${count}`, fields);
  for (const key of ownSymbols(source))
    fields[key] = masker.field(key, masker.readValue(read(source, key)));
  return fields;
}

const WIDE = 16;
const ALWAYS_A_DICTIONARY = 128;
const MAX_LAYOUT_TEXT = 4096;

/**
 * V8 makes a dictionary of a wide object that gets its keys one by one, which halves the speed of
 * `JSON.stringify`, unless a live object has its layout already. This keeps one, without values,
 * under a name that tells most layouts apart.
 */
const keepLayout = /* @__PURE__ */ cached(256, (_name, object: object) => {
  const keys = Object.keys(object);
  return keys.join().length < MAX_LAYOUT_TEXT && Object.fromEntries(keys.map((key) => [key, null]));
});

export function copyArray(masker: Masker, array: unknown[]): unknown[] {
  const items: unknown[] = [];
  for (let index = 0; index < array.length; index++) {
    items.push(masker.visit(masker.readValue(read(array, index))));
    if (masker.isExhausted) break; // The last item shows the cut.
  }
  if (array.constructor === Array) return items;
  return sameKind(array, Array<unknown>, (copy) => items.forEach((item) => copy.push(item)));
}

export function copyMap(masker: Masker, map: Map<unknown, unknown>): Map<unknown, unknown> {
  const entries = mapUntilExhausted(masker, map, ([key, value]) => [
    isReference(key) ? masker.visit(key) : key,
    masker.field(key, value),
  ]);
  return sameKind(map, Map<unknown, unknown>, (copy) => {
    for (const [key, value] of entries) copy.set(key, value);
  });
}

export function copySet(masker: Masker, set: Set<unknown>): Set<unknown> {
  const members = mapUntilExhausted(masker, set, (member) => masker.visit(member));
  return sameKind(set, Set<unknown>, (copy) => members.forEach((member) => copy.add(member)));
}

/** `Headers`, `URLSearchParams` or `FormData` as a flat object, with an array for a repeated name. */
export function copyForm(masker: Masker, form: Iterable<unknown>): PlainObject {
  const fields = new Map<string, unknown[]>();
  for (const pair of form) {
    const [name, value] = isArray(pair) ? pair : [];
    const values = fields.get(String(name)) ?? [];
    fields.set(String(name), values);
    values.push(masker.formField(String(name), value));
    if (masker.isExhausted) break;
  }
  return Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

function mapUntilExhausted<T, R>(masker: Masker, items: Iterable<T>, fn: (item: T) => R): R[] {
  const results: R[] = [];
  for (const item of items) {
    results.push(fn(item));
    if (masker.isExhausted) break;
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
