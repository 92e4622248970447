/** A function that decodes bytes, and throws if they are not valid in the encoding. */
export function strictDecoder(encoding: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  // Without `stream`, Node 20 reads windows-1252 as ISO 8859-1, which has no euro sign.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Decodes the percent escapes of a text, or gives `undefined` if their bytes are not valid. */
export function decodeEscapes(text: string, encoding: string): string | undefined {
  try {
    // A `%` that starts no escape is literal.
    if (encoding === "utf-8") return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25"));
    const decode = strictDecoder(encoding);
    // A run takes in the ASCII after an escape, which in Shift JIS can be the rest of a character.
    return text.replace(/%[\da-f]{2}[ -~]*/gi, (run) => {
      const units = run.match(/%[\da-f]{2}|./gi)!;
      return decode(
        new Uint8Array(
          units.map((unit) => (unit[1] ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0))),
        ),
      );
    });
  } catch {
    return undefined;
  }
}
