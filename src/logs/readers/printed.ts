// Finds the values that a tool prints near their names, but not as a name and its value.

import type { Context, Follower } from "../syntax/follower.js";
import { layout } from "./layout.js";
import { namedValues } from "./named-values.js";
import { printedSearchParams, printedUser } from "./printed-urls.js";
import type { Reader } from "./reader.js";

export const PRINTED: Record<string, Reader> = {
  "a pair, as console.log prints it": layout(
    { signs: " ", clue: /',\s/, openings: [{ sign: /\[$/, open: openPair }] },
    /\[\s{0,99}'(?<name>[^\s']{1,100})',\s{1,99}'(?<value>[^'\n]*)(?='\s{0,99}\])/g,
  ),
  "a value that another field names": namedValues,
  "the user of a printed URL": printedUser,
  "a printed URLSearchParams": printedSearchParams,
  "a field of a multipart body": layout(
    { signs: '"', clue: /; name="/ },
    /; name="(?<name>[^"\n]{1,100})"\r?\n\r?\n(?<value>[^\r\n]*)/g,
  ),
  "an input of a page": layout(
    { signs: '"', clue: /" value="/ },
    / name="(?<name>[^"\n]{1,100})" value="(?<value>[^"\n]*)/g,
  ),
  "a user's password in SQL": layout(
    { signs: " ", clue: / (?<=(?:PASSWORD|BY) )'/, keywords: [/password '/, /identified by '/] },
    /\b(?:PASSWORD|IDENTIFIED BY) '(?<value>[^'\n]*)/g,
  ),
  "the credentials of curl": layout(
    { signs: " ", clue: / -(?:u|-user) /, keywords: [/curl/] },
    / (?:-u|--user) (?<=\bcurl\b.{0,300})["']?[^\s:]{1,100}:(?<value>[^\s"']*)/g,
  ),
};

const FIRST_OF_PAIR = /^\s*'([^\s']{1,100})',$/;

const LOGIN_CALL = /auth\(\[$/i;

/**
 * Holds a pair that `console.log` spreads over four lines: a bracket, a name, a value, a bracket. In
 * the `auth([` of ioredis, the name is a user's.
 */
function openPair(line: string, { isSecretName }: Context): Follower | undefined {
  if (!line.endsWith("[")) return undefined;
  let count = 1;
  return (next) => {
    if (next.endsWith("[")) return "outside";
    if (++count > 2) return count < 4 ? "inside" : "last";
    if (LOGIN_CALL.test(line) && /^[ \t]*["'`]/.test(next)) return "inside";
    const name = FIRST_OF_PAIR.exec(next)?.[1];
    return name !== undefined && isSecretName(name) ? "inside" : "outside";
  };
}
