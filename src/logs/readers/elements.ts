// Finds `<name>value</name>`, also with a namespace.

import type { Context, Follower } from "../syntax/follower.js";
import { NAME_CHARACTER } from "../syntax/pair.js";
import { layout } from "./layout.js";
import type { Reader } from "./reader.js";

const TAG = `<(?:[\\w-]{1,20}:)?(?<name>${NAME_CHARACTER}+)>`;
const OPENING_TAG = /* @__PURE__ */ new RegExp(TAG, "y");

export const elements: Reader = layout(
  { signs: ">", clue: /<\//, form: "literal", openings: [{ open: openElement }] },
  new RegExp(`${TAG}[ \\t]*(?![ \\t])(?<value>[^<]*)(?=</)`, "g"),
);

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
