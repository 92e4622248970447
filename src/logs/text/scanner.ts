// The text scanner. Each reader notes the secrets of one kind, and all are replaced at the end. A text
// inside another, such as a URL in a JSON string, is decoded and goes through all the readers in turn.

import { forEachMatch } from "../../support/text.js";
import type { Cursor } from "../../masking/cursor.js";
import { FILTERED, UNREADABLE } from "../../masking/markers.js";
import { readUrl, urls } from "../readers/urls.js";
import type { Clues } from "./clues.js";
import { BACKSLASHES, COLOURS, hasEscape } from "./encodings.js";
import { merged, withReplacements, type Finding } from "./findings.js";
import { readJSON } from "./json/find.js";
import { Scan } from "./scan.js";

/** A `"document"` is given to `filterText`, a `"text"` stands in data, and a `"url"` is known as one. */
export type TextKind = "document" | "text" | "url";

/** How many encodings deep a text is followed. The bound keeps the work linear. */
const MAX_LAYERS = 8;

/** How often a masked text is read again, before all of it counts as a secret. */
const MAX_ROUNDS = 4;

export function maskText(text: string, kind: TextKind, cursor: Cursor, clues: Clues): string {
  return withReplacements(text, new Scanner(cursor, clues).settled(text, kind, 0));
}

class Scanner {
  readonly #cursor: Cursor;
  readonly #clues: Clues;

  constructor(cursor: Cursor, clues: Clues) {
    this.#cursor = cursor;
    this.#clues = clues;
  }

  /**
   * The findings that leave nothing for a second filtering. A mask changes what stands around it, as
   * when it leaves one word on a line, so a text that had findings is read again. JSON keeps its
   * structure, so there only each string is.
   */
  settled(text: string, kind: TextKind, layer: number): Finding[] {
    // A document's JSON stands for data, whose strings are the first layer.
    const inner = kind === "document" ? layer : layer + 1;
    if (/^\s*["[{]/.test(text)) {
      const scan = this.#scan(text, inner, (part) => this.settled(part, "text", inner));
      if (readJSON(scan).isWhole) {
        if (kind !== "document") readMatches(scan, text, this.#clues.known.secrets);
        return merged(scan.findings);
      }
    }

    const findings = this.#once(text, kind, layer);
    const { mask, callbacks } = this.#cursor.policy;
    // What the user's functions gave must not be handed to them again.
    if (findings.length === 0 || typeof mask !== "string" || callbacks.length > 0) return findings;
    let masked = withReplacements(text, findings);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const again = withReplacements(masked, this.#once(masked, kind, layer));
      if (again === masked) return round === 0 ? findings : whole(text, masked);
      masked = again;
    }
    return whole(text, mask || FILTERED);
  }

  /** One round of all the readers. */
  #once(text: string, kind: TextKind, layer: number): Finding[] {
    const scan = this.#scan(text, layer + 1, (part) => this.#once(part, "text", layer + 1));
    readMatches(scan, text, this.#clues.known.secrets);
    if (hasEscape(text, COLOURS)) {
      scan.readEncoded(0, text.length, COLOURS);
      return merged(scan.findings);
    }
    const json = readJSON(scan);
    if (json.isWhole) return merged(scan.findings);
    scan.text = json.blanked;

    scan.hasBackslashes = hasEscape(scan.text, BACKSLASHES);
    if (scan.hasBackslashes) scan.readEncoded(0, text.length, BACKSLASHES);
    for (const pattern of this.#clues.known.patterns) readMatches(scan, scan.text, pattern);
    for (const reader of this.#clues.readersFor(scan.text)) {
      if (reader !== urls || kind !== "url") reader.read(scan);
    }
    if (kind === "url") readUrl(scan, { start: 0, end: text.length, isUrl: true });
    return merged(scan.findings);
  }

  #scan(text: string, innerLayer: number, findInner: (text: string) => Finding[]): Scan {
    return new Scan(text, this.#cursor, this.#clues, (part) => {
      const { path } = this.#cursor;
      const { length } = path;
      try {
        return innerLayer <= MAX_LAYERS && this.#clues.areIn(part) ? findInner(part) : [];
      } catch {
        // As in data, a string that cannot be read costs only itself.
        path.cut(length);
        return whole(part, UNREADABLE);
      }
    });
  }
}

function readMatches(scan: Scan, text: string, pattern: RegExp | undefined): void {
  if (!pattern) return;
  forEachMatch(pattern, text, ({ 0: match, index }) => scan.hide(index, index + match.length));
}

function whole(text: string, replacement: string): Finding[] {
  return [{ start: 0, end: text.length, replacement }];
}
