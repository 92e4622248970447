// The words of a command, as a shell reads them or as a list of them is printed.

import { endOfQuoted, skip } from "../../support/text.js";
import { withoutClosers, type Span } from "./values.js";

export interface ShellWord {
  /** The option or the name that is attached before a quote, as in `-p'x'` and `a="x"`. */
  readonly prefix: string;
  /** The rest, without its quotes and the punctuation after it. */
  readonly span: Span;
  readonly isQuoted: boolean;
  /** If a command ends in this word, what stands after its end. */
  readonly startOfNext: string | undefined;
  readonly end: number;
}

/** A quote in any other place may close a text that the command stands in. */
const UP_TO_QUOTE = /(?:-[a-z]=?|[\w-]{1,50}=|[[(])?["']/iy;

/** The two ways to write an apostrophe between apostrophes. */
const APOSTROPHE = /'\\''|'"'"'/y;

const UP_TO_SPACE = /\S*/y;

/** Up to the last `;`, `|` or `&&`, or the bracket that closes a list. */
const UP_TO_NEXT_COMMAND = /^.*(?:[;|]|&&|(?<!\w)\])/;

/** The word that starts at `start`. A quote that is left open ends with the line. */
export function shellWordAt(line: string, start: number): ShellWord {
  const inside = skip(UP_TO_QUOTE, line, start);
  const isQuoted = inside > start;
  const close = isQuoted ? closeOf(line, inside - 1) : start;
  const end = Math.max(close, skip(UP_TO_SPACE, line, close));
  const bare = line.slice(close, end);
  const rest = bare.replace(UP_TO_NEXT_COMMAND, "");
  return {
    prefix: isQuoted ? line.slice(start, inside - 1).replace(/^[[(]/, "") : "",
    span: [inside, withoutClosers(line, close, end)],
    isQuoted,
    startOfNext: rest === bare ? undefined : rest,
    end,
  };
}

function closeOf(line: string, open: number): number {
  let close = endOfQuoted(line, open);
  for (let next; (next = skip(APOSTROPHE, line, close)) > close;) {
    close = endOfQuoted(line, next - 1);
  }
  return close;
}
