// The ways in which a line leaves the value of a secret's name open, for the readers that find such.

import { isValueKey } from "../judge/held-names.js";
import { interrupts } from "../syntax/enclosures.js";
import type { Context, Follower, Opening } from "../syntax/follower.js";
import { isJSONLine } from "../syntax/json.js";
import { BLOCK_HEADER, columnOf, goesOnAsBlock, goesOnAsValue } from "../syntax/lines.js";
import { Nesting } from "../syntax/nesting.js";
import { closesQuote, keyOf, NAME_CHARACTER } from "../syntax/pair.js";
import { CLASS_NAME, isQuote } from "../syntax/values.js";

const OPENERS = ['"', "'", "`", "[", "{"];

function hasOpener(text: string): boolean {
  return OPENERS.some((opener) => text.includes(opener));
}

/** A quote or bracket, after a name and its separator or after a command's option. */
const OPENS_VALUE = /* @__PURE__ */ new RegExp(
  `["'\`[{](?<=(?:(${NAME_CHARACTER}{1,200})(?:["'\`]\\]?)?[ \\t]*(?:=>|:=|[=:])[ \\t]*(?:${CLASS_NAME.source})?|(-[\\w.-]{1,50})["']?,?[ \\t]+).)`,
  "dg",
);

function openEnclosure(line: string, { isSecretName }: Context): Follower | undefined {
  if (!hasOpener(line) || isJSONLine(line)) return undefined;
  return openUnder(isSecretName, line, isSecretName);
}

/** The same under a key such as `value`, which another field may make a secret. JSON has its own hold. */
function openNamedValue(line: string, { isSecretName }: Context): Follower | undefined {
  if (!line.includes(": ") || !hasOpener(line) || line.startsWith('{"')) return undefined;
  return openUnder(isValueKey, line, isSecretName);
}

function openUnder(
  isKey: (key: string) => boolean,
  line: string,
  isSecretName: Context["isSecretName"],
): Follower | undefined {
  for (let from = 0; ;) {
    OPENS_VALUE.lastIndex = from;
    const match = OPENS_VALUE.exec(line);
    if (!match) return undefined;
    const [nameStart = 0, nameEnd = 0] = match.indices?.[1] ?? match.indices?.[2] ?? [];
    const name = line.slice(nameStart, nameEnd);
    const start = match.index;
    from = start + 1;
    const pair = { text: line, name, nameStart, separator: "", start };
    if (closesQuote(pair) || !isKey(keyOf(pair))) continue;
    const nesting = new Nesting();
    const end = nesting.closeInLine(line, start);
    if (!nesting.isClosed) return holdToClose(nesting, line.slice(start), isSecretName);
    // What closes one quote may open the next secret.
    from = Math.max(from, end - 1);
  }
}

/** As `openEnclosure`, for a line that starts with the value of a name on the line before. */
function openAtStart(line: string, isSecretName: Context["isSecretName"]): Follower | undefined {
  const value = line.trimStart();
  if (!hasOpener(value.charAt(0))) return undefined;
  const nesting = new Nesting();
  nesting.closeInLine(value, 0);
  return nesting.isClosed ? undefined : holdToClose(nesting, value, isSecretName);
}

function holdToClose(
  nesting: Nesting,
  first: string,
  isSecretName: Context["isSecretName"],
): Follower {
  let isSameValue = !isQuote(first[0]);
  let previous = first;
  let count = 1;
  return (line) => {
    const end = nesting.closeInLine(line, 0);
    isSameValue &&= goesOnAsValue(previous, line);
    previous = line;
    count++;
    if (!isSameValue && interrupts(line, count, end, isSecretName)) return "outside";
    return nesting.isClosed ? "last" : "inside";
  };
}

/** Matches at a line's end, and so reads nothing but its last word and the punctuation after that. */
const LAST_WORD = /* @__PURE__ */ new RegExp(
  `(?<=(?<!${NAME_CHARACTER})(?=[^\\d.-])(${NAME_CHARACTER}{2,100})(?<![.-])(?:[\\s"'\`,:=\\]]|=>){0,10})`,
  "y",
);

function endsInSecretName(line: string, isSecretName: Context["isSecretName"]): boolean {
  LAST_WORD.lastIndex = line.length;
  const word = LAST_WORD.exec(line)?.[1];
  return word !== undefined && isSecretName(word);
}

const MULTIPART_FIELD = /; name="[^"]*"$/;
const MAY_BE_VALUE = /^[\s"'`]|value/i;

/** Holds a line that ends in a secret's name until the next. A multipart body has a blank one first. */
function openName(line: string, { isSecretName }: Context): Follower | undefined {
  if (!endsInSecretName(line, isSecretName)) return undefined;
  let awaitsBlank = MULTIPART_FIELD.test(line);
  let value: Follower | undefined;
  return (next) => {
    if (value) return value(next);
    value = openAtStart(next, isSecretName);
    if (value) return "inside";
    if (awaitsBlank && next === "") {
      awaitsBlank = false;
      return "inside";
    }
    // The same complaint again and again must not grow into one block.
    const isComplaint = next === line || (next.includes(" ") && !MAY_BE_VALUE.test(next));
    return isComplaint && endsInSecretName(next, isSecretName) ? "outside" : "last";
  };
}

const PIECE_END = /["'`] \+$/;
const PIECE_START = /^[ \t]*["'`]/;

/** Holds the pieces in which `util.inspect` prints a text of several lines. */
function openPieces(line: string): Follower | undefined {
  if (!line.endsWith("+") || !PIECE_END.test(line)) return undefined;
  return (next) => (PIECE_START.test(next) ? "last" : "outside");
}

const KEY_OF_BLOCK = /* @__PURE__ */ new RegExp(
  `:[ \\t]*(?:$|${BLOCK_HEADER})(?<=(${NAME_CHARACTER}{1,100})["']?[ \\t]{0,10}:[^:]*)`,
);

/** Holds the block or the list below a secret's key. */
function openBlock(line: string, { isSecretName }: Context): Follower | undefined {
  if (!line.trimEnd().endsWith(":") && !line.includes("|") && !line.includes(">")) return undefined;
  const key = KEY_OF_BLOCK.exec(line)?.[1];
  if (key === undefined || !isSecretName(key)) return undefined;
  const column = columnOf(line);
  return (next) =>
    goesOnAsBlock(column, next) || next.startsWith("- ", column) ? "inside" : "outside";
}

/** For a value that follows its name. */
export const VALUE_OPENINGS: Opening[] = [
  { open: openName },
  { open: openEnclosure },
  { open: openBlock },
  { sign: /\+$/, open: openPieces },
];

/** For a value that another field names. */
export const NAMED_VALUE_OPENING: Opening = {
  sign: /* @__PURE__ */ new RegExp(`[:=>][ \\t]*(?:${CLASS_NAME.source})?["'\`[{]`),
  open: openNamedValue,
};
