// What a known secret becomes inside Base64. That depends on where it starts in a group of three bytes.

/** As parts of a character class. The last two digits differ between the usual alphabet and that for URLs. */
const DIGITS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789", "+\\-", "/_"];
const DIGIT_BITS = 6;

/** How many bits of other bytes share a digit with the secret's first byte, at each offset. */
const BITS_BEFORE = [0, 2, 4];

/** A longer secret would make a pattern that an engine refuses to compile. */
const MAX_BYTES = 16_384;

/**
 * The sources of the patterns that find a text inside Base64. The shortest secret fixes seven digits,
 * which chance hardly ever spells.
 */
export function inBase64(text: string): string[] {
  return encodingsOf(text)
    .filter((bytes) => bytes.length <= MAX_BYTES)
    .map((bytes) => bytes.map((byte) => byte.toString(2).padStart(8, "0")).join(""))
    .flatMap((bits) => BITS_BEFORE.map((count) => sourceOf(bits, count)));
}

/** The bytes in UTF-8, and in Latin-1 where those differ, since `btoa` writes that. */
function encodingsOf(text: string): number[][] {
  const inUtf8 = [...new TextEncoder().encode(text)];
  const codes = text.split("").map((character) => character.charCodeAt(0));
  const isLatin1 = codes.length < inUtf8.length && codes.every((code) => code <= 0xff);
  return isLatin1 ? [inUtf8, codes] : [inUtf8];
}

/**
 * The digit at either end may hold some bits of the secret, so it is masked too. It is optional,
 * because the match of a secret beside this one may have taken it.
 */
function sourceOf(bits: string, bitsBefore: number): string {
  const start = (DIGIT_BITS - bitsBefore) % DIGIT_BITS;
  const end = bits.length - ((bits.length - start) % DIGIT_BITS);
  const [head, tail] = [bits.slice(0, start), bits.slice(end)];
  const whole = bits.slice(start, end).replace(/.{6}/g, (digitBits) => {
    const digit = DIGITS[parseInt(digitBits, 2)] ?? "";
    return digit.length > 1 ? `[${digit}]` : digit;
  });
  return (
    (head && optionalDigit((digitBits) => digitBits.endsWith(head))) +
    whole +
    (tail && optionalDigit((digitBits) => digitBits.startsWith(tail)))
  );
}

function optionalDigit(fits: (bits: string) => boolean): string {
  const digits = DIGITS.filter((_, value) => fits(value.toString(2).padStart(DIGIT_BITS, "0")));
  return `[${digits.join("")}]?`;
}
