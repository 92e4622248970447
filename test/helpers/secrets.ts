export const M = "[FILTERED]";

/** The secret of the samples. A right result is the sample with the mask in its place. */
export const S = "S3CRET";

export const masked = (text) => text.replaceAll(S, M);

const ALPHABETS = {
  mixed: "aB3dE5gH7jK9mN1pQ2sT4vW6yZ8cF0",
  upper: "A2B3C4D5E6F7GHJKLMNPQRSTUVWXYZ",
  hex: "0a1b2c3d4e5f6789",
  digits: "1928374650",
};

/** Filler for a token. Samples are put together here, so that no secret scanner finds one in a file. */
export const filler = (length, alphabet = "mixed") =>
  ALPHABETS[alphabet].repeat(length).slice(0, length);
