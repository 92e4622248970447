// Finds the fields that belong together in a printed object, and in a mapping of YAML. The reader
// gives each parser a whole text, and a stream gives it one line after another.

import { endOfQuoted } from "../../support/text.js";
import { isNameKey, isValueKey } from "../judge/held-names.js";
import { columnOf, lineAt, nextLineStart } from "../syntax/lines.js";

/** The fields of one object that may hold a name, or the value that it names. */
export interface PrintedRecord {
  /** Where the value under each key starts. */
  readonly starts: Map<string, number>;
  readonly depth: number;
  /** In YAML, the column of the keys. */
  readonly column: number | undefined;
  /** The objects in the list under `path`. */
  readonly steps: PrintedRecord[];
  /** Whether it ended because one of its keys came again. */
  isCutShort: boolean;
}

export type FieldListener = (record: PrintedRecord, key: string, start: number) => void;

/** It names nothing, but in Kubernetes' objects it comes first, and `kind` may follow `data`. */
export const VERSION_KEY = "apiVersion";

/** An object may have these beside the same key in lower case. */
const CAPITALIZED_KEY = /^(?:Name|Key|Values?)$/;

/** A key as a record knows it, if it has to do with a held name. */
export function keyOfRecord(written: string): string | undefined {
  if (written === VERSION_KEY || CAPITALIZED_KEY.test(written)) return written;
  const lower = written.toLowerCase();
  if (isNameKey(lower) || isValueKey(lower)) return lower;
  return lower !== written && (isNameKey(written) || isValueKey(written)) ? written : undefined;
}

const COMMON_KEYS = ["type", "data"];
const USUAL_HALVES = ["name", "Name", "key", "Key", "field", "path", "value", "Value", "input"];

/**
 * No object has a key twice, so that starts the next. But the first of two common keys may be from
 * a line before the object, and then the second must not part a name from its value.
 */
function startsNext({ starts }: PrintedRecord, key: string): boolean {
  if (!starts.has(key)) return false;
  return !COMMON_KEYS.includes(key) || !USUAL_HALVES.some((half) => starts.has(half));
}

/** The records that are open at one place in a text, by depth. */
export class Records {
  readonly onField: FieldListener;
  readonly #open: (PrintedRecord | undefined)[] = [];
  readonly #lastKeys: (string | undefined)[] = [];

  constructor(onField: FieldListener) {
    this.onField = onField;
  }

  isOpen(record: PrintedRecord): boolean {
    return this.#open[record.depth] === record;
  }

  /** Ends the records at this depth and below it. */
  closeFrom(depth: number): void {
    this.#open.length = this.#lastKeys.length = Math.min(depth, this.#open.length);
  }

