import { forEachMatch } from "../../support/text.js";
import type { Reader, Row } from "./reader.js";

/**
 * The reader for a value that a global pattern finds. The group `value` ends the match, and the group
 * `name` says what it is. Without a name, it is a password.
 */
export function layout(row: Row, pattern: RegExp): Reader {
  return {
    ...row,
    read(scan) {
      forEachMatch(pattern, scan.text, ({ 0: match, index, groups = {} }) => {
        const { name = "password", value = "" } = groups;
        const end = index + match.length;
        const start = end - value.length;
        scan.offerText(name, [start, end]);
      });
    },
  };
}
