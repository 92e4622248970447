// Holds a line whose secret stands on the next line, or goes on there.

import { NAME_CHARACTER } from "../../text/pair.js";
import { openAtStart } from "./enclosures.js";
import type { Hold, IsSecretName } from "./hold.js";

/** Matches at a line's end, and so reads nothing but its last word and the punctuation after that. */
const LAST_WORD = /* @__PURE__ */ new RegExp(
  `(?<=(?<!${NAME_CHARACTER})(?=[^\\d.-])(${NAME_CHARACTER}{2,100})(?<![.-])(?:[\\s"'\`,:=\\]]|=>){0,10})`,
  "y",
);

function endsInSecretName(line: string, isSecretName: IsSecretName): boolean {
  LAST_WORD.lastIndex = line.length;
  const word = LAST_WORD.exec(line)?.[1];
  return word !== undefined && isSecretName(word);
}

const MULTIPART_FIELD = /; name="[^"]*"$/;
const MAY_BE_VALUE = /^[\s"'`]|value/i;

/** Holds a line that ends in a secret's name until the next. A multipart body has a blank one first. */
export function openName(line: string, isSecretName: IsSecretName): Hold | undefined {
  if (!endsInSecretName(line, isSecretName)) return undefined;
  let awaitsBlank = MULTIPART_FIELD.test(line);
  let value: Hold | undefined;
  return (next) => {
    if (value) return value(next);
    value = openAtStart(next, isSecretName);
    if (value) return "inside";
    if (awaitsBlank && next === "") {
      awaitsBlank = false;
      return "inside";
    }
    // The same complaint again and again must not grow into one block.
    const isComplaint = next === line || (next.includes(" ") && !MAY_BE_VALUE.test(next));
    return isComplaint && endsInSecretName(next, isSecretName) ? "outside" : "last";
  };
}

const FIRST_OF_PAIR = /^\s*'([^\s']{1,100})',$/;

const LOGIN_CALL = /auth\(\[$/i;

/**
 * Holds a pair that `console.log` spreads over four lines: a bracket, a name, a value, a bracket. In
 * the `auth([` of ioredis, the name is a user's.
 */
export function openPair(line: string, isSecretName: IsSecretName): Hold | undefined {
  if (!line.endsWith("[")) return undefined;
  let count = 1;
  return (next) => {
    if (next.endsWith("[")) return "outside";
    if (++count > 2) return count < 4 ? "inside" : "last";
    if (LOGIN_CALL.test(line) && PIECE_START.test(next)) return "inside";
    const name = FIRST_OF_PAIR.exec(next)?.[1];
    return name !== undefined && isSecretName(name) ? "inside" : "outside";
  };
}

const PIECE_END = /["'`] \+$/;
const PIECE_START = /^[ \t]*["'`]/;

/** Holds the pieces in which `util.inspect` prints a text of several lines. */
export function openPieces(line: string): Hold | undefined {
  if (!line.endsWith("+") || !PIECE_END.test(line)) return undefined;
  return (next) => (PIECE_START.test(next) ? "last" : "outside");
}

const USER_COMMAND = /\bUSER \S{1,100}$/;

/** Holds the `USER` of FTP or POP3, after which any `PASS` has a password. */
export function openLogin(line: string): Hold | undefined {
  if (!line.includes("USER ") || !USER_COMMAND.test(line)) return undefined;
  return (next) => (next.startsWith("PASS ") ? "last" : "outside");
}
