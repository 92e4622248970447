// The files that multer has taken out of a multipart body, put back among its text fields.

import { bytesOf } from "../support/bytes.js";
import { PARAMETERS_TOP } from "../support/depth.js";
import {
  define,
  isArray,
  isList,
  isObject,
  isPlain,
  propertyOf,
  type PlainObject,
} from "../support/values.js";
import { objectOf, type Entry } from "../core/entries.js";
import { checkInMemory, isUnfilledFile, ON_DISK } from "../forms/files.js";
import { MERGED_ROWS } from "../forms/flat-names.js";
import { emptyForm, formNesting } from "../forms/form.js";
import { invalidField, split, type Keys } from "../forms/names.js";
import { isInRow, place } from "../forms/nest.js";
import type { ParseQueryOptions } from "../forms/parser.js";
import { rebuild } from "../maps/deep.js";
import { fromRawBytes } from "./charsets.js";

/** A field's name, and its file. */
export type Upload = readonly [name: string, file: File];

/** What multer has left on a request: as `file`, or as `files`, in an array or in arrays by name. */
export function uploadsOn(request: object): Upload[] {
  const files = propertyOf(request, "files");
  const records = [propertyOf(request, "file"), isPlain(files) ? Object.values(files) : files];
  return records
    .flat(2)
    .filter(isObject)
    .map(uploadOf)
    .filter((upload) => upload !== undefined)
    .filter(([name, file]) => name !== "" && !isUnfilledFile(file));
}

function uploadOf(record: object): Upload | undefined {
  const [field, original, mimetype] = ["fieldname", "originalname", "mimetype"].map((key) =>
    propertyOf(record, key),
  );
  if (typeof field !== "string" || typeof original !== "string") return undefined;
  // Unless it is told otherwise, multer reads names as Latin-1, and browsers send them in UTF-8.
  const name = fromRawBytes(original);
  const options = { type: typeof mimetype === "string" ? mimetype : "" };
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- multer shares no memory
  const bytes = bytesOf(propertyOf(record, "buffer")) as Uint8Array<ArrayBuffer> | undefined;
  const file = new File(bytes ? [bytes] : [], name, options);
  if (!bytes) markOnDisk(file, propertyOf(record, "size"));
  return [fromRawBytes(field), file];
}

/** Makes an empty file a stand-in, which tells its upload's size, and refuses to be read. */
function markOnDisk(file: File, size: unknown): void {
  define(file, ON_DISK, true);
  if (typeof size === "number") define(file, "size", size);
  for (const method of ["arrayBuffer", "bytes", "slice", "stream", "text"]) {
    define(file, method, () => checkInMemory(file));
  }
}

/** A copy of the nested text fields, with each upload where its name says. */
export function withUploads(
  fields: PlainObject,
  uploads: Upload[],
  options: ParseQueryOptions,
): PlainObject {
  if (uploads.length === 0) return fields;
  const { dots = false, maxDepth = PARAMETERS_TOP.max } = options;
  const root = rebuild(fields, { opens: isPlain, build: formOf }, PARAMETERS_TOP);
  const nesting = formNesting(options);
  const opened: OpenedArray[] = [];
  const named = uploads.map(([name, file]) => ({ keys: split(name, maxDepth, dots), file }));
  for (const { keys, file } of named) {
    openArrays(root, keys, opened);
    place(root, keys, file, nesting);
  }
  for (const path of pathsOfRows(named)) checkRows(root, path);
  for (const array of opened.reverse()) closeArray(array, uploads.length);
  return root;
}

function formOf(entries: Entry[]): PlainObject {
  return Object.assign(emptyForm(), objectOf(entries));
}

/** An array that is an object for now, under `parent[key]`. */
interface OpenedArray {
  readonly parent: PlainObject;
  readonly key: string;
  readonly length: number;
}

/** Multer makes an array of `rows[0][name]`, where `place` needs an object to add `rows[0][file]`. */
function openArrays(root: PlainObject, keys: Keys, opened: OpenedArray[]): void {
  let parent: unknown = root;
  for (const [at, key] of keys.entries()) {
    if (!isPlain(parent) || !keys[at + 1]) return;
    const child = parent[key];
    if (isList(child)) {
      parent[key] = Object.assign(emptyForm(), child);
      opened.push({ parent, key, length: child.length });
    }
    parent = parent[key];
  }
}

/** Makes it an array again, unless a file has added a name, or a position far past its end. */
function closeArray({ parent, key, length }: OpenedArray, uploadCount: number): void {
  const rows = parent[key];
  const isPosition = (name: string) =>
    /^(?:0|[1-9]\d*)$/.test(name) && +name < length + uploadCount;
  if (isPlain(rows) && Object.keys(rows).every(isPosition)) parent[key] = Object.assign([], rows);
}

/** Where the arrays stand that names such as `rows[][file]` add to. */
function pathsOfRows(named: { keys: Keys }[]): Iterable<Keys> {
  const paths = named
    .filter(({ keys }) => isInRow(keys))
    .map(({ keys }) => keys.slice(0, keys.indexOf("")));
  return new Map(paths.map((path) => [JSON.stringify(path), path])).values();
}

/** Multer loses the order that tells which fields share a row, so several rows may have only one field. */
function checkRows(root: PlainObject, path: Keys): void {
  const rows = path.reduce<unknown>((node, key) => isObject(node) && propertyOf(node, key), root);
  if (!isArray(rows) || rows.length === 1) return;
  if (new Set(rows.flatMap(namesIn)).size > 1) throw invalidField(path, MERGED_ROWS);
}

/** The name of each field below a value, as `[a][b]`. */
function namesIn(value: unknown): string[] {
  if (!isPlain(value)) return [""];
  return Object.keys(value).flatMap((key) => namesIn(value[key]).map((rest) => `[${key}]${rest}`));
}
