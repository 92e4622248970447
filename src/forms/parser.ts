// From a query string, or from pairs that are decoded already, to a tree, within the limits.

import { checkLimit } from "../support/arguments.js";
import { LimitError } from "../support/errors.js";
import { nextIndex } from "../support/text.js";
import { isNumeric, isObject, tagOf, type PlainObject } from "../support/values.js";
import type { KnownOptions } from "../support/warnings.js";
import { decodeComponent } from "./decode.js";
import { encodingNamed, formEncodingNamed } from "./encodings.js";
import { isUnfilledFile } from "./files.js";
import { invalidField, NameSplitter, type Keys } from "./names.js";
import { isInRow, place, prune, type Nesting } from "./nest.js";

/** The options of `parseQuery`. */
export interface ParseQueryOptions {
  /**
   * Reads a form's `user.name` as `user[name]`. By default, a dot before any bracket is part of the
   * name.
   */
  dots?: boolean | undefined;
  /**
   * What a repeated name such as `a=1&a=2` gives. `"last"`, the default, gives `"2"`, though the
   * rule `arrayOf` still sees both in `StrongParameters`. `"array"` gives `["1", "2"]`, and
   * `"throw"` throws an `InvalidParameterError`.
   */
  duplicates?: "last" | "array" | "throw" | undefined;
  /**
   * The text encoding of the bytes, as a label that `TextDecoder` takes, such as `"windows-1252"`.
   * The default is UTF-8.
   */
  encoding?: string | undefined;
  /**
   * The most characters in a query string or a form's text. More is a `LimitError` with status 413.
   * The default is 4 MiB, and for a request's body it is `maxBodySize`.
   */
  maxLength?: number | undefined;
  /**
   * The most fields in a query string or a form. More is a `LimitError` with status 400. The
   * default is 10,000.
   */
  maxParams?: number | undefined;
  /**
   * The most keys in the name of one field, of which `a[b][c]` has three. More is a `LimitError`
   * with status 400. The default is 100.
   */
  maxDepth?: number | undefined;
}

export const PARSE_QUERY_OPTIONS: KnownOptions<ParseQueryOptions> = {
  dots: "flag",
  duplicates: "value",
  encoding: "value",
  maxLength: "value",
  maxParams: "value",
  maxDepth: "value",
};

export type Pairs = Iterable<readonly [string, unknown]>;

/** Whether a value is `URLSearchParams` or `FormData`. */
export function isPairs(value: unknown): value is Pairs {
  if (!isObject(value)) return false;
  const tag = tagOf(value);
  return tag === "URLSearchParams" || tag === "FormData";
}

const BAD_BYTES = "has bytes of another encoding; see the option encoding";

const MAX_PARAMS = 10_000;

/**
 * An object with a number for a key takes four times the memory of another. So the names of more
 * than `USUAL_DEPTH` keys may together have only this many numbers for each field that is allowed.
 */
const NUMBERS_PER_FIELD = 40;
const USUAL_DEPTH = 10;

/** Builds the tree of one form. */
export class Parser {
  readonly #nesting: Nesting;
  readonly #encoding: string | undefined;
  readonly #maxLength: number;
  readonly #maxParams: number;
  readonly #names: NameSplitter;
  #root: PlainObject;
  #hasUnfilledFiles = false;
  #length = 0;
  #count = 0;
  #numberCount = 0;

  constructor(options: ParseQueryOptions, nesting: Nesting) {
    const {
      encoding,
      maxLength = 4 * 1024 * 1024,
      maxParams = MAX_PARAMS,
      maxDepth = 100,
    } = options;
    checkLimit(maxLength, "maxLength");
    checkLimit(maxParams, "maxParams");
    checkLimit(maxDepth, "maxDepth");
    this.#root = nesting.createObject();
    this.#nesting = nesting;
    this.#encoding = encoding;
    this.#maxLength = maxLength;
    this.#maxParams = maxParams;
    this.#names = new NameSplitter(maxDepth, Boolean(options.dots));
  }

  /** Adds all the fields of the input, and gives the tree. */
  parse(input: string | Pairs): PlainObject {
    if (typeof input === "string") this.#addText(input);
    else for (const [name, value] of input) this.add(name, value);
    return this.end();
  }

