// Where a secret ends whose quote or bracket is still open at the end of its line. A log is full of
// those that never close, and the lines after one of them are not part of the secret.

import { forEachMatch, skip } from "../../support/text.js";
import type { Context, Place } from "./follower.js";
import { goesOnAsValue, isLogEntry, isStackFrame, MAX_OPEN_LINES, sharedPrefix } from "./lines.js";
import type { Nesting } from "./nesting.js";
import { NAME_CHARACTER } from "./pair.js";
import { isQuote } from "./values.js";

type IsSecretName = Context["isSecretName"];

export interface Step {
  readonly place: Place;
  /** How far the value reaches in this line. Without this, that depends on whether it ever closes. */
  readonly end?: number | undefined;
}

/** `visible` is the line, with a filler over any part whose quotes close nothing outside it. */
type Steps = (line: string, visible?: string) => Step;

const OUTSIDE: Step = { place: "outside" };

/** What follows a quote that closes, and not one that opens. */
export const AFTER_CLOSE = "[,;.)\\]}]{0,9}(?:\\s|$)";

const CLOSES = /* @__PURE__ */ new RegExp(`(?=${AFTER_CLOSE})`, "y");

/** Whether the quote before this place looks like one that closes. */
export function endsValue(text: string, afterQuote: number): boolean {
  CLOSES.lastIndex = afterQuote;
  return CLOSES.test(text);
}

/** A name or an option that is given a value. The padding that ends quoted Base64 gives none. */
const NAME_WITH_VALUE = /* @__PURE__ */ new RegExp(
  `(?<!${NAME_CHARACTER})(?:(${NAME_CHARACTER}+)["'\`]?[ \\t]*(?::|=(?!=|$|["'\`]${AFTER_CLOSE}))|--([\\w.-]+) )`,
  "g",
);

/** An error's message may have any brackets in it. */
const ERROR_MESSAGE = /(?:Error|Exception)\b[^:]{0,50}: /;

/**
 * Follows the value that opens at `open` in a line, and which `nesting` has read to the line's end. It
 * goes on for as long as either its close is sought, or its lines are indented.
 */
export function followOpenValue(
  nesting: Nesting,
  line: string,
  open: number,
  isSecretName: IsSecretName,
): Steps {
  const first = line.slice(open);
  const isBracket = !isQuote(first[0]);
  let indented =
    isBracket && /[{[]$/.test(line.trimEnd()) ? whileIndented(line, nesting.depth) : undefined;
  let seeksClose = true;
  /** Whether each line so far goes on as a printed value does. */
  let isPrinted = isBracket;
  let previous = first;
  let count = 1;

  const towardsClose: Steps = (next, visible = next) => {
    const end = nesting.closeInLine(next, 0, visible);
    isPrinted &&= goesOnAsValue(previous, next);
    previous = next;
    count++;
    if (!isPrinted && showsCut(next, visible, end)) return OUTSIDE;
    if (nesting.isClosed) return { place: "last", end };
    return { place: "inside", end: isPrinted ? end : undefined };
  };

  /** Whether a line shows that the value was cut off, as another entry or another secret does. */
  const showsCut = (next: string, visible: string, end: number) => {
    if (count > MAX_OPEN_LINES || isStackFrame(next)) return true;
    if (isBracket) return hasSecretName(next, end, isSecretName);
    if (count === 2 && isLogEntry(next)) return true;
    const hasOtherQuote = nesting.isClosed
      ? !endsValue(next, end)
      : visible !== next && first[0] === '"';
    return hasOtherQuote && hasSecretName(next, end, isSecretName);
  };

  return (next, visible) => {
    const byClose = seeksClose ? towardsClose(next, visible) : OUTSIDE;
    const isSurelyClosed = byClose.place === "last" && isPrinted && !ERROR_MESSAGE.test(next);
    const byIndent = (!isSurelyClosed && indented?.(next)) || OUTSIDE;
    seeksClose = byClose.place === "inside";
    if (byIndent.place !== "inside") indented = undefined;
    if (byIndent.place === "outside") return byClose;
    const end = Math.max(byIndent.end ?? 0, byClose.end ?? 0) || undefined;
    return { place: seeksClose ? "inside" : byIndent.place, end };
  };
}

const CLOSERS = /[}\]]*/y;

/** Once a printed member follows a line's last bracket, all that is indented deeper belongs to it. */
function whileIndented(opening: string, depth: number): Steps {
  let hasMember = false;
  return (line) => {
    const { length, isDeeper } = sharedPrefix(opening, line);
    hasMember ||= isDeeper && goesOnAsValue(opening, line.slice(length));
    if (!hasMember) return OUTSIDE;
    if (line.slice(length).trim() === "") return { place: "inside" };
    const closers = skip(CLOSERS, line, length) - length;
    if (closers >= depth) return { place: "last", end: length + depth };
    return isDeeper || closers > 0 ? { place: "inside", end: line.length } : OUTSIDE;
  };
}

/** Whether a secret's name starts in a line no later than at `last`. */
function hasSecretName(line: string, last: number, isSecretName: IsSecretName): boolean {
  let isNamed = false;
  forEachMatch(NAME_WITH_VALUE, line, ({ 1: name, 2: option = "", index }) => {
    isNamed ||= index <= last && isSecretName(name ?? option);
  });
  return isNamed;
}
