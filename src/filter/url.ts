/**
 * The password in `scheme://user:password@host`. People leave `/`, `?` and `#` in it unescaped, so
 * it runs on to an `@` past them, unless it starts like a port.
 */
const PASSWORD =
  /^(?!mailto:)([^/?#]*\/\/[^/?#:[]*:|[^/?#:]*:(?!\/))([^/?#]*|(?!\d+[/?#])[^@]*(?:@[^/?#]*)?)@/i;

/** A separator, a name, and a value if there is one. `;` parts a connection string's settings. */
const PIECE = /([?&#;]|^)([^?&#;=]*)(=[^?&#;]*)?/g;

/**
 * Replaces the password of a URL, and the values for which `judge` gives something else. It works
 * on the text, since `URL` refuses malformed input and rewrites the rest.
 */
export function maskUrl(
  url: string,
  judge: (name: string, value: string) => unknown,
  maskPassword: (password: string) => unknown,
): string {
  let inQuery = false;
  let hiding = false;
  return url
    .replace(PASSWORD, (_, start, password) => `${start}${encode(maskPassword(password))}@`)
    .replace(PIECE, (piece, separator: string, name: string, rest?: string) => {
      // A masked value goes on through a `;` or `?` in a query, and elsewhere up to the next setting.
      if (hiding && (inQuery ? /[;?]/.test(separator) : name && !rest)) return "";
      inQuery ||= /[?#]/.test(separator);
      hiding = false;
      if (!rest || (!separator && name.includes("/"))) return piece;
      const value = decode(rest.slice(1));
      const result = judge(decode(name), value);
      hiding = result !== value;
      return hiding ? `${separator}${name}=${encode(result)}` : piece;
    });
}

/** Never throws, unlike `decodeURIComponent`. */
function decode(text: string): string {
  return new URLSearchParams(`=${text}`).get("")!;
}

/** Keeps a replacement from reading as more of the URL, and the mask legible. */
function encode(value: unknown): string {
  return String(value).replace(/[%&#+/;=?@\s]/g, encodeURIComponent);
}
