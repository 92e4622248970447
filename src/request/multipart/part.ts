// From the bytes of one part to a form's field.

import { invalid, type InvalidParameterError } from "../../support/errors.js";
import { Editor, forEachMatch } from "../../support/text.js";
import { decodeComponent } from "../../forms/decode.js";
import { encodingNamed } from "../../forms/encodings.js";
import { CARRIAGE_RETURN, LINE_FEED, type ByteList } from "../bytes.js";
import { decodeText, encodingOf, latin1Bytes, latin1Text, notValidIn } from "../charsets.js";
import { parametersOf } from "../media.js";

/** A file's name is guessed if its bytes are not valid in the charset. */
export type Field = [name: string, value: string | File, isNameGuessed: boolean];

/** The field in the first `end` bytes of a part. An error that another charset could mend is returned. */
export function fieldOf(part: ByteList, end: number, charset: string): Field | Error {
  const start = startOfContent(part, end);
  const headBytes = part.joined(0, start);
  const headText = decodeText(headBytes, charset);
  const head = headText === undefined ? guessedHead(headBytes, charset) : parseHead(headText);
  if (head instanceof Error) return head;
  const { name, fileName, type, transfer } = head;
  const decoded = transferDecoded(name, transfer, () => part.joined(start, end));
  if (fileName !== undefined) {
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- no stream gives shared memory
    const pieces = (decoded ? [decoded] : part.pieces(start, end)) as Uint8Array<ArrayBuffer>[];
    return [
      name,
      new File(pieces, fileName, { type: type || "text/plain" }),
      headText === undefined,
    ];
  }
  const bytes = decoded ?? part.joined(start, end);
  const ownCharset = parametersOf(type).get("charset") || charset;
  const text = decodeText(bytes, ownCharset);
  if (text !== undefined) return [name, text, false];
  return invalid(
    [name],
    `${notValidIn(encodingOf(bytes, ownCharset))}, or, if it is a file, give its part the missing file name (filename)`,
  );
}

export function malformed(cause: string): InvalidParameterError {
  return invalid([], `the multipart body ${cause}`);
}

/** Where the empty line after the headers ends. A part without content may leave that line out. */
function startOfContent(part: ByteList, end: number): number {
  let position = 0;
  let isLineEmpty = true;
  for (const piece of part.pieces(0, end)) {
    for (let at = 0; at < piece.length; at++) {
      const byte = piece[at];
      if (byte === LINE_FEED && isLineEmpty) return position + at + 1;
      if (byte !== CARRIAGE_RETURN) isLineEmpty = byte === LINE_FEED;
    }
    position += piece.length;
  }
  if (isLineEmpty && end > 0) return end;
  throw malformed("has a part whose headers do not end");
}

interface Head {
  readonly name: string;
  readonly fileName: string | undefined;
  readonly type: string;
  readonly transfer: string;
}

/** Older clients send a file's name in Latin-1. A field's name that is guessed wrong would be lost. */
function guessedHead(bytes: Uint8Array, charset: string): Head | Error {
  const encoding = encodingOf(bytes, charset);
  if (encoding !== "utf-8") return malformed(`has a name that ${notValidIn(encoding)}`);
  const head = parseHead(new TextDecoder().decode(bytes));
  if (head.name.includes("\ufffd")) {
    return malformed("has a field name in another encoding; declare that as the charset");
  }
  return head.fileName?.includes("\ufffd")
    ? { ...head, fileName: parseHead(latin1Text(bytes)).fileName }
    : head;
}

/** A header may go on in a line that starts with a space. No real part comes near this many. */
const MAX_FOLDS = 100;

function parseHead(folded: string): Head {
  const pieces = folded.split(/\r?\n(?=[ \t])/, MAX_FOLDS + 2);
  if (pieces.length > MAX_FOLDS + 1)
    throw malformed("has a part with too many folded header lines");
  const head = pieces.join("");
  const header = (line: RegExp) => line.exec(head)?.[1]?.trim() ?? "";
  const disposition = parametersOf(header(/(?:^|\n)content-disposition:([^\r\n]*)/i));
  const name = nameIn(disposition, "name");
  if (name === undefined) throw malformed("has a part without a name");
  return {
    name,
    fileName: nameIn(disposition, "filename"),
    type: header(/(?:^|\n)content-type:([^\r\n]*)/i),
    transfer: header(/(?:^|\n)content-transfer-encoding:([^\r\n]*)/i).toLowerCase(),
  };
}

/** A parameter's value, for which `filename*=UTF-8''caf%C3%A9` (RFC 8187) wins if it can be read. */
function nameIn(parameters: Map<string, string>, parameter: string): string | undefined {
  const plain = parameters.get(parameter);
  const extended = parameters.get(`${parameter}*`);
  if (extended === undefined) return plain === undefined ? undefined : unescaped(plain);
  const [, label = "", escaped = ""] = /^([^']*)'[^']*'(.*)$/.exec(extended) ?? [];
  const encoding = encodingNamed(label);
  const decoded = encoding && decodeComponent(escaped.replaceAll("+", "%2B"), encoding);
  return decoded ?? unescaped(plain ?? extended);
}

/** Browsers escape a line end or a quote in a name, and nothing else. Go and curl may write `\"`. */
const ESCAPES: Record<string, string> = { "%0A": "\n", "%0D": "\r", "%22": '"', '\\"': '"' };

function unescaped(name: string): string {
  const editor = new Editor(name);
  forEachMatch(/%0A|%0D|%22|\\"/g, name, ({ 0: escape, index }) => {
    editor.replace(index, index + escape.length, ESCAPES[escape] ?? escape);
  });
  return editor.toString();
}

/** The content that a Content-Transfer-Encoding stands for; `undefined` if it is as it was sent. */
function transferDecoded(
  name: string,
  transfer: string,
  content: () => Uint8Array,
): Uint8Array | undefined {
  if (["", "7bit", "8bit", "binary"].includes(transfer)) return undefined;
  if (transfer !== "base64") {
    throw invalid(
      [name],
      "has a Content-Transfer-Encoding other than base64, 7bit, 8bit or binary",
    );
  }
  try {
    return latin1Bytes(atob(latin1Text(content())));
  } catch {
    throw invalid([name], "is not valid base64, which its Content-Transfer-Encoding says it is");
  }
}
