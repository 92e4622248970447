// Finds the fields that belong together in a printed object, and in a mapping of YAML.

import { endOfQuoted } from "../../support/text.js";
import { isNameKey, isValueKey } from "../judge/held-names.js";
import { columnOf, lineAt, nextLineStart } from "../syntax/lines.js";

/** The fields of one object that may hold a name, or the value that it names. */
export interface PrintedRecord {
  /** Where the value under each key starts. */
  readonly starts: Map<string, number>;
  /** In YAML, the column of the keys. */
  readonly column: number | undefined;
  /** The objects in the list under `path`. */
  readonly steps: PrintedRecord[];
}

/** The records that are open at one place in a text, by depth, and all that have been found. */
class Records {
  readonly all: PrintedRecord[] = [];
  readonly #open: (PrintedRecord | undefined)[] = [];
  readonly #lastKeys: (string | undefined)[] = [];

  /** Ends the records at this depth and below it. */
  closeFrom(depth: number): void {
    this.#open.length = this.#lastKeys.length = Math.min(depth, this.#open.length);
  }

  /** @param holderDepth The depth of the object in whose list this field's object may stand. */
  add(written: string, start: number, depth: number, holderDepth: number, column?: number): void {
    const key = isValueKey(written) || isNameKey(written) ? written : written.toLowerCase();
    this.#lastKeys[depth] = key;
    if (!isValueKey(key) && !isNameKey(key)) return;
    let record = this.#open[depth];
    // No object has a key twice, so this one starts the next.
    if (!record || record.starts.has(key)) {
      record = this.#open[depth] = { starts: new Map(), column, steps: [] };
      this.all.push(record);
      if (this.#lastKeys[holderDepth] === "path") this.#open[holderDepth]?.steps.push(record);
    }
    record.starts.set(key, start);
  }
}

const KEY = `(?<!\\w)["']?(\\w{1,20})["']?:(?:[ \\t]+|(?=[\\r\\n"']))`;
const OPENING_QUOTE = `(?<![\\w\\\\])["'\`]`;
/** The end of a line after which nothing is expected, and no bracket or stack frame comes. */
const LAST_LINE_END = "\\n(?<![,{[+]\\s{1,99})(?![ \\t]*[}\\]]|[ \\t]+at )";
const TOKEN = /* @__PURE__ */ new RegExp(`${KEY}|${OPENING_QUOTE}|[{}[\\]]|${LAST_LINE_END}`, "g");

/** The objects that `util.inspect` and the like have printed, also where their braces are cut off. */
export function printedRecords(text: string, offset = 0): PrintedRecord[] {
  const records = new Records();
  let depth = 0;
  for (let at = 0; ;) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) return records.all;
    const { 0: token, 1: key, index } = match;
    at = index + token.length;
    if (key !== undefined) records.add(key, offset + at, depth, depth - 2);
    else if (token === "{" || token === "[") depth++;
    else if (token === "}" || token === "]" || token === "\n") {
      records.closeFrom(token === "\n" ? 0 : depth);
      depth = token === "\n" ? 0 : Math.max(0, depth - 1);
    } else {
      const close = endOfQuoted(text, index);
      const inside = text.slice(at, close);
      if (close === text.length || /\w/.test(text.charAt(close + 1)) || inside.includes("\n"))
        continue;
      // A message in quotes may have an object in it, whose brackets close nothing outside.
      if (inside.includes(":")) {
        for (const record of printedRecords(inside, offset + at)) records.all.push(record);
      }
      at = close + 1;
    }
  }
}

const LEADING_KEY = /^["']?([\w.-]{1,100})["']?:(?:[ \t]+|$)/;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;

/** The mappings of YAML: keys in one column, up to a line that starts further left. */
export function yamlRecords(text: string): PrintedRecord[] {
  const records = new Records();
  const columns: number[] = [];
  const first = text.startsWith("\ufeff") ? 1 : 0;
  for (let at = first; at < text.length; at = nextLineStart(text, at)) {
    const line = lineAt(text, at);
    if (BLANK_OR_COMMENT.test(line)) continue;
    const column = columnOf(line);
    const indent = line.search(/\S/);
    const [field, key] = LEADING_KEY.exec(line.slice(column)) ?? [];
    // A line that is neither a field nor an item ends the mapping in its own column too.
    const lastOpen = key === undefined && indent === column ? indent - 1 : indent;
    while ((columns.at(-1) ?? -1) > lastOpen) columns.pop();
    records.closeFrom(columns.length);
    if (field === undefined || key === undefined) continue;
    if (columns.at(-1) !== column) columns.push(column);
    records.add(key, at + column + field.length, columns.length - 1, columns.length - 2, column);
  }
  return records.all;
}
