import { forEachMatch, nextIndex, skipAll } from "../../core/text.js";
import type { Scan } from "../text/scan.js";
import type { Reader } from "./reader.js";

export const privateKeys: Reader = { signs: " ", clue: /-----BEGIN /, read: readPrivateKeys };

const PRIVATE_KEY = /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;

/** A line of a key's text, after any kind of line end. */
const KEY_LINE = /(?:\s|\\[nr]){1,10}[A-Za-z\d+/=]{8,}/y;

/** A PEM block, from its first line to its last, or as far as its text goes if it is cut off. */
function readPrivateKeys(scan: Scan): void {
  const { text } = scan;
  let lastLine = -1;
  forEachMatch(PRIVATE_KEY, text, ({ 0: firstLine, index }) => {
    const start = index + firstLine.length;
    if (lastLine < start) lastLine = nextIndex(text, "-----END ", start);
    const closing = /^-----END [A-Z\d ]{0,50}-----/.exec(text.slice(lastLine, lastLine + 70));
    const end = closing ? lastLine + closing[0].length : skipAll(KEY_LINE, text, start);
    if (end > start) scan.hide(index, end);
  });
}
