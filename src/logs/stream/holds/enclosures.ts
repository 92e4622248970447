// Holds a secret's quote, bracket or element for as long as `Enclosures` would look for its close.

import { forEachMatch } from "../../../core/text.js";
import { isValueKey } from "../../judge/held-names.js";
import { goesOnAsValue, isStackFrame, MAX_OPEN_LINES } from "../../text/lines.js";
import { keyOf, NAME_CHARACTER } from "../../text/pair.js";
import { isQuote } from "../../text/values.js";
import type { Hold, IsSecretName } from "./hold.js";
import { isJSONLine } from "./json.js";

const OPENERS = ['"', "'", "`", "[", "{"];

function hasOpener(text: string): boolean {
  return OPENERS.some((opener) => text.includes(opener));
}

/** What `util.inspect` prints before the brackets of an instance: `Map(2) `, `User `. */
const CLASS_NAME =
  "(?:[A-Z]\\w{0,50}(?:\\(\\d{1,9}\\)(?: \\[\\w{1,50}\\])?)?|\\[Object: null prototype\\]) (?=[{[])";

/** A quote or bracket, after a name and its separator or after a command's option. */
const OPENS_VALUE = /* @__PURE__ */ new RegExp(
  `["'\`[{](?<=(?:(${NAME_CHARACTER}{1,200})(?:["'\`]\\]?)?[ \\t]*(?:=>|:=|[=:])[ \\t]*(?:${CLASS_NAME})?|(-[\\w.-]{1,50})["']?,?[ \\t]+).)`,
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
    // In `"token=" + token` the quote closes.
    const before = line[nameStart - 1];
    if (isQuote(before) && line[start] === before && line[nameEnd] !== before) continue;
    const key = keyOf({ text: line, name, nameStart, separator: "", start });
    if (!isKey(key)) continue;
    const nesting = new Nesting();
    const close = nesting.closeIn(line, start);
    if (close === undefined) return holdToClose(nesting, line.slice(start), isSecretName);
    // What closes one quote may open the next secret.
    from = Math.max(from, close);
  }
}

/** As `openEnclosure`, for a line that starts with the value of a name on the line before. */
export function openAtStart(line: string, isSecretName: IsSecretName): Hold | undefined {
  const value = line.trimStart();
  const nesting = new Nesting();
  const isOpen = hasOpener(value.charAt(0)) && nesting.closeIn(value, 0) === undefined;
  return isOpen ? holdToClose(nesting, value, isSecretName) : undefined;
}

function holdToClose(nesting: Nesting, first: string, isSecretName: IsSecretName): Hold {
  let isSameValue = !isQuote(first[0]);
  let previous = first;
  let count = 1;
  return (line) => {
    const close = nesting.closeIn(line, 0);
    isSameValue &&= goesOnAsValue(previous, line);
    previous = line;
    count++;
    const isGivenUp =
      !isSameValue &&
      (count > MAX_OPEN_LINES || isStackFrame(line) || namesSecret(line, close, isSecretName));
    if (isGivenUp) return "outside";
    return close === undefined ? "inside" : "last";
  };
}

const NAME_WITH_VALUE = /* @__PURE__ */ new RegExp(
  `(?<!${NAME_CHARACTER})(?:(${NAME_CHARACTER}+)["'\`]?[ \\t]*(?::|=(?= ?["'\`]?[\\w[{]))|--([\\w.-]+) )`,
  "g",
);

/** Whether a line gives a value to another secret's name, before the close if it has one. */
function namesSecret(line: string, close: number | undefined, isSecretName: IsSecretName): boolean {
  let isNamed = false;
  forEachMatch(NAME_WITH_VALUE, line, ({ 1: name, 2: option = "", index }) => {
    isNamed ||= index < (close ?? line.length) && isSecretName(name ?? option);
  });
  return isNamed;
}

/** Follows quotes and brackets from one line to the next, until the first of them closes. */
class Nesting {
  #depth = 0;
  #quote: string | undefined;

  closeIn(line: string, from: number): number | undefined {
    for (let at = from; at < line.length; at++) {
      const character = line[at];
      if (this.#quote === undefined) this.#readUnquoted(line, at);
      else if (character === "\\" || (character === this.#quote && line[at + 1] === character))
        at++;
      else if (character === this.#quote) this.#quote = undefined;
      if (this.#depth === 0 && this.#quote === undefined) return at;
    }
    return undefined;
  }

  #readUnquoted(line: string, at: number): void {
    const character = line[at];
    if (character === "{" || character === "[") this.#depth++;
    else if (character === "}" || character === "]") this.#depth--;
    else if (isQuote(character)) {
      const isApostrophe = character !== '"' && /\w/.test(line.charAt(at - 1));
      if (this.#depth === 0 || !isApostrophe) this.#quote = character;
    }
  }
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
