// Follows the lines of YAML, and of printed objects, in which a secret stands apart from its name.

import { forEachMatch } from "../../support/text.js";
import { isNameKey, isValueKey } from "../judge/held-names.js";
import type { Context, Follower, Opening } from "../syntax/follower.js";
import { columnOf, goesOnAsBlock } from "../syntax/lines.js";

const LEADING_KEY = /^[ \t-]*["']?([a-z_][\w.-]{0,99})["']?:(?![^ \t])/i;
const ANY_KEY = /(?<!\w)(\w{1,20})["']?:/g;
const EXPECTS_MORE = ",{[+";
const COMMENT_OR_CLOSE = /^[ \t]*(?:#|[}\]].*,$)/;

/**
 * Holds an object from its first field that may be a name or the value which that names, such as
 * `path` or `value`, to its last. Either of the two may come first.
 */
function openRecord(line: string, { patience }: Context): Follower | undefined {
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
    return belongs && ++fields <= patience ? "inside" : "outside";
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

export const RECORD_OPENING: Opening = {
  sign: /* @__PURE__ */ new RegExp(`${LEADING_KEY.source}|[,{[+]\\s*$`),
  open: openRecord,
};