  /** Adds a field that is decoded already. */
  add(name: string, value: unknown): void {
    this.#countLength(name.length + (typeof value === "string" ? value.length : 0));
    this.countField();
    if (name === "") return;
    const isUnfilled = isUnfilledFile(value);
    if (isUnfilled && !name.includes("[]")) return;
    const keys = this.#names.keysOf(name);
    // An unfilled file may start a row, so there it keeps its place until the end.
    if (isUnfilled && !isInRow(keys)) return;
    this.#hasUnfilledFiles ||= isUnfilled;
    this.#place(keys, value);
  }

  /** Counts a field towards `maxParams`. */
  countField(): void {
    this.#count++;
    if (this.#count > this.#maxParams) throw new LimitError("maxParams", this.#maxParams, 400);
  }

  /** The tree, once all fields are added. */
  end(): PlainObject {
    if (this.#hasUnfilledFiles) prune(this.#root, isUnfilledFile);
    return this.#root;
  }

  #addText(text: string): void {
    this.#countLength(text.length);
    const encoding = this.#encoding === undefined ? "utf-8" : checkedEncoding(this.#encoding);
    let unread = this.#addFields(text, encoding);
    const ownEncoding = unread && ownEncodingOf(text);
    if (ownEncoding) {
      this.#root = this.#nesting.createObject();
      this.#count = 0;
      this.#numberCount = 0;
      unread = this.#addFields(text, ownEncoding);
    }
    if (unread) throw invalidField(unread, BAD_BYTES);
  }

  /** It stops at a field whose bytes are not valid in the encoding, and gives that field's keys. */
  #addFields(text: string, encoding: string): Keys | undefined {
    // Each mark is looked for once, and again only when it is passed, so most parts are just sliced.
    let equals = -1;
    let plus = -1;
    let percent = -1;
    const read = (start: number, end: number): string | undefined => {
      if (plus < start) plus = nextIndex(text, "+", start);
      if (percent < start) percent = nextIndex(text, "%", start);
      const raw = text.slice(start, end);
      return plus < end || percent < end ? decodeComponent(raw, encoding) : raw;
    };

    for (let start = firstField(text), end: number; start < text.length; start = end + 1) {
      end = nextIndex(text, "&", start);
      if (end === start) continue;
      if (equals < start) equals = nextIndex(text, "=", start);
      const nameEnd = Math.min(equals, end);
      const name = read(start, nameEnd);
      if (name === undefined) return [text.slice(start, nameEnd)];
      this.countField();
      if (name === "") continue;
      const keys = this.#names.keysOf(name);
      const value = equals < end ? read(equals + 1, end) : null;
      if (value === undefined) return keys;
      this.#place(keys, value);
    }
    return undefined;
  }

  #place(keys: Keys, value: unknown): void {
    if (keys.length > USUAL_DEPTH) {
      const max = NUMBERS_PER_FIELD * Math.max(this.#maxParams, MAX_PARAMS);
      this.#numberCount += keys.filter(isNumeric).length;
      if (this.#numberCount > max) throw new LimitError("maxContainers", max, 413);
    }
    place(this.#root, keys, value, this.#nesting);
  }

  #countLength(more: number): void {
    this.#length += more;
    if (this.#length > this.#maxLength) throw new LimitError("maxLength", this.#maxLength, 413);
  }
}

/** The encoding that the field `_charset_` names, which a browser fills in. */
export function ownEncodingOf(text: string): string | undefined {
  return formEncodingNamed(/(?:^\??|&)_charset_=([\w.-]+)/.exec(text)?.[1]);
}

/** Where a query string starts, after any byte-order mark and question mark. */
function firstField(text: string): number {
  const afterMark = text.startsWith("\ufeff") ? 1 : 0;
  return text.startsWith("?", afterMark) ? afterMark + 1 : afterMark;
}

function checkedEncoding(label: string): string {
  const encoding = encodingNamed(label);
  if (encoding === undefined) {
    throw new TypeError(
      'The option encoding is unknown. Pass a TextDecoder label, such as "windows-1252".',
    );
  }
  return encoding;
}
