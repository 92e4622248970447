// Holds the lines of YAML, and of printed objects, in which a secret stands apart from its name.

import { forEachMatch } from "../../../support/text.js";
import { isNameKey, isValueKey } from "../../judge/held-names.js";
import { BLOCK_HEADER, columnOf, goesOnAsBlock, MAX_OPEN_LINES } from "../../text/lines.js";
import { NAME_CHARACTER } from "../../text/pair.js";
import type { Hold, IsSecretName } from "./hold.js";

const KEY_OF_BLOCK = /* @__PURE__ */ new RegExp(
  `:[ \\t]*(?:$|${BLOCK_HEADER})(?<=(${NAME_CHARACTER}{1,100})["']?[ \\t]{0,10}:[^:]*)`,
);

/** Holds the block or the list below a secret's key. */
export function openBlock(line: string, isSecretName: IsSecretName): Hold | undefined {
  if (!endsInOneOf(line, ":") && !line.includes("|") && !line.includes(">")) return undefined;
  const key = KEY_OF_BLOCK.exec(line)?.[1];
  if (key === undefined || !isSecretName(key)) return undefined;
  const column = columnOf(line);
  return (next) =>
    goesOnAsBlock(column, next) || next.startsWith("- ", column) ? "inside" : "outside";
}

export const LEADING_KEY = /^[ \t-]*["']?([a-z_][\w.-]{0,99})["']?:(?![^ \t])/i;
const ANY_KEY = /(?<!\w)(\w{1,20})["']?:/g;
const EXPECTS_MORE = ",{[+";
const COMMENT_OR_CLOSE = /^[ \t]*(?:#|[}\]].*,$)/;

/**
 * Holds an object from its first field that may be a name or the value which that names, such as
 * `path` or `value`, to its last. Either of the two may come first.
 */
export function openRecord(line: string): Hold | undefined {
  if (!line.includes(":") || !startsRecord(line)) return undefined;
  let column = columnOf(line);
  const keys = new Set([LEADING_KEY.exec(line)?.[1]]);
  let previous = line;
  let fields = 1;
  return (next) => {
    const isExpected = endsInOneOf(previous, EXPECTS_MORE);
    previous = next;
    if (goesOnAsBlock(column, next)) return "inside";
    const key = LEADING_KEY.exec(next)?.[1];
    const isField = key !== undefined || COMMENT_OR_CLOSE.test(next);
    const own = columnOf(next);
    // No object has a key twice, so that starts the next.
    const isRepeated = own === column && key !== undefined && isKeyOfRecord(key) && keys.has(key);
    const belongs =
      isExpected ||
      next.startsWith("- ", column) ||
      (isField && !isRepeated && next.search(/\S/) === column);
    if (own < column) keys.clear();
    column = Math.min(column, own);
    if (own === column) keys.add(key);
    return belongs && ++fields <= MAX_OPEN_LINES ? "inside" : "outside";
  };
}

function startsRecord(line: string): boolean {
  if (!endsInOneOf(line, EXPECTS_MORE)) {
    const key = LEADING_KEY.exec(line)?.[1];
    return key !== undefined && isKeyOfRecord(key);
  }
  let hasKey = false;
  forEachMatch(ANY_KEY, line, ({ 1: key = "" }) => (hasKey ||= isKeyOfRecord(key)));
  return hasKey;
}

function isKeyOfRecord(key: string): boolean {
  return [key, key.toLowerCase()].some((one) => isNameKey(one) || isValueKey(one));
}

function endsInOneOf(line: string, characters: string): boolean {
  const last = line.trimEnd().at(-1);
  return last !== undefined && characters.includes(last);
}
