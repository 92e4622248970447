// A parsed form. It differs from JSON in two ways that the rules must see: a name may come more than
// once, and one that came once may still stand for a list, as a multiple choice does.
//
// So each object of a form is marked, by its prototype. A field sent once is its bare value, and a
// field sent again is a `StashArray` of its repeats. A `StashArray` means repeats in any input, which
// is how a field keeps its meaning outside its object: as a group of one. An array that leaves its
// object is remembered instead.

import { isBlob, isList, propertyOf, type PlainObject } from "../support/values.js";
import { arrayLike, groupOf, isGroup } from "../core/stash-array.js";
import { repeatFor, type Nesting, type Repeat } from "./nest.js";
import { Parser, type Pairs, type ParseQueryOptions } from "./parser.js";

const FORM = /* @__PURE__ */ Symbol.for("keyed-collections.form");

/** It has no prototype itself, so a form's objects count as plain, and inherit no name. */
const FORM_PROTOTYPE: object = { __proto__: null, [FORM]: true };

const formLists = /* @__PURE__ */ new WeakSet<object>();

/** A parser whose tree is a form. */
export function formParser(options: ParseQueryOptions): Parser {
  return new Parser(options, formNesting(options));
}

/** What the tree of a form is made of. */
export function formNesting({ duplicates }: ParseQueryOptions): Nesting {
  return { createObject: emptyForm, read: propertyOf, repeat: repeatFor(duplicates) ?? group };
}

export function parseForm(input: string | Pairs, options: ParseQueryOptions = {}): PlainObject {
  return formParser(options).parse(input);
}

/** Whether this is an object of a parsed form. */
export function isForm(container: object): boolean {
  return FORM in container;
}

/** Whether this is an array of a form that now stands among other data. */
export function isFormList(list: object): boolean {
  return formLists.has(list);
}

/** An array of these elements that means what the model does. */
export function listLike(model: unknown[], elements: unknown[]): unknown[] {
  const list = arrayLike(model, elements);
  if (formLists.has(model)) formLists.add(list);
  return list;
}

/** What a field reads as: the last of its repeats, or any other value as it is. */
export function lastOf(value: unknown): unknown {
  return isGroup(value) ? value.at(-1) : value;
}

/** A field's value with `fn` applied to it, or to each of its repeats. */
export function mapRepeats(value: unknown, fn: (one: unknown) => unknown): unknown {
  return isGroup(value) ? groupOf(value.map((one) => fn(one))) : fn(value);
}

/** The entries of any object, such that a form's fields keep their meaning among other data. */
export function portableEntries(fields: PlainObject): [string, unknown][] {
  const entries = Object.entries(fields);
  if (!isForm(fields)) return entries;
  for (const [, value] of entries) if (isList(value)) formLists.add(value);
  return entries.map(([name, value]) => [name, isSentOnce(value) ? groupOf([value]) : value]);
}

/** The fields of all the sources in one object, with those of a later one in place of an earlier's. */
export function mergeFields(...sources: PlainObject[]): PlainObject {
  const filled = sources.filter((fields) => Reflect.ownKeys(fields).length > 0);
  if (filled.every(isForm)) {
    return filled.reduce((merged, form) => Object.assign(merged, form), emptyForm());
  }
  const portable = filled.map((fields) =>
    isForm(fields) ? Object.fromEntries(portableEntries(fields)) : fields,
  );
  return portable.reduce((merged, fields) => ({ ...merged, ...fields }), {});
}

export function emptyForm(): PlainObject {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- `Object.create` is typed as `any`
  return Object.create(FORM_PROTOTYPE);
}

function isSentOnce(value: unknown): boolean {
  return typeof value === "string" || isBlob(value);
}

/** A name without a value, and a name that held nested fields, start again. */
const group: Repeat = (value, held) => {
  if (value === null) return value;
  if (!isGroup(held)) return isSentOnce(held) ? groupOf([held, value]) : value;
  held.push(value);
  return held;
};
