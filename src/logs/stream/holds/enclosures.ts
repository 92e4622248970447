// Holds a secret's quote, bracket or element for as long as `Enclosures` would look for its close.

import { isValueKey } from "../../judge/held-names.js";
import { interrupts } from "../../text/enclosures.js";
import { goesOnAsValue, MAX_OPEN_LINES } from "../../text/lines.js";
import { Nesting } from "../../text/nesting.js";
import { closesQuote, keyOf, NAME_CHARACTER } from "../../text/pair.js";
import { CLASS_NAME, isQuote } from "../../text/values.js";
import type { Hold, IsSecretName } from "./hold.js";
import { isJSONLine } from "./json.js";

const OPENERS = ['"', "'", "`", "[", "{"];

function hasOpener(text: string): boolean {
  return OPENERS.some((opener) => text.includes(opener));
}

/** A quote or bracket, after a name and its separator or after a command's option. */
const OPENS_VALUE = /* @__PURE__ */ new RegExp(
  `["'\`[{](?<=(?:(${NAME_CHARACTER}{1,200})(?:["'\`]\\]?)?[ \\t]*(?:=>|:=|[=:])[ \\t]*(?:${CLASS_NAME.source})?|(-[\\w.-]{1,50})["']?,?[ \\t]+).)`,
  "dg",
);

export function openEnclosure(line: string, isSecretName: IsSecretName): Hold | undefined {
  if (!hasOpener(line) || isJSONLine(line)) return undefined;
  return openUnder(isSecretName, line, isSecretName);
}

/** The same under a key such as `value`, which another field may make a secret. JSON has its own hold. */
export function openNamedValue(line: string, isSecretName: IsSecretName): Hold | undefined {
  if (!line.includes(": ") || !hasOpener(line) || line.startsWith('{"')) return undefined;
  return openUnder(isValueKey, line, isSecretName);
}

function openUnder(
  isKey: (key: string) => boolean,
  line: string,
  isSecretName: IsSecretName,
): Hold | undefined {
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
export function openAtStart(line: string, isSecretName: IsSecretName): Hold | undefined {
  const value = line.trimStart();
  if (!hasOpener(value.charAt(0))) return undefined;
  const nesting = new Nesting();
  nesting.closeInLine(value, 0);
  return nesting.isClosed ? undefined : holdToClose(nesting, value, isSecretName);
}

function holdToClose(nesting: Nesting, first: string, isSecretName: IsSecretName): Hold {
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

const OPENING_TAG = /* @__PURE__ */ new RegExp(`<(?:[\\w-]{1,20}:)?(${NAME_CHARACTER}+)>`, "y");

/** Holds a secret's element up to the next tag. */
export function openElement(line: string, isSecretName: IsSecretName): Hold | undefined {
  if (!line.includes("<")) return undefined;
  OPENING_TAG.lastIndex = line.lastIndexOf("<");
  const name = OPENING_TAG.exec(line)?.[1];
  if (name === undefined || !isSecretName(name)) return undefined;
  let count = 1;
  return (next) => {
    const tag = next.indexOf("<");
    if (tag >= 0) return next[tag + 1] === "/" ? "last" : "outside";
    return ++count < MAX_OPEN_LINES ? "inside" : "last";
  };
}
