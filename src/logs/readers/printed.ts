// Finds the values that a tool prints near their names, but not as a name and its value.

import { layout } from "./layout.js";
import { namedValues } from "./named-values.js";
import type { Reader } from "./reader.js";

export const PRINTED: Record<string, Reader> = {
  "a pair, as console.log prints it": layout(
    { signs: " ", clue: /',\s/ },
    /\[\s{0,99}'(?<name>[^\s']{1,100})',\s{1,99}'(?<value>[^'\n]*)(?='\s{0,99}\])/g,
  ),
  "a value that another field names": namedValues,
  "a field of a multipart body": layout(
    { signs: '"', clue: /; name="/ },
    /; name="(?<name>[^"\n]{1,100})"\r?\n\r?\n(?<value>[^\r\n]*)/g,
  ),
  "an input of a page": layout(
    { signs: '"', clue: /" value="/ },
    / name="(?<name>[^"\n]{1,100})" value="(?<value>[^"\n]*)/g,
  ),
  "a user's password in SQL": layout(
    { signs: " ", clue: / (?<=(?:PASSWORD|BY) )'/ },
    /\b(?:PASSWORD|IDENTIFIED BY) '(?<value>[^'\n]*)/g,
  ),
  "the credentials of curl": layout(
    { signs: " ", clue: / -(?:u|-user) / },
    / (?:-u|--user) (?<=\bcurl\b.{0,300})["']?[^\s:]{1,100}:(?<value>[^\s"']*)/g,
  ),
};
