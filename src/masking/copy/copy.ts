// What each kind of object becomes in a masked copy.

import { FIELDS, READ_VALUE } from "../../support/marks.js";
import {
  isArray,
  isFunction,
  isIterable,
  isMap,
  isParameters,
  isSet,
  propertyOf,
  tagOf,
  type ParametersLike,
} from "../../support/values.js";
import { copyArray, copyForm, copyMap, copySet } from "./containers.js";
import { copyError } from "./error.js";
import { copyFields, shareFields } from "./fields.js";
import type { MaskerLike } from "./masker-like.js";
import { copyFetchMessage, copyStream, isNodeStream } from "./messages.js";

/** The kinds of object that are kept as they are, besides views of binary data. */
const LEAVES = [
  "Date",
  "RegExp",
  "Blob",
  "File",
  "ArrayBuffer",
  "SharedArrayBuffer",
  "String",
  "Number",
  "Boolean",
  "Symbol",
  "BigInt",
];

/** The kinds of object that are lists of names and values. */
const FORMS = ["Headers", "URLSearchParams", "FormData"];

export function copy(masker: MaskerLike, value: object): unknown {
  if (Object.getPrototypeOf(value) === Object.prototype)
    return copyJSON(masker, value, masker.shares);
  if (isArray(value)) return copyArray(masker, value);
  masker.needsReplacer = true;
  const tag = tagOf(value);
  if (LEAVES.includes(tag) || ArrayBuffer.isView(value) || isBareFunction(value)) {
    return masker.leaf(value);
  }
  if (isParameters(value)) return copyParameters(masker, value);
  if (isMap(value)) return copyMap(masker, value);
  if (isSet(value)) return copySet(masker, value);
  if (tag === "URL") return masker.url(String(value));
  if (FORMS.includes(tag) && isIterable(value)) return copyForm(masker, value);
  if (tag === "Error" || tag === "DOMException" || value instanceof Error) {
    return copyError(masker, value, () => copyJSON(masker, value));
  }
  if (tag === "Request" || tag === "Response") return copyFetchMessage(masker, value);
  return isNodeStream(value) ? copyStream(masker, value) : copyJSON(masker, value);
}

function isBareFunction(value: object): boolean {
  return typeof value === "function" && Object.keys(value).length === 0;
}

/** What `JSON.stringify` would see of an object: its `toJSON`, or else its fields. */
function copyJSON(masker: MaskerLike, object: object, mayShare = false): unknown {
  const toJSON = propertyOf(object, "toJSON");
  const json = isFunction(toJSON) ? toJSON.call(object) : object;
  if (json !== object) return masker.visit(json);
  return mayShare && !isFunction(toJSON) ? shareFields(masker, object) : copyFields(masker, object);
}

/** Parameters show their raw content, permitted or not, with each value as they would read it. */
function copyParameters(masker: MaskerLike, params: ParametersLike): unknown {
  const outer = masker.readValue;
  masker.readValue = (value) => params[READ_VALUE](value);
  try {
    return copy(masker, params[FIELDS]());
  } finally {
    masker.readValue = outer;
  }
}
