import { Editor } from "../../support/text.js";
import { present } from "../../support/values.js";
import type { Encoding } from "../syntax/encodings.js";

/** A part of a text, and what to write in its place. */
export interface Finding {
  readonly start: number;
  readonly end: number;
  /** It is called only if the finding is written, since it may call the user's `mask`. */
  readonly replacement: () => string;
  /** Higher for one that was found later. The user's `mask` is called in that order. */
  readonly rank: number;
}

let lastRank = 0;

export function findingOf(start: number, end: number, replacement: () => string): Finding {
  return { start, end, replacement, rank: ++lastRank };
}

/**
 * The findings in order, with those that overlap as one. It has the replacement of the outermost,
 * and among equals that of the one found last.
 */
export function merged(findings: Finding[]): Finding[] {
  if (findings.length < 2) return findings;
  const result: Finding[] = [];
  for (const finding of findings.reverse().sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = result.at(-1);
    if (!last || finding.start >= last.end) result.push(finding);
    else if (finding.end > last.end) result[result.length - 1] = { ...last, end: finding.end };
  }
  return result;
}

/** The text with each of the findings, which are merged, replaced. */
export function withReplacements(text: string, findings: Finding[]): string {
  if (findings.length === 0) return text;
  const editor = new Editor(text);
  const asFound = [...findings].sort((a, b) => a.rank - b.rank);
  const written = new Map(asFound.map((finding) => [finding, finding.replacement()]));
  for (const finding of findings)
    editor.replace(finding.start, finding.end, present(written.get(finding)));
  return editor.toString();
}

/** Turns the merged findings in `decoded(raw)` into those in a text that has `raw` at `offset`. */
export function encodedFindings(
  findings: Finding[],
  raw: string,
  offset: number,
  encoding: Encoding,
): Finding[] {
  const escapes = raw.matchAll(encoding.escape);
  let next = escapes.next().value;
  /** How much longer the raw text is than the decoded one, up to the next escape. */
  let surplus = 0;
  const rawPosition = (position: number, isStart: boolean): number => {
    while (next) {
      const { length } = encoding.decode(next[0]);
      // An escape that stands for nothing stays outside a finding, on either side.
      const isBefore =
        next.index - surplus < position || (isStart && next.index - surplus + length === position);
      if (!isBefore) break;
      surplus += next[0].length - length;
      next = escapes.next().value;
    }
    return offset + position + surplus;
  };
  return findings.map(({ start, end, replacement, rank }) => ({
    rank,
    start: rawPosition(start, true),
    end: rawPosition(end, false),
    replacement: () => encoding.encode(replacement()),
  }));
}
