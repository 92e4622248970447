// Finds the values that a tool prints near their names, but not as a name and its value.

import { forEachMatch } from "../../core/text.js";
import type { Scan } from "../text/scan.js";

/** In each pattern, the value is the end of the match. One without a name is a password. */
const LAYOUTS: Record<string, RegExp> = {
  "a pair, as console.log prints it":
    /\[\s{0,99}'(?<name>[^\s']{1,100})',\s{1,99}'(?<value>[^'\n]*)(?='\s{0,99}\])/g,
  "a named value, likewise":
    /\b(?:name|key): '(?<name>[^'\n]{1,100})',\s{1,99}value: '(?<value>[^'\n]*)/gi,
  "a field of a multipart body": /; name="(?<name>[^"\n]{1,100})"\r?\n\r?\n(?<value>[^\r\n]*)/g,
  "an input of a page": / name="(?<name>[^"\n]{1,100})" value="(?<value>[^"\n]*)/g,
  "a user's password in SQL": /\b(?:PASSWORD|IDENTIFIED BY) '(?<value>[^'\n]*)/g,
  "the credentials of curl":
    / (?:-u|--user) (?<=\bcurl\b.{0,300})["']?[^\s:]{1,100}:(?<value>[^\s"']*)/g,
};

export function readPrinted(scan: Scan): void {
  const { text, cursor } = scan;
  if (!/[,;]\s| [-']|" value/.test(text)) return; // Every layout has one of these.
  for (const layout of Object.values(LAYOUTS)) {
    forEachMatch(layout, text, ({ 0: match, index, groups = {} }) => {
      const { name = "password", value = "" } = groups;
      const end = index + match.length;
      const level = cursor.path.length;
      if (cursor.descendName(name, value)) scan.hide(end - value.length, end);
      cursor.path.cut(level);
    });
  }
}
