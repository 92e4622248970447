// Holds JSON that is spread over lines. It follows the grammar and not only the brackets, or else one
// line that is cut off would hold all the lines of JSON after it.

import { endOfQuoted, skip } from "../../support/text.js";
import type { Follower } from "./follower.js";

/** The stack holds this many levels, whatever `maxDepth` says. */
export const MAX_JSON_DEPTH = 1000;

/** As the JSON that `filterText` finds, but what follows the bracket may be on the next line. */
const OPENING = /\{(?=\s*(?:"|$))|\[(?<![\w\]]\[)(?=\s*(?:["[{]|$))/g;

const SPACE = /[ \t\r]*/y;
const LITERAL = /(?:true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?=[ \t\r]*(?:[,\]}]|$))/y;

export function openJSON(line: string): Follower | undefined {
  const grammar = grammarLeftOpen(line);
  if (!grammar) return undefined;
  return (next) => {
    const end = grammar.read(next, 0);
    if (grammar.isOpen) return "inside";
    return end > skip(SPACE, next, 0) ? "last" : "outside";
  };
}

function grammarLeftOpen(line: string): Grammar | undefined {
  if (!line.includes("{") && !line.includes("[")) return undefined;
  for (let from = 0; ;) {
    OPENING.lastIndex = from;
    const start = OPENING.exec(line)?.index;
    if (start === undefined) return undefined;
    const grammar = new Grammar();
    from = grammar.read(line, start);
    if (grammar.isOpen) return grammar;
  }
}

/** Whether a line is one object of JSON, so that nothing in its strings is open after it. */
export function isJSONLine(line: string): boolean {
  const grammar = new Grammar();
  return line.startsWith("{") && grammar.read(line, 0) === line.length && !grammar.isOpen;
}

/** Follows one object or array, token by token. */
class Grammar {
  /** False once the value has closed, or has stopped being JSON. */
  isOpen = true;
  readonly #closers: string[] = [];
  #expected: "value" | "key" | ":" | "," = "value";

  /** Reads on in a line, and gives the place after the last token that belongs to the value. */
  read(line: string, from: number): number {
    let at = skip(SPACE, line, from);
    while (this.isOpen && at < line.length) {
      const end = this.#token(line, at);
      this.isOpen = end > at && end <= line.length && this.#closers.length > 0;
      at = line.charAt(end) > " " ? end : skip(SPACE, line, end);
    }
    return at;
  }

  /** Where the token at `at` ends: at `at` if it does not fit, and past the line if it is cut off. */
  #token(line: string, at: number): number {
    const character = line[at];
    const expected = this.#expected;
    const closer = this.#closers.at(-1);
    if (character === closer) {
      this.#closers.pop();
      this.#expected = ",";
    } else if (expected === ":" || expected === ",") {
      if (character !== expected) return at;
      this.#expected = expected === "," && closer === "}" ? "key" : "value";
    } else if (character === '"') {
      this.#expected = expected === "key" ? ":" : ",";
      return endOfQuoted(line, at) + 1;
    } else if (expected === "key") {
      return at;
    } else if (character === "{" || character === "[") {
      this.#closers.push(character === "{" ? "}" : "]");
      this.#expected = character === "{" ? "key" : "value";
    } else {
      this.#expected = ",";
      return skip(LITERAL, line, at);
    }
    return at + 1;
  }
}
