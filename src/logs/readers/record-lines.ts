// How long a stream holds the lines of a record, whose name and value may come in either order. The
// reader's parsers say where a record ends. Here it is only decided when to give up on one.

import { isNameKey, isValueKey } from "../judge/held-names.js";
import { valueBelow } from "../syntax/below.js";
import { Enclosures } from "../syntax/enclosures.js";
import type { Context, Follower, Opening, Place } from "../syntax/follower.js";
import { columnOf } from "../syntax/lines.js";
import {
  EXPECTS_MORE,
  keyOfRecord,
  LEADING_KEY,
  PrintedParser,
  Records,
  VERSION_KEY,
  YamlParser,
  type PrintedRecord,
  type RecordParser,
} from "./records.js";

/** A way to write records. */
interface Notation {
  readonly Parser: new (records: Records) => RecordParser;
  indentOf(line: string): number;
  /** Whether the deeper line after a field's starts the field's own block. */
  startsBlock(field: string, line: string): boolean;
}

const YAML: Notation = {
  Parser: YamlParser,
  indentOf: columnOf,
  startsBlock(field, line) {
    const text = `${field}\n${line}`;
    const start = LEADING_KEY.exec(field)?.[0].length ?? 0;
    const enclosures = new Enclosures(text, () => false);
    return start > 0 && valueBelow({ text, enclosures }, start) !== undefined;
  },
};

/** The indent, which may come after a prefix such as `api-1 |`. */
const INDENT = /^\s+|\s{2,}/;

