import { invalid, type InvalidParameterError } from "../core/errors.js";
import { Editor, skip } from "../core/text.js";
import { byteAt } from "../query/decode.js";
import { decodeText, parametersOf } from "./media.js";

/** A line of the body that is the boundary. */
interface Delimiter {
  /** Where the line end before it starts. */
  readonly start: number;
  readonly end: number;
  readonly isLast: boolean;
}

const PADDING_AT_LINE_END = /[ \t]*\r?\n/y;

/**
 * The fields of a `multipart/form-data` body (RFC 7578), one at a time, so that limits hold early.
 * `Response#formData` would read every part as UTF-8, and replace bad bytes in silence.
 */
export function* multipartFields(
  body: Uint8Array<ArrayBuffer>,
  boundary: string | undefined,
  charset: string,
): Generator<[string, string | File]> {
  if (!boundary) throw malformed("has no boundary in its Content-Type");
  // One character per byte, so that positions in the text are positions in the body.
  const text = new TextDecoder("latin1").decode(body);
  const afterMark = text.startsWith("ï»¿") ? 3 : 0;
  let opening = delimiterAt(text, afterMark, boundary) ?? nextDelimiter(text, 0, boundary);
  while (!opening.isLast) {
    const start = opening.end;
    const closing = nextDelimiter(text, start, boundary);
    const gap = /\n\r?\n|\n$/.exec(text.slice(start, closing.start));
    if (!gap) throw malformed("has a part whose headers do not end");
    const head = decodeText(body.subarray(start, start + gap.index), charset, []);
    yield fieldOf(head, body.subarray(start + gap.index + gap[0].length, closing.start), charset);
    opening = closing;
  }
}

function nextDelimiter(text: string, from: number, boundary: string): Delimiter {
  for (let at = text.indexOf("\n--", from); at >= 0; at = text.indexOf("\n--", at + 1)) {
    const delimiter = delimiterAt(text, at + 1, boundary);
    if (delimiter) return delimiter;
  }
  throw malformed("ends before its closing boundary");
}

function delimiterAt(text: string, at: number, boundary: string): Delimiter | undefined {
  if (!text.startsWith("--", at) || !text.startsWith(boundary, at + 2)) return undefined;
  const start = text[at - 2] === "\r" ? at - 2 : at - 1;
  const end = at + 2 + boundary.length;
  if (text.startsWith("--", end)) return { start, end, isLast: true };
  const nextLine = skip(PADDING_AT_LINE_END, text, end);
  return nextLine > end ? { start, end: nextLine - 1, isLast: false } : undefined;
}

function fieldOf(
  head: string,
  content: Uint8Array<ArrayBuffer>,
  charset: string,
): [string, string | File] {
  const disposition = parametersOf(header(head, /\ncontent-disposition:([^\r\n]*)/i));
  const type = header(head, /\ncontent-type:([^\r\n]*)/i);
  const escapedName = disposition.get("name");
  if (escapedName === undefined) throw malformed("has a part without a name");
  const name = unescapeName(escapedName);
  const fileName = disposition.get("filename");
  if (fileName !== undefined) return [name, new File([content], unescapeName(fileName), { type })];
  return [name, decodeText(content, parametersOf(type).get("charset") ?? charset, [name])];
}

function header(head: string, line: RegExp): string {
  return line.exec(head)?.[1]?.trim() ?? "";
}

/** Browsers escape a line end or a quote in a name, and nothing else. */
const ESCAPE = /%(?:0A|0D|22)/g;

function unescapeName(name: string): string {
  const editor = new Editor(name);
  for (ESCAPE.lastIndex = 0; ESCAPE.test(name);) {
    const end = ESCAPE.lastIndex;
    editor.replace(end - 3, end, String.fromCharCode(byteAt(name, end - 2) ?? 0));
  }
  return editor.toString();
}

function malformed(cause: string): InvalidParameterError {
  return invalid([], `the multipart body ${cause}`);
}
