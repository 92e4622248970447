import { invalid } from "../core/errors.js";
import { fieldsOf } from "../core/fields.js";
import { parseUntrustedJSON } from "../core/json.js";
import type { PlainObject } from "../core/values.js";

/** The fields of a JSON body. */
export function parseJSONBody(text: string): PlainObject {
  if (text.trim() === "") return {};
  const body = parseUntrustedJSON(text);
  if (body === undefined) throw invalid([], "the body is not valid JSON");
  return jsonFields(body);
}

/** The fields of a JSON body that is parsed already. */
export function jsonFields(body: unknown): PlainObject {
  const fields = fieldsOf(body ?? {});
  if (!fields) throw invalid([], "the JSON body must be an object");
  return fields;
}
