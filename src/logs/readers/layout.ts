// The readers that are no more than a pattern for where a name and its value stand.

import { forEachMatch } from "../../support/text.js";
import type { Scan } from "../scan/scan.js";
import { isQuote, type Span } from "../syntax/values.js";
import type { Reader, Row } from "./reader.js";

interface Layout extends Row {
  /**
   * How the value is written. By default it is `"text"`. A `"literal"` may also be a number or `null`.
   * An `"echo"` is a literal that a message complains of, with any quotes, and may say again.
   */
  readonly form?: keyof typeof OFFERS;
}

const OFFERS = {
  text: (scan: Scan, name: string, span: Span) => scan.offerText(name, span),
  literal: offerLiteral,
  echo: offerEcho,
};

/**
 * The reader for a value that a global pattern finds. The group `value` ends the match. The group
 * `path`, or else `name`, says what it is, and may stand in a lookahead. A match with neither is passed
 * over, but a pattern that has no group `name` finds passwords.
 *
 * To stay linear, let `value` also end with the line, as it does in a message that is cut off.
 */
export function layout({ form = "text", ...row }: Layout, pattern: RegExp): Reader {
  return {
    ...row,
    read(scan) {
      forEachMatch(pattern, scan.text, ({ 0: match, index, groups = {} }) => {
        const name = "name" in groups ? (groups.path ?? groups.name) : "password";
        const { value = "" } = groups;
        const end = index + match.length;
        if (name !== undefined) OFFERS[form](scan, name, [end - value.length, end]);
      });
    },
  };
}

/** Offers a value whose end is known. In quotes it is text, and bare it may be a number or `null`. */
export function offerLiteral(scan: Scan, name: string, span: Span): void {
  if (isQuote(scan.text[span[0] - 1])) scan.offerText(name, span);
  else scan.offer(name, span[0], () => ({ span }));
}

function offerEcho(scan: Scan, name: string, quoted: Span): void {
  const span = withoutQuotes(scan.text, quoted);
  for (const each of [span, ...repeatsOf(scan.text, span)]) offerLiteral(scan, name, each);
}

function withoutQuotes(text: string, [start, end]: Span): Span {
  const first = text[start];
  if (end - start < 2 || !isQuote(first)) return [start, end];
  return [start + 1, text[end - 1] === first ? end - 1 : end];
}

/** How far after a value a message may say it again. */
const MAX_GAP = 200;

/** Where the rest of the line has the same value again, as a word of its own. */
function repeatsOf(text: string, [start, end]: Span): Span[] {
  const value = text.slice(start, end);
  const [rest = ""] = text.slice(end, end + MAX_GAP + value.length).split("\n", 1);
  const repeats: Span[] = [];
  for (
    let at = rest.indexOf(value);
    value && at >= 0;
    at = rest.indexOf(value, at + value.length)
  ) {
    const neighbours = rest.charAt(at - 1) + rest.charAt(at + value.length);
    if (AROUND_VALUE.test(neighbours)) repeats.push([end + at, end + at + value.length]);
  }
  return repeats;
}

/** A value is repeated in quotes, or as the last word of its sentence. */
const AROUND_VALUE = /^(?:(["'`])\1| ["'`.,]?)$/;