  /** @param holderDepth The depth of the object in whose list this field's object may stand. */
  add(written: string, start: number, depth: number, holderDepth: number, column?: number): void {
    const key = (this.#lastKeys[depth] = keyOfRecord(written));
    if (key === undefined) return;
    let record = this.#open[depth];
    if (!record || startsNext(record, key)) {
      if (record) record.isCutShort = true;
      record = { starts: new Map(), depth, column, steps: [], isCutShort: false };
      this.#open[depth] = record;
      if (this.#lastKeys[holderDepth] === "path") this.#open[holderDepth]?.steps.push(record);
    }
    record.starts.set(key, start);
    this.onField(record, key, start);
  }
}

export interface RecordParser {
  /** Ends the records that do not reach this line. */
  closeBefore(line: string): void;
  /** Adds the fields of a line, which starts at `offset`. */
  read(line: string, offset: number): void;
}

const KEY = `(?<!\\w)["']?(\\w{1,100}|(?<=["'])[\\w.-]{1,100}(?=["']))["']?:(?:[ \\t]+|(?=[\\r\\n"']|$))`;
const OPENING_QUOTE = `(?<![\\w\\\\])["'\`]`;
/** The characters that end a line of a printed object which has more to come. */
export const EXPECTS_MORE = "[,{[+]";
/** A closing bracket at a line's start, or indented after a prefix such as `api-1 |`. */
const CLOSER = "(?:[ \\t]*|[^\\r\\n]{1,100}  )[}\\]]";
/** The end of a line after which nothing is expected, and no bracket or stack frame comes. */
const LAST_LINE_END = /* @__PURE__ */ new RegExp(
  `\\n(?<!${EXPECTS_MORE}\\s{1,99})(?!${CLOSER}|[ \\t]+at )`,
);
const TOKEN = /* @__PURE__ */ new RegExp(
  `${KEY}|${OPENING_QUOTE}|[{}[\\]]|${LAST_LINE_END.source}`,
  "g",
);

/** A line that ends a value. Unlike an error's message, it has no stack frames after it. */
const ENDS_VALUE = /^\s*["'`}\]].*$(?<=["'`}\]])/;

/** The objects that `util.inspect` and the like have printed, also where their braces are cut off. */
export class PrintedParser implements RecordParser {
  readonly #records: Records;
  #depth = 0;
  #lastCharacter = "";

  constructor(records: Records) {
    this.#records = records;
  }

  closeBefore(line: string): void {
    if (LAST_LINE_END.test(`${this.#lastCharacter}\n${line}`)) this.#closeAll();
  }

  /** It also takes many lines at once. */
  read(text: string, offset: number): void {
    this.#lastCharacter = text.trimEnd().at(-1) ?? this.#lastCharacter;
    for (let at = 0; ;) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(text);
      if (!match) break;
      const { 0: token, 1: key, index } = match;
      at = index + token.length;
      if (key !== undefined) this.#records.add(key, offset + at, this.#depth, this.#depth - 2);
      else if (token === "{" || token === "[") this.#depth++;
      else if (token === "}" || token === "]") this.#closeBracket();
      else if (token === "\n") this.#closeAll();
      else at = this.#readQuoted(text, index, offset);
    }
    // No comma has come, so a stream need not wait for the next line.
    if (this.#depth === 0 && ENDS_VALUE.test(text)) this.#closeAll();
  }

  #closeBracket(): void {
    this.#records.closeFrom(this.#depth);
    this.#depth = Math.max(0, this.#depth - 1);
  }

  #closeAll(): void {
    this.#records.closeFrom(0);
    this.#depth = 0;
  }

  /** Gives the place at which to read on. */
  #readQuoted(text: string, open: number, offset: number): number {
    const close = endOfQuoted(text, open);
    const inside = text.slice(open + 1, close);
    const isStray =
      close === text.length || /\w/.test(text.charAt(close + 1)) || inside.includes("\n");
    if (isStray) return open + 1;
    // A message in quotes may have an object in it, whose brackets close nothing outside.
    if (inside.includes(":")) {
      new PrintedParser(new Records(this.#records.onField)).read(inside, offset + open + 1);
    }
    return close + 1;
  }
}

/** A field of YAML up to its value, with any indent and dashes before it. */
export const LEADING_KEY = /^[ \t-]*(?<!-)["']?([\w.-]{1,100})["']?:(?:[ \t]+|$)/;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;

/** The mappings of YAML: keys in one column, up to a line that starts further left. */
export class YamlParser implements RecordParser {
  readonly #records: Records;
  readonly #columns: number[] = [];

  constructor(records: Records) {
    this.#records = records;
  }

  closeBefore(line: string): void {
    if (BLANK_OR_COMMENT.test(line)) return;
    const columns = this.#columns;
    const indent = line.search(/\S/);
    // A line that is neither a field nor an item ends the mapping in its own column too.
    const lastOpen = indent === columnOf(line) && !LEADING_KEY.test(line) ? indent - 1 : indent;
    while ((columns.at(-1) ?? -1) > lastOpen) columns.pop();
    this.#records.closeFrom(columns.length);
  }

  read(line: string, offset: number): void {
    const [field, key] = LEADING_KEY.exec(line) ?? [];
    if (field === undefined || key === undefined) return;
    const columns = this.#columns;
    const column = columnOf(line);
    if (columns.at(-1) !== column) columns.push(column);
    this.#records.add(key, offset + field.length, columns.length - 1, columns.length - 2, column);
  }
}

/** All the records in a text, read as printed objects and as YAML. */
export function recordsIn(text: string): PrintedRecord[] {
  const found = new Set<PrintedRecord>();
  const onField = (record: PrintedRecord) => void found.add(record);
  new PrintedParser(new Records(onField)).read(text, 0);
  const yaml = new YamlParser(new Records(onField));
  const first = text.startsWith("\ufeff") ? 1 : 0;
  for (let at = first; at < text.length; at = nextLineStart(text, at)) {
    const line = lineAt(text, at);
    yaml.closeBefore(line);
    yaml.read(line, at);
  }
  return [...found];
}
