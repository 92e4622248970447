// `util.inspect` prints a URL whole, and then part by part. This finds its secrets among the parts.

import { textOfMask, type Scan } from "../scan/scan.js";
import type { Follower, Place } from "../syntax/follower.js";
import { lineAt, nextLineStart } from "../syntax/lines.js";
import { layout } from "./layout.js";
import type { Reader } from "./reader.js";
import { isSecretInUrl } from "./urls.js";

/** As in the URL itself, a user's name is a secret if there is no password. */
export const printedUser: Reader = layout(
  {
    signs: " ",
    clue: /username: '/,
    openings: [{ sign: /protocol: '/, open: openUser }],
  },
  /protocol: '[\w+.-]{1,30}:',\s{1,99}username: '(?!git')(?<value>[^'\n]*)(?=',\s{1,99}password: '')/g,
);

function openUser(line: string): Follower | undefined {
  if (!line.endsWith(":',") || !/^\s*protocol: '/.test(line)) return undefined;
  let hasUser = false;
  return (next) => {
    if (hasUser) return /^\s*password: '/.test(next) ? "last" : "outside";
    hasUser = /^\s*username: '[^']/.test(next);
    return hasUser ? "inside" : "outside";
  };
}

/** The names that are secret only in a URL are so in its `searchParams` too. */
export const printedSearchParams: Reader = {
  signs: " ",
  clue: /URLSearchParams /,
  keywords: [/urlsearchparams /],
  openings: [{ open: openSearchParams }],
  read(scan) {
    for (let from = 0; ;) {
      START.lastIndex = from;
      if (!START.test(scan.text)) return;
      from = readSearchParams(scan, START.lastIndex);
    }
  },
};

const START = /URLSearchParams (?:Iterator )?\{/g;
const START_AT_END = /* @__PURE__ */ new RegExp(`${START.source}$`);

/** A text in quotes, which may be cut off; the closing brace; or the end of the line. */
const TOKEN = /(["'`])(.*?)(?:(?<!\\)\1|(?<=[^\\]\\\\)\1|$)|\}|$/gm;

/** What stands between a name and its value, in a map or in a pair. */
const BEFORE_VALUE = /^(?: =>|,) $/;

/** Reads the entries from after the brace, and gives the place at which they end. */
function readSearchParams(scan: Scan, from: number): number {
  const { text } = scan;
  let name: string | undefined;
  let place: Place = "inside";
  for (let at = from; ;) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) return text.length;
    const { 0: token, 2: inside, index } = match;
    if (token === "}") return index;
    if (inside === undefined) {
      at = nextLineStart(text, index);
      place = place === "inside" ? placeOfEntry(lineAt(text, at)) : "outside";
      if (place === "outside") return index;
      continue;
    }
    if (name !== undefined && BEFORE_VALUE.test(text.slice(at, index))) {
      hideValue(scan, name, index + 1, inside);
      name = undefined;
    } else {
      name = inside;
    }
    at = index + token.length;
  }
}

function hideValue(scan: Scan, name: string, start: number, value: string): void {
  const end = start + value.length;
  if (value === "" || !isSecretInUrl(scan, name) || scan.isMasked(start, end)) return;
  const mask = scan.cursor.maskLater(value, name);
  scan.replace(start, end, () => textOfMask(mask()));
}

function openSearchParams(line: string): Follower | undefined {
  return line.endsWith("{") && START_AT_END.test(line) ? placeOfEntry : undefined;
}

/** An entry or a pair, after any prefix, or one more piece of a value that has line ends. */
const ENTRY = /["'`] => ["'`]|\[ ["'`]|^\s+["'`]/;
const MORE_ENTRIES = /["'`](?:(?: \])?,| \+)$/;

function placeOfEntry(line: string): Place {
  if (!ENTRY.test(line) || line.endsWith("{")) return "outside";
  return MORE_ENTRIES.test(line) ? "inside" : "last";
}
