// The masking that people write by hand, which the masking jobs are compared with.

export const PATTERNS = [
  "passw",
  "secret",
  "token",
  "_key",
  "crypt",
  "salt",
  "certificate",
  "otp",
  "ssn",
  "email",
];
export const SECRET = new RegExp(PATTERNS.join("|"), "i");
export const MASK = "[FILTERED]";

export const replacer = (key, value) => (SECRET.test(key) ? MASK : value);
