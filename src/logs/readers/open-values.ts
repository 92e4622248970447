// The ways in which a line leaves the value of a name open, for the readers that find such values.

import { skip } from "../../support/text.js";
import { isValueKey } from "../judge/held-names.js";
import { followBlock, shapeBelow } from "../syntax/below.js";
import type { Context, Follower, Opening } from "../syntax/follower.js";
import { isJSONLine } from "../syntax/json.js";
import { BLOCK_HEADER, columnOf, lineAt, lineStart } from "../syntax/lines.js";
import { Nesting } from "../syntax/nesting.js";
import { followOpenValue } from "../syntax/open-value.js";
import { closesQuote, keyOf, NAME_CHARACTER, type Pair } from "../syntax/pair.js";
import { CLASS_NAME, isQuote } from "../syntax/values.js";

const OPENER = /["'`[{]/;
const NAME = `(${NAME_CHARACTER}{1,200})(?:["'\`]\\]?)?[ \\t]*`;
const MARK = "(?:=>|:=|[=:])[ \\t]*";

/** The name in the first group of a match that has one, with the value that starts at `start`. */
function pairOf({ input: text, indices }: RegExpExecArray, start: number): Pair {
  const [nameStart = 0, nameEnd = 0] = indices?.[1] ?? indices?.[2] ?? [];
  return { text, name: text.slice(nameStart, nameEnd), nameStart, separator: "", start };
}

// Quotes and brackets

/** A quote or bracket, after a name and its separator or after a command's option. */
const OPENS_VALUE = /* @__PURE__ */ new RegExp(
  `${OPENER.source}(?<=(?:${NAME}${MARK}(?:${CLASS_NAME.source})?|(-[\\w.-]{1,50})["']?,?[ \\t]+).)`,
  "dg",
);

function openEnclosure(line: string, context: Context): Follower | undefined {
  let outer = openSecret(line, context);
  if (!outer) return undefined;
  // The names inside a value are read too, and their own values may go on after it.
  let inner: Follower | undefined;
  return (next) => {
    const places = [outer?.(next), inner?.(next)];
    if (places[0] !== "inside") outer = undefined;
    if (places[1] !== "inside") inner = outer && openSecret(next, context);
    if (places.includes("inside")) return "inside";
    return places.includes("last") ? "last" : "outside";
  };
}

function openSecret(line: string, context: Context): Follower | undefined {
  if (!OPENER.test(line) || isJSONLine(line)) return undefined;
  return openUnder(context.isSecretName, line, context);
}

/** The same under a key such as `value`, which another field may make a secret. JSON has its own follower. */
function openNamedValue(line: string, context: Context): Follower | undefined {
  if (!line.includes(": ") || !OPENER.test(line) || line.startsWith('{"')) return undefined;
  return openUnder(isValueKey, line, context);
}

function openUnder(
  isKey: (key: string) => boolean,
  line: string,
  context: Context,
): Follower | undefined {
  for (let from = 0; ;) {
    OPENS_VALUE.lastIndex = from;
    const match = OPENS_VALUE.exec(line);
    if (!match) return undefined;
    const pair = pairOf(match, match.index);
    from = pair.start + 1;
    if (closesQuote(pair) || !isKey(keyOf(pair))) continue;
    const { end, follower } = enclosureAt(line, pair.start, context);
    if (follower) return follower;
    // What closes one quote may open the next secret.
    from = Math.max(from, end - 1);
  }
}

/** Where a quote or bracket ends in its line, and its follower if it goes on after that. */
export function enclosureAt(
  line: string,
  open: number,
  context: Context,
): { end: number; follower?: Follower } {
  const nesting = new Nesting();
  const end = nesting.closeInLine(line, open);
  if (nesting.isClosed) {
    return isQuote(line[open]) && line.endsWith(" +") && end === line.length - " +".length
      ? { end, follower: followPieces(Infinity) }
      : { end };
  }
  const step = followOpenValue(nesting, line, open, context.isSecretName);
  return { end, follower: (next) => step(next).place };
}

const PIECE_START = /^[ \t]*["'`]/;
const PIECE_END = /["'`] \+$/;

/** Follows the pieces in which `util.inspect` prints a text of several lines. */
function followPieces(maxLines: number): Follower {
  let count = 1;
  return (next) => {
    if (!PIECE_START.test(next) || ++count > maxLines) return "outside";
    return PIECE_END.test(next) ? "inside" : "last";
  };
}

/** Any such text may have a secret's name in one piece, and its value in the next. */
function openPieces(line: string, { patience }: Context): Follower | undefined {
  return line.endsWith("+") && PIECE_END.test(line) ? followPieces(patience) : undefined;
}

// Values on the next lines

/** Matches at a line's end, after a name and its separator, and perhaps the header of a block. */
const ENDS_IN_MARK = /* @__PURE__ */ new RegExp(`(?<=${NAME}${MARK}(${BLOCK_HEADER})?)`, "dy");

/** Follows what may stand below a secret's name, as `valueBelow` finds it. */
function openBelow(line: string, context: Context): Follower | undefined {
  ENDS_IN_MARK.lastIndex = line.length;
  const match = ENDS_IN_MARK.exec(line);
  if (!match || !context.isSecretName(keyOf(pairOf(match, line.length)))) return undefined;
  // A carriage return or a byte-order mark starts a line too.
  const nameLine = line.slice(lineStart(line, line.length));
  const column = columnOf(nameLine);
  if (match[2] !== undefined) return followBlock(column, false);

  let value: Follower | undefined;
  return (next) => {
    if (value) return value(next);
    const shape = shapeBelow(nameLine, lineAt(next, 0));
    if (!shape || shape.isMapping) return "outside";
    const start = skip(INDENT, next, 0);
    const open = skip(CLASS_NAME, next, start);
    const isEnclosed = shape.kind !== "list" && OPENER.test(next.charAt(open));
    if (isEnclosed) value = enclosureAt(next, open, context).follower;
    else if (shape.kind !== "word") value = followBlock(column, shape.kind === "list");
    // A word that is a value is no name itself, or rows that end in `token=` would grow into one block.
    else if (next.trimEnd().endsWith("=")) value = () => "outside";
    return value ? "inside" : "last";
  };
}

const INDENT = /[ \t]*/y;

/** Matches at a line's end, and so reads nothing but its last word and the punctuation after that. */
const LAST_WORD = /* @__PURE__ */ new RegExp(
  `(?<=(?<!${NAME_CHARACTER})(?=[^\\d.-])(${NAME_CHARACTER}{2,100})(?<![.-])[\\s"'\`,\\]]{0,10})`,
  "y",
);
const MULTIPART_FIELD = /; name="([^"]{1,100})"$/;
const FIRST_OF_PAIR = /\[\s{0,99}'[^\s']{1,100}',\s{0,99}$/;

/** Follows a line that ends in a secret's name with no separator, as a multipart field's header does. */
function openName(line: string, { isSecretName }: Context): Follower | undefined {
  LAST_WORD.lastIndex = line.length;
  const field = MULTIPART_FIELD.exec(line)?.[1];
  const name = field ?? LAST_WORD.exec(line)?.[1];
  if (name === undefined || !isSecretName(name)) return undefined;
  const isPair = FIRST_OF_PAIR.test(line);
  let awaitsLast = false;
  return (next) => {
    if (awaitsLast) return field !== undefined || /^\s*\]/.test(next) ? "last" : "outside";
    awaitsLast = field === undefined ? isPair && /^\s*'[^']*'\s*$/.test(next) : next === "";
    if (awaitsLast) return "inside";
    return isPair && /^\s*'[^']*'\s*\]/.test(next) ? "last" : "outside";
  };
}

/** For a value that follows its name. */
export const VALUE_OPENINGS: Opening[] = [
  { open: openName },
  { open: openBelow },
  { open: openEnclosure },
  { sign: /\+$/, open: openPieces },
];

/** For a value that another field names. */
export const NAMED_VALUE_OPENING: Opening = {
  sign: /* @__PURE__ */ new RegExp(`[:=>][ \\t]*(?:${CLASS_NAME.source})?${OPENER.source}`),
  open: openNamedValue,
};
