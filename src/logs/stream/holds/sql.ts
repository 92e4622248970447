// Holds a statement whose values stand on later lines than its columns.

import { MAX_OPEN_LINES } from "../../text/lines.js";
import { BEFORE_ROWS, boundColumns } from "../../text/sql.js";
import type { Hold, IsSecretName } from "./hold.js";

const INSERT = /\b(?:insert|replace)\s(?:\w{1,20}\s){0,2}into\b/i;
const EXPECTS_MORE = /(?:[,(]|\bvalues?)[ \t]{0,9}$/i;
const GOES_ON = /^\s*(?:[,()]|values?\b)/i;

export function openInsert(line: string): Hold | undefined {
  const start = line.search(INSERT);
  if (start < 0) return undefined;
  let previous = line.slice(start);
  let linesInQuote = hasOddQuotes(previous) ? 1 : 0;
  if (BEFORE_ROWS.test(previous) && !EXPECTS_MORE.test(previous) && linesInQuote === 0)
    return undefined;
  return (next) => {
    const isInQuote = linesInQuote > 0 && linesInQuote < MAX_OPEN_LINES;
    const goesOn = isInQuote || EXPECTS_MORE.test(previous) || GOES_ON.test(next);
    if (!goesOn || INSERT.test(next)) return "outside";
    previous = next;
    linesInQuote = isInQuote === hasOddQuotes(next) ? 0 : linesInQuote + 1;
    return linesInQuote === 0 && next.endsWith(";") ? "last" : "inside";
  };
}

function hasOddQuotes(line: string): boolean {
  return line.replace(/\\.|[^'\\]+|\\$/g, "").length % 2 === 1;
}

const BOUND_VALUES = /^[ \t]*(?:parameters|params|bindings): /;

/** Holds a statement that binds a secret's column, since the next line may list the values. */
export function openBoundValues(line: string, isSecretName: IsSecretName): Hold | undefined {
  if (!boundColumns(line).some(isSecretName)) return undefined;
  return (next) => (BOUND_VALUES.test(next) ? "last" : "outside");
}