const PRINTED: Notation = {
  Parser: PrintedParser,
  indentOf(line) {
    const indent = INDENT.exec(line);
    return indent ? indent.index + indent[0].length : 0;
  },
  startsBlock: (field) => /[{[+]\s*$/.test(field),
};

/** YAML folds a long text only once its line is about this full. */
const FOLDED_LENGTH = 60;

/** A name whose steps are on the next lines. */
const OPENS_PATH = /^\[?\s*$/;

/** A line, as the field of a record that it may be. */
interface FieldLine {
  readonly text: string;
  readonly indent: number;
  readonly isBlank: boolean;
  readonly hasValue: boolean;
  /** Whether the deeper lines after it are its own. The first of them tells. */
  hasBlock?: boolean;
}

/** The wait for the rest of one record. */
class Wait {
  readonly #notation: Notation;
  readonly #context: Context;
  #field: FieldLine;
  #lines = 0;
  #hasValue = false;
  #hasPath = false;
  #isSecret = false;

  constructor(field: FieldLine, notation: Notation, context: Context) {
    this.#field = field;
    this.#notation = notation;
    this.#context = context;
  }

  /** Whether the last field is a secret that has not begun on its own line. */
  get expectsSecret(): boolean {
    return this.#isSecret && this.#field.hasValue && this.#field.text.endsWith(":");
  }

  /** Whether the lines so far have a half that a later field could make a secret of. */
  get hasHalf(): boolean {
    return this.#isSecret || this.#hasValue || this.#hasPath;
  }

  get isInBlock(): boolean {
    return this.#field.hasBlock === true;
  }

  /** Notes the record's fields in a line, as keys and the starts of their values. */
  add(line: FieldLine, fields: [string, number][]): void {
    this.#field = { ...line, hasValue: fields.some(([key]) => isValueKey(key) && key !== "path") };
    const nameStart = fields.find(([key]) => isNameKey(key))?.[1];
    const names = nameStart === undefined ? undefined : line.text.slice(nameStart, nameStart + 200);
    const isSecret = this.#isSecret || (names !== undefined && this.#context.isSecretName(names));
    const hasValue = this.#hasValue || this.#field.hasValue;
    // The wait for one half starts when the other has come.
    if (isSecret !== this.#isSecret || hasValue !== this.#hasValue) this.#lines = 0;
    this.#isSecret = isSecret;
    this.#hasValue = hasValue;
    this.#hasPath ||= names !== undefined && OPENS_PATH.test(names);
  }

  /** Unless it is nested in the other, it gets no more time, or a chain of them would never end. */
  follow(other: Wait): void {
    if (!this.#isSecret && this.#field.indent <= other.#field.indent) this.#lines = other.#lines;
  }

  /** Counts a line, and tells whether the wait goes on. */
  lasts(line: FieldLine): boolean {
    const field = this.#field;
    if (line.isBlank) return field.hasBlock === true || ++this.#lines <= this.#context.patience;
    const isCloser = field.hasBlock === true && /[}\]]/.test(line.text.charAt(line.indent));
    if (line.indent <= field.indent) this.#field = { ...line };
    else field.hasBlock ??= this.#goesOn(field, line.text);
    return this.#field.hasBlock === true || isCloser || ++this.#lines <= this.#context.patience;
  }

  #goesOn({ text, hasValue }: FieldLine, line: string): boolean {
    // A long block is worth holding only if a field after it could lead to a mask.
    if (!this.hasHalf) return false;
    if (this.#notation.startsBlock(text, line)) return true;
    if (!hasValue || text.endsWith(":")) return false;
    // Only in quotes may a folded text have a colon and a space.
    const isFolded = text.length > FOLDED_LENGTH && (/["']/.test(text) || !line.includes(": "));
    return this.#isSecret || isFolded;
  }
}

/** Only the innermost records are waited for, which bounds the work for a line. */
const MAX_WAITS = 12;

const FIRST_VERSION = /^["']?v1\b/;

/** Follows the records that are open, until all have ended or been given up. */
class OpenRecords {
  readonly #notation: Notation;
  readonly #context: Context;
  readonly #waits = new Map<PrintedRecord, Wait>();
  /** The fields of the line that is being read. */
  readonly #fields = new Map<PrintedRecord, [string, number][]>();
  readonly #records = new Records((record, key, start) => {
    const fields = this.#fields.get(record) ?? [];
    fields.push([key, start]);
    this.#fields.set(record, fields);
  });
  readonly #parser: RecordParser;
  #lines = 1;

  constructor(notation: Notation, context: Context) {
    this.#notation = notation;
    this.#context = context;
    this.#parser = new notation.Parser(this.#records);
  }

  /** Gives a follower, if the first line leaves a record open. */
  open(text: string): Follower | undefined {
    this.#read(this.#lineOf(text));
    return this.#waits.size > 0 ? (next) => this.#follow(next) : undefined;
  }

  #follow(text: string): Place {
    const line = this.#lineOf(text);
    let expectsSecret = false;
    this.#parser.closeBefore(text);
    for (const [record, wait] of this.#waits) {
      expectsSecret ||= wait.expectsSecret;
      if (!this.#records.isOpen(record) || !wait.lasts(line)) this.#waits.delete(record);
    }
    if (this.#waits.size === 0) return expectsSecret ? "last" : "outside";
    if (this.#isOverdue()) return "outside";
    if (line.isBlank) return "inside";
    const earlier = [...this.#waits.keys()];
    this.#read(line);
    if (earlier.every((record) => record.isCutShort && !this.#fields.has(record))) return "outside";
    return this.#waits.size > 0 ? "inside" : "last";
  }

  /** Counts a line. Each may open one more record inside the last, so their own counts set no limit. */
  #isOverdue(): boolean {
    const waits = [...this.#waits.values()];
    if (waits.at(-1)?.isInBlock) return false;
    // One record may wait for its value, for its name and for its end.
    const rounds = waits.some((wait) => wait.hasHalf) ? 3 : 1;
    return ++this.#lines > rounds * this.#context.patience;
  }

  #lineOf(text: string): FieldLine {
    return {
      text,
      indent: this.#notation.indentOf(text),
      isBlank: text.trim() === "",
      hasValue: false,
    };
  }

  #read(line: FieldLine): void {
    const waits = this.#waits;
    const before = [...waits.values()].at(-1);
    this.#fields.clear();
    this.#parser.read(line.text, 0);
    for (const record of waits.keys()) if (!this.#records.isOpen(record)) waits.delete(record);
    const outer = [...waits.values()].at(-1) ?? before;
    const open = [...this.#fields].filter(([record]) => this.#records.isOpen(record));
    for (const [record, fields] of open.slice(-MAX_WAITS)) {
      const known = waits.get(record);
      if (!known && !fields.some((field) => this.#startsWait(line.text, ...field))) continue;
      const wait = known ?? new Wait(line, this.#notation, this.#context);
      wait.add(line, fields);
      if (!known && outer) wait.follow(outer);
      waits.set(record, wait);
    }
    for (const record of waits.keys()) if (waits.size > MAX_WAITS) waits.delete(record);
  }

  /** Too many lines start with `data:` for a stream to hold each, so it waits from `apiVersion: v1`. */
  #startsWait(line: string, key: string, start: number): boolean {
    if (key === VERSION_KEY) return FIRST_VERSION.test(line.slice(start));
    return key !== "data" || this.#context.patience === Infinity;
  }
}

/** The first piece of a printed text of several lines, which is no name. */
const PIECE_END = /["'`] \+$/;

function openYaml(line: string, context: Context): Follower | undefined {
  const written = LEADING_KEY.exec(line)?.[1];
  const key = written === undefined ? undefined : keyOfRecord(written);
  if (key === undefined || (PIECE_END.test(line) && !isValueKey(key))) return undefined;
  return new OpenRecords(YAML, context).open(line);
}

const GOES_ON = /* @__PURE__ */ new RegExp(`${EXPECTS_MORE}\\s*$`);

function openPrinted(line: string, context: Context): Follower | undefined {
  if (!line.includes(":") || !GOES_ON.test(line)) return undefined;
  const follower = new OpenRecords(PRINTED, context).open(line);
  // The same line again is the log's next entry, even where it leaves a bracket open.
  return follower && ((next) => (next === line ? "outside" : follower(next)));
}

export const RECORD_OPENINGS: Opening[] = [
  { sign: LEADING_KEY, open: openYaml },
  { sign: GOES_ON, open: openPrinted },
];
