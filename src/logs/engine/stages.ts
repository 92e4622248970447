// The stages that a text goes through: decoding, JSON, and the readers. Each notes its findings, and all
// are replaced at the end. A text inside another, such as a URL in a JSON string, goes through them in turn.

import { forEachMatch } from "../../support/text.js";
import type { Cursor } from "../../masking/cursor.js";
import { FILTERED, UNREADABLE } from "../../masking/markers.js";
import { readUrl, urls } from "../readers/urls.js";
import { findingOf, merged, withReplacements, type Finding } from "../scan/findings.js";
import { Reading, Scan } from "../scan/scan.js";
import { BACKSLASHES, COLOURS, hasEscape, LIKELY_BACKSLASHES } from "../syntax/encodings.js";
import type { Clues } from "./clues.js";
import { readJSON } from "./json/find.js";

/** A `"document"` is given to `filterText`, a `"text"` stands in data, and a `"url"` is known as one. */
export type TextKind = "document" | "text" | "url";

/** How many encodings deep a text is followed. The bound keeps the work linear. */
const MAX_LAYERS = 8;

/** How often a masked text is read again, before all of it counts as a secret. */
const MAX_ROUNDS = 4;

export function maskText(text: string, kind: TextKind, cursor: Cursor, clues: Clues): string {
  if (kind === "text" && isRuledOut(text, cursor, clues)) return text;
  return withReplacements(text, new Stages(cursor, clues).settled(text, kind, 0));
}

/** Past `maxNodes` everything is a secret, and a path that a key pattern matches makes every name one. */
function isRuledOut(text: string, cursor: Cursor, { prefilter }: Clues): boolean {
  const mayHideAll = cursor.isExhausted || (cursor.policy.matchesPath && cursor.path.length > 0);
  return !mayHideAll && prefilter.rulesOut(text);
}

class Stages {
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
    return this.#asJSON(text, kind, inner) ?? this.#untilSettled(text, kind, layer);
  }

  /** The findings of a text that is one JSON value and nothing else. */
  #asJSON(text: string, kind: TextKind, innerLayer: number): Finding[] | undefined {
    if (!/^\s*["[{]/.test(text)) return undefined;
    const reading = this.#reading(text, innerLayer, (part) =>
      this.settled(part, "text", innerLayer),
    );
    const scan = new Scan(reading);
    if (!readJSON(scan, this.#clues).isWhole) return undefined;
    if (kind !== "document") readMatches(scan, this.#clues.known.secrets);
    return merged(reading.findings);
  }

  #untilSettled(text: string, kind: TextKind, layer: number): Finding[] {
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

  /** One round of all the stages. */
  #once(text: string, kind: TextKind, layer: number): Finding[] {
    const reading = this.#reading(text, layer + 1, (part) => this.#once(part, "text", layer + 1));
    const scan = new Scan(reading);
    readMatches(scan, this.#clues.known.secrets);
    if (hasEscape(text, COLOURS)) {
      scan.readEncoded(0, text.length, COLOURS);
    } else {
      const { isWhole, blanked } = readJSON(scan, this.#clues);
      if (!isWhole)
        this.#readRest(new Scan(reading, blanked, hasEscape(blanked, BACKSLASHES)), kind);
    }
    return merged(reading.findings);
  }

  /** Reads what JSON has left. */
  #readRest(scan: Scan, kind: TextKind): void {
    const { text } = scan;
    if (scan.hasBackslashes) scan.readEncoded(0, text.length, LIKELY_BACKSLASHES);
    for (const pattern of this.#clues.known.patterns) readMatches(scan, pattern);
    for (const reader of this.#clues.readersFor(text)) {
      if (reader !== urls || kind !== "url") reader.read(scan);
    }
    if (kind === "url") readUrl(scan, { start: 0, end: text.length, isUrl: true });
  }

  #reading(text: string, innerLayer: number, findInner: (text: string) => Finding[]): Reading {
    return new Reading(text, this.#cursor, (part) => {
      const { path } = this.#cursor;
      const { length } = path;
      try {
        if (innerLayer > MAX_LAYERS || !this.#clues.areIn(part)) return [];
        return isRuledOut(part, this.#cursor, this.#clues) ? [] : findInner(part);
      } catch {
        // As in data, a string that cannot be read costs only itself.
        path.cut(length);
        return whole(part, UNREADABLE);
      }
    });
  }
}

function readMatches(scan: Scan, pattern: RegExp | undefined): void {
  if (!pattern) return;
  forEachMatch(pattern, scan.text, ({ 0: match, index }) => scan.hide(index, index + match.length));
}

function whole(text: string, replacement: string): Finding[] {
  return [findingOf(0, text.length, () => replacement)];
}
