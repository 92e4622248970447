import {
  BEGIN,
  isFullLine,
  KEY_END,
  KEY_START,
  MAX_OTHER_LINES,
} from "../../readers/private-keys.js";
import type { Hold } from "./hold.js";

/** Holds a PEM key up to its closing marker, the next key, or where it counts as cut off. */
export function openPrivateKey(line: string): Hold | undefined {
  if (!line.includes(BEGIN)) return undefined;
  const key = line.slice(line.lastIndexOf(BEGIN));
  if (key.search(KEY_START) !== 0 || KEY_END.test(key)) return undefined;
  let others = 0;
  return (next) => {
    if (KEY_END.test(next)) return "last";
    if (next.includes(BEGIN)) return "outside";
    others = isFullLine(next) ? 0 : others + 1;
    return others < MAX_OTHER_LINES ? "inside" : "last";
  };
}
