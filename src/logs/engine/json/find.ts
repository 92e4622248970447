// Finds JSON in a text, also cut off or in the middle of a sentence.

import { Editor, skip } from "../../../support/text.js";
import type { Clues } from "../clues.js";
import type { Scan } from "../../scan/scan.js";
import { JSONTokens, nextOpening } from "../../syntax/json-tokens.js";
import { JSONScanner } from "./scanner.js";

const SPACE = /\s*/y;

export interface JSONRead {
  /** Whether the text is one JSON value and nothing else. */
  readonly isWhole: boolean;
  /** The text, at the same length, with a filler for what was read. The outer brackets stay. */
  readonly blanked: string;
}

export function readJSON(scan: Scan, clues: Clues): JSONRead {
  const { text } = scan;
  if (!/["[{]/.test(text)) return { isWhole: false, blanked: text };
  const first = skip(SPACE, text, 0);
  const scanner = new JSONScanner(scan, clues);
  const editor = new Editor(text);
  const opensText = text[first] === "[" || text[first] === "{" || isWholeString(text, first);

  for (let start = opensText ? first : nextOpening(text, first); start < text.length;) {
    const { end, isClosed } = scanner.read(start);
    if (start === first && isClosed && skip(SPACE, text, end) === text.length) {
      return { isWhole: true, blanked: "" };
    }
    // The line end after JSON that is cut off stays, or else the next line would have no start.
    const inside = isClosed ? text.slice(start + 1, end - 1) : text.slice(start + 1, end).trimEnd();
    const innerEnd = start + 1 + inside.length;
    // Brackets without a string in them may be the start of what another reader knows.
    if (inside.includes('"')) editor.replace(start + 1, innerEnd, "~".repeat(inside.length));
    start = nextOpening(text, Math.max(end, start + 1));
  }
  return { isWhole: false, blanked: editor.toString() };
}

/** Whether a string starts here, and only white space follows it. */
function isWholeString(text: string, start: number): boolean {
  if (text[start] !== '"') return false;
  const tokens = new JSONTokens(text);
  tokens.at = start;
  return tokens.takeString() && skip(SPACE, text, tokens.at) === text.length;
}
