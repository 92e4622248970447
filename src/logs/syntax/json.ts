// Follows JSON that is spread over lines. It goes by the grammar and not only the brackets, or else one
// line that is cut off would hold all the lines of JSON after it.

import type { Follower, Opening } from "./follower.js";
import { JSONTokens, nextOpening, OPENING } from "./json-tokens.js";

export const JSON_OPENING: Opening = { sign: OPENING, open: openJSON };

function openJSON(line: string): Follower | undefined {
  const grammar = grammarLeftOpen(line);
  if (!grammar) return undefined;
  return (next) => {
    const tokens = new JSONTokens(next);
    const hasRead = grammar.read(tokens);
    if (grammar.isOpen) return "inside";
    return hasRead ? "last" : "outside";
  };
}

function grammarLeftOpen(line: string): Grammar | undefined {
  if (!line.includes("{") && !line.includes("[")) return undefined;
  const tokens = new JSONTokens(line);
  while ((tokens.at = nextOpening(line, tokens.at)) < line.length) {
    const grammar = new Grammar();
    grammar.read(tokens);
    if (grammar.isOpen) return grammar;
  }
  return undefined;
}

/** Whether a line is one object of JSON, so that nothing in its strings is open after it. */
export function isJSONLine(line: string): boolean {
  if (!line.startsWith("{")) return false;
  const [grammar, tokens] = [new Grammar(), new JSONTokens(line)];
  grammar.read(tokens);
  return grammar.isClosed && tokens.at === line.length;
}

/** Follows one object or array, token by token. */
class Grammar {
  /** False once the value has closed, or has stopped being JSON. */
  isOpen = true;
  readonly #closers: string[] = [];
  #expected: "value" | "key" | ":" | "," = "value";

  get isClosed(): boolean {
    return this.#closers.length === 0;
  }

  /** Reads on in a line for as long as it belongs to the value, and tells whether any of it did. */
  read(tokens: JSONTokens): boolean {
    tokens.skipSpace();
    const start = tokens.at;
    while (this.isOpen && tokens.at < tokens.text.length) {
      this.isOpen = this.#take(tokens) && !this.isClosed;
      tokens.skipSpace();
    }
    return tokens.at > start;
  }

  /** Moves past the next token, and tells whether it fits and is whole. */
  #take(tokens: JSONTokens): boolean {
    const expected = this.#expected;
    const closer = this.#closers.at(-1);
    this.#expected = ",";
    if (closer !== undefined && tokens.take(closer)) return this.#closers.pop() !== undefined;
    if (expected === ":" || expected === ",") {
      this.#expected = expected === "," && closer === "}" ? "key" : "value";
      return tokens.take(expected);
    }
    const first = tokens.text[tokens.at];
    if (expected === "key") this.#expected = ":";
    if (first === '"') return tokens.takeString();
    if (expected === "key") return false;
    if (first !== "{" && first !== "[") return tokens.takeLiteral();
    this.#closers.push(first === "{" ? "}" : "]");
    this.#expected = first === "{" ? "key" : "value";
    return tokens.take(first);
  }
}
