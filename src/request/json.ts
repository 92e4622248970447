import { invalid, LimitError } from "../core/errors.js";
import { fieldsOf } from "../core/fields.js";
import { endOfQuoted } from "../core/text.js";
import type { PlainObject } from "../core/values.js";

/**
 * How deep a body may nest anywhere. Parameters have a lower limit, but only where a filter reads
 * them, and `JSON.parse` would run out of memory on megabytes of `[` long before that.
 */
const MAX_DEPTH = 1000;

/** The fields of a JSON body. */
export function parseJSONBody(text: string): PlainObject {
  if (text.trim() === "") return {};
  checkDepth(text);
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw invalid([], "the body is not valid JSON"); // The parser's own message quotes the body.
  }
  return jsonFields(body);
}

/** The fields of a JSON body that is parsed already. */
export function jsonFields(body: unknown): PlainObject {
  const fields = fieldsOf(body ?? {});
  if (!fields) throw invalid([], "the JSON body must be an object");
  return fields;
}

function checkDepth(text: string): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfQuoted(text, at);
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
    if (depth > MAX_DEPTH) throw new LimitError("maxDepth", MAX_DEPTH, 400);
  }
}
