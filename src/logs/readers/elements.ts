// Finds `<name>value</name>`, also with a namespace.

import type { Context, Follower } from "../syntax/follower.js";
import { isBase64Line } from "../syntax/key-lines.js";
import { NAME_CHARACTER } from "../syntax/pair.js";
import { layout } from "./layout.js";
import type { Reader } from "./reader.js";

const TAG = `<(?:[\\w-]{1,20}:)?(?<name>${NAME_CHARACTER}+)>`;
const OPENING_TAG = /* @__PURE__ */ new RegExp(TAG, "y");

export const elements: Reader = layout(
  { signs: ">", clue: /<\//, form: "literal", openings: [{ open: openElement }] },
  new RegExp(`${TAG}[ \\t]*(?![ \\t])(?<value>[^<]*)(?=</)`, "g"),
);

/** Holds a secret's element up to the next tag. Only lines that may be ordinary ones try its patience. */
function openElement(line: string, context: Context): Follower | undefined {
  const name = secretOpenedBy(line, context);
  if (name === undefined) return undefined;
  let count = 1;
  return (next) => {
    const tag = next.indexOf("<");
    if (tag < 0) return isBase64Line(next) || ++count < context.patience ? "inside" : "last";
    if (next[tag + 1] !== "/") return "outside";
    // "Found </a> for <token>", again and again, must not grow into one block.
    const isOwnTag = next.slice(tag, next.indexOf(">", tag)).endsWith(name);
    return isOwnTag || secretOpenedBy(next, context) === undefined ? "last" : "outside";
  };
}

/** The name in a line's last tag, if that opens a secret's element. */
function secretOpenedBy(line: string, { isSecretName }: Context): string | undefined {
  if (!line.includes("<")) return undefined;
  OPENING_TAG.lastIndex = line.lastIndexOf("<");
  const name = OPENING_TAG.exec(line)?.[1];
  return name !== undefined && isSecretName(name) ? name : undefined;
}
