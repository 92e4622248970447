// Finds the passwords in those files of settings that have only a space between a name and its value.

import { forEachMatch } from "../../support/text.js";
import { isAboutOption } from "../judge/sentences.js";
import type { Follower } from "../syntax/follower.js";
import { withoutClosers, type Span } from "../syntax/values.js";
import type { Reader } from "./reader.js";

/** Those of OpenLDAP and Redis. The value is the rest of the line, since it may have spaces. */
const DIRECTIVE = /^[ \t]*(bindpw|rootpw|requirepass|masterauth)[ \t]+(?![\s=:])(.*)/gim;

export const directives: Reader = {
  signs: " ",
  clue: /[ \t](?<=(?:pw|requirepass|masterauth)[ \t])/i,
  read(scan) {
    const { text } = scan;
    forEachMatch(DIRECTIVE, text, ({ 0: match, 1: name = "", 2: rest = "", index }) => {
      const start = index + match.length - rest.length;
      if (isAboutOption(text, start)) return;
      scan.offerText(name.toLowerCase(), insideQuotes(rest.trimEnd(), start));
    });
  },
};

function insideQuotes(value: string, start: number): Span {
  const end = start + value.length;
  return /^(["']).*\1$/.test(value) ? [start + 1, end - 1] : [start, end];
}

const SPACE = "[ \\t]{1,100}";
const SPACE_OR_LINE_END = `(?:[ \\t]{0,100}\\r?\\n[ \\t]{0,100}|${SPACE})`;
const VALUE = `${SPACE}\\S{1,300}`;

/** After a word, `machine` may be part of a sentence, for which a stream must not hold the line. */
const FIRST_FIELD = `(?<![a-z] )\\bmachine${VALUE}`;

function upToPassword(gap: string): string {
  return `${gap}login${VALUE}(?:${gap}account${VALUE})?${gap}password${SPACE}`;
}

const ENTRY = /* @__PURE__ */ new RegExp(
  `(?:\\bmachine${VALUE}${upToPassword(SPACE)}|${FIRST_FIELD}${upToPassword(SPACE_OR_LINE_END)})(?:("(?:[^"\\\\\\r\\n]|\\\\.){1,300}")|(\\S+))`,
  "g",
);

const OPEN_ENTRY = /* @__PURE__ */ new RegExp(
  `${FIRST_FIELD}(?:${SPACE}(?:login|account)${VALUE}){0,2}[ \\t]{0,100}$`,
);

export const netrc: Reader = {
  signs: " ",
  clue: /[ \t](?<=machine[ \t])/,
  openings: [{ sign: /machine[ \t]/, open: openEntry }],
  read(scan) {
    const { text } = scan;
    forEachMatch(ENTRY, text, ({ 0: match, 1: quoted, 2: word = "", index }) => {
      const end = index + match.length;
      const start = end - (quoted ?? word).length;
      scan.offerText(
        "password",
        quoted ? insideQuotes(quoted, start) : [start, withoutClosers(text, start, end)],
      );
    });
  },
};

const LATER_FIELD = /^[ \t]*(?:login|account|password)[ \t]/;
const PASSWORD_FIELD = /(?<!\S)password[ \t]+\S/;

/** Holds an entry whose fields stand on several lines, of which three at most follow the first. */
function openEntry(line: string): Follower | undefined {
  if (!line.includes("machine") || !OPEN_ENTRY.test(line)) return undefined;
  let linesLeft = 3;
  return (next) => {
    if (!LATER_FIELD.test(next)) return "outside";
    return --linesLeft === 0 || PASSWORD_FIELD.test(next) ? "last" : "inside";
  };
}
