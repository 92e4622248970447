/** How many bytes a line or a block may have in UTF-8. The limit bounds a stream's memory. */
export const MAX_SIZE = 16 * 1024 * 1024;

/** How many bytes a text has in UTF-8. */
export function sizeOf(text: string): number {
  let size = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (code >= 0x80) size += code < 0x800 || isSurrogate ? 1 : 2;
  }
  return size;
}

export function isTooLong(text: string): boolean {
  return text.length * 3 > MAX_SIZE && sizeOf(text) > MAX_SIZE;
}
