// Finds `<name>value</name>`, also with a namespace.

import { forEachMatch } from "../../support/text.js";
import type { Context, Follower } from "../syntax/follower.js";
import { NAME_CHARACTER } from "../syntax/pair.js";
import type { Reader } from "./reader.js";

const ELEMENT = /* @__PURE__ */ new RegExp(
  `<(?:[\\w-]{1,20}:)?(${NAME_CHARACTER}+)>[ \\t]*(?![ \\t])([^<]*)(?=</)`,
  "g",
);

export const elements: Reader = {
  signs: ">",
  clue: /<\//,
  openings: [{ open: openElement }],
  read(scan) {
    forEachMatch(ELEMENT, scan.text, ({ 0: match, 1: name = "", 2: value = "", index }) => {
      const end = index + match.length;
      const start = end - value.length;
      scan.offer(name, start, () => ({ span: [start, end] }));
    });
  },
};

const OPENING_TAG = /* @__PURE__ */ new RegExp(`<(?:[\\w-]{1,20}:)?(${NAME_CHARACTER}+)>`, "y");

/** Holds a secret's element up to the next tag. */
function openElement(line: string, { isSecretName, patience }: Context): Follower | undefined {
  if (!line.includes("<")) return undefined;
  OPENING_TAG.lastIndex = line.lastIndexOf("<");
  const name = OPENING_TAG.exec(line)?.[1];
  if (name === undefined || !isSecretName(name)) return undefined;
  let count = 1;
  return (next) => {
    const tag = next.indexOf("<");
    if (tag >= 0) return next[tag + 1] === "/" ? "last" : "outside";
    return ++count < patience ? "inside" : "last";
  };
}
