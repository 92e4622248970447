// Masked copies of an object's own enumerable properties. Most of the time goes into these loops, so
// they spell out the own-property check and the read: inside `for…in`, V8 answers those for free.

import { attempt } from "../../support/attempt.js";
import { cached } from "../../support/cached.js";
import { assign, ownSymbols, type PlainObject } from "../../support/values.js";
import { UNREADABLE } from "../markers.js";
import { judgeAfter, type KeyVerdict } from "../policy.js";
import { read } from "../safely.js";
import type { MaskerLike } from "./masker-like.js";

/** The fields in a new plain object. */
export function copyFields<T extends object>(masker: MaskerLike, source: T): PlainObject {
  const fields: PlainObject = {};
  const { policy } = masker.cursor;
  let count = 0;
  let verdict: KeyVerdict | undefined;
  for (const key in source) {
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    verdict = judgeAfter(verdict, key, policy);
    let value: unknown;
    try {
      value = source[key];
    } catch {
      value = UNREADABLE;
    }
    if (masker.keeps(verdict, value)) assign(fields, key, value);
    else assign(fields, masker.key(key), masker.field(key, masker.readValue(value), source));
    count++;
  }
  if (count >= WIDE && count < ALWAYS_A_DICTIONARY) keepLayout(`${verdict?.key} ${count}`, fields);
  for (const key of ownSymbols(source)) {
    fields[key] = masker.field(key, masker.readValue(read(source, key)));
  }
  return fields;
}

/**
 * As `copyFields`, for a result that is only written as JSON. It saves the copy of an object in which
 * nothing changes.
 */
export function shareFields<T extends object>(masker: MaskerLike, source: T): object {
  const { policy } = masker.cursor;
  let changes: Change[] | undefined;
  let verdict: KeyVerdict | undefined;
  for (const key in source) {
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    verdict = judgeAfter(verdict, key, policy);
    let value: unknown;
    try {
      value = source[key];
      if (masker.keeps(verdict, value)) continue;
    } catch {
      value = UNREADABLE;
    }
    const name = masker.key(key);
    const masked = masker.field(key, masker.readValue(value), source);
    if (masked !== value || name !== key || value === UNREADABLE)
      (changes ??= []).push({ key, name, masked });
  }
  return changes ? withChanges(source, changes) : source;
}

/** A field that is written under another name, or with another value. */
interface Change {
  readonly key: string;
  readonly name: string;
  readonly masked: unknown;
}

function withChanges(source: object, changes: Change[]): PlainObject {
  const keepsNames = changes.every(({ key, name }) => key === name);
  // Spreading is the quick way, but it fails on a getter that throws.
  const spread: PlainObject | false = keepsNames && attempt(() => ({ ...source }), false);
  if (spread) {
    for (const { key, masked } of changes) assign(spread, key, masked);
    return spread;
  }
  const byKey = new Map(changes.map((change) => [change.key, change]));
  const fields: PlainObject = {};
  for (const key of Object.keys(source)) {
    const change = byKey.get(key);
    assign(fields, change?.name ?? key, change ? change.masked : read(source, key));
  }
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
