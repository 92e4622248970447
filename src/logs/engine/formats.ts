import { LONG_WORD } from "../readers/reader.js";
import { READERS } from "../readers/table.js";

/** They are gathered on first use, so that importing does no work. */
let clues: RegExp[] | undefined;

/** Whether a text has the clue of a secret that is known by its format, such as a service's token. */
export function hasFormat(text: string): boolean {
  clues ??= Object.values(READERS)
    .filter(({ signs }) => signs === LONG_WORD)
    .map(({ clue }) => new RegExp(clue.source, clue.flags.replace("g", "")));
  for (const clue of clues) if (clue.test(text)) return true;
  return false;
}
