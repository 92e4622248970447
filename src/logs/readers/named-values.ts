// Finds a value whose name is another field of the same printed object or mapping of YAML, as in
// `{ path: 'password', value: 'x' }`. Which fields name which is as in data.

import { skip } from "../../support/text.js";
import type { Policy } from "../../masking/policy.js";
import { HeldNames, isValueKey } from "../judge/held-names.js";
import type { Scan } from "../scan/scan.js";
import { endOfBlock, valueBelow } from "../syntax/below.js";
import { enclosedAt } from "../syntax/enclosures.js";
import type { Span } from "../syntax/values.js";
import { NAMED_VALUE_OPENING } from "./open-values.js";
import type { Reader } from "./reader.js";
import { RECORD_OPENINGS } from "./record-lines.js";
import { recordsIn, type PrintedRecord } from "./records.js";

export const namedValues: Reader = {
  signs: ":",
  clue: /:(?<=(?:values?|input|received|instancePath|kty)["']?:)|:(?<=kind["']?:)[ \t]*["'`]?Secret/i,
  keywords: [/kty/],
  openings: [NAMED_VALUE_OPENING, ...RECORD_OPENINGS],
  read(scan) {
    const { text } = scan;
    const values = recordsIn(text)
      .flatMap((record) => valuesOf(text, record, scan.cursor.policy))
      .sort((a, b) => a.start - b.start);
    let readTo = 0;
    for (const value of values) {
      if (value.start >= readTo) readTo = offer(scan, value);
    }
  },
};

interface NamedValue {
  readonly names: string[];
  readonly start: number;
  readonly column: number | undefined;
}

function valuesOf(text: string, record: PrintedRecord, policy: Policy): NamedValue[] {
  const { starts, column } = record;
  const valueUnder = (key: string) => nameUnder(text, record, key);
  const held = new HeldNames({ keys: () => starts.keys(), valueUnder }, policy);
  return [...starts]
    .filter(([key]) => isValueKey(key))
    .map(([key, start]) => ({ names: held.of(key), start, column }))
    .filter(({ names }) => names.length > 0);
}

/** Offers a value under each of its names, and gives the place at which to read on. */
function offer(scan: Scan, { names, start, column }: NamedValue): number {
  const below = valueBelow(scan, start);
  const from = below?.start ?? start;
  for (const name of names) {
    if (below?.isMapping && !scan.cursor.wouldHide(name, {})) continue;
    const end = scan.offer(name, from, () => ({
      span: below?.span() ?? spanAt(scan, start, column),
    }));
    if (end > from) return end;
  }
  return start;
}

const BARE_VALUE = /[^,}\]\r\n]*/y;

function spanAt(scan: Scan, start: number, column: number | undefined): Span {
  const { text } = scan;
  const enclosed = enclosedAt(scan, start);
  if (enclosed) return enclosed;
  if (/[\r\n]/.test(text.charAt(start))) return [start, start];
  let end = column === undefined ? skip(BARE_VALUE, text, start) : endOfBlock(text, start, column);
  while (end > start && " \t,".includes(text.charAt(end - 1))) end--;
  return [start, end];
}

/** A name in quotes, or bare up to the end of its field. */
const NAME = `(?:(["'\`])([^"'\`\\r\\n]{0,200})\\1|([\\w$][\\w$.\\-]{0,99}(?:\\[\\w{0,50}\\]){0,9}(?: [\\w-]{1,20}){0,3})(?![\\w:]))`;
const LONE_NAME = /* @__PURE__ */ new RegExp(NAME, "y");
const BARE_PATH = /[\w$.~-]{0,100}(?:\/[\w$.~-]{1,100}){1,20}(?![^\s,}\]])/y;
/** The next step of a path, in brackets or in a list of YAML. */
const NEXT_STEP = /* @__PURE__ */ new RegExp(`(?:[[,]\\s*|\\r?\\n[ \\t]*- )${NAME}`, "y");

/** What a record has under a key, as data, as far as that can be a name or a path of names. */
function nameUnder(text: string, record: PrintedRecord, key: string): unknown {
  const start = record.starts.get(key);
  if (start === undefined) return undefined;
  const name = nameAt(LONE_NAME, text, start);
  const barePath = text.slice(start, skip(BARE_PATH, text, start));
  // Without quotes, a name may also have ended at the first slash.
  if (barePath !== "") return name === undefined ? barePath : [name, barePath];
  if (name !== undefined) return name;
  const path = key === "path" ? record.steps.map((step) => nameUnder(text, step, "key")) : [];
  for (let at = start, step; (step = nameAt(NEXT_STEP, text, at)) !== undefined;) {
    path.push(step);
    at = NEXT_STEP.lastIndex;
  }
  return path;
}

function nameAt(pattern: RegExp, text: string, at: number): string | number | undefined {
  pattern.lastIndex = at;
  const [, , quoted, bare] = pattern.exec(text) ?? [];
  return bare !== undefined && /^\d+$/.test(bare) ? Number(bare) : (quoted ?? bare);
}
