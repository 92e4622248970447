import { demand } from "../core/arguments.js";
import { MAX_DEPTH } from "../core/depth.js";
import { objectOf, type Entry } from "../core/entries.js";
import { LimitError } from "../core/errors.js";
import { foldSymbol } from "../core/normalizers.js";
import { isPlain } from "../core/values.js";
import { rebuild } from "./deep.js";
import { OrderedMap } from "./ordered-map.js";

export type OrderedJSON = string | number | boolean | null | unknown[] | OrderedMap;

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const UNESCAPED = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Reads JSON with every object as an `OrderedMap` in the text's order, numeric keys too.
 * Malformed text is a `SyntaxError` with a `position`.
 */
export function parseOrderedJSON(text: string): OrderedJSON {
  demand(typeof text === "string", "JSON as text");
  let at = text.startsWith("\ufeff") ? 1 : 0;

  const fail = (expected: string): never => {
    const error = new SyntaxError(`expected ${expected} in JSON at position ${at}`);
    throw Object.assign(error, { position: at });
  };
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const take = (token: string): boolean => {
    skip(SPACE);
    return text[at] === token && ++at > 0;
  };
  const string = (): string => {
    const start = at - 1;
    // One pattern for the whole string would overflow the stack on a long one.
    while (skip(UNESCAPED) && skip(ESCAPE));
    if (text[at] !== '"') fail("a character, an escape or a closing quote");
    return JSON.parse(text.slice(start, ++at));
  };
  const members = (close: string, depth: number, member: () => void): void => {
    if (depth >= MAX_DEPTH) throw new LimitError("maxDepth", MAX_DEPTH);
    if (take(close)) return;
    do member();
    while (take(","));
    if (!take(close)) fail(`, or ${close}`);
  };
  const value = (depth: number): OrderedJSON => {
    if (take('"')) return string();
    if (take("[")) {
      const array: OrderedJSON[] = [];
      members("]", depth, () => array.push(value(depth + 1)));
      return array;
    }
    if (take("{")) {
      const map = new OrderedMap<string, OrderedJSON>();
      members("}", depth, () => {
        const key = take('"') ? string() : fail("a key");
        map.set(key, take(":") ? value(depth + 1) : fail(":"));
      });
      return map;
    }
    const start = at;
    return skip(LITERAL) ? JSON.parse(text.slice(start, at)) : fail("a value");
  };

  const result = value(0);
  skip(SPACE);
  return at < text.length ? fail("the end") : result;
}

/** As `JSON.stringify`, writing every map as an object with its keys in the map's order. */
export function stringifyOrderedJSON(value: unknown, indent?: number | string): string {
  const build = (entries: Entry[], source: object) => {
    if (isPlain(source)) return objectOf(entries);
    const named = entries.map(([key, child]): Entry => [String(foldSymbol(key)), child]);
    // An object lists its numeric keys first; a proxy lists them in any order.
    return new Proxy(objectOf(named), { ownKeys: () => named.map(([key]) => key as string) });
  };
  const text: string | undefined = JSON.stringify(rebuild(value, { build }), null, indent);
  demand(text !== undefined, "a value that JSON can hold");
  return text;
}
