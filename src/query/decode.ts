/** Decodes bytes, or gives `undefined` if they are not valid in the encoding. */
export function decodeBytes(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    // Without `stream`, Node 20 reads windows-1252 as ISO 8859-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Decodes the percent escapes of a text, or gives `undefined` if their bytes are not valid. */
export function decodeEscapes(text: string, encoding: string): string | undefined {
  if (encoding === "utf-8") {
    try {
      return decodeURIComponent(text); // Much faster, but refuses a stray `%`.
    } catch {
      // The plain path tells a stray `%` from bad bytes.
    }
  }
  let valid = true;
  // A run takes in the ASCII after an escape, which in Shift JIS can be the rest of a character.
  const decoded = text.replace(/%[\da-f]{2}[ -~]*/gi, (run) => {
    const binary = run.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    const part = decodeBytes(
      Uint8Array.from(binary, (byte) => byte.charCodeAt(0)),
      encoding,
    );
    valid &&= part !== undefined;
    return part ?? "";
  });
  return valid ? decoded : undefined;
}
