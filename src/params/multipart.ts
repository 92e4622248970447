import { invalid } from "../query/nest.js";
import { decodeText, headerParameter } from "./media.js";

/**
 * The fields of a `multipart/form-data` body (RFC 7578), one at a time, so that limits hold early.
 * `Response#formData` would read every part as UTF-8, and replace bad bytes in silence.
 */
export function* multipartFields(
  body: Uint8Array<ArrayBuffer>,
  boundary: string | undefined,
  charset: string,
): Generator<[string, string | File]> {
  const malformed = (cause: string) => invalid([], `the multipart body ${cause}`);
  if (!boundary) throw malformed("has no boundary in its Content-Type");
  // One character per byte, so that positions in the text are positions in the body.
  const text = new TextDecoder("latin1").decode(body);
  const escaped = boundary.replace(/\W/g, "\\$&");
  const delimiter = new RegExp(`(?:\\r?\\n|^(?:ï»¿)?)--${escaped}(?:(--)|[ \\t]*(?=\\r?\\n))`, "g");

  let match = delimiter.exec(text);
  while (!match?.[1]) {
    const start = delimiter.lastIndex;
    match &&= delimiter.exec(text);
    if (!match) throw malformed("ends before its closing boundary");
    const gap = /\n\r?\n|\n$/.exec(text.slice(start, match.index));
    if (!gap) throw malformed("has a part whose headers do not end");
    const head = decodeText(body.subarray(start, start + gap.index), charset, []);
    const content = body.subarray(start + gap.index + gap[0].length, match.index);

    const disposition = header(head, "content-disposition");
    const type = header(head, "content-type");
    const name = nameIn(disposition, "name");
    const fileName = nameIn(disposition, "filename");
    if (name === undefined) throw malformed("has a part without a name");
    yield [
      name,
      fileName === undefined
        ? decodeText(content, headerParameter(type, "charset") ?? charset, [name])
        : new File([content], fileName, { type }),
    ];
  }
}

function header(head: string, name: string): string {
  return new RegExp(`\\n${name}:([^\\r\\n]*)`, "i").exec(head)?.[1]!.trim() ?? "";
}

/** Browsers escape a line end or a quote in a name, and nothing else. */
function nameIn(disposition: string, parameter: string): string | undefined {
  return headerParameter(disposition, parameter)?.replace(/%(0A|0D|22)/g, decodeURIComponent);
}
