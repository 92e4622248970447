import { expect, test } from "vitest";
import { looksRandom } from "../../../src/logs/judge/looks.js";

test.each([
  "f3Kq9xLm27Zt8vBw41Rd",
  "9c1185a5c5e9fc54612808977ee8f548",
  "3f2b8c1e-5d4a-4f6b-9a7c-0e1d2c3b4a59",
  "q7Vx+2mK/9ZpLw4TnB8rYc==",
  "sk_k2j9x7q4m1z8w5v3",
  "QXZK4M7PW2LJ9TRB",
  "kQzXwPmTvRbLnJhGfDsW",
])("%s looks random", (word) => expect(looksRandom(word)).toBe(true));

test.each([
  "",
  "f3Kq9x",
  "internationalization",
  "refreshAccessTokenIfNeeded",
  "base64ToUtf8StringDecoder",
  "AWS_SECRET_ACCESS_KEY",
  "/usr/lib/x86_64-linux-gnu",
  "src/components/Button2",
  "1.22.333-beta.4+build.5",
  "2026-01-02T03-04-05Z",
  "20260102T030405Z-backup",
  "12345678901234567890",
])("%j does not", (word) => expect(looksRandom(word)).toBe(false));
