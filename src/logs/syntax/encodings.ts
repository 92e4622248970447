// The ways in which one text is written inside another.

import { Editor, forEachMatch } from "../../support/text.js";
import { decodeLeniently } from "../../forms/decode.js";
import { encodeValue } from "../../masking/url.js";
import type { Keyword } from "./keywords.js";

export interface Encoding {
  /** Finds each escape of one character. */
  readonly escape: RegExp;
  /** An escape may hide any other keyword. */
  readonly keywords: readonly Keyword[];
  decode(escape: string): string;
  encode(text: string): string;
}

const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** As in a string of JSON or JavaScript. */
export const BACKSLASHES: Encoding = {
  keywords: [/\\[u"'\\/bfnrt]/],
  escape: /\\(?:u[\da-fA-F]{4}|["'\\/bfnrt])/g,
  decode(escape) {
    const letter = escape.charAt(1);
    if (letter === "u") return String.fromCharCode(parseInt(escape.slice(2), 16));
    return CONTROLS[letter] ?? letter;
  },
  encode: (text) => JSON.stringify(text).slice(1, -1),
};

/**
 * The same for a text that may not be escaped at all. There the quote in `'a\\',` closes, and must not
 * end up after a lone backslash, so a filler takes the place of that.
 */
export const LIKELY_BACKSLASHES: Encoding = {
  ...BACKSLASHES,
  escape: /* @__PURE__ */ new RegExp(
    `\\\\\\\\["'\`](?=[ \\t]{0,9}(?:[,)\\]}]|$))|${BACKSLASHES.escape.source}`,
    "gm",
  ),
  decode: (escape) => (escape.length === 3 ? `~${escape.charAt(2)}` : BACKSLASHES.decode(escape)),
};

/** As in a URL: a `+`, or the one to four bytes of a character in UTF-8. */
export const PERCENT: Encoding = {
  // Not the `+` of a time zone.
  keywords: [/%[\da-f]{2}/, /\+(?!(?<=:\d\d(?:\.\d{1,9})? ?\+)\d\d:?\d\d)/],
  escape: /\+|%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi,
  decode: decodeLeniently,
  encode: (text) => encodeValue(text).replace(/["<>\\]/g, encodeURIComponent),
};

/** With a terminal's colours, whose codes stand between a name and its value. */
export const COLOURS: Encoding = {
  // eslint-disable-next-line no-control-regex -- A colour's code starts with the escape character.
  keywords: [/\x1b\[/],
  // eslint-disable-next-line no-control-regex -- A colour's code starts with the escape character.
  escape: /\x1b\[[\d;]{0,20}m/g,
  decode: () => "",
  encode: (text) => text,
};

export function hasEscape(text: string, { escape }: Encoding): boolean {
  return text.search(escape) >= 0;
}

export function decoded(raw: string, encoding: Encoding): string {
  const editor = new Editor(raw);
  forEachMatch(encoding.escape, raw, ({ 0: escape, index }) => {
    editor.replace(index, index + escape.length, encoding.decode(escape));
  });
  return editor.toString();
}
