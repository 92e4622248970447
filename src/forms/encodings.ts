// Text encodings, read as the web's Encoding Standard has them in every runtime.

import { cached } from "../support/cached.js";
import { Editor, forEachMatch } from "../support/text.js";

/** Gives the text of some bytes, or `undefined` if they are not valid in its encoding. */
export type Decoder = (bytes: Uint8Array) => string | undefined;

/** To the web these mean Windows-1252, but a client that says so and goes past ASCII mostly sends UTF-8. */
const ASCII_LABEL = /^\s*(?:(?:us-)?ascii|ansi_x3\.4-1968)\s*$/i;

/** The canonical name for a `TextDecoder` label, or `undefined` for an unknown one. */
export function encodingNamed(label: string): string | undefined {
  if (ASCII_LABEL.test(label)) return "us-ascii";
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that a form's field `_charset_` names. No browser sends a form in UTF-16. */
export function formEncodingNamed(label: unknown): string | undefined {
  const encoding = typeof label === "string" ? encodingNamed(label) : undefined;
  return encoding?.startsWith("utf-16") ? undefined : encoding;
}

let lenientDecoder: TextDecoder | undefined;

/** Reads UTF-8 in which bad bytes become U+FFFD. It keeps a byte-order mark. */
export function lenientUTF8(bytes: Uint8Array): string {
  lenientDecoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return lenientDecoder.decode(bytes);
}

/** The decoder for an encoding's canonical name. It keeps a byte-order mark. */
export const decoderFor: (encoding: string) => Decoder = /* @__PURE__ */ cached(64, (encoding) => {
  if (encoding === "us-ascii") {
    return (bytes) => decoderFor("utf-8")(bytes) ?? decoderFor("windows-1252")(bytes);
  }
  // The web reads GBK as its superset, and Node does not.
  const decode = runtimeDecoder(encoding === "gbk" ? "gb18030" : encoding);
  return withoutGarbling(withCorrections(decode, encoding), encoding);
});

function runtimeDecoder(encoding: string): Decoder {
  const create = () => new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let decoder = create();
  return (bytes) => {
    try {
      if (encoding === "utf-8") return decoder.decode(bytes);
      // Without `stream`, Node 20 reads windows-1252 as ISO 8859-1, which has no euro sign.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      decoder = create(); // The old one may still hold part of the bad bytes.
      return undefined;
    }
  };
}

const C1_OR_PRIVATE_USE = /[\x80-\x9f\ue000-\uf8ff]/;

/**
 * These encodings have no C1 control and no character for private use. Node gives such characters
 * for bytes that its tables lack, such as the syllables that CP949 adds to EUC-KR, and HKSCS in Big5.
 */
const INCOMPLETE_IN_NODE = ["euc-kr", "euc-jp", "big5", "windows-874"];

function withoutGarbling(decode: Decoder, encoding: string): Decoder {
  if (!INCOMPLETE_IN_NODE.includes(encoding)) return decode;
  return (bytes) => {
    const text = decode(bytes);
    return text !== undefined && C1_OR_PRIVATE_USE.test(text) ? undefined : text;
  };
}

/** Bytes that Node reads as other characters, and their right text. */
const MISREAD_IN_NODE: Record<string, [bytes: number[], text: string] | undefined> = {
  big5: [[0xf9, 0xfe], "\uffed"],
  ibm866: [[0x1a, 0x1c, 0x7f], "\x1a\x1c\x7f"],
  "koi8-u": [[0xae, 0xbe], "\u045e\u040e"],
  shift_jis: [[0x1a, 0x1c, 0x7f], "\x1a\x1c\x7f"],
};

function withCorrections(decode: Decoder, encoding: string): Decoder {
  const [sample, right = ""] = MISREAD_IN_NODE[encoding] ?? [];
  const wrong = sample && decode(Uint8Array.from(sample));
  if (wrong === undefined || wrong === right) return decode;
  const pattern = new RegExp(`[${wrong}]`, "g");
  return (bytes) => {
    const text = decode(bytes);
    if (text === undefined) return undefined;
    const editor = new Editor(text);
    forEachMatch(pattern, text, ({ 0: character, index }) => {
      editor.replace(index, index + 1, right.charAt(wrong.indexOf(character)));
    });
    return editor.toString();
  };
}
